"""Set an exam: its terms, its parts and points, and a preview of any copy."""

from collections.abc import Sequence

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from courses.access import find_teacher
from courses.assignments import MAX_PROBLEMS, BlueprintError, choose_parts, start_assignment
from courses.forms.assignments import suggest_title
from courses.models import Assignment, Membership
from courses.views.catalogue import list_ticked
from exams.access import find_exam
from exams.forms import ExamForm, PartsForm, PreviewForm
from exams.specimens import WRITERS
from exams.tasks import print_specimen_task, render_specimen_task
from grader.scoring.table import rescoring
from jobs.views import ask_for, ask_for_file
from problems.models import ProblemVersion
from solver.variants.choosing import draw_variant
from solver.variants.wording import fill_all

GET_OR_POST = require_http_methods(["GET", "POST"])


@GET_OR_POST
def add_exam(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=True)
    now = timezone.now().replace(second=0, microsecond=0)
    exam = Assignment(course=membership.course, is_published=False, opens_at=now, minutes=90)
    chosen = list_ticked(request)[:MAX_PROBLEMS]
    exam.title = suggest_title(versions=chosen)
    return _edit(request, exam, membership, chosen)


@GET_OR_POST
def edit_exam(request: HttpRequest, assignment_id: int) -> HttpResponse:
    return _edit(request, *find_exam(request, assignment_id, leading=True))


def _edit(
    request: HttpRequest,
    assignment: Assignment,
    membership: Membership,
    chosen: Sequence[ProblemVersion] = (),
) -> HttpResponse:
    with timezone.override(membership.course.time_zone):
        form = ExamForm(request.POST or None, instance=assignment)
        if form.is_valid():
            if assignment.pk:
                assignment.save(update_fields=form.Meta.fields)
            else:
                start_assignment(assignment=assignment, versions=chosen)
            return redirect("assignment", assignment.pk)
        context = {
            "membership": membership,
            "assignment": assignment,
            "form": form,
            "chosen": chosen,
        }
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
        "statement": fill_all(whole.statement, sample),
        "variant": sample,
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
    if (kind := request.GET.get("pdf", "")) in WRITERS:
        return ask_for_file(
            request, print_specimen_task, kind=kind, assignment_id=assignment_id, number=number
        )
    job = ask_for(request, render_specimen_task, assignment_id=assignment_id, number=number)
    context = {"membership": membership, "assignment": assignment, "number": number, "job": job}
    return render(request, "exams/preview.html", context)
