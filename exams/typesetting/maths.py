"""TeX as Typst, by way of the MathML that pages show, so that paper and screen read it alike."""

import re
from collections.abc import Callable
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, fromstring

from math_core import LatexError

from exams.typesetting.source import PrintError, array, join, literal
from problems.rendering import convert_tex
from solver.language import say

_ENTITIES = {"&ApplyFunction;": "\u2061", "&nbsp;": "\u00a0", "&InvisibleTimes;": "\u2062"}
_ENTITY = re.compile("|".join(_ENTITIES))
_INVISIBLE = "\u2061\u2062\u2063\u2064\ufe00\ufe01"
_FENCES = frozenset("()[]{}|‖⟨⟩⌊⌋⌈⌉∣∥\u2063")
_PRIMES = {"′": 1, "″": 2, "‴": 3}
_LENGTH = re.compile(r"-?\d{1,2}(?:\.\d+)?(?:em|pt|mm|cm)")
_COLOUR = re.compile(r"color:\s*(#[0-9A-Fa-f]{6})")
_OVER = {"\u0332": "overline", "_": "overline", "‾": "overline", "⏞": "overbrace"}
_UNDER = {"\u0332": "underline", "_": "underline", "⏟": "underbrace"}


@lru_cache(maxsize=8192)
def print_tex(tex: str) -> str:
    """The body of an equation. Raises PrintError."""
    try:
        mathml = _ENTITY.sub(lambda entity: _ENTITIES[entity[0]], convert_tex(tex, block=True))
        # The converter escapes what it is given, so its XML declares no entity.
        return _row(fromstring(mathml))
    except (LatexError, ParseError, PrintError, RecursionError) as error:
        raise PrintError(
            say(
                "The LaTeX “{tex}” cannot be printed ({error}). Write it more simply.",
                tex=tex.strip()[:60],
                error=error,
            )
        ) from None


def _convert(node: Element) -> str:
    if node.tag not in _ELEMENTS:
        raise PrintError(say("it needs <{tag}>", tag=node.tag))
    return _ELEMENTS[node.tag](node)


def _arguments(node: Element) -> list[str]:
    return [_convert(child) or "[]" for child in node]


def _row(node: Element) -> str:
    items = [item for item in map(_convert, node) if item]
    # An empty group still stands to the left of a sign, and keeps it from being a prefix.
    body = items[0] if len(items) == 1 else join(items or ["box()"])
    if len(node) > 1 and _stretches(node[0]) and _stretches(node[-1]):
        body = f"math.lr({body})"
    if node.get("displaystyle") == "true":
        body = f"math.display({body})"
    colour = _COLOUR.search(node.get("style", ""))
    return f'text(fill: rgb("{colour[1]}"), {body})' if colour else body


def _stretches(node: Element) -> bool:
    is_fence = node.tag == "mo" and (node.text or "\u2063") in _FENCES
    return is_fence and node.get("stretchy") != "false" and "minsize" not in node.attrib


def _words(node: Element) -> str:
    return "".join(node.itertext()).strip(_INVISIBLE)


def _glyphs(text: str) -> str:
    return f"s({literal(text)})" if len(text) == 1 else f"[#{literal(text)}]" * bool(text)


def _identifier(node: Element) -> str:
    glyphs = _glyphs(_words(node))
    return f"math.upright({glyphs})" if glyphs and node.get("mathvariant") else glyphs


def _operator(node: Element) -> str:
    sign = _words(node)
    if not sign:
        return _gap(node.get("lspace", ""))
    if _LENGTH.fullmatch(size := node.get("minsize", "")):
        return f"math.lr({_glyphs(sign)}, size: {size})"
    if node.get("lspace") == node.get("rspace") == "0" and sign != "−":
        return f'math.class("normal", {_glyphs(sign)})'
    return _glyphs(sign) if len(sign) == 1 else f"math.op({literal(sign)})"


def _gap(length: str) -> str:
    return f"h({length})" if _LENGTH.fullmatch(length) else ""


def _space(node: Element) -> str:
    backwards = _LENGTH.search(node.get("style", ""))
    return _gap(backwards[0] if backwards else node.get("width", ""))


def _text(node: Element) -> str:
    body = f"[#{literal(_words(node))}]"
    for tag, function in (("b", "bold"), ("i", "italic")):
        if node.find(f".//{tag}") is not None:
            body = f"math.{function}({body})"
    return f"math.upright({body})" if node.find(".//i") is None else body


def _attach(*places: str) -> Callable[[Element], str]:
    def attach(node: Element) -> str:
        base, *scripts = _arguments(node)
        named = [
            f"tr: math.primes({_PRIMES[_words(child)]})"
            if place == "t" and _words(child) in _PRIMES
            else f"{place}: {script}"
            for place, script, child in zip(places, scripts, node[1:], strict=True)
        ]
        return f"math.attach({base}, {', '.join(named)})"

    return attach


def _over(node: Element) -> str:
    mark = _words(node[1])
    if mark in _OVER:
        return f"math.{_OVER[mark]}({_arguments(node)[0]})"
    if node.get("accent") and len(mark) == 1:
        return f"math.accent({_arguments(node)[0]}, {literal(mark)})"
    return "math.attach(math.limits({}), t: {})".format(*_arguments(node))


def _under(node: Element) -> str:
    if (mark := _words(node[1])) in _UNDER:
        return f"math.{_UNDER[mark]}({_arguments(node)[0]})"
    return "math.attach(math.limits({}), b: {})".format(*_arguments(node))


def _fraction(node: Element) -> str:
    # A fraction within a fraction keeps its size.
    top, bottom = (
        f"math.display({side})" if any(True for _ in child.iter("mfrac")) else side
        for side, child in zip(_arguments(node), node, strict=True)
    )
    if node.get("linethickness") == "0":
        return f"math.vec(delim: none, {top}, {bottom})"
    fraction = f"math.frac({top}, {bottom})"
    return f"math.display({fraction})" if node.get("displaystyle") == "true" else fraction


def _table(node: Element) -> str:
    rows = ", ".join(array(map(_row, row)) for row in node)
    side = "left" if any("left;" in cell.get("style", "") for cell in node.iter()) else "center"
    return f"math.mat(delim: none, align: {side}, column-gap: 0.8em, {rows})"


def _enclosure(node: Element) -> str:
    return f"{'framed' if node.get('notation') == 'box' else 'math.cancel'}({_row(node)})"


_ELEMENTS: dict[str, Callable[[Element], str]] = {
    **dict.fromkeys(("mrow", "mstyle", "mpadded"), _row),
    **dict.fromkeys(("mn", "mtext"), _text),
    **dict.fromkeys(("msubsup", "munderover"), _attach("b", "t")),
    "mi": _identifier,
    "mo": _operator,
    "mspace": _space,
    "msub": _attach("b"),
    "msup": _attach("t"),
    "mover": _over,
    "munder": _under,
    "mfrac": _fraction,
    "msqrt": lambda node: f"math.sqrt({_row(node)})",
    "mroot": lambda node: "math.root({1}, {0})".format(*_arguments(node)),
    "mphantom": lambda node: f"hide({_row(node)})",
    "mtable": _table,
    "menclose": _enclosure,
}
