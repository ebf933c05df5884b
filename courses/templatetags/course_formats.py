"""Filters for dates and points."""

from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from zoneinfo import ZoneInfo

from django.template import Library
from django.utils import timezone
from django.utils.formats import date_format, number_format
from django.utils.translation import get_language, gettext

from courses.deadlines import last_moment_of
from courses.models import AssignedProblem, Course
from problems.models import ProblemVersion

register = Library()


@register.filter
def in_course_time(moment: datetime, course: Course) -> str:
    local = moment.astimezone(ZoneInfo(course.time_zone))
    return gettext("%(date)s at %(time)s (%(zone)s)") % {
        "date": date_format(local, "l j F Y"),
        "time": date_format(local, "H:i"),
        "zone": local.tzname(),
    }


@register.filter
def day_in_course(moment: datetime, course: Course) -> str:
    """In as few words as stay clear: “yesterday”, a day of the coming week, or a date."""
    zone = ZoneInfo(course.time_zone)
    day, today = moment.astimezone(zone).date(), timezone.localdate(timezone=zone)
    near = {-1: gettext("yesterday"), 0: gettext("today"), 1: gettext("tomorrow")}
    if (days := (day - today).days) in near:
        return near[days]
    return date_format(day, "l" if 0 < days < 7 else "j F" if abs(days) < 180 else "j F Y")


@register.filter
def has_passed(deadline: datetime) -> bool:
    return timezone.now() > last_moment_of(deadline)


@register.filter
def points(value: Decimal) -> str:
    """At most two decimals. Only the page rounds: sums are made of unrounded scores."""
    rounded = value.quantize(Decimal("0.01"), ROUND_HALF_UP).normalize()
    return number_format(f"{rounded:f}")


@register.filter
def percent(share: Decimal) -> str:
    return f"{points(share * 100)}\u00a0%"


@register.filter
def plural(value: Decimal) -> int:
    """A whole number that takes the same form: 1.5 points, but « 1,5 point »."""
    return int(value) if get_language() == "fr" or value == int(value) else 2


@register.filter
def whole_percent(share: Decimal) -> str:
    return percent(share.quantize(Decimal("0.01"), ROUND_HALF_UP))


@register.filter
def count_parts(problem: AssignedProblem, version: ProblemVersion) -> int:
    return len(problem.template_of(version).parts)
