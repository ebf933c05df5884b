"""Whether the conditions in texts and figures work, and which variants show their branches."""

from collections.abc import Iterator

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.formulas.evaluation import FAILURES, describe_failure
from solver.graph.fields import Place
from solver.language import LANGUAGES, say
from solver.templates.branches import (
    Passage,
    choose_pieces,
    choose_words,
    find_stray_condition,
    list_pieces,
    split_branches,
)
from solver.templates.conditions import Holds, compile_condition
from solver.templates.geometry import COMPUTED
from solver.templates.loading import Template
from solver.variants.variant import Variant
from solver.variants.wording import holds_in

MOST_COVERING = 20

Route = tuple[tuple[str, bool], ...]
"""The conditions that a draw meets on its way through a text, each with its outcome."""


def check_texts(sample: Sample) -> Iterator[Remark]:
    for place, passage in _list_passages(sample.template):
        faults = (_find_failure(place, passage, variant) for variant in sample.variants)
        if message := _find_stray(place, passage) or (
            next(filter(None, faults), "") if len(passage) > 1 else ""
        ):
            yield Remark("broken_text", place, message)


def cover_branches(sample: Sample) -> list[Variant]:
    """The first variant, and a few that between them show each branch that the sample reaches."""
    passages = [passage for _, passage in _list_passages(sample.template) if len(passage) > 1]
    seen: set[tuple[int, tuple[str, bool]]] = set()
    covering: list[Variant] = []
    for variant in sample.variants:
        holds = holds_in(variant)
        turns = {(n, turn) for n, each in enumerate(passages) for turn in trace_route(each, holds)}
        if not covering or turns - seen:
            seen |= turns
            covering.append(variant)
    return covering[:MOST_COVERING]


def trace_route(passage: Passage, holds: Holds) -> Route:
    route: list[tuple[str, bool]] = []

    def note(condition: str) -> bool:
        route.append((condition, holds(condition)))
        return route[-1][1]

    list(choose_pieces(passage, note))
    return tuple(route)


def _find_stray(place: Place, passage: Passage) -> str:
    if stray := find_stray_condition(passage):
        return say(
            "Students would see “{text}” as it is. Write [[if …]], any [[else if …]] or "
            "[[else]], then [[end]]; and give nothing else the name “end”.",
            text=stray[:60],
        )
    if place[0] != "figures" and any(map(COMPUTED.search, list_pieces(passage))):
        return say("[[= …]] only works in an attribute. To show a value, make it a step.")
    return ""


def _find_failure(place: Place, passage: Passage, variant: Variant) -> str:
    if place[-2] in ("ask", "text") and not choose_words(passage, holds_in(variant)):
        return say("In some variants this text is empty. Add an [[else]].")
    for text, _ in trace_route(passage, holds_in(variant)):
        try:
            compile_condition(text, variant.template.graph).test(variant.values, variant.draw.rows)
        except FAILURES as error:
            return say(
                "In some variants [[if {condition}]] fails: {cause}. Guard it with “and”.",
                condition=text[:60],
                cause=describe_failure(error),
            )
    return ""


def _list_passages(template: Template) -> Iterator[tuple[Place, Passage]]:
    for place, text, _ in template.texts():
        for written, lang in {text[lang]: lang for lang in reversed(LANGUAGES)}.items():
            yield (*place, lang), split_branches(written, template.graph)
    for index, figure in enumerate(template.figures):
        yield ("figures", index, "svg"), figure.drawing
        yield from ((("figures", index), passage) for passage in figure.passages.values())
