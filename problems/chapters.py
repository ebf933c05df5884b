"""A problem's place in a course: its chapter, its level and the time that it takes.

All three follow from the template, so that no author has to say.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from django.db.models import IntegerChoices
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from problems.topics import name_topic
from solver.formulas.tree import Root, walk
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

_BY_TOPIC = {topic: chapter for chapter in COURSE for topic in chapter.topics}


class Level(IntegerChoices):
    INTRODUCTORY = 1, _("Introductory")
    STANDARD = 2, _("Standard")
    ADVANCED = 3, _("Advanced")


@dataclass(frozen=True)
class Effort:
    exact_minutes: float

    @property
    def minutes(self) -> int:
        return max(5 * round(self.exact_minutes / 5), 5)

    @property
    def level(self) -> Level:
        return Level(1 + (self.minutes > 10) + (self.minutes > 20))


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
    """Minutes to read it, for each part, each step and each symbol in it, and each iteration."""
    graph = template.graph
    needed = graph.upstream(name for part in template.parts.values() for name in part.needs)
    steps = [graph.steps[name] for name in needed if name in graph.steps]
    signs = sum(min(len(list(walk(step.formula))), 40) for step in steps)
    roots = sum(isinstance(step.formula, Root) for step in steps)
    return Effort(3 + 0.75 * len(template.parts) + 0.75 * len(steps) + signs / 15 + 5 * roots)


def group_by_chapter(
    things: Iterable[T], template_of: Callable[[T], Template]
) -> dict[Chapter, list[T]]:
    """Chapters in the order of a course, and within each the shortest problem first."""
    groups: dict[Chapter, list[T]] = {}
    for thing in sorted(things, key=lambda each: _place(template_of(each))):
        groups.setdefault(find_chapter(template_of(thing)), []).append(thing)
    return groups


def _place(template: Template) -> tuple[int, str, float, str]:
    chapter = find_chapter(template)
    rank = COURSE.index(chapter) if chapter in COURSE else len(COURSE) + (chapter == OTHERS)
    name = strip_accents(chapter.key).casefold()
    return rank, name, estimate_effort(template).exact_minutes, template.slug
