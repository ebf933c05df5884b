"""The one rule on solutions: one that a student could read never earns them marks.

Every page asks here, and the rule is kept from both sides.

- Before: a solution opens only when its own work is over, and no other work of the student's on the
  same problem is at stake.
- After: its showing is recorded. Answers to those values no longer count, and work that reopens
  gets fresh ones.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from courses.deadlines import Terms
from courses.models import (
    AssignedProblem,
    Assignment,
    ExamMode,
    Role,
    SolutionPolicy,
    User,
    WorkingMode,
)
from grader.locks import lock_variant
from grader.models import Attendance, Disclosure, Variant
from grader.scoring.records import Record, load_record
from grader.scoring.scores import score_record
from grader.scoring.table import rescore_problem
from grader.variants import draw_again, find_or_draw_variant, store_variant
from solver.parts.base import Part
from solver.parts.quantity import list_quantities
from solver.templates.loading import Template

PAPER_LASTS = 2
"""So many times its duration, for those with extra time."""


@dataclass(frozen=True)
class Stakes:
    """What a student can still earn marks on, with the problem of the variant at hand."""

    graded: list[Record] = field(default_factory=list)
    is_on_paper: bool = False
    """An exam on paper is under way. It guards every problem, so as not to tell which it holds."""

    def __bool__(self) -> bool:
        return bool(self.graded) or self.is_on_paper

    def set_aside(self, variant: Variant) -> set[str]:
        """The parts whose answer would also do for that work. Formulas and choices may."""
        return {
            name
            for name, part in variant.version.template.parts.items()
            if self and name in variant.references
            if not list_quantities([part])
            or any(_is_alike(part, variant, graded) for graded in self.graded)
        }


def _is_alike(part: Part[Any], variant: Variant, graded: Record) -> bool:
    theirs = graded.values.references.get(part.name)
    return theirs is not None and part.is_alike(variant.references[part.name], theirs)


def shows_verdicts(*, terms: Terms, attendance: Attendance | None) -> bool:
    """Those of an exam only to whoever has sat it, since the others may yet do so."""
    has_sat = attendance is not None and attendance.has_sat
    return terms.shows_verdicts(timezone.now()) and (has_sat or not terms.is_exam)


def is_over(*, record: Record) -> bool:
    """Whether its own terms open the solution. Other work may still hold it back."""
    terms, assignment = record.terms, record.terms.assignment
    if assignment.is_practice:
        return True
    if assignment.solutions == SolutionPolicy.NEVER or not shows_verdicts(
        terms=record.terms, attendance=record.attendance
    ):
        return False
    if terms.is_exam or terms.is_closed(timezone.now()):
        return True
    when_finished = assignment.solutions == SolutionPolicy.WHEN_FINISHED
    return when_finished and score_record(record=record).is_finished


def find_stakes(*, problem: AssignedProblem, problem_id: int, student: User) -> Stakes:
    """Beside `problem`, which gives the student the bank's problem of this id.

    Homework counts even before it opens. An online exam counts from when the student starts it,
    which keeps its problems secret, until its marks are out, since it can be reopened.
    """
    now = timezone.now()
    studied = student.memberships.filter(role=Role.STUDENT, is_active=True).values("course")
    theirs = Assignment.objects.filter(course__in=studied, is_practice=False)
    begun = student.attendances.filter(assignment__exam=ExamMode.ONLINE).exclude(state="")
    others = (
        AssignedProblem.objects.filter(assignment__in=theirs)
        .filter(Q(version__problem=problem_id) | Q(pool__versions__problem=problem_id))
        .filter(
            Q(assignment__exam="", assignment__is_published=True)
            | Q(assignment__in=begun.values("assignment"))
        )
        .exclude(assignment=problem.assignment_id)
        .select_related("assignment", "version")
        .distinct()
    )
    records = (
        load_record(variant=find_or_draw_variant(problem=p, student=student)) for p in others
    )
    graded = [
        record
        for record in records
        if record.version.problem_id == problem_id and _is_at_stake(record, problem.assignment)
    ]
    return Stakes(graded, _is_on_paper(theirs, student, now))


def _is_at_stake(record: Record, asked_from: Assignment) -> bool:
    if record.terms.is_exam:
        return not shows_verdicts(terms=record.terms, attendance=record.attendance)
    # Practice also keeps back what a closed assignment never shows.
    is_settled = record.terms.is_closed(timezone.now()) and not asked_from.is_practice
    return not (is_settled or is_over(record=record))


def _is_on_paper(assignments: QuerySet[Assignment], student: User, now: datetime) -> bool:
    papers = assignments.filter(exam=ExamMode.PAPER, is_frozen=True)
    for exam in papers.filter(shows_marks=False, opens_at__lte=now):
        if now <= exam.opens_at + timedelta(minutes=PAPER_LASTS * (exam.minutes or 0)):
            return True
    make_ups = student.attendances.filter(assignment__in=papers)
    return make_ups.filter(make_up_opens_at__lte=now, make_up_closes_at__gte=now).exists()


def is_writing(*, student_id: int) -> bool:
    """In an online exam. Until it ends, even homework must not confirm a formula."""
    return Attendance.objects.filter(student=student_id, state=Attendance.State.WRITING).exists()


def may_check_working(*, record: Record, is_guarded: bool) -> bool:
    """A checked line confirms a formula, whatever the values. `is_guarded` says that the student
    has other work at stake on this problem, which such a line could serve.
    """
    is_on = record.terms.assignment.working == WorkingMode.CHECKED
    return (
        is_on
        and not is_guarded
        and shows_verdicts(terms=record.terms, attendance=record.attendance)
    )


def may_give_help(*, record: Record, stakes: Stakes) -> bool:
    """Its last rung is a line of the solution, so any other work at stake holds it back."""
    terms = record.terms
    is_open = terms.assignment.shows_hints and not terms.is_closed(timezone.now())
    return is_open and may_check_working(record=record, is_guarded=bool(stakes))


def is_withheld(*, course_id: int) -> Q:
    """Matches the practice problems that an exam of the course holds back until its release."""
    held = AssignedProblem.objects.filter(
        assignment__course=course_id,
        assignment__withholds_practice=True,
        assignment__shows_marks=False,
    )
    pooled = held.filter(pool__versions__isnull=False).values("pool__versions__problem")
    return Q(version__problem__in=held.values("version__problem")) | Q(version__problem__in=pooled)


def may_open(*, problem: AssignedProblem, student_id: int) -> bool:
    """Whether a student may open the page of a problem that is released."""
    assignment = problem.assignment
    if assignment.is_practice:
        held = AssignedProblem.objects.filter(is_withheld(course_id=assignment.course_id))
        return not held.filter(pk=problem.pk).exists()
    sat = assignment.attendances.filter(student=student_id, state=Attendance.State.SAT)
    return not assignment.exam or (assignment.shows_marks and sat.exists())


@transaction.atomic
def disclose(*, variant: Variant) -> Stakes | None:
    """Record that its student reads the solution now; or return None, if they may not.

    Where there are stakes, they may read only the results that these do not set aside.
    """
    lock_variant(variant_id=variant.pk)
    if not is_over(record=load_record(variant=variant)):
        return None
    Disclosure.objects.get_or_create(variant=variant, defaults={"shown_at": timezone.now()})
    problem_id = variant.version.problem_id
    return find_stakes(problem=variant.problem, problem_id=problem_id, student=variant.student)


def needs_fresh_values(*, record: Record) -> bool:
    """Whether homework whose solution was shown would take an answer again."""
    terms = record.terms
    if record.shown_at is None or terms.is_exam or terms.assignment.is_practice:
        return False
    return not (terms.is_closed(timezone.now()) or score_record(record=record).is_finished)


def reopen(*, variant: Variant) -> Variant:
    """The next round, with fresh values. The marks and attempts of this one carry over."""
    drawn = draw_again(variant=variant)
    with transaction.atomic():
        stored = store_variant(variant=drawn)
        rescore_problem(problem=variant.problem, student_id=variant.student_id)
    return stored


@transaction.atomic
def reopen_if_shown(*, variant: Variant) -> Variant:
    lock_variant(variant_id=variant.pk)
    is_shown = Disclosure.objects.filter(variant=variant).exists()
    return reopen(variant=variant) if is_shown else variant


def list_unprotected(*, templates: Iterable[Template]) -> list[tuple[Template, list[int]]]:
    """Each with the numbers of the parts whose answer fresh values leave as it was."""
    found = {
        template: [
            number
            for number, part in enumerate(template.parts.values(), start=1)
            if not part.varies
        ]
        for template in dict.fromkeys(templates)
    }
    return [(template, numbers) for template, numbers in found.items() if numbers]
