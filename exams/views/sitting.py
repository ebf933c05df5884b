"""A student's exam: start it, save as they type, hand it in."""

from datetime import UTC, datetime

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import find_member
from courses.models import Assignment, ExamMode, Membership, WorkingMode
from courses.people.limits import count_try
from exams.booklet import Booklet, Field
from exams.models import Sitting
from exams.printing import set_problem
from exams.sittings import (
    Edit,
    SittingError,
    close_sitting,
    count_extra_minutes,
    is_running,
    may_start,
    save_answers,
    start_sitting,
)
from grader.answers.throttle import is_too_often
from grader.attendance import find_attendance
from grader.scoring.records import Record, Records, load_record
from grader.variants import find_or_draw_variant
from grader.views.pad import Pad
from grader.views.working import take_working
from grader.working.saving import find_working
from pages.requests import ask_to_wait
from solver.language import LANGUAGES
from solver.marking.marks import Answer
from solver.notation.characters import MAX_LENGTH


@require_safe
@never_cache
def show_exam(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, member, sitting = _find(request, assignment_id)
    context: dict[str, object] = {
        "assignment": assignment,
        "course": member.course,
        "member": member,
    }
    is_open = may_start(assignment=assignment, member=member, sitting=sitting)
    attendance = find_attendance(assignment=assignment, student_id=member.user_id)
    is_due_again = attendance.make_up_opens_at and attendance.has_sat
    if sitting is None or sitting.started_at is None or is_due_again:
        context |= {"may_start": is_open, "attendance": attendance}
        context["extra"] = count_extra_minutes(
            assignment=assignment, member=member, sitting=sitting
        )
        return render(request, "exams/start.html", context)
    records = _list_records(assignment, member)
    booklet = _open_booklet(records)
    _fill(booklet, sitting, since=0)
    for chapter, record in zip(booklet.chapters, records, strict=True):
        chapter.pad = _open_pad(record)
    context |= {"sitting": sitting, "booklet": booklet, "state": _describe(sitting)}
    return render(request, "exams/sitting.html", context)


@require_POST
def start_exam(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, member, _sitting = _find(request, assignment_id)
    codes = (
        "".join(c.split()).casefold()
        for c in (request.POST.get("code", ""), assignment.access_code)
    )
    try:
        if assignment.access_code and count_try(access_code=str(member.user_id)) is None:
            raise SittingError(_("Wait a minute, then try again."))
        if assignment.access_code and not constant_time_compare(*codes):
            raise SittingError(_("This is not the access code. Ask whoever watches the exam."))
        start_sitting(assignment=assignment, member=member)
    except SittingError as error:
        messages.warning(request, str(error))
    return redirect("exam", assignment_id)


@require_POST
def save_exam(request: HttpRequest, assignment_id: int) -> HttpResponse:
    """The script names a `since`, and gets the clock and the answers saved after that."""
    now = timezone.now()
    if is_too_often(user_id=request.user.pk or 0):
        return ask_to_wait()
    assignment, member, sitting = _find(request, assignment_id)
    if sitting is None or sitting.started_at is None:
        raise Http404
    since = request.POST.get("since", "")[:10]
    is_idle = since == str(sitting.revision) and not any(k.startswith("at:") for k in request.POST)
    booklet = Booklet(()) if is_idle else _open_booklet(_list_records(assignment, member))
    edits = [edit for field in booklet if (edit := _read_edit(request, field, now))]
    if request.POST.get("start", start := str(_describe(sitting)["startedAt"])) != start:
        # They answer the values of an earlier sitting.
        edits = []
    is_saved = not edits or save_answers(sitting=sitting, edits=edits, at=now)
    if "hand_in" in request.POST:
        close_sitting(sitting_id=sitting.pk, early=True)
        sitting.refresh_from_db()
    if not since.isdecimal():
        if not is_saved:
            messages.warning(request, _("The exam was over, so your last changes were not saved."))
        return redirect("exam", assignment_id)
    # An edit that lost to a later one in another tab must be told what stands.
    changed = _fill(booklet, sitting, since=0 if edits else int(since))
    sent = {(edit.problem_id, edit.answer.part) for edit in edits}
    answers = {
        field.name: {"text": field.text, "reading": field.reading}
        for field, revision in changed
        if revision > int(since) or (field.problem_id, field.part) in sent
    }
    return JsonResponse({**_describe(sitting), "isSaved": is_saved, "answers": answers})


@require_POST
def save_exam_working(request: HttpRequest, assignment_id: int, position: int) -> HttpResponse:
    if is_too_often(user_id=request.user.pk or 0):
        return ask_to_wait()
    assignment, member, sitting = _find(request, assignment_id)
    if sitting is None or sitting.started_at is None or assignment.working == WorkingMode.OFF:
        raise Http404
    problem = get_object_or_404(assignment.problems, position=position)
    record = load_record(variant=find_or_draw_variant(problem=problem, student=member.user))
    is_in_time = is_running(sitting=sitting, at=timezone.now())
    refusal = "" if is_in_time else _("The exam was over, so your last changes were not saved.")
    return take_working(
        request, Pad(record, None, False), reverse("exam", args=[assignment_id]), refusal
    )


def _open_pad(record: Record) -> Pad | None:
    assignment, variant = record.terms.assignment, record.variant
    if assignment.working == WorkingMode.OFF or variant is None:
        return None
    url = reverse("exam_working", args=[assignment.pk, record.problem.position])
    return Pad(record, find_working(variant=variant), False, url)


def _find(
    request: HttpRequest, assignment_id: int
) -> tuple[Assignment, Membership, Sitting | None]:
    assignment = get_object_or_404(Assignment, pk=assignment_id, exam=ExamMode.ONLINE)
    member = find_member(request, assignment.course_id)
    sitting = assignment.sittings.filter(student=member.user_id).first()
    # Hiding an exam must not pull it from under those who are writing.
    if not (assignment.is_published or member.teaches or (sitting and sitting.started_at)):
        raise Http404
    return assignment, member, sitting


def _list_records(assignment: Assignment, member: Membership) -> list[Record]:
    problems = list(assignment.problems.select_related("version", "pool"))
    records = Records(problems, student_id=member.user_id, in_full=True)
    if undrawn := [p for p in problems if records.get(p, member.user_id).variant is None]:
        for problem in undrawn:
            find_or_draw_variant(problem=problem, student=member.user)
        records = Records(problems, student_id=member.user_id, in_full=True)
    return [records.get(problem, member.user_id) for problem in problems]


def _open_booklet(records: list[Record]) -> Booklet:
    return Booklet(
        (r.problem.pk, set_problem(problem=r.problem, version=r.version, solved=r.solved))
        for r in records
    )


def _fill(booklet: Booklet, sitting: Sitting, since: int) -> list[tuple[Field, int]]:
    filled = []
    for saved in sitting.answers.filter(revision__gt=since) if booklet.chapters else ():
        if field := booklet.by_place.get((saved.problem_id, saved.part)):
            field.text, field.lang = saved.text, saved.language
            filled.append((field, saved.revision))
    return filled


def _read_edit(request: HttpRequest, field: Field, now: datetime) -> Edit | None:
    """The script says when each change was typed. A plain form says what each field held."""
    post = request.POST
    # One character too many, so that a long answer reads as too long, and not as its beginning.
    text = field.join(post.getlist(field.name)).replace("\0", "\ufffd")[: MAX_LENGTH + 1]
    stamp, lang = (
        post.get(f"at:{field.name}", "")[:13],
        post.get(f"lang:{field.name}") or post.get("language"),
    )
    if not stamp.isdecimal() and post.get(f"was:{field.name}", text) == text:
        return None
    typed_at = datetime.fromtimestamp(int(stamp) / 1000, UTC) if stamp.isdecimal() else now
    answer = Answer(field.part, text, lang if lang and lang in LANGUAGES else get_language())
    return Edit(field.problem_id, answer, typed_at)


def _describe(sitting: Sitting) -> dict[str, int | bool]:
    assert sitting.started_at is not None
    assert sitting.ends_at is not None
    now = timezone.now()
    return {
        "now": round(now.timestamp() * 1000),
        "startedAt": round(sitting.started_at.timestamp() * 1000),
        "endsAt": round(sitting.ends_at.timestamp() * 1000),
        "isRunning": is_running(sitting=sitting, at=now),
        "revision": sitting.revision,
    }
