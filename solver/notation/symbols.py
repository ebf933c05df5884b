"""The symbol that a name prints as, and the ways to type that symbol."""

import re
import unicodedata

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)
GREEK = {
    name: unicodedata.lookup(
        f"GREEK {'SMALL' if name.islower() else 'CAPITAL'} LETTER "
        + name.upper().replace("LAMBDA", "LAMDA")
    )
    for name in _GREEK_NAMES.split()
}
ACCENTS = {
    "dot": "dot",
    "ddot": "ddot",
    **dict.fromkeys(("bar", "overline"), "bar"),
    **dict.fromkeys(("hat", "widehat"), "hat"),
    **dict.fromkeys(("tilde", "widetilde"), "tilde"),
}
"""Each accent of TeX, with how it is typed after its letter: `mdot`."""
_NAME_OF_LETTER = {ord(letter): name for name, letter in GREEK.items()}
_NAME = re.compile(r"([^\W\d_]+)_?(.*)")
_COMMAND = re.compile(r"\\([A-Za-z]+)")
_STYLES = {"mathrm", "text", "mathit", "mathbf", "mathcal", "operatorname"}


def default_tex(name: str) -> str:
    r"""Typeset a name the way a textbook would.

    >>> default_tex("r2"), default_tex("rho_air"), default_tex("Re")
    ('r_{2}', '\\rho_{\\mathrm{air}}', '\\mathrm{Re}')
    """
    match = _NAME.fullmatch(name)
    if not match:
        return rf"\mathrm{{{name.replace('_', '')}}}"
    stem, index = match.groups()
    indices = ",".join(_word_tex(word) for word in index.split("_") if word)
    return _word_tex(stem) + (f"_{{{indices}}}" if indices else "")


def _word_tex(word: str) -> str:
    if word in GREEK:
        return "\\" + word
    return word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}"


def tex_to_plain(tex: str) -> str:
    r"""The symbol as it would be typed, or "" when it has no such form (`\dot{m}`).

    >>> tex_to_plain(r"\lambda_{\mathrm{i}}")
    'λ_i'
    """

    def replace(command: re.Match[str]) -> str:
        name = command[1]
        if name == "infty":
            return "∞"
        return "" if name in _STYLES else GREEK.get(name.removeprefix("var"), "\\")

    plain = re.sub(r"[{}\s,]", "", _COMMAND.sub(replace, tex))
    return plain if re.fullmatch(r"[^\W\d][\w'∞]*", plain) else ""


def spell_out(symbol: str) -> str:
    return symbol.translate(_NAME_OF_LETTER).replace("∞", "inf")


def spellings(symbol: str) -> set[str]:
    """Ways to type a symbol, without underscores: Greek letters as such, or spelt out.

    >>> sorted(spellings("lambda_1"))
    ['lambda1', 'λ1']
    """
    words = re.findall(r"^Delta(?=[A-Za-z])|[A-Za-z]+|[^_]", symbol)
    with_letters = "".join(GREEK.get(word, word) for word in words)
    spelt = spell_out(with_letters)
    with_sign = re.sub(r"(?<=.)inf$", "∞", with_letters)
    return {"".join(words), with_letters, with_sign, spelt, spelt.replace("Delta", "delta")}
