"""Set an exam: its terms, its parts and points, and a preview of any copy."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import find_teacher
from courses.assignments import BlueprintError, choose_parts, choose_version
from courses.models import Assignment, Membership
from exams.forms import ExamForm, PartsForm, PreviewForm
from exams.paper.copies import Paper
from exams.paper.documents import write_copy, write_key
from exams.printing import make_cover, set_problem
from exams.typesetting.source import PrintError, make_pdf
from exams.views.booklet import Booklet, find_exam
from grader.scoring.table import rescoring
from grader.variants import draw_unseen
from solver.variants.choosing import draw_variant
from solver.variants.wording import fill_all

GET_OR_POST = require_http_methods(["GET", "POST"])


@GET_OR_POST
def add_exam(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    now = timezone.now().replace(second=0, microsecond=0)
    exam = Assignment(course=membership.course, is_published=False, opens_at=now, minutes=90)
    return _edit(request, exam, membership)


@GET_OR_POST
def edit_exam(request: HttpRequest, assignment_id: int) -> HttpResponse:
    return _edit(request, *find_exam(request, assignment_id, leading=True))


def _edit(request: HttpRequest, assignment: Assignment, membership: Membership) -> HttpResponse:
    with timezone.override(membership.course.time_zone):
        form = ExamForm(request.POST or None, instance=assignment)
        if form.is_valid():
            assignment.save(update_fields=form.Meta.fields if assignment.pk else None)
            return redirect("assignment", assignment.pk)
        context = {"membership": membership, "assignment": assignment, "form": form}
        return render(request, "courses/assignment_terms.html", context)


@GET_OR_POST
def edit_parts(
    request: HttpRequest, assignment_id: int, item_id: int, problem_id: int
) -> HttpResponse:
    assignment, membership = find_exam(request, assignment_id, leading=True)
    problem = get_object_or_404(assignment.problems, pk=item_id)
    if (
        version := next((v for v in problem.candidates if v.problem_id == problem_id), None)
    ) is None:
        raise Http404
    whole = version.template
    form = PartsForm(request.POST or None, whole=whole, chosen=problem.template_of(version))
    try:
        if form.is_valid():
            with rescoring(assignment_id=assignment_id):
                choose_parts(problem=problem, version=version, points=form.cleaned_data)
            return redirect("assignment", assignment_id)
    except BlueprintError as error:
        form.add_error(None, str(error))
    sample = draw_variant(whole, 0)
    context = {
        "membership": membership,
        "assignment": assignment,
        "problem": problem,
        "template": whole,
        "form": form,
        "parts": [(fill_all(part.ask, sample), form[name]) for name, part in whole.parts.items()],
    }
    return render(request, "exams/parts.html", context)


@require_safe
@never_cache
def show_preview(request: HttpRequest, assignment_id: int) -> HttpResponse:
    """A specimen, drawn as real copies are. Any number gives another."""
    assignment, membership = find_exam(request, assignment_id)
    form = PreviewForm(request.GET)
    number = form.cleaned_data["copy"] if form.is_valid() else 1
    problems, salt = {}, f"specimen {number}"
    for problem in assignment.problems.all():
        version = choose_version(problem=problem, student_id=salt)
        _, solved = draw_unseen(problem=problem, version=version, student_id=None, salt=salt)
        problems[problem.pk] = set_problem(problem=problem, version=version, solved=solved)
    context = {"membership": membership, "assignment": assignment, "number": number}
    if write := {"copy": write_copy, "key": write_key}.get(request.GET.get("pdf", "")):
        cover = make_cover(assignment=assignment, lang=get_language(), size="a4", address="")
        try:
            pdf = make_pdf(
                write(cover=cover, paper=Paper(number, "SPECIMEN", [*problems.values()]))
            )
            return HttpResponse(pdf, "application/pdf")
        except PrintError as error:
            context["failure"] = str(error)
    return render(request, "exams/preview.html", {**context, "booklet": Booklet(problems.items())})
