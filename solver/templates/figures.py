"""Figures: SVG drawings held in the template, with translated labels and a student's values."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from solver.formulas.grammar import suggest
from solver.graph.fields import NameField, Spec, TextField, at
from solver.language import Text, say

SVG = "{http://www.w3.org/2000/svg}"
_ELEMENTS = frozenset(
    "svg g defs use symbol title desc metadata style path rect circle ellipse line polyline "  # noqa: SIM905
    "polygon image text tspan marker pattern clipPath mask "
    "linearGradient radialGradient stop".split()
)
_PLACEHOLDER = re.compile(r"\[\[ *(\w+) *(?:: *(value|symbol) *)?\]\]")
_TAG = re.compile(r"""(<[^!<>](?:[^<>"']|"[^"]*+"|'[^']*+')*+>)""")
_GEOMETRY = re.compile(r"[cfdr]?[xy][12]?|r|width|height|d|points|transform|viewBox|stroke-width")
_NUMBERS = re.compile(
    r"(?:[-+]?(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?(?:p[xtc]|[cem]m|in|%)?(?:[ ,]++|$))++"
)
_COMMANDS = re.compile(
    r"matrix|translate|scale|rotate|skew[XY]|[()]|(?<![a-df-yA-Y])[achlmqstvzACHLMQSTVZ](?![a-ln-zA-LN-Z])"
)
_QUOTES = {'"': "&quot;", "'": "&apos;"}
_OUTSIDE = re.compile(r"@import|url\(\s*+['\"]?+\s*+(?!#)", re.IGNORECASE)


class FigureSpec(Spec):
    svg: str
    alt: TextField
    labels: dict[NameField, TextField] = {}


@dataclass(frozen=True)
class DrawnFigure:
    svg: str
    alt: str


@dataclass(frozen=True)
class Figure:
    source: str
    alt: Text
    labels: Mapping[str, Text]
    givens: Collection[str]

    def svg(self, lang: str, show: Callable[[str, str, bool], str]) -> str:
        """`show(name, form, is_geometry)` writes a given. A label of the same name comes first."""

        def fill(text: str, is_geometry: bool, labels: Mapping[str, Text]) -> str:
            def replace(match: re.Match[str]) -> str:
                name, form = match[1], match[2] or ""
                if name in labels and not form:
                    return fill(escape(labels[name][lang], _QUOTES), is_geometry, {})
                is_given = name in self.givens
                return escape(show(name, form, is_geometry), _QUOTES) if is_given else match[0]

            return _PLACEHOLDER.sub(replace, text)

        pieces = enumerate(_TAG.split(self.source))
        return "".join(fill(piece, index % 2 == 1, self.labels) for index, piece in pieces)

    def find_broken_geometry(self, svg: str) -> str:
        """An attribute in which a placeholder has left something that is no number; or nothing."""
        for written, drawn in zip(
            fromstring(self.source).iter(), fromstring(svg).iter(), strict=True
        ):
            for name, value in drawn.attrib.items():
                if "[[" not in written.attrib[name]:
                    continue
                if "[[" in value or (_GEOMETRY.fullmatch(name) and not _is_numeric(name, value)):
                    return f'{name}="{written.attrib[name][:60]}"'
        return ""


def build_figure(spec: FigureSpec, givens: Collection[str]) -> Figure:
    with at("svg"):
        try:
            root = fromstring(spec.svg.strip())
        except (ParseError, DefusedXmlException) as error:
            raise ValueError(
                say("The SVG is not plain, well-formed XML ({error}). Mend it.", error=error)
            ) from None
        if root.tag != SVG + "svg" or "viewBox" not in root.attrib:
            raise ValueError(
                say(
                    'Start the figure with <svg xmlns="{svg}" viewBox="0 0 width height">.',
                    svg=SVG[1:-1],
                )
            )
        for element in root.iter():
            _vet(element)
        for name in re.findall(r"\[\[(\w+)\]\]", spec.svg):
            if name not in spec.labels and name not in givens:
                remedy = suggest(name, [*spec.labels, *givens]) or say("Add it under labels.")
                raise ValueError(
                    say("The figure has no label “{name}”. {remedy}", name=name, remedy=remedy)
                )
    return Figure(spec.svg.strip(), spec.alt, spec.labels, givens)


def _is_numeric(name: str, value: str) -> bool:
    if name in ("d", "transform", "points"):
        # These hold commands too, and numbers that no space sets apart.
        value = re.sub(r"(?<=\d)-", " -", _COMMANDS.sub(" ", value))
    return bool(_NUMBERS.fullmatch(" ".join(value.split())))


def is_drawing(tag: str) -> bool:
    return tag in _ELEMENTS


def is_safe(name: str, value: str) -> bool:
    """Whether an attribute, or an element's text, runs nothing and fetches nothing."""
    name = name.rpartition("}")[2].lower()
    if name == "href":
        return value.startswith(("#", "data:image/png;base64,", "data:image/jpeg;base64,"))
    return not (name.startswith("on") or _OUTSIDE.search(value))


def _vet(element: Element) -> None:
    tag = element.tag.rpartition("}")[2]
    if element.tag != SVG + tag or not is_drawing(tag):
        raise ValueError(
            say("A figure cannot hold <{tag}>. Save it as plain SVG: shapes and text.", tag=tag)
        )
    for name, value in [*element.attrib.items(), (tag, element.text or "")]:
        if not is_safe(name, value):
            shown = name.rpartition("}")[2]
            raise ValueError(
                say(
                    "“{shown}” in <{tag}> runs a script or links outside. Remove it.",
                    shown=shown,
                    tag=tag,
                )
            )
