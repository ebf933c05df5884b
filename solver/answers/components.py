"""Cut an answer that holds several quantities into the text of each.

>>> split_vector("R = (8,5; 4) kN", [(), ()], "fr", has_axes=True)
['8,5 kN', '4 kN']
>>> split_vector("4j - 8i kN", [(), (), ()], "en", has_axes=True)
['-8 kN', '4 kN', '0 kN']
"""

import re
from collections.abc import Collection, Sequence

from solver.answers.framing import unframe
from solver.answers.numbers import read_number
from solver.language import UnreadableError, phrase
from solver.notation.characters import EMPTY, normalise
from solver.notation.latex import from_latex, is_latex

WRONG_COUNT = phrase(
    en="{count} values are expected, not {found}. Put a semicolon between one and the next.",
    fr="{count} valeurs sont attendues, et non {found}. Séparez-les par des points-virgules.",
)
DOUBTFUL_COMMA = phrase(
    en="A comma here could belong to a number, or separate two. Put a semicolon between the "
    "{count} values.",
    fr="Une virgule peut ici appartenir à un nombre, ou en séparer deux. Séparez les {count} "
    "valeurs par des points-virgules.",
)
BAD_AXES = phrase(
    en="Write each of {axes} once at most, after its number, with + or − between the terms.",
    fr="Écrivez {axes} une fois au plus, après son nombre, avec + ou − entre les termes.",
)
TWO_UNITS = phrase(
    en="Write the unit either after each number or after the brackets, and not in both places.",
    fr="Écrivez l'unité soit après chaque nombre, soit après les parenthèses, mais pas aux deux "
    "endroits.",
)
WRONG_NAMES = phrase(
    en="The names do not match the values asked for. Give the values in order, without names.",
    fr="Les noms ne correspondent pas aux valeurs demandées. Donnez les valeurs dans l'ordre, sans "
    "leurs noms.",
)

_CLOSERS = {"(": ")", "[": "]", "{": "}", "<": ">", "⟨": "⟩", "〈": "〉"}
_MATRIX = re.compile(r"\\begin ?\{([pbB]?matrix)\}(.*?)(?:\\\\ *)?\\end ?\{\1\}")
_LEAD = re.compile(r"[^=≈;,]{1,20}[=≈] ?|\([^=≈]{1,60}\) ?[=≈] ?")
_NAME = re.compile(r"([^\W\d][^=≈:]{0,20}?) ?[=≈:]")
_NAMED_AFTER = re.compile(r"(?:[;,]| and | et )[^()]*[=≈](?! ?[(\[])")
_TRANSPOSED = re.compile(r"\^\(?[Tt]\)?")
_SEMICOLON = re.compile(";")
_PLAIN_COMMA = re.compile(r"(?<!\d),(?:(?= )|(?<![ (-],))|,(?!\d)| (?:and|et) ")
_COMMA = re.compile(",")
_THOUSANDS = re.compile(r"\d[, ]\d{3}(?!\d)|(?<![\d.])0,\d")
_NUMBERS = re.compile(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?(?: [-+]?[\d.,]+(?:[eE][-+]?\d+)?)+")
_AXIS = re.compile(r"(?<![^\W\d])(?:([ijk])|(?:[eua]_?)?([xyz]))(?![^\W\d]|\d| ?\d)")
_TYPED_HAT = re.compile(r"(?<![^\W\d][ijk])(?<=[ijk])\^(?= |$|\+)")
_SPACED_SIGN = re.compile(r" (?=[-+])")
_SIGN = re.compile(r"(?<![\^(])(?=[-+])")
_BARE_AXES = str.maketrans("îĵŷẑ", "ijyz", "\u0302\u20d7\u20d1→")


def read_bare_number(text: str, lang: str) -> float | None:
    """The value of text that is a number with nothing after it."""
    try:
        number, rest = read_number(unframe(text), lang)
    except UnreadableError:
        return None
    return None if rest else number.value


def split_cells(text: str, count: int, lang: str) -> list[str]:
    """The cells of a table, row by row. Some may be empty. Raises UnreadableError."""
    whole = normalise(text)
    pieces = [piece.strip() for piece in whole.split(";")] if ";" in whole or count == 1 else []
    if len(pieces) == count + 1 and not pieces[-1]:
        pieces.pop()
    pieces = pieces or _split_list(whole, count, lang)
    _check_count(pieces, count)
    pieces = [piece if piece.strip("-?") else "" for piece in pieces]
    if not any(pieces):
        raise UnreadableError(EMPTY)
    return pieces


def split_vector(
    text: str, names: Sequence[Collection[str]], lang: str, *, has_axes: bool
) -> list[str]:
    """`names` has what each component may be called. Raises UnreadableError."""
    text, count = _to_plain(text), len(names)
    # In `a = 8; b = 4`, what stands first names one component, and not the vector.
    while (lead := _LEAD.match(text)) and not _NAMED_AFTER.search(text, lead.end()):
        if text[lead.end() : lead.end() + 1] not in _CLOSERS and _find_named(lead[0], names):
            break
        text = text[lead.end() :]
    inside, unit = _open_brackets(text.removeprefix("≈").strip().removesuffix("."))
    is_list = len(_cut(inside, _SEMICOLON)) > 1 or len(_cut(inside, _PLAIN_COMMA)) > 1
    if has_axes and count <= 3 and not is_list and _AXIS.search(inside):
        pieces, last_unit = _split_sum(inside, count, lang)
    else:
        pieces, last_unit = _split_list(inside, count, lang), ""
        _check_count(pieces, count)
        pieces = _put_in_order(pieces, names)
    if not any(pieces):
        raise UnreadableError(EMPTY)
    return [_complete(piece, unit, last_unit, lang) for piece in pieces]


def _to_plain(text: str) -> str:
    text = _TYPED_HAT.sub("", normalise(text.translate(_BARE_AXES)))
    # In `$5; $6`, the signs are dollars.
    if not is_latex(text) or re.fullmatch(r"[^\\]*[^\\$]", text.replace("{,}", "\\")):
        return text
    text = _MATRIX.sub(lambda matrix: "(" + re.sub(r"\\\\|&", ";", matrix[2]) + ")", text)
    text = text.replace(r"\langle", "(").replace(r"\rangle", ")")
    text = re.sub(
        r"\\(?:hat|vec|mathbf)\b", lambda _: r" \mathrm", re.sub(r"\\([ij])math", r"\1", text)
    )
    return from_latex(text, is_formula=False)


def _complete(piece: str, after_brackets: str, last_unit: str, lang: str) -> str:
    """What follows the brackets, a unit or a power of ten, belongs to every component."""
    is_bare = read_bare_number(piece, lang) is not None
    if after_brackets and piece and not is_bare:
        raise UnreadableError(TWO_UNITS)
    return f"{piece} {after_brackets or last_unit}".strip() if is_bare else piece


def _check_count(pieces: list[str], count: int) -> None:
    if len(pieces) != count:
        raise UnreadableError(WRONG_COUNT, count=count, found=len(pieces))


def _open_brackets(text: str) -> tuple[str, str]:
    """What the first brackets hold and the unit after them, if they hold the whole vector."""
    if text[:1] in _CLOSERS:
        depth = 0
        for index, sign in enumerate(text):
            depth += (sign == text[0]) - (sign == _CLOSERS[text[0]])
            if not depth:
                rest = _TRANSPOSED.sub("", text[index + 1 :]).strip()
                if re.search("[;,]", rest) or _AXIS.search(rest):
                    break
                return text[1:index].strip(), rest
    return text, ""


def _cut(text: str, separator: re.Pattern[str]) -> list[str]:
    """Outside brackets."""
    pieces, start = [], 0
    for match in separator.finditer(text):
        before = text[: match.start()]
        if before.count("(") <= before.count(")"):
            pieces.append(text[start : match.start()].strip())
            start = match.end()
    return [*pieces, text[start:].strip()]


def _split_list(text: str, count: int, lang: str) -> list[str]:
    if len(pieces := _cut(text, _SEMICOLON)) > 1:
        return pieces
    pieces, at_every_comma = _cut(text.replace(", and ", ", "), _PLAIN_COMMA), _cut(text, _COMMA)
    if len(pieces) == count:
        return pieces
    if len(pieces) == 1 and _NUMBERS.fullmatch(text) and not re.search(r"\d \d{3}(?!\d)", text):
        return text.split()
    if len(at_every_comma) < count or len(pieces) > count:
        return pieces
    # A comma between two digits only separates where it can do nothing else.
    if lang == "fr" or len(pieces) > 1 or len(at_every_comma) > count or _THOUSANDS.search(text):
        raise UnreadableError(DOUBTFUL_COMMA, count=count)
    return at_every_comma


def _fold(name: str) -> str:
    return re.sub(r"[\W_]", "", normalise(name or "_")).lower()


def _find_named(text: str, names: Sequence[Collection[str]]) -> list[int]:
    name = _fold(named[1]) if (named := _NAME.match(text)) else ""
    return [index for index, each in enumerate(names) if name and name in map(_fold, each)]


def _put_in_order(pieces: list[str], names: Sequence[Collection[str]]) -> list[str]:
    """`Ry = 4 kN; Rx = 8 kN` says itself which is which."""
    places = []
    for index, piece in enumerate(pieces):
        known = _find_named(piece, names)
        places.append(known[0] if known and index not in known else index)
    if len(set(places)) < len(places):
        raise UnreadableError(WRONG_NAMES)
    return [piece for _, piece in sorted(zip(places, pieces, strict=True))]


def _split_sum(text: str, count: int, lang: str) -> tuple[list[str], str]:
    """The components of `8i + 4j kN`, and the unit that ends it."""
    axes = list(_AXIS.finditer(text))
    refusal = UnreadableError(BAD_AXES, axes=", ".join("ijk"[:count]))
    found: dict[int, str] = {}
    before, unit = text[: axes[0].start()], ""
    for axis, following in zip(axes, [*axes[1:], None], strict=True):
        unit, rest = text[axis.end() : following.start() if following else None], ""
        if following:
            if not (sign := _SPACED_SIGN.search(unit) or _SIGN.search(unit)):
                raise refusal
            unit, rest = unit[: sign.start()], unit[sign.end() :]
        index = "ijkxyz".index(axis[1] or axis[2]) % 3
        if index in found or index >= count:
            raise refusal
        term, unit = _tidy_term(before), unit.strip()
        if unit and read_bare_number(term, lang) is None:
            raise refusal
        found[index], before = f"{term} {unit}".strip(), rest
    return [found.get(index, "0") for index in range(count)], unit


def _tidy_term(text: str) -> str:
    """`- (8 kN)·` is -8 kN, and a sign alone stands for 1."""
    term = text.strip().rstrip("*·×. ")
    is_negative = term.startswith("-")
    term = term.removeprefix("-" if is_negative else "+").strip()
    if term.startswith("(") and term.endswith(")"):
        term = term[1:-1].strip()
    if is_negative and term.startswith("-"):
        return term[1:]
    return "-" * is_negative + (term or "1")
