"""Mark paper: find a copy by its code, key in its answers, or import them."""

from decimal import Decimal

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from courses.access import list_students, signed_in_user
from courses.forms.fields import PointsField
from courses.models import Assignment, ExamMode, Membership
from courses.people.names import by_name
from courses.rosters.files import MAX_BYTES
from courses.spreadsheets import XLSX, write_xlsx
from courses.templatetags.course_formats import points as show_points
from exams.access import find_exam
from exams.answer_import import import_answers, tabulate_blanks
from exams.booklet import Booklet
from exams.keying import KeyingError, key_in_copy, unmark_copy
from exams.models import Copy
from exams.paper.codes import read_code
from exams.pile import measure_pile
from exams.printing import bring_up_to_date, list_printed, name_file, set_problem
from grader.adjusting import AdjustmentError, override_part
from grader.answers.marking import mark_submission
from grader.reports.gradebook import tabulate_scores
from grader.scoring.scores import score_variant
from grader.variants import find_variant

FAULTS_SHOWN = 50


@require_http_methods(["GET", "POST"])
@never_cache
def show_copies(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_exam(request, assignment_id, ExamMode.PAPER)
    copies = Copy.objects.filter(run__assignment=assignment).select_related("student")
    context: dict[str, object] = {"membership": membership, "assignment": assignment}
    if typed := request.GET.get("code", "")[:200]:
        if (code := read_code(text=typed)) and copies.filter(code=code).exists():
            return redirect("copy", code)
        mistyped, unknown = (
            _("This code is mistyped. Read it again."),
            _("This exam has no such copy."),
        )
        context |= {"typed": typed, "refusal": unknown if code else mistyped}
    if request.method == "POST":
        try:
            if not (files := request.FILES.getlist("file")):
                raise KeyingError(_("Choose a file first."))
            count = import_answers(assignment=assignment, data=files[0].read(MAX_BYTES + 1))
        except KeyingError as error:
            context["faults"] = error.args[:FAULTS_SHOWN]
        else:
            message = ngettext(
                "%(count)s copy was imported.", "%(count)s copies were imported.", count
            )
            messages.success(request, message % {"count": count})
            return redirect("copies", assignment_id)
    book = tabulate_scores(course=membership.course, only=assignment)
    totals = {row.member.user_id: row.assignments[0] for row in book.rows}
    context["copies"] = [
        (copy, totals.get(copy.student_id or 0) if copy.marked_at else None)
        for copy in copies.order_by("number")
    ]
    context["pile"] = measure_pile(assignment_id=assignment_id)
    return render(request, "exams/copies.html", context)


@require_safe
def download_blanks(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, _membership = find_exam(request, assignment_id, ExamMode.PAPER)
    headers = {
        "Content-Disposition": content_disposition_header(True, "written-answers.xlsx") or ""
    }
    book = write_xlsx(sheets={"answers": tabulate_blanks(assignment=assignment)})
    return HttpResponse(book, XLSX, headers=headers)


@require_http_methods(["GET", "POST"])
@never_cache
def mark_copy(request: HttpRequest, code: str) -> HttpResponse:
    copy, assignment, membership = _find_copy(request, code)
    if "unmark" in request.POST:
        unmark_copy(copy=copy)
        return redirect("copy", copy.code)
    members, booklet = by_name(list_students(course_id=assignment.course_id)), _open_booklet(copy)
    whom = request.POST.get("student", str(copy.student_id))
    student_id = next((m.user_id for m in members if str(m.user_id) == whom), None)
    if request.method == "POST":
        try:
            _save(request, copy, booklet, student_id)
            return redirect(reverse("copy", args=[copy.code]) + "?saved")
        except (KeyingError, AdjustmentError) as error:
            messages.warning(request, str(error))
            copy.refresh_from_db()
    is_saved = "saved" in request.GET
    context = {
        "membership": membership,
        "assignment": assignment,
        "copy": copy,
        "pile": measure_pile(assignment_id=assignment.pk, after=copy),
        "is_saved": is_saved,
        "focused": next(iter(booklet), None) if student_id and not is_saved else None,
        "unreadable": [field for field in booklet if field.is_unreadable],
        "file_name": name_file(copy),
        "members": members,
        "student_id": student_id,
        "booklet": booklet,
        "score": sum((field.score.score for field in booklet if field.score), Decimal(0)),
        "points": sum((chapter.problem.points for chapter in booklet.chapters), Decimal(0)),
    }
    return render(request, "exams/copy.html", context)


@require_POST
def show_reading(request: HttpRequest, code: str) -> HttpResponse:
    booklet = _open_booklet(_find_copy(request, code)[0], with_marks=False)
    field = next((f for f in booklet if f.name == request.headers.get("HX-Trigger-Name")), None)
    if field:
        field.text = field.join(request.POST.getlist(field.name))
    return HttpResponse(field.reading if field else "")


def _find_copy(request: HttpRequest, code: str) -> tuple[Copy, Assignment, Membership]:
    if (sound := read_code(text=code)) is None:
        raise Http404
    copy = get_object_or_404(Copy.objects.select_related("run__assignment"), code=sound)
    return copy, *find_exam(request, copy.run.assignment_id)


def _open_booklet(copy: Copy, with_marks: bool = True) -> Booklet:
    problems, scores = [], {}
    for printed in list_printed(copy=copy):
        version, solved = bring_up_to_date(printed=printed)
        problems.append(
            (
                printed.problem_id,
                set_problem(problem=printed.problem, version=version, solved=solved),
            )
        )
        if (
            with_marks
            and copy.marked_at
            and (variant := find_variant(problem=printed.problem, student=copy.student_id or 0))
        ):
            scores[printed.problem_id] = score_variant(variant=variant)
    booklet = Booklet(problems)
    for field in booklet:
        field.lang = copy.run.cover["lang"]
        if field.problem_id in scores:
            field.score = score = scores[field.problem_id].parts[field.part]
            field.text = score.entries[-1].submission.text if score.entries else ""
            field.by_hand = "" if score.by_hand is None else show_points(score.by_hand)
    return booklet


def _save(request: HttpRequest, copy: Copy, booklet: Booklet, student_id: int | None) -> None:
    """It is marked here and now: the marker is waiting, with the copy in hand."""
    is_same = copy.marked_at and copy.student_id == student_id
    before = {field.name: field.by_hand if is_same else "" for field in booklet}
    for field in booklet:
        field.text = field.join(request.POST.getlist(field.name, [field.text]))
        field.by_hand = request.POST.get(f"points:{field.name}", field.by_hand).strip()
    if student_id is None:
        raise KeyingError(_("Choose the student who wrote this copy."))
    reason = request.POST.get("reason", "").replace("\0", "").strip()[:500] or _(
        "Adjusted by the marker."
    )
    with transaction.atomic():
        texts = {place: field.text for place, field in booklet.by_place.items()}
        keyed = key_in_copy(copy=copy, student_id=student_id, texts=texts)
        for field in (field for field in booklet if field.by_hand != before[field.name]):
            try:
                override_part(
                    variant=keyed.variants[field.problem_id],
                    part=field.part,
                    points=PointsField(required=False).clean(field.by_hand),
                    reason=reason,
                    by=signed_in_user(request),
                )
            except (ValidationError, AdjustmentError):
                advice = _("Give between 0 and the points of the part.")
                raise KeyingError(f"{field.number}. {advice}") from None
    for submission_id in keyed.unmarked:
        mark_submission(submission_id=submission_id)
