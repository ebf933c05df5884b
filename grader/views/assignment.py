"""What staff see of one assignment: its state, what to do next, and its problems."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import find_taught_assignment
from courses.deadlines import make_terms
from grader.adjusting import AdjustmentError, delete_assignment, remove_problem
from grader.regrading import list_newer_versions
from grader.reports.gradebook import tabulate_scores
from grader.reports.headway import choose_next_step, measure_headway
from grader.reports.standings import find_state


@require_safe
@never_cache
def show_assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    book, now = tabulate_scores(course=membership.course, only=assignment), timezone.now()
    (assignment,) = book.assignments
    terms, headway = make_terms(assignment=assignment), measure_headway(book=book)
    state = find_state(assignment, now)
    attendances = (row.assignments[0].attendance for row in book.rows)
    context = {
        "membership": membership,
        "assignment": assignment,
        "terms": terms,
        "state": state,
        "headway": headway,
        "step": choose_next_step(assignment=assignment, state=state, headway=headway),
        "students": len(book.rows),
        "sat": sum(each.has_sat for each in attendances if each),
        "is_closed": terms.is_closed(now),
        "points": book.points,
        "newer": list_newer_versions(assignment=assignment, user_id=membership.user_id),
        "regrades": assignment.regrades.exclude(applied_at=None)
        .select_related("old_version", "new_version", "asked_by")
        .order_by("-applied_at"),
    }
    return render(request, "grader/assignment.html", context)


@require_POST
def remove(request: HttpRequest, assignment_id: int, problem_id: int | None = None) -> HttpResponse:
    """One problem, or the whole assignment."""
    assignment, _membership = find_taught_assignment(request, assignment_id, leading=True)
    try:
        if problem_id is None:
            delete_assignment(assignment=assignment)
            return redirect("course", assignment.course_id)
        remove_problem(problem=get_object_or_404(assignment.problems, pk=problem_id))
    except AdjustmentError as error:
        messages.warning(request, str(error))
    return redirect("assignment", assignment_id)
