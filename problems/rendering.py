"""Turn Markdown with TeX into HTML with MathML. An author's own HTML stays text."""

import base64
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from django.utils.html import escape, format_html, format_html_join
from django.utils.safestring import SafeString
from markdown_it import MarkdownIt
from markdown_it.renderer import RendererHTML
from markdown_it.token import Token
from math_core import LatexError, LatexToMathML
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solver.formulas.line_breaks import cut_line
from solver.language import apply_french_typography, say

MAX_UNCLOSED = 10

_CLOSERS = {"(": ")", "[": "]", r"\{": r"\}", "{": "}", r"\left": r"\right", r"\begin": r"\end"}
_GROUPS = ("{", r"\left", r"\begin")
_ENDS_GROUP = ("}", r"\right", r"\end", "&", "\\\\")
_BRACKET = re.compile(r"(\\left|\\right)(?![a-zA-Z]) *(?:\\[a-zA-Z]+|\\?.)|(\\[a-zA-Z]+|\\?.)")
_CONVERTER = LatexToMathML(fancy_error=False)
_NUMBER_AS_TEXT = re.compile(r"<mtext>(\d[\d.,\s]*)</mtext>")
_LONE_FORMULA = re.compile(r"\$([^$]*[^$\\])\$")
_PRIME = re.compile(r"<mo(?=(?: [^>]*)?>[′″‴]</mo>)")
_CLOSING_MARKS = re.compile(r"[\u00a0\u202f]?[.,;:?!)»]+")


def convert_tex(tex: str, *, block: bool = False) -> str:
    """MathML. Raises LatexError."""
    if _count_unclosed(tex) > MAX_UNCLOSED:
        raise LatexError(say("too many brackets are never closed"))
    return _CONVERTER.convert_with_local_state(tex, displaystyle=block)


def _count_unclosed(tex: str) -> int:
    """The converter's time doubles with each bracket that is not closed within its group."""
    stack, unclosed = [], 0
    for sign in map("".join, _BRACKET.findall(tex)):
        if sign in _CLOSERS:
            stack.append(sign)
        elif stack and sign == _CLOSERS[stack[-1]]:
            stack.pop()
        elif sign in _ENDS_GROUP:
            while stack and stack[-1] not in _GROUPS:
                unclosed += bool(stack.pop())
            if stack and sign == _CLOSERS[stack[-1]]:
                stack.pop()
    return unclosed + sum(sign not in _GROUPS for sign in stack)


def render_tex(tex: str, *, block: bool = False) -> SafeString:
    try:
        mathml = convert_tex(tex, block=block)
    except LatexError as error:
        return format_html('<code class="bad-tex" title="{}">{}</code>', error, tex)
    # TeX needs \text round 3,66. MathML takes text for blank space, and crowds the signs beside it.
    mathml = _NUMBER_AS_TEXT.sub(r"<mn>\1</mn>", mathml)
    return SafeString(_PRIME.sub('<mo class="prime"', mathml))


def render_line(pieces: Sequence[str], signs: Sequence[str] = ("=", "+-")) -> SafeString:
    """Nested so that it wraps at = sooner than at +, and at + sooner than inside a product."""
    if not signs or len(pieces) == 1:
        return SafeString(
            " ".join(render_tex(rf"\displaystyle {lean_piece(piece)}") for piece in pieces)
        )
    starts = [n for n, piece in enumerate(pieces) if not n or piece[:1] in signs[0]]
    groups = (pieces[start:end] for start, end in pairwise([*starts, len(pieces)]))
    return format_html_join(" ", "<span>{}</span>", ((render_line(g, signs[1:]),) for g in groups))


def lean_piece(piece: str) -> str:
    """A sign that was cut from its left side needs something there, to keep its spacing."""
    return "{}" + piece if re.match(r"[-+=] |\\times", piece) else piece


def parse_markdown(text: str, lang: str, *, inline: bool = False) -> list[Token]:
    tokens = _MARKDOWN.parseInline(text) if inline else _MARKDOWN.parse(text)
    if lang == "fr":
        for child in (child for token in tokens for child in token.children or ()):
            if child.type == "text":
                child.content = apply_french_typography(child.content)
    return tokens


def render_markdown(text: str, lang: str, *, inline: bool = False) -> SafeString:
    if inline and (formula := _LONE_FORMULA.fullmatch(text)):
        return render_tex(formula[1])
    tokens = parse_markdown(text, lang, inline=inline)
    return SafeString(_MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {}))


def find_tex_fault(text: str) -> str:
    """What is wrong with the maths of a Markdown text, and its remedy; or nothing."""
    for token in (t for block in _MARKDOWN.parse(text) for t in (block, *(block.children or ()))):
        if token.type.startswith("math_"):
            try:
                convert_tex(token.content)
            except LatexError as error:
                tex = token.content.strip()[:60]
                return say(
                    "The LaTeX “{tex}” cannot be typeset ({error}). Mend it.", tex=tex, error=error
                )
        elif token.type == "text" and "$" in token.content and "\\$" not in text:
            return say(
                "A $ opens a formula that is never closed. Close it, or write \\$ for the sign."
            )
    return ""


def image_address(svg: str) -> str:
    """As an image, a figure can neither run scripts nor restyle the page."""
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _inline_maths(renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    """A browser would break the line after a bracket that opens on it, or before its comma."""
    maths = render_tex(tokens[index].content)
    opening, closing = "(" * _opens_on_maths(tokens, index - 1), ""
    following = tokens[index + 1] if index + 1 < len(tokens) else None
    if (
        following
        and following.type == "text"
        and (marks := _CLOSING_MARKS.match(following.content))
    ):
        closing, following.content = escape(marks[0]), following.content[marks.end() :]
    return (
        f'<span class="unbroken">{opening}{maths}{closing}</span>' if opening or closing else maths
    )


def _text(renderer: Any, tokens: Sequence[Token], index: int, *rest: Any) -> str:
    html: str = RendererHTML.text(renderer, tokens, index, *rest)
    return html[:-1] if _opens_on_maths(tokens, index) else html


def _opens_on_maths(tokens: Sequence[Token], index: int) -> bool:
    kinds = [token.type for token in tokens[max(index, 0) : index + 2]]
    return kinds == ["text", "math_inline"] and tokens[index].content.endswith("(")


def _block_maths(renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    tex = tokens[index].content.strip()
    line = render_line(cut_line(tex))
    # Some TeX, such as a matrix, means nothing once it is cut.
    whole = render_tex(tex, block=True) if "bad-tex" in line or "\\\\" in tex else line
    return f'<span class="displayed">{whole}</span>'


_MARKDOWN = (
    MarkdownIt("js-default")
    .disable("image")
    .use(dollarmath_plugin, allow_labels=False, double_inline=True)
)
_MARKDOWN.add_render_rule("text", _text)
_MARKDOWN.add_render_rule("math_inline", _inline_maths)
_MARKDOWN.add_render_rule("math_inline_double", _block_maths)
_MARKDOWN.add_render_rule("math_block", _block_maths)
