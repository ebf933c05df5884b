"""Figures: SVG drawings held in the template, with translated labels and a student's values."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from solver.formulas.evaluation import FAILURES, Values, describe_failure
from solver.formulas.grammar import suggest
from solver.graph.fields import NameField, Place, Spec, TextField, at
from solver.graph.model import Graph, Step
from solver.language import LANGUAGES, Text, say
from solver.templates.branches import (
    Passage,
    blank_conditions,
    check_branches,
    choose_pieces,
    choose_words,
    explain_lone_marker,
    list_pieces,
)
from solver.templates.conditions import Holds
from solver.templates.geometry import COMPUTED, compile_geometry, is_drawable, write_number
from solver.templates.placeholders import explain_shown_answer

SVG = "{http://www.w3.org/2000/svg}"
_ELEMENTS = frozenset(
    "svg g defs use symbol title desc metadata style path rect circle ellipse line polyline "  # noqa: SIM905
    "polygon image text tspan marker pattern clipPath mask "
    "linearGradient radialGradient stop".split()
)
_PLACEHOLDER = re.compile(r"\[\[ *(\w+) *(?:: *(value|symbol) *)?\]\]")
_TAG = re.compile(r"""(<[^!<>](?:[^<>"']|"[^"]*+"|'[^']*+')*+>)""")
_MARKERS = re.compile(r"\[\[(if|else|end)\]\]")
_DISPLAY = re.compile(r"""\sdisplay\s*=\s*(?:"[^"]*"|'[^']*')""")
_TAG_END = re.compile(r"/?>\Z")
_BLANK = f'<svg xmlns="{SVG[1:-1]}" viewBox="0 0 100 1"/>'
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
class Filling:
    """What one draw puts in a figure."""

    lang: str
    values: Values
    holds: Holds
    show: Callable[[str, str, bool], str]
    """`show(name, form, is_geometry)` writes a given, a step or the row of a table."""


@dataclass(frozen=True)
class Figure:
    source: str
    alt: Text
    labels: Mapping[str, Text]
    drawing: Passage
    passages: Mapping[str, Passage]
    """Those of the labels and the alt text, by what is written."""
    formulas: Mapping[str, Step]
    graph: Graph
    secrets: Collection[str]

    @property
    def has_moving_parts(self) -> bool:
        return "[[" in _join_tags(blank_conditions(self.drawing))

    def draw(self, filling: Filling) -> DrawnFigure:
        """It never fails: what the audit reports is left out, and the student gets the rest."""
        svg = self._fill_drawing(filling)
        if len(self.drawing) > 1 or any(len(each) > 1 for each in self.passages.values()):
            # Pieces that are each harmless may not be so once joined.
            try:
                _read_svg(svg)
            except ValueError:
                svg = _BLANK
        return DrawnFigure(svg, self._fill_words(self.alt, filling))

    def find_fault(self, filling: Filling) -> str:
        """Why this draw would not be drawn as its author means; or nothing."""
        chosen = "".join(choose_pieces(self.drawing, filling.holds))
        for text in COMPUTED.findall(_join_tags(chosen)):
            try:
                if text in self.formulas:
                    write_number(self.formulas[text], filling.values)
            except FAILURES as error:
                return say(
                    "In some variants [[= {formula}]] fails: {cause}. Mend it, or put its shape "
                    "under an [[if …]].",
                    formula=text.strip()[:60],
                    cause=describe_failure(error),
                )
        try:
            written, drawn = _read_svg(chosen), _read_svg(self._fill_drawing(filling))
        except ValueError as error:
            return str(error)
        words = " ".join([*drawn.itertext(), self._fill_words(self.alt, filling)])
        for name, form in _PLACEHOLDER.findall(words):
            if name in self.secrets and form != "symbol":
                return explain_shown_answer(name)
        if COMPUTED.search(words):
            return say("[[= …]] only works in an attribute. To show a value, make it a step.")
        return next(_list_broken_attributes(written, drawn), "")

    def list_movers(self) -> set[str]:
        """The givens and steps that place or size its shapes."""
        tags = _join_tags(blank_conditions(self.drawing))
        bare = {name for name, _ in _PLACEHOLDER.findall(tags) if name in self.graph.givens}
        return bare.union(*(formula.needs for formula in self.formulas.values()))

    def list_seen(self, lang: str) -> list[Passage]:
        """The drawing and its labels."""
        return [self.drawing, *(self.passages[label[lang]] for label in self.labels.values())]

    def read_words(self, lang: str, holds: Holds) -> str:
        """What a student can read in the drawing, with the placeholders of values left in."""

        def put_label(match: re.Match[str]) -> str:
            label = None if match[2] else self.labels.get(match[1])
            return match[0] if label is None else choose_words(self.passages[label[lang]], holds)

        try:
            root = _read_svg("".join(choose_pieces(self.drawing, holds)))
        except ValueError:
            return ""
        texts = ("".join(element.itertext()) for element in root.iter(SVG + "text"))
        return _PLACEHOLDER.sub(put_label, " ; ".join(texts))

    def _fill_drawing(self, filling: Filling) -> str:
        pieces = _TAG.split("".join(choose_pieces(self.drawing, filling.holds)))
        return "".join(
            self._fill_piece(piece, filling, index % 2 == 1) if "[[" in piece else piece
            for index, piece in enumerate(pieces)
        )

    def _fill_piece(self, piece: str, filling: Filling, is_tag: bool) -> str:
        def replace(match: re.Match[str]) -> str:
            # A label comes before a value of the same name.
            if match[1] in self.labels and not match[2]:
                return escape(self._fill_words(self.labels[match[1]], filling, is_tag), _QUOTES)
            return escape(self._show(match, filling, is_tag), _QUOTES)

        return _PLACEHOLDER.sub(replace, self._compute(piece, filling.values) if is_tag else piece)

    def _compute(self, tag: str, values: Values) -> str:
        def replace(match: re.Match[str]) -> str:
            formula = self.formulas.get(match[1])
            return write_number(formula, values) if formula else "0"

        try:
            return COMPUTED.sub(replace, tag)
        except FAILURES:
            # A shape in the wrong place would mislead more than a missing one.
            blank = _DISPLAY.sub("", COMPUTED.sub("0", tag))
            return _TAG_END.sub(r' display="none"\g<0>', blank, count=1)

    def _fill_words(self, text: Text, filling: Filling, is_geometry: bool = False) -> str:
        words = choose_words(self.passages[text[filling.lang]], filling.holds)
        return _PLACEHOLDER.sub(lambda match: self._show(match, filling, is_geometry), words)

    def _show(self, match: re.Match[str], filling: Filling, is_geometry: bool) -> str:
        name, form, graph = match[1], match[2] or "", self.graph
        is_step = name in graph.steps and (form == "symbol" or name not in self.secrets)
        if name in graph.givens or (not is_geometry and (is_step or _has_labels(name, graph))):
            return filling.show(name, form, is_geometry)
        return match[0]


def build_figure(spec: FigureSpec, graph: Graph, secrets: Collection[str]) -> Figure:
    """`secrets` are the steps that parts ask for."""
    passages = {}
    texts: dict[Place, Text] = {("labels", name): text for name, text in spec.labels.items()}
    texts[("alt",)] = spec.alt
    for place, text in texts.items():
        for lang in (*text.by_language, *LANGUAGES):
            with at(*place, lang):
                passages[text[lang]] = check_branches(text[lang], graph)
    with at("svg"):
        drawing = check_branches(spec.svg.strip(), graph, spec.labels)
        whole = blank_conditions(drawing)
        root = _read_svg(whole)
        if len(drawing) > 1:
            _check_nesting(root)
        for name in re.findall(r"\[\[(\w+)\]\]", " ".join(list_pieces(drawing))):
            if name not in spec.labels and name not in graph.givens:
                _check_name(name, spec, graph, secrets, f"[[{name}]]" in _join_tags(whole))
        formulas = compile_geometry(_join_tags(whole), graph)
    return Figure(
        spec.svg.strip(), spec.alt, spec.labels, drawing, passages, formulas, graph, secrets
    )


def _check_name(
    name: str, spec: FigureSpec, graph: Graph, secrets: Collection[str], is_in_tag: bool
) -> None:
    if name in graph.steps and is_in_tag:
        raise ValueError(
            say(
                "In an attribute, a step goes in a formula that gives a pure number: "
                "[[= {name}/…]].",
                name=name,
            )
        )
    if name in graph.steps and name in secrets:
        raise ValueError(explain_shown_answer(name))
    if name in graph.steps or _has_labels(name, graph):
        return
    if name in ("else", "end"):
        raise ValueError(explain_lone_marker(f"[[{name}]]"))
    remedy = suggest(name, [*spec.labels, *graph.quantities]) or say("Add it under labels.")
    raise ValueError(say("The figure has no label “{name}”. {remedy}", name=name, remedy=remedy))


def _has_labels(name: str, graph: Graph) -> bool:
    return name in graph.tables and all(graph.tables[name].labels)


def _join_tags(svg: str) -> str:
    return "".join(_TAG.findall(svg))


def _read_svg(svg: str) -> Element:
    """Vetted. A formula may hold a bare <, which XML does not allow."""
    if COMPUTED.search(svg):
        svg = _TAG.sub(lambda tag: COMPUTED.sub(lambda f: f[0].replace("<", "&lt;"), tag[0]), svg)
    try:
        root: Element = fromstring(svg)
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
    return root


def _check_nesting(root: Element) -> None:
    """Whichever branches are left out, every tag that is opened must still be closed."""
    for element in root.iter():
        content = "".join([element.text or "", *(child.tail or "" for child in element)])
        if not all(map(_is_balanced, [content, *element.attrib.values()])):
            raise ValueError(
                say(
                    "A condition crosses the edge of <{tag}>. Put [[if …]] and [[end]] round "
                    "whole elements, or within one text or attribute.",
                    tag=element.tag.rpartition("}")[2],
                )
            )


def _is_balanced(text: str) -> bool:
    depth = 0
    for word in _MARKERS.findall(text):
        if word != "if" and not depth:
            return False
        depth += (word == "if") - (word == "end")
    return not depth


def _list_broken_attributes(written: Element, drawn: Element) -> Iterator[str]:
    for before, after in zip(written.iter(), drawn.iter(), strict=True):
        for name, value in after.attrib.items():
            source = before.attrib.get(name, "")
            if "[[" in source and not is_drawable(name, value):
                attribute = f'{name}="{source[:60]}"'
                yield say(
                    "In this figure, {attribute} does not become a number that can be drawn: it "
                    "gives “{value}”. Write a given's name alone, as [[L]], or one formula, as "
                    "[[= 20 + 300*a/L]]. A size cannot be negative.",
                    attribute=attribute,
                    value=value[:60],
                )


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
