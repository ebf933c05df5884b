"""What staff see of a course: what needs attention, its assignments, its unreadable answers."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import find_teacher
from courses.models import Membership
from grader.reports.outlook import Outlook
from grader.reports.standings import State, list_standings
from grader.reports.unreadable import add_examples, list_spellings
from grader.views.course_charts import chart_progress, chart_spread

ASSIGNMENTS_SHOWN = 6
SPELLINGS_IN_BRIEF = 4
SPELLINGS_SHOWN = 100


@require_safe
@never_cache
def show_course(request: HttpRequest, course_id: int) -> HttpResponse:
    membership, now = find_teacher(request, course_id), timezone.now()
    outlook = Outlook(membership.course, now)
    latest = next(iter(outlook.closed or outlook.scored), None)
    followed = next((each for each in outlook.scored if each.finished is not None), None)
    spellings = list_spellings(course=membership.course)[:SPELLINGS_IN_BRIEF]
    context = {
        "membership": membership,
        "outlook": outlook,
        "standings": outlook.standings[:ASSIGNMENTS_SHOWN],
        "attention": outlook.attention,
        "spread": latest and chart_spread(standing=latest),
        "progress": followed and chart_progress(standing=followed, at=now),
        "spellings": add_examples(spellings=spellings),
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
