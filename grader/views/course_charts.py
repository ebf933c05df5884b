"""The two charts of a course's overview."""

from bisect import bisect_right
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from math import ceil
from zoneinfo import ZoneInfo

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from courses.templatetags.course_formats import percent, points
from grader.reports.standings import BANDS, Standing
from grader.scoring.sums import find_first_answers, find_last_answers
from pages.charts import Chart, Series

MOST_DAYS = 30
MOST_TICKS = 4


def chart_spread(*, standing: Standing) -> Chart:
    edges = [Decimal(band) / BANDS for band in range(BANDS + 1)]
    return Chart(
        title=_("Students by score, %(title)s") % {"title": standing.assignment.title},
        x_label=_("Score"),
        y_label=_("Students"),
        categories=[f"{points(100 * low)}–{percent(high)}" for low, high in pairwise(edges)],
        series=[Series(_("Students"), standing.spread)],
        ticks=[(float(edge), percent(edge)) for edge in edges[::2]],
    )


def chart_progress(*, standing: Standing, at: datetime) -> Chart:
    """By the end of each day, from the eve of its opening. A long time is taken in even strides."""
    assignment = standing.assignment
    zone = ZoneInfo(assignment.course.time_zone)
    last = min(at, standing.terms.closes_at or at).astimezone(zone).date()
    span = (last - assignment.opens_at.astimezone(zone).date()).days + 1
    stride = ceil(span / MOST_DAYS)
    days = [last - timedelta(days=n * stride) for n in range(ceil(span / stride), -1, -1)]

    def count_by_day(moments: Iterable[datetime | None]) -> list[int]:
        dates: list[date] = sorted(each.astimezone(zone).date() for each in moments if each)
        return [bisect_right(dates, day) for day in days]

    starts, ends = (
        find_first_answers(assignment=assignment),
        find_last_answers(assignment=assignment),
    )
    labels = [date_format(day, "j M") for day in days]
    ticked = range(len(days) - 1, -1, -ceil(len(days) / MOST_TICKS))
    return Chart(
        title=_("Progress, %(title)s") % {"title": assignment.title},
        x_label=_("Day"),
        y_label=_("Students"),
        categories=labels,
        series=[
            Series(_("Started"), count_by_day(starts.get(pk) for pk in standing.totals)),
            Series(_("Finished"), count_by_day(ends.get(pk) for pk in standing.finished or ())),
        ],
        ticks=[(index / (len(days) - 1), labels[index]) for index in ticked],
    )
