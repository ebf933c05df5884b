"""All that a student's score on one problem derives from, loaded in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from django.db.models import FilteredRelation, Max, QuerySet

from courses.assignments import choose_version
from courses.deadlines import Terms, find_terms, make_terms
from courses.models import AssignedProblem, Assignment, Extension, WorkingMode
from grader.models import (
    Attendance,
    Disclosure,
    Grade,
    Override,
    Restatement,
    Rung,
    Submission,
    Variant,
    WorkingGrade,
)
from problems.models import ProblemVersion
from solver.templates.loading import Template
from solver.variants.narrowing import has_optional_parts, narrow_template
from solver.variants.variant import Variant as SolvedVariant
from solver.variants.variant import restore_variant

History = Sequence[tuple[Submission, Grade | None]]
"""A variant's submissions in order of arrival, each with its latest grade."""

Workings = Sequence[WorkingGrade]
"""The latest grade of each of a variant's workings, which comes with its working."""

_WITH_GRADES = Submission.objects.annotate(grade=FilteredRelation("grades")).select_related("grade")  # type: ignore[misc]


@dataclass(frozen=True)
class Record:
    problem: AssignedProblem
    version: ProblemVersion
    terms: Terms
    variant: Variant | None = None
    """None until it is drawn."""
    restatement: Restatement | None = None
    history: History = ()
    overrides: Mapping[str, Override] = field(default_factory=dict)
    shown_at: datetime | None = None
    """When the worked solution of these values was first shown."""
    earlier: "Record | None" = None
    """The round that this one reopens."""
    attendance: Attendance | None = None
    workings: Workings = ()
    rungs: Sequence[Rung] = ()
    """These two are left out where they cannot move the score."""

    @property
    def rounds(self) -> list["Record"]:
        """Those whose work counts, from the first."""
        return [*self.earlier.rounds, self] if self.earlier else [self]

    @cached_property
    def template(self) -> Template:
        """With the parts that this student is asked, once their variant is drawn."""
        template = self.problem.template_of(self.version)
        if self.variant is None or not has_optional_parts(template):
            return template
        return narrow_template(template, self.values.references)

    @property
    def values(self) -> Variant | Restatement:
        """The draw and the references that hold now."""
        current = self.restatement or self.variant
        assert current is not None
        return current

    @property
    def floors(self) -> Mapping[str, str]:
        return self.restatement.floors if self.restatement else {}

    @cached_property
    def solved(self) -> SolvedVariant:
        return restore_variant(self.template, self.values.draw, self.values.references)


def load_history(*, variant_id: int) -> History:
    """Sorted here, which takes a few rows less time than the ORM takes to ask for an order."""
    pairs = [(row, getattr(row, "grade", None)) for row in _WITH_GRADES.filter(variant=variant_id)]
    pairs.sort(key=lambda pair: (pair[0].pk, pair[1].pk if pair[1] else 0))
    return list({submission.pk: (submission, grade) for submission, grade in pairs}.values())


def load_record(*, variant: Variant, is_adjusted: bool = True) -> Record:
    """Most variants are known to have nothing but their answers to look for."""
    history, problem = load_history(variant_id=variant.pk), variant.problem
    if not is_adjusted:
        terms = make_terms(assignment=problem.assignment)
        return Record(problem, variant.version, terms, variant, history=history)
    restatement = variant.restatements.select_related("version").order_by("pk").last()
    assignment, earlier = problem.assignment, None
    if variant.is_reopened:
        rounds = problem.variants.select_related("version").filter(student=variant.student_id)
        earlier = load_record(variant=rounds.get(round=variant.round - 1))
    shown = Disclosure.objects.filter(variant=variant)
    is_on = assignment.working != WorkingMode.OFF
    uses_working = is_on or assignment.rung_cost or assignment.method_share
    return Record(
        problem=problem,
        version=(restatement or variant).version,
        terms=find_terms(assignment=assignment, student_id=variant.student_id),
        variant=variant,
        restatement=restatement,
        history=history,
        overrides={override.part: override for override in variant.overrides.order_by("pk")},
        shown_at=shown.values_list("shown_at", flat=True).first(),
        earlier=earlier,
        attendance=assignment.attendances.filter(student=variant.student_id).first(),
        workings=_load_workings([variant])[variant.pk] if uses_working else (),
        rungs=list(variant.rungs.order_by("pk")) if uses_working else (),
    )


class Records:
    """The records of many students on many problems, which come with their assignments."""

    def __init__(
        self,
        problems: Iterable[AssignedProblem],
        *,
        student_id: int | None = None,
        in_full: bool = False,
    ) -> None:
        """Without `in_full`, the texts and values that a score does not need are left unread."""
        self._problems = {problem.pk: problem for problem in problems}
        self._versions = {v.pk: v for p in self._problems.values() for v in p.candidates}
        whose = {} if student_id is None else {"student": student_id}
        variants = Variant.objects.filter(problem__in=self._problems, **whose)
        assignments = {problem.assignment_id for problem in self._problems.values()}
        extensions = Extension.objects.filter(assignment__in=assignments, **whose)
        attendances = Attendance.objects.filter(assignment__in=assignments, **whose)
        # Only its references tell which parts a variant asks.
        may_differ = any(has_optional_parts(v.template) for v in self._versions.values())
        unread = () if in_full else ("draw",) if may_differ else ("draw", "references")
        restatements = Restatement.objects.filter(variant__in=variants).defer(*unread)
        by_round = list(variants.defer(*unread).order_by("round"))
        self._rounds: dict[tuple[int, int], list[Variant]] = defaultdict(list)
        for variant in by_round:
            self._rounds[variant.problem_id, variant.student_id].append(variant)
        self._extensions = {(e.assignment_id, e.student_id): e for e in extensions}
        self._attendances = {(a.assignment_id, a.student_id): a for a in attendances}
        disclosures = Disclosure.objects.filter(variant__in=variants)
        self._shown = dict(disclosures.values_list("variant", "shown_at"))
        self._histories = _load_histories(Submission.objects.filter(variant__in=variants), in_full)
        self._restatements = {r.variant_id: r for r in restatements.order_by("pk")}
        self._overrides: dict[int, dict[str, Override]] = defaultdict(dict)
        for override in Override.objects.filter(variant__in=variants).order_by("pk"):
            self._overrides[override.variant_id][override.part] = override
        self._workings = _load_workings(variants)
        self._rungs: dict[int, list[Rung]] = defaultdict(list)
        for rung in Rung.objects.filter(variant__in=variants).order_by("pk"):
            self._rungs[rung.variant_id].append(rung)
        used = {each.version_id for each in by_round}
        used |= {each.version_id for each in self._restatements.values()}
        self._versions |= ProblemVersion.objects.in_bulk(used - self._versions.keys())

    def list_drawn(self) -> list[Record]:
        return [self.get(self._problems[pk], student_id) for pk, student_id in self._rounds]

    def terms(self, assignment: Assignment, student_id: int) -> Terms:
        extension = self._extensions.get((assignment.pk, student_id))
        return make_terms(assignment=assignment, extension=extension)

    def attendance(self, assignment: Assignment, student_id: int) -> Attendance | None:
        return self._attendances.get((assignment.pk, student_id))

    def get(self, problem: AssignedProblem, student_id: int) -> Record:
        terms = self.terms(problem.assignment, student_id)
        attendance, record = self.attendance(problem.assignment, student_id), None
        for variant in self._rounds.get((problem.pk, student_id), ()):
            restatement = self._restatements.get(variant.pk)
            record = Record(
                problem=problem,
                version=self._versions[(restatement or variant).version_id],
                terms=terms,
                variant=variant,
                restatement=restatement,
                history=self._histories[variant.pk],
                overrides=self._overrides[variant.pk],
                shown_at=self._shown.get(variant.pk),
                earlier=record if variant.is_reopened else None,
                attendance=attendance,
                workings=self._workings[variant.pk],
                rungs=self._rungs[variant.pk],
            )
        if record is None:
            version = choose_version(problem=problem, student_id=student_id)
            return Record(problem, version, terms, attendance=attendance)
        return record


def _load_histories(
    submissions: QuerySet[Submission], in_full: bool
) -> dict[int, list[tuple[Submission, Grade | None]]]:
    grades = Grade.objects.filter(submission__in=submissions).order_by("pk")
    if not in_full:
        grades = grades.only("submission", "verdict", "credit")
        submissions = submissions.only("variant", "part", "received_at")
    in_order = list(submissions.order_by("pk"))
    latest = {grade.submission_id: grade for grade in grades} if in_order else {}
    histories: dict[int, list[tuple[Submission, Grade | None]]] = defaultdict(list)
    for submission in in_order:
        histories[submission.variant_id].append((submission, latest.get(submission.pk)))
    return histories


def _load_workings(variants: Iterable[Variant]) -> dict[int, list[WorkingGrade]]:
    own = WorkingGrade.objects.filter(working__variant__in=variants)
    latest = own.values("working").annotate(latest=Max("pk")).values("latest")
    grades = WorkingGrade.objects.filter(pk__in=latest).select_related("working")
    found: dict[int, list[WorkingGrade]] = defaultdict(list)
    for grade in grades.defer("lines", "working__lines").order_by("working"):
        found[grade.working.variant_id].append(grade)
    return found
