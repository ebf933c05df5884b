"""All that a student's score on one problem derives from, loaded in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from django.db.models import QuerySet

from courses.assignments import choose_version
from courses.deadlines import Terms, find_terms, make_terms
from courses.models import AssignedProblem, Assignment, Extension
from grader.answer_queries import load_history
from grader.models import Grade, Override, Restatement, Submission, Variant
from problems.models import ProblemVersion
from solver.templates.loading import Template
from solver.variants.variant import Variant as SolvedVariant
from solver.variants.variant import restore_variant

History = Sequence[tuple[Submission, Grade | None]]
"""A variant's submissions in order of arrival, each with its latest grade."""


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

    @cached_property
    def template(self) -> Template:
        return self.problem.template_of(self.version)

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


def load_record(*, variant: Variant, is_adjusted: bool = True) -> Record:
    """Most variants are known to have no regrade, override or extension to look for."""
    history, problem = load_history(variant_id=variant.pk), variant.problem
    if not is_adjusted:
        terms = make_terms(assignment=problem.assignment)
        return Record(problem, variant.version, terms, variant, history=history)
    restatement = variant.restatements.select_related("version").order_by("pk").last()
    return Record(
        problem=variant.problem,
        version=(restatement or variant).version,
        terms=find_terms(assignment=variant.problem.assignment, student_id=variant.student_id),
        variant=variant,
        restatement=restatement,
        history=history,
        overrides={override.part: override for override in variant.overrides.order_by("pk")},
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
        extensions = Extension.objects.filter(
            assignment__in={problem.assignment_id for problem in self._problems.values()}, **whose
        )
        unread = () if in_full else ("draw", "references")
        restatements = Restatement.objects.filter(variant__in=variants).defer(*unread)
        by_round = variants.defer(*unread).order_by("round")
        self._variants = {(v.problem_id, v.student_id): v for v in by_round}
        self._extensions = {(e.assignment_id, e.student_id): e for e in extensions}
        self._histories = _load_histories(Submission.objects.filter(variant__in=variants), in_full)
        self._restatements = {r.variant_id: r for r in restatements.order_by("pk")}
        self._overrides: dict[int, dict[str, Override]] = defaultdict(dict)
        for override in Override.objects.filter(variant__in=variants).order_by("pk"):
            self._overrides[override.variant_id][override.part] = override
        used = {
            each.version_id for each in (*self._variants.values(), *self._restatements.values())
        }
        self._versions |= ProblemVersion.objects.in_bulk(used - self._versions.keys())

    def terms(self, assignment: Assignment, student_id: int) -> Terms:
        extension = self._extensions.get((assignment.pk, student_id))
        return make_terms(assignment=assignment, extension=extension)

    def get(self, problem: AssignedProblem, student_id: int) -> Record:
        terms = self.terms(problem.assignment, student_id)
        variant = self._variants.get((problem.pk, student_id))
        if variant is None:
            return Record(problem, choose_version(problem=problem, student_id=student_id), terms)
        restatement = self._restatements.get(variant.pk)
        version = self._versions[(restatement or variant).version_id]
        history, overrides = self._histories[variant.pk], self._overrides[variant.pk]
        return Record(problem, version, terms, variant, restatement, history, overrides)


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
