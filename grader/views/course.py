"""What staff see of a course: what needs attention, its assignments, its unreadable answers."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import find_teacher
from courses.models import Membership
from grader.reports.attention import find_attention
from grader.reports.standings import State, list_standings, take_mean
from grader.reports.unreadable import add_examples, list_spellings
from grader.reports.week import review_week
from grader.views.course_charts import chart_progress, chart_spread

ASSIGNMENTS_SHOWN = 6
SPELLINGS_IN_BRIEF = 4
SPELLINGS_SHOWN = 100


@require_safe
@never_cache
def show_course(request: HttpRequest, course_id: int) -> HttpResponse:
    membership, now = find_teacher(request, course_id), timezone.now()
    course = membership.course
    standings = list_standings(course=course, at=now)
    opened = [each for each in standings if each.state not in (State.DRAFT, State.COMING)]
    scored = [each for each in opened if each.shares]
    closed = [each for each in scored if each.state is State.CLOSED]
    latest = next(iter(closed or scored), None)
    followed = next((each for each in scored if each.finished is not None), None)
    context = {
        "membership": membership,
        "standings": standings[:ASSIGNMENTS_SHOWN],
        "attention": find_attention(course=course, standings=standings),
        "week": review_week(course=course, at=now),
        "mean": take_mean([share for each in closed for share in each.shares]),
        "closed_count": len(closed),
        "spread": latest and chart_spread(standing=latest),
        "progress": followed and chart_progress(standing=followed, at=now),
        "spellings": add_examples(spellings=list_spellings(course=course)[:SPELLINGS_IN_BRIEF]),
    }
    return render(request, "grader/course.html", context)


@require_safe
@never_cache
def show_exams(request: HttpRequest, course_id: int) -> HttpResponse:
    return render_assignments(request, find_teacher(request, course_id), are_exams=True)


def render_assignments(
    request: HttpRequest, membership: Membership, are_exams: bool
) -> HttpResponse:
    standings = list_standings(course=membership.course, at=timezone.now())
    listed = [each for each in standings if bool(each.assignment.exam) == are_exams]
    context = {
        "membership": membership,
        "are_exams": are_exams,
        "current": [each for each in listed if each.state is not State.CLOSED],
        "past": [each for each in listed if each.state is State.CLOSED],
    }
    return render(request, "grader/assignments.html", context)


@require_safe
@never_cache
def show_unreadable(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id)
    spellings = list_spellings(course=membership.course)[:SPELLINGS_SHOWN]
    context = {"membership": membership, "spellings": add_examples(spellings=spellings)}
    return render(request, "grader/unreadable.html", context)
