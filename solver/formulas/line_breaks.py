"""Cut long TeX where a line may wrap."""

import re
from itertools import pairwise

_SHORT_LINE = 50
_BRACKET_OR_SIGN = re.compile(
    r"(?P<opens>[{(]|\\left\|)|(?P<closes>[})]|\\right\|)"
    r"|(?P<sign> [-+=] | \\times (?!10\^)|\\,(?=\\left\(|\\tanh|\\frac))"
)


def cut_line(tex: str) -> tuple[str, ...]:
    r"""Cut before each sign that stands outside all brackets; a short formula, only before =.

    >>> cut_line(r"x = \frac{a + b}{c} + d")
    ('x', '= \\frac{a + b}{c} + d')
    """
    cuts, depth = [0], 0
    for match in _BRACKET_OR_SIGN.finditer(tex):
        depth += bool(match["opens"]) - bool(match["closes"])
        if match["sign"] and not depth and (len(tex) > _SHORT_LINE or match["sign"] == " = "):
            cuts.append(match.start())
    pieces = (tex[start:end].strip() for start, end in pairwise([*cuts, len(tex)]))
    # At the start of a line, a product with no sign would not look like one.
    return tuple(re.sub(r"^\\,", r"\\times ", piece) for piece in pieces if piece)
