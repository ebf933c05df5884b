"""What a person should do now, in all their courses or in one; and a student's marks."""

from collections.abc import Sequence
from decimal import Decimal

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courses.access import AS_STUDENT, as_seen, find_member, list_memberships, signed_in_user
from courses.models import Membership
from grader.mark_questions import note_replies_read
from grader.reports.outlook import Outlook
from grader.reports.practice_plan import Plan
from grader.reports.progress import Stage, list_assignments
from grader.reports.questions import list_own_questions
from grader.views.course import render_assignments


@require_safe
@never_cache
def show_home(request: HttpRequest) -> HttpResponse:
    memberships = [as_seen(request, membership) for membership in list_memberships(request)]
    newest_first = sorted((m for m in memberships if m.teaches), key=lambda m: -m.course_id)
    taught = [
        (member, Outlook(member.course, timezone.now(), is_brief=index > 0))
        for index, member in enumerate(newest_first)
    ]
    is_author = signed_in_user(request).is_staff and not request.session.get(AS_STUDENT)
    context = {
        "taught": taught,
        "is_author": is_author,
        **_list_work(request, [each for each in memberships if not each.teaches]),
    }
    return render(request, "grader/home.html", context)


@require_safe
@never_cache
def show_assignments(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = as_seen(request, find_member(request, course_id))
    if membership.teaches:
        return render_assignments(request, membership, are_exams=False)
    context = {"membership": membership, **_list_work(request, [membership])}
    return render(request, "grader/home.html", context)


@require_safe
@never_cache
def show_marks(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = as_seen(request, find_member(request, course_id))
    if membership.teaches:
        return redirect("scores", course_id)
    listed = list_assignments(memberships=[membership], at=timezone.now())[membership]
    settled = [item.total for item in listed if item.stage is Stage.PAST and item.has_mark]
    score = sum((total.score for total in settled), Decimal(0))
    points = sum((total.points for total in settled), Decimal(0))
    questions = list_own_questions(student_id=membership.user_id, courses=[membership.course])
    note_replies_read(questions=questions)
    context = {
        "membership": membership,
        "listed": [item for item in listed if item.stage is not Stage.COMING],
        "score": score,
        "points": points,
        "share": score / points if points else None,
        "questions": questions,
    }
    return render(request, "grader/marks.html", context)


def _list_work(request: HttpRequest, studied: Sequence[Membership]) -> dict[str, object]:
    if not studied:
        return {}
    now, courses = timezone.now(), [each.course for each in studied]
    by_course = list_assignments(memberships=studied, at=now)
    listed = [(member.course, item) for member, items in by_course.items() for item in items]
    listed.sort(key=lambda pair: pair[1].assignment.opens_at)
    stages = {stage: [pair for pair in listed if pair[1].stage is stage] for stage in Stage}
    stages[Stage.OPEN].sort(key=lambda pair: pair[1].urgency)
    first = next((pair for pair in stages[Stage.OPEN] if pair[1].is_to_do), None)
    at_hand = next((m for m in studied if first and m.course == first[0]), studied[-1])
    questions = list_own_questions(student_id=at_hand.user_id, courses=courses)
    return {
        "studied": studied,
        "first": first,
        "open": stages[Stage.OPEN],
        "coming": stages[Stage.COMING],
        "past": stages[Stage.PAST][::-1],
        "replies": questions.exclude(replied_at=None).filter(is_reply_read=False),
        "suggestion": Plan(membership=at_hand, listed=by_course[at_hand], at=now).suggest(),
    }
