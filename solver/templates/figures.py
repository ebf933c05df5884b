"""Figures: SVG drawings held in the template, with labels in each language."""

import re
from collections.abc import Mapping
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
_LABEL = re.compile(r"\[\[(\w+)\]\]")
_OUTSIDE = re.compile(r"@import|url\(\s*+['\"]?+\s*+(?!#)", re.IGNORECASE)


class FigureSpec(Spec):
    svg: str
    alt: TextField
    labels: dict[NameField, TextField] = {}


@dataclass(frozen=True)
class Figure:
    source: str
    alt: Text
    labels: Mapping[str, Text]

    def svg(self, lang: str) -> str:
        quotes = {'"': "&quot;", "'": "&apos;"}
        return _LABEL.sub(lambda label: escape(self.labels[label[1]][lang], quotes), self.source)


def build_figure(spec: FigureSpec) -> Figure:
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
        for name in _LABEL.findall(spec.svg):
            if name not in spec.labels:
                remedy = suggest(name, spec.labels) or say("Add it under labels.")
                raise ValueError(
                    say("The figure has no label “{name}”. {remedy}", name=name, remedy=remedy)
                )
    return Figure(spec.svg.strip(), spec.alt, spec.labels)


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
