"""One student's work on an assignment, down to each grade, and overrides by hand."""

from collections import defaultdict
from dataclasses import dataclass

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from courses.access import find_taught_assignment, list_students, signed_in_user
from courses.forms.fields import PointsField
from courses.models import Assignment, Membership, Role
from courses.people.names import by_name
from grader.adjusting import AdjustmentError, override_part
from grader.attendance import set_excuse
from grader.models import Grade, Override, Rung
from grader.reports.gradebook import tabulate_scores
from grader.reports.works import derive_scores
from grader.scoring.records import Record, load_record
from grader.scoring.scores import Entry, PartScore, ProblemScore
from grader.variants import find_or_draw_variant
from grader.views.pad import Pad, Row
from grader.views.score_tables import word_total
from grader.working.saving import find_working
from solver.variants.showing import word_key
from solver.variants.wording import fill
from solver.working.progress import list_own_steps


class OverrideForm(forms.Form):
    part = forms.CharField(max_length=40)
    points = PointsField(label=gettext_lazy("Points"), required=False)
    reason = forms.CharField(label=gettext_lazy("Reason"), max_length=500)


@dataclass(frozen=True)
class Refusal:
    """An override that goes back into its form."""

    problem_id: int
    form: OverrideForm


@dataclass(frozen=True)
class ReviewedPart:
    name: str
    ask: str
    options: list[str]
    reference: str
    score: PartScore
    entries: list[tuple[Entry, list[Grade]]]
    """Each with all its grades, the latest first."""
    overrides: list[Override]
    lines: list[Row]
    """Those of the working that give one of its steps."""
    rungs: list[Rung]

    @property
    def tone(self) -> str:
        """That of the pill with its score."""
        score = self.score
        if score.score:
            return "right" if score.score >= score.points else "doubt"
        return "wrong" if score.counted and score.points else ""


@require_safe
@never_cache
def show_work(request: HttpRequest, assignment_id: int, user_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    member = get_object_or_404(membership.course.memberships, user=user_id, role=Role.STUDENT)
    return _render_work(request, assignment, membership, member)


def _render_work(
    request: HttpRequest,
    assignment: Assignment,
    membership: Membership,
    member: Membership,
    refusal: Refusal | None = None,
) -> HttpResponse:
    for problem in assignment.problems.all():
        find_or_draw_variant(problem=problem, student=member.user)
    book = tabulate_scores(course=membership.course, only=assignment, member=member)
    total = book.rows[0].assignments[0]
    scores = derive_scores(assignment=assignment, member=member)[member]
    pads = [
        Pad(s.record, find_working(variant=s.record.variant), True, for_staff=True)
        for s in scores
        if s.record.variant
    ]
    problems = [
        (score, _list_statements(score), _review(score, pad), pad)
        for score, pad in zip(scores, pads, strict=True)
    ]
    previous, following = _find_neighbours(member)
    context = {
        "membership": membership,
        "assignment": assignment,
        "member": member,
        "total": total,
        "mark": word_total(total),
        "problems": problems,
        "refusal": refusal,
        "previous": previous,
        "following": following,
    }
    return render(request, "grader/work.html", context, status=422 if refusal else 200)


def _find_neighbours(member: Membership) -> tuple[Membership | None, Membership | None]:
    """In the order of the gradebook, which a dropped student is not in."""
    members = [None, *by_name(list_students(course_id=member.course_id)), None]
    if member not in members:
        return None, None
    place = members.index(member)
    return members[place - 1], members[place + 1]


def _list_statements(score: ProblemScore) -> list[tuple[Record, str]]:
    """The latest values first."""
    rounds = reversed(score.record.rounds)
    return [(r, fill(r.template.statement, r.solved, get_language())) for r in rounds]


def _review(score: ProblemScore, pad: Pad) -> list[ReviewedPart]:
    solved, lang = score.record.solved, get_language()
    variants = [each.variant for each in score.record.rounds]
    grades = defaultdict(list)
    for grade in (
        Grade.objects.filter(submission__variant__in=variants)
        .select_related("version")
        .order_by("-pk")
    ):
        grades[grade.submission_id].append(grade)
    overrides = list(
        Override.objects.filter(variant__in=variants).select_related("made_by").order_by("-pk")
    )
    own_steps = list_own_steps(solved.template) if pad.lines else {}
    return [
        ReviewedPart(
            name=name,
            ask=fill(part.ask, solved, lang),
            options=[
                fill(o.text, solved, lang) for o in part.prompt(solved.references[name]).options
            ],
            reference=word_key(solved, name, lang),
            score=score.parts[name],
            entries=[(entry, grades[entry.submission.pk]) for entry in score.parts[name].entries],
            overrides=[override for override in overrides if override.part == name],
            lines=pad.list_rows_of(own_steps.get(name, ())),
            rungs=[r for each in score.record.rounds for r in each.rungs if r.part == name],
        )
        for name, part in solved.template.parts.items()
    ]


@require_POST
def set_override(
    request: HttpRequest, assignment_id: int, user_id: int, problem_id: int
) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    member = get_object_or_404(membership.course.memberships, user=user_id, role=Role.STUDENT)
    variant = find_or_draw_variant(
        problem=get_object_or_404(assignment.problems, pk=problem_id), student=member.user
    )
    form = OverrideForm(request.POST)
    asked = variant.problem.template_of(variant.version).parts.keys() & variant.references.keys()
    if request.POST.get("part") not in asked:
        raise Http404
    try:
        if form.is_valid():
            override_part(variant=variant, **form.cleaned_data, by=signed_in_user(request))
            messages.success(request, _("Saved."))
            parts = list(load_record(variant=variant).solved.template.parts)
            anchor = f"part-{variant.problem.position}-{parts.index(request.POST['part']) + 1}"
            return redirect(reverse("work", args=[assignment_id, user_id], fragment=anchor))
    except AdjustmentError as error:
        form.add_error("points", str(error))
    return _render_work(request, assignment, membership, member, Refusal(problem_id, form))


@require_POST
def excuse(request: HttpRequest, assignment_id: int, user_id: int) -> HttpResponse:
    assignment, membership = find_taught_assignment(request, assignment_id)
    get_object_or_404(membership.course.memberships, user=user_id, role=Role.STUDENT)
    reason = request.POST.get("reason", "").replace("\0", "").strip()[:500] or _("Excused")
    reason = "" if "withdraw" in request.POST else reason
    set_excuse(assignment=assignment, student_id=user_id, reason=reason, by=membership.user)
    return redirect("work", assignment_id, user_id)
