"""A course at a glance, for its staff."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from functools import cached_property

from courses.models import Course
from grader.reports.attention import Attention, find_attention
from grader.reports.standings import Standing, State, list_standings, take_mean
from grader.reports.week import Week, review_week


@dataclass(frozen=True)
class Outlook:
    course: Course
    at: datetime
    is_brief: bool = False
    """It then reads neither the past nor the week's answers."""

    @cached_property
    def standings(self) -> list[Standing]:
        return list_standings(course=self.course, at=self.at, is_current=self.is_brief)

    @cached_property
    def attention(self) -> Attention:
        return find_attention(course=self.course, standings=self.standings, at=self.at)

    @cached_property
    def week(self) -> Week | None:
        return None if self.is_brief else review_week(course=self.course, at=self.at)

    @property
    def current(self) -> list[Standing]:
        return [each for each in self.standings if each.state not in (State.DRAFT, State.CLOSED)]

    @cached_property
    def scored(self) -> list[Standing]:
        opened = (each for each in self.standings if each.state not in (State.DRAFT, State.COMING))
        return [each for each in opened if each.shares]

    @property
    def closed(self) -> list[Standing]:
        """Those with scores, the latest first."""
        return [each for each in self.scored if each.is_closed]

    @cached_property
    def mean(self) -> Decimal | None:
        return take_mean([share for each in self.closed for share in each.shares])
