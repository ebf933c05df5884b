"""Remove what surrounds an answer without being part of it: `P =`, `≈`, a final full stop."""

import re

from solver.language import UnreadableError, phrase
from solver.notation.characters import EMPTY, normalise
from solver.notation.latex import from_latex, is_latex

SEVERAL_EQUALITIES = phrase(
    en="Give one final answer, with at most its symbol before “=”.",
    fr="Donnez une seule réponse finale, avec au plus son symbole avant « = ».",
)

_SYMBOL = r"[^\W\d][\w'\"°\u0300-\u036f∞]*(?:_?\{[\w, ]*\})?(?: ?\([\w, /+=]*\))?"
_FRAME = re.compile(
    rf"(?:{_SYMBOL}(?:[ /,.-]{_SYMBOL}){{0,2}} ?[=≈:]|\[[^\]]{{1,12}}\] ?[=≈]|pH )?(?: ?[=≈])? ?"
    r"(?i:(?:about|approx(?:imately|\.)?|environ|env\.) )?"
)
_BRACKETED_TEN = re.compile(r"(?<=[×*·]) ?\(10\)\^")
_POWER_THEN_INDEX = re.compile(r"(?<=[^\W\d])(\^(?:\d|\([^()]*\)))(_(?:\d+|\{\w+\}|[^\W\d_]+))")


def unframe(text: str, *, is_formula: bool = False) -> str:
    """Normalise typed text and return the answer itself."""
    if is_latex(text.lstrip()):
        text = from_latex(normalise(text.replace("~", " ")), is_formula=is_formula)
        if not text:
            raise UnreadableError(EMPTY)
    else:
        text = normalise(text)
    # Word puts brackets round the base of a power, and LaTeX lets a power precede an index.
    if ")^" in text:
        text = _BRACKETED_TEN.sub("10^", text)
    if "_" in text:
        text = _POWER_THEN_INDEX.sub(r"\2\1", text)
    # In `k:h` the colon may divide, so what stands before it must not be taken for a label.
    may_divide = is_formula and ":" in text.replace(":=", "")
    if not (text[0].isdigit() or may_divide) and (frame := _FRAME.match(text)):
        text = text[frame.end() :]
    if "=" in text or "≈" in text:
        raise UnreadableError(SEVERAL_EQUALITIES)
    # After a digit the point stays: "120." has three significant figures.
    if text.endswith((".", ",", ";")) and not text[:-1].isdigit():
        text = text[:-1].rstrip()
    if not text:
        raise UnreadableError(EMPTY)
    return text
