"""Bring typed text to one spelling for each sign, before any grammar sees it."""

import re
import unicodedata

from solver.language import UnreadableError, phrase

MAX_LENGTH = 300

EMPTY = phrase(en="The answer is empty.", fr="La réponse est vide.")
TOO_LONG = phrase(
    en="The answer is too long: the limit is {limit} characters.",
    fr="La réponse est trop longue : la limite est de {limit} caractères.",
)
CONTROL_CHARACTER = phrase(
    en="The answer holds an invisible control character ({code}). Type it again without pasting.",
    fr="La réponse contient un caractère de contrôle invisible ({code}). "
    "Retapez-la sans copier-coller.",
)
UNKNOWN_SIGN = phrase(
    en="The sign “{sign}” cannot be read here.", fr="Le signe « {sign} » ne peut pas être lu ici."
)

_SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_RAISED = rf"[{_SUPERSCRIPT_DIGITS}ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻᴸᴺᵀ⁽⁾]+"
_SUPERSCRIPTS = re.compile(rf"\^?([⁺⁻¯]?{_RAISED}(?:[˙ᐧ⁺⁻ᐟ]{_RAISED})*)")
_HALF_RAISED = re.compile(r"(?<=[^\W\d])-\^\((?=\d)|(?<=10)-\^\((?=\d)")
_RAISED_ZERO = re.compile(r"(?<=[\d /.·])⁰(?= ?[CF]\b)")
_LOWER = str.maketrans(_SUPERSCRIPT_DIGITS + "⁺⁻¯˙ᐧᐟ", "0123456789+--../")
_RAISE = str.maketrans("0123456789-", _SUPERSCRIPT_DIGITS + "⁻")
_SUBSCRIPTS = re.compile("_?([₀-₉ₐ-ₜᵢ-ᵥⱼ]+)")
_LOOK_ALIKES = {
    "-": "‐‑‒–—―−﹘﹣－⁃˗",
    "°": "º˚∘◦",
    "·": "⋅∙•⸱・",
    "×": "✕✖⨯",
    "*": "∗⁎",
    "/": "∕⁄÷",
    "'": "’′‘ʼ´",
    '"': "″”",
    "^": "ˆ",
    "(": "〖",
    ")": "〗",
    "Δ": "∆",
    "ε": "ɛ",
    "≈": "≃≅∼~",
    " ": "\t\n\r\u2028\u2029",
    # Copying from a page or a PDF brings these along, and they carry no meaning.
    "": "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\ufe0f\ufeff",
}
_ONE_SPELLING = {ord(sign): usual for usual, signs in _LOOK_ALIKES.items() for sign in signs}


def normalise(text: str) -> str:
    """Return the text with one spelling for each sign, single spaces and `^(…)` for superscripts.

    >>> normalise(" 2,2×10⁻⁵\u00a0m²/s ")
    '2,2×10^(-5) m^(2)/s'
    """
    if len(text) > MAX_LENGTH:
        raise UnreadableError(TOO_LONG, limit=MAX_LENGTH)
    if not (text.isascii() and text.isprintable()):
        text = _fold(text)
    text = " ".join(text.split()).replace("~", "≈")
    if not text:
        raise UnreadableError(EMPTY)
    return text


def _fold(text: str) -> str:
    text = _RAISED_ZERO.sub("°", text.translate(_ONE_SPELLING))
    text = _SUPERSCRIPTS.sub(lambda run: f"^({run[1].translate(_LOWER)})", text)
    # Keyboards have ² but no raised minus, hence `m-²`.
    text = _HALF_RAISED.sub("^(-", text)
    text = _SUBSCRIPTS.sub(lambda run: "_" + unicodedata.normalize("NFKC", run[1]), text)
    return unicodedata.normalize("NFKC", "".join(map(_vet, text)))


def _vet(sign: str) -> str:
    if sign.isascii() and sign.isprintable():
        return sign
    category = unicodedata.category(sign)
    if category[0] == "C":
        raise UnreadableError(CONTROL_CHARACTER, code=f"U+{ord(sign):04X}")
    folded = unicodedata.normalize("NFKC", sign)
    if category == "No" and "⁄" in folded:
        # Folded in place, 1½ would become 11/2.
        return f"({folded.replace('⁄', '/')})"
    if category in ("No", "Nl") or (category == "Nd" and not folded.isascii()):
        raise UnreadableError(UNKNOWN_SIGN, sign=sign)
    if category == "So" and folded[-1] in "23":
        return f"{folded[:-1]}^({folded[-1]})"
    return sign


def superscript(digits: str) -> str:
    return digits.translate(_RAISE)


def strip_accents(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))


def fold_for_search(text: str) -> str:
    """The same whatever its accents, case and apostrophes."""
    return strip_accents(text).casefold().replace("’", "'")
