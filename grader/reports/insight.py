"""How a class fared on each part."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from statistics import StatisticsError, correlation, fmean

from courses.models import Assignment, Membership
from grader.reports.works import derive_scores
from grader.scoring.scores import PartScore, ProblemScore
from solver.answers.verdicts import Verdict
from solver.language import Text
from solver.templates.loading import Template

FEWEST_FOR_DISCRIMINATION = 5
SLIPS_SHOWN = 4
OUTCOMES = ("first", "second", "later", "partly", "wrong", "unanswered")


@dataclass(frozen=True)
class Work:
    """One student's work on one problem."""

    member: Membership
    score: ProblemScore
    assignment_score: Decimal


@dataclass(frozen=True)
class CommonSlip:
    name: str
    share: Decimal
    message: Text


@dataclass(frozen=True)
class PartInsight:
    name: str
    asked: int
    answered: int
    success: Decimal | None
    attempts: Decimal | None
    discrimination: Decimal | None
    outcomes: dict[str, int]
    slips: list[CommonSlip]

    @property
    def first_try(self) -> Decimal:
        return Decimal(self.outcomes["first"]) / (self.answered or 1)

    @property
    def right_later(self) -> int:
        return self.outcomes["second"] + self.outcomes["later"]


def group_by_problem(*, assignment: Assignment) -> list[list[Work]]:
    """A pool gives each of its problems to some students."""
    groups: dict[tuple[int, int], list[Work]] = defaultdict(list)
    for member, scores in derive_scores(assignment=assignment).items():
        whole = sum((score.score for score in scores), Decimal(0))
        for score in scores:
            assigned = score.record.problem
            key = (-assigned.pool_id if assigned.pool_id else assigned.pk, score.record.version.pk)
            groups[key].append(Work(member, score, whole))
    return list(groups.values())


def describe_parts(*, template: Template, works: Sequence[Work]) -> list[PartInsight]:
    return [
        _describe(name, [work for work in works if name in work.score.parts])
        for name in template.parts
    ]


def _describe(name: str, works: Sequence[Work]) -> PartInsight:
    """Rates are of the students who gave the part an answer that counts."""
    outcomes = Counter(_outcome(work.score.parts[name]) for work in works)
    tried = [
        (w.score.parts[name], w.assignment_score) for w in works if w.score.parts[name].counted
    ]
    solved = outcomes["first"] + outcomes["second"] + outcomes["later"]
    return PartInsight(
        name=name,
        asked=len(works),
        answered=len(tried),
        success=Decimal(solved) / len(tried) if tried else None,
        attempts=Decimal(fmean(len(part.counted) for part, _ in tried)) if tried else None,
        discrimination=_discriminate(tried),
        outcomes={outcome: outcomes[outcome] for outcome in OUTCOMES},
        slips=_common_slips([part for part, _ in tried]),
    )


def _outcome(part: PartScore) -> str:
    verdicts = [entry.grade.verdict for entry in part.counted if entry.grade]
    if verdicts[-1:] == [Verdict.CORRECT]:
        return OUTCOMES[min(len(verdicts), 3) - 1]
    return "partly" if part.earned else "wrong" if verdicts else "unanswered"


def _discriminate(tried: list[tuple[PartScore, Decimal]]) -> Decimal | None:
    """The correlation of the part's credit with the score on the rest of the assignment."""
    if len(tried) < FEWEST_FOR_DISCRIMINATION:
        return None
    rest = [round(float(total - part.score), 9) for part, total in tried]
    try:
        return Decimal(correlation([float(part.earned) for part, _ in tried], rest))
    except StatisticsError:
        return None


def _common_slips(parts: list[PartScore]) -> list[CommonSlip]:
    students: Counter[str] = Counter()
    messages = {}
    for part in parts:
        made = {
            e.grade.slip: e.grade.slip_message for e in part.counted if e.grade and e.grade.slip
        }
        students.update(list(made))
        messages.update(made)
    return [
        CommonSlip(name, Decimal(count) / len(parts), Text(messages[name]))
        for name, count in students.most_common(SLIPS_SHOWN)
    ]
