"""Draw and store each student's variant."""

import logging
from collections.abc import Collection, Sequence, Set
from itertools import count

from django.db.models import OuterRef, Subquery
from django.utils import timezone
from django.utils.crypto import salted_hmac

from courses.access import list_students
from courses.assignments import choose_version
from courses.models import AssignedProblem, Assignment, ExamMode, User
from grader.models import Release, Restatement, Variant
from problems.models import ProblemVersion
from solver.templates.errors import TemplateError
from solver.templates.loading import Template
from solver.variants.apart import draw_apart, identify_draw
from solver.variants.choosing import draw_variant
from solver.variants.narrowing import has_optional_parts, narrow_template
from solver.variants.variant import Variant as SolvedVariant

logger = logging.getLogger(__name__)


def find_or_draw_variant(*, problem: AssignedProblem, student: User) -> Variant:
    """Raises TemplateError when the requirements leave no variant for this student's seed."""
    found = find_variant(problem=problem, student=student)
    return found or store_variant(variant=draw_for(problem=problem, student_id=student.pk))


def find_variant(*, problem: AssignedProblem, student: User | int) -> Variant | None:
    """Of several rounds, the latest."""
    stored = problem.variants.select_related("version").filter(student=student)
    variant: Variant | None = stored.order_by("round").last()
    return variant


class GivenTemplates:
    """The template that each student has, or will get, on assignments with their problems."""

    def __init__(self, assignments: Sequence[Assignment], *, student_id: int | None) -> None:
        problems = [problem for each in assignments for problem in each.problems.all()]
        variants = Variant.objects.filter(problem__in=problems)
        if student_id is not None:
            variants = variants.filter(student=student_id)
        restated = Restatement.objects.filter(variant=OuterRef("pk")).order_by("-pk")
        rows = variants.order_by("round").values_list(
            "problem", "student", "version", Subquery(restated.values("version")[:1])
        )
        self._drawn = {(problem, student): new or old for problem, student, old, new in rows}
        self._versions = {v.pk: v for problem in problems for v in problem.candidates}
        older = set(self._drawn.values()) - self._versions.keys()
        self._versions |= ProblemVersion.objects.in_bulk(older)
        varying = [pk for pk, each in self._versions.items() if has_optional_parts(each.template)]
        problem_ids = {problem for (problem, _), pk in self._drawn.items() if pk in varying}
        # A regrade never changes which parts a variant asks.
        asked = variants.filter(problem__in=problem_ids).order_by("round")
        self._asked = {
            (problem, student): list(references)
            for problem, student, references in asked.values_list(
                "problem", "student", "references"
            )
        }

    def get(self, problem: AssignedProblem, student_id: int) -> Template:
        if drawn := self._drawn.get((problem.pk, student_id)):
            template = problem.template_of(self._versions[drawn])
            asked = self._asked.get((problem.pk, student_id), template.parts)
            return narrow_template(template, asked)
        return problem.template_of(choose_version(problem=problem, student_id=student_id))


def store_variant(*, variant: Variant) -> Variant:
    """If another request got there first, its variant is the one returned."""
    Variant.objects.bulk_create([variant], ignore_conflicts=True)
    stored = find_variant(problem=variant.problem, student=variant.student_id)
    assert stored is not None
    return stored


def list_unreleased_problems() -> list[int]:
    problems = AssignedProblem.objects.filter(
        release=None,
        assignment__is_practice=False,
        assignment__is_published=True,
        assignment__opens_at__lte=timezone.now(),
    )
    return list(problems.exclude(assignment__exam=ExamMode.PAPER).values_list("pk", flat=True))


def release_problem(*, problem_id: int) -> None:
    """Draw a variant for each student who has none. It can be run twice, or twice at once."""
    problems = AssignedProblem.objects.select_related("assignment", "version").prefetch_related(
        "pool__versions"
    )
    if (problem := problems.filter(pk=problem_id).first()) is None:
        return
    students = list_students(course_id=problem.assignment.course_id).exclude(
        user__variants__problem=problem
    )
    variants = []
    for student_id in students.order_by("user").values_list("user", flat=True):
        try:
            variants.append(draw_for(problem=problem, student_id=student_id))
        except TemplateError as error:
            logger.error("No variant of %s for user %s: %s", problem, student_id, error)
    Variant.objects.bulk_create(variants, ignore_conflicts=True, batch_size=500)
    Release.objects.get_or_create(problem=problem)


def draw_for(
    *, problem: AssignedProblem, student_id: int, round: int = 0, salt: str = ""
) -> Variant:
    """It is not stored yet."""
    version = choose_version(problem=problem, student_id=student_id)
    if problem.assignment.exam:
        seed, drawn = draw_unseen(problem=problem, version=version, student_id=student_id)
    else:
        seed = _seed(f"{problem.pk}:{student_id}{salt}")
        drawn = draw_variant(version.template, seed)
    place = {"problem": problem, "student_id": student_id, "version": version, "round": round}
    return Variant(**place, seed=seed, draw=drawn.stored_draw(), references=drawn.references)


def draw_again(*, variant: Variant) -> Variant:
    """The round that reopens it, of the same problem if it came from a pool. It is not stored.

    It asks the same parts, since their marks carry over.
    """
    problem, student_id, number = variant.problem, variant.student_id, variant.round + 1
    same = (v for v in problem.candidates if v.problem_id == variant.version.problem_id)
    version = next(same, variant.version)
    seed, drawn = draw_unseen(
        problem=problem,
        version=version,
        student_id=student_id,
        salt=f"round {number}",
        asking=set(variant.references),
    )
    place = {"problem": problem, "student_id": student_id, "version": version, "round": number}
    values = {"seed": seed, "draw": drawn.stored_draw(), "references": drawn.references}
    return Variant(**place, **values, is_reopened=True)


def draw_unseen(
    *,
    problem: AssignedProblem,
    version: ProblemVersion,
    student_id: int | None,
    salt: str = "",
    taken: Collection[str] = (),
    asking: Set[str] | None = None,
) -> tuple[int, SolvedVariant]:
    """With neither the values nor the answers of any variant that the student has had."""
    seen = Variant.objects.filter(student=student_id or 0, version__problem=version.problem_id)
    known = list(seen.order_by("-pk").values_list("draw", "references")[:200])
    seeds = (_seed(f"{problem.pk}:{student_id}:{salt}:{index}") for index in count())
    avoided = {*taken, *(identify_draw(draw) for draw, _ in known)}
    answers = [references for _, references in known]
    return draw_apart(version.template, seeds, avoided, answers, asking)


def _seed(key: str) -> int:
    return int.from_bytes(salted_hmac("ailette.seed", key, algorithm="sha256").digest()[:8]) >> 1
