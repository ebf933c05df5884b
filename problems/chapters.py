"""A problem's place in a course: its chapter, its level and the time that it takes.

All three follow from the template, so that no author has to say, though they may.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from django.db.models import IntegerChoices
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from problems.topics import name_topic
from solver.formulas.tree import Operation, Root, walk
from solver.notation.characters import strip_accents
from solver.templates.loading import Template

T = TypeVar("T")


@dataclass(frozen=True)
class Chapter:
    key: str
    title: Promise | str
    topics: tuple[str, ...] = ()
    within: str = ""
    """A broader chapter, which gives up to this one the templates that also list our topics."""


COURSE = (
    Chapter("conduction", _("Steady conduction"), ("conduction", "plane-wall", "resistances")),
    Chapter("fins", _("Fins"), ("fins",), within="conduction"),
    Chapter("transient", _("Transient conduction"), ("transient",), within="conduction"),
    Chapter("convection", _("Forced convection"), ("convection", "internal-flow", "external-flow")),
    Chapter("natural-convection", _("Natural convection"), ("natural-convection",), "convection"),
    Chapter("phase-change", _("Boiling, condensation"), ("boiling", "condensation"), "convection"),
    Chapter("exchangers", _("Exchangers"), ("exchangers",)),
    Chapter("radiation", _("Radiation"), ("radiation",)),
)
OTHERS = Chapter("-", _("Other problems"))

SECTIONS = (
    "dimensional-analysis",
    "internal-flow",
    "external-flow",
    "plane-wall",
    "cylinder",
    "sphere",
)
"""The order of topics within a chapter."""

_WRITTEN_OUT = ("expression", "equation", "function", "table")
_HARDER = frozenset({"sinh", "cosh", "tanh", "erf", "erfc"})
_BY_TOPIC = {topic: chapter for chapter in COURSE for topic in chapter.topics}


class Level(IntegerChoices):
    INTRODUCTORY = 1, _("Introductory")
    STANDARD = 2, _("Standard")
    ADVANCED = 3, _("Advanced")


@dataclass(frozen=True)
class Effort:
    level: Level
    minutes: int


def find_chapter(template: Template) -> Chapter:
    """By its first topic. One that the course does not know is a chapter of its own."""
    if not template.topics:
        return OTHERS
    first = template.topics[0]
    if (chapter := _BY_TOPIC.get(first.casefold())) is None:
        return Chapter(first, name_topic(first))
    named = (_BY_TOPIC.get(topic.casefold()) for topic in template.topics)
    return next((each for each in named if each and each.within == chapter.key), chapter)


@lru_cache(maxsize=512)
def estimate_effort(template: Template) -> Effort:
    minutes = template.minutes or max(5 * round(_count_minutes(template) / 5), 5)
    return Effort(Level(template.level or 1 + (minutes > 10) + (minutes > 20)), minutes)


def _count_minutes(template: Template) -> float:
    """To read it, for each part, for each step and each sign in it, and for harder mathematics."""
    graph, parts = template.graph, template.parts.values()
    needed = graph.upstream(name for part in parts for name in part.needs)
    formulas = [list(walk(graph.steps[name].formula)) for name in needed if name in graph.steps]
    nodes = [node for formula in formulas for node in formula]
    operators = {node.operator for node in nodes if isinstance(node, Operation)}
    return (
        2
        + sum(1.5 if part.kind in _WRITTEN_OUT else 0.75 for part in parts)
        + sum(0.75 + min(len(formula), 40) / 15 for formula in formulas)
        + 5 * sum(isinstance(node, Root) for node in nodes)
        + 4 * bool(operators & _HARDER)
    )


def group_by_chapter(
    things: Iterable[T], template_of: Callable[[T], Template]
) -> dict[Chapter, list[T]]:
    """Chapters in the order of a course, and within each by section, then from the shortest."""
    groups: dict[Chapter, list[T]] = {}
    for thing in sorted(things, key=lambda each: _place(template_of(each))):
        groups.setdefault(find_chapter(template_of(thing)), []).append(thing)
    return groups


def _place(template: Template) -> tuple[int, str, int, int, int, str]:
    chapter = find_chapter(template)
    rank = COURSE.index(chapter) if chapter in COURSE else len(COURSE) + (chapter == OTHERS)
    name = strip_accents(chapter.key).casefold()
    section = next(
        (n for n, topic in enumerate(SECTIONS) if topic in template.topics), len(SECTIONS)
    )
    effort = estimate_effort(template)
    return rank, name, section, effort.level, effort.minutes, template.slug
