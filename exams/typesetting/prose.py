"""Markdown as Typst."""

from collections.abc import Sequence
from functools import lru_cache

from markdown_it.token import Token

from exams.typesetting.maths import print_tex
from exams.typesetting.source import PrintError, array, join, literal
from problems.rendering import lean_piece, parse_markdown
from solver.formulas.line_breaks import cut_line

_UNBROKEN = 90
_MAY_OVERFLOW = 100
_WRAPPERS = {"strong": "strong", "em": "emph", "s": "strike", "heading": "subheading"}


@lru_cache(maxsize=2048)
def print_markdown(text: str, lang: str, *, inline: bool = False) -> str:
    """Raises PrintError."""
    return _content(parse_markdown(text, lang, inline=inline)) if text else "[]"


def print_line(pieces: Sequence[str]) -> str:
    """An equation on lines of its own, which may wrap between its pieces."""
    boxes = (
        f"{'shrunk' if len(piece) > _MAY_OVERFLOW else 'piece'}({print_tex(lean_piece(piece))})"
        for piece in pieces
    )
    return f"working({array(boxes)})"


def _content(tokens: Sequence[Token]) -> str:
    open_tokens: list[Token] = []
    levels: list[list[str]] = [[]]
    for token in tokens:
        if token.nesting > 0:
            open_tokens.append(token)
            levels.append([])
        elif token.nesting < 0:
            children = levels.pop()
            levels[-1].append(_wrap(open_tokens.pop(), children))
        else:
            levels[-1].append(_leaf(token))
    return join(levels[0])


def _wrap(token: Token, children: list[str]) -> str:
    match kind := token.type.removesuffix("_open"):
        case "paragraph":
            return join(children if token.hidden else [*children, "parbreak()"])
        case "bullet_list":
            return f"list(..{array(children)})"
        case "ordered_list":
            return f"enum(start: {int(token.attrs.get('start', 1))}, ..{array(children)})"
        case "blockquote":
            return f"pad(left: 1.5em, {join(children)})"
        case "tr" | "thead" | "tbody":
            return array(children)
        case "table":
            return f"chart({' + '.join(children)})"
    return f"{_WRAPPERS[kind]}({join(children)})" if kind in _WRAPPERS else join(children)


def _leaf(token: Token) -> str:
    match token.type:
        case "inline":
            return _content(token.children or ())
        case "softbreak":
            return '" "'
        case "hardbreak":
            return "linebreak()"
        case "hr":
            return "line(length: 100%, stroke: 0.4pt)"
        case "code_inline" | "code_block" | "fence":
            is_block = "false" if token.type == "code_inline" else "true"
            return f"raw({literal(token.content)}, block: {is_block})"
        case "math_inline":
            equation = f"math.equation({print_tex(token.content)})"
            return f"box({equation})" if len(token.content) < _UNBROKEN else equation
        case "math_block" | "math_inline_double":
            return _displayed(token.content.strip())
    return literal(token.content) if token.content else ""


def _displayed(tex: str) -> str:
    try:
        line = print_line([tex] if "\\\\" in tex else cut_line(tex))
    except PrintError:
        # Some TeX, such as a matrix, means nothing once it is cut.
        line = print_line([tex])
    return f"align(center, {line})"
