"""Derive attempts and scores from submissions and grades. `table.py` stores them."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum
from itertools import chain

from courses.deadlines import Terms
from courses.models import ExamMode
from grader.models import Grade, Override, Submission, Variant, WorkingGrade
from grader.scoring.allowances import Allowance, find_allowance
from grader.scoring.records import History, Record, load_record
from solver.answers.verdicts import Verdict


class Standing(StrEnum):
    COUNTED = "counted"
    UNREADABLE = "unreadable"
    PENDING = "pending"
    """Unmarked, or behind one that is: whether it counts is not known yet."""
    LATE = "late"
    """It came after the assignment closed."""
    TOLD = "told"
    """It came after its student was shown the solution of those very values."""
    SURPLUS = "surplus"
    """It came after a correct answer, or after the last attempt; in an exam, it was replaced."""


@dataclass(frozen=True)
class Entry:
    submission: Submission
    standing: Standing
    grade: Grade | None = None
    """Withheld unless the answer counts or is unreadable, or it would be a free attempt."""
    credit: Decimal = Decimal(0)
    """The grade's, less any penalty."""
    is_overdue: bool = False

    @property
    def is_correct(self) -> bool:
        return self.grade is not None and self.grade.verdict == Verdict.CORRECT


@dataclass(frozen=True)
class Method:
    """What a working earns for one part."""

    credit: Decimal = Decimal(0)
    right_count: int = 0
    step_count: int = 0


@dataclass(frozen=True)
class PartScore:
    entries: tuple[Entry, ...]
    points: Decimal
    earned: Decimal
    """The credit that the answers earn."""
    floor: Decimal
    """The credit kept from before a regrade."""
    override: Override | None
    attempts_left: int | None
    is_solved: bool
    """Never while verdicts are deferred, since closing the part would give the verdict away."""
    method: Method = Method()
    charge: Decimal = Decimal(0)
    """What its rungs of help cost."""

    @property
    def deserved(self) -> Decimal:
        """The credit of the answers, or of the working if that is more, less the cost of help."""
        return max(max(self.earned, self.method.credit) - self.charge, Decimal(0))

    @property
    def credit(self) -> Decimal:
        return max(self.deserved, self.floor)

    @property
    def is_by_method(self) -> bool:
        return self.method.credit > self.earned

    @property
    def by_hand(self) -> Decimal | None:
        points = self.override.points if self.override else None
        return None if points is None else min(points, self.points)

    @property
    def score(self) -> Decimal:
        return self.points * self.credit if self.by_hand is None else self.by_hand

    @property
    def is_finished(self) -> bool:
        return self.is_solved or self.attempts_left == 0

    @property
    def counted(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.standing is Standing.COUNTED]

    @property
    def pending(self) -> list[Submission]:
        return [entry.submission for entry in self.entries if entry.standing is Standing.PENDING]


@dataclass(frozen=True)
class ProblemScore:
    record: Record
    parts: Mapping[str, PartScore]
    score: Decimal

    @property
    def points(self) -> Decimal:
        return self.record.problem.points

    @property
    def is_started(self) -> bool:
        return any(each.history or each.overrides or each.workings for each in self.record.rounds)

    @property
    def is_finished(self) -> bool:
        return all(part.is_finished for part in self.parts.values())

    @property
    def pending_count(self) -> int:
        return sum(len(part.pending) for part in self.parts.values())


def score_variant(*, variant: Variant) -> ProblemScore:
    return score_record(record=load_record(variant=variant))


def score_record(*, record: Record) -> ProblemScore:
    template, points = record.template, record.problem.points
    # Of the parts that an exam has kept, a draw may ask none.
    whole = template.points or Decimal(1)
    rounds = record.rounds
    answers = [pair for each in rounds for pair in each.history]
    overrides = {name: override for each in rounds for name, override in each.overrides.items()}
    floors = [each.floors for each in rounds]
    # What is keyed in from paper was written before any solution was out; practice earns nothing.
    assignment = record.terms.assignment
    is_typed = assignment.exam != ExamMode.PAPER and not assignment.is_practice
    shown = {r.variant.pk: r.shown_at for r in rounds if r.variant and r.shown_at and is_typed}
    methods = _find_methods(rounds, record.terms, shown)
    rungs = Counter(rung.part for each in rounds for rung in each.rungs if assignment.rung_cost)
    touched = {*(each.part for each, _ in answers), *overrides, *chain(*floors), *methods, *rungs}
    parts = {}
    for name, part in template.parts.items():
        allowance = find_allowance(part=part, terms=record.terms)
        if name not in touched:
            worth, nothing = points * part.points / whole, Decimal(0)
            parts[name] = PartScore((), worth, nothing, nothing, None, allowance.attempts, False)
            continue
        history = [pair for pair in answers if pair[0].part == name]
        entries, left, is_solved = _walk(history, record.terms, allowance, shown)
        parts[name] = PartScore(
            entries=entries,
            points=points * part.points / whole,
            earned=_best(entries, record.terms),
            floor=max(Decimal(each.get(name, 0)) for each in floors),
            override=overrides.get(name),
            attempts_left=left,
            is_solved=is_solved,
            method=methods.get(name, Method()),
            charge=rungs[name] * Decimal(assignment.rung_cost),
        )
    # One division, at the end: three thirds must make a whole.
    scored = [(template.parts[n].points, part) for n, part in parts.items() if n in touched]
    marked = sum(weight * part.credit for weight, part in scored if part.by_hand is None)
    by_hand = sum(part.by_hand or 0 for _, part in scored)
    return ProblemScore(record, parts, min(points * marked / whole + by_hand, points))


def _find_methods(
    rounds: list[Record], terms: Terms, shown: Mapping[int, datetime]
) -> dict[str, Method]:
    """A working counts as an answer sent when it was last saved would. Each part takes its best."""
    best: dict[str, Method] = {}
    share = terms.assignment.method_share
    grades = (grade for each in rounds for grade in each.workings if share)
    in_time: dict[tuple[int, bool], WorkingGrade] = {}
    for grade in grades:
        variant_id, at = grade.working.variant_id, grade.working.saved_at
        if not terms.is_closed(at) and at <= shown.get(variant_id, at):
            in_time[variant_id, terms.is_late(at)] = grade
    for (_, is_late), grade in in_time.items():
        for name, (right, count) in grade.counts.items():
            credit = share * _share_kept(terms, is_late) * right / count
            if credit > best.get(name, Method()).credit:
                best[name] = Method(credit, right, count)
    return best


def _walk(
    history: History, terms: Terms, allowance: Allowance, shown: Mapping[int, datetime]
) -> tuple[tuple[Entry, ...], int | None, bool]:
    """The standing of each answer, the attempts left, and whether the part is solved."""
    entries = []
    used, is_solved, is_waiting = 0, False, False
    last = {submission.variant_id: submission for submission, _ in history}
    for submission, grade in history:
        is_replaced = terms.is_exam and submission is not last[submission.variant_id]
        if terms.is_closed(submission.received_at):
            entries.append(Entry(submission, Standing.LATE))
        elif submission.received_at > shown.get(submission.variant_id, submission.received_at):
            entries.append(Entry(submission, Standing.TOLD))
        elif is_solved or used == allowance.attempts or is_replaced:
            entries.append(Entry(submission, Standing.SURPLUS))
        elif grade is None or is_waiting:
            is_waiting = True
            entries.append(Entry(submission, Standing.PENDING))
        elif grade.verdict == Verdict.INVALID:
            entries.append(Entry(submission, Standing.UNREADABLE, grade))
        else:
            is_overdue = terms.is_late(submission.received_at)
            credit = grade.credit * allowance.share_kept(used) * _share_kept(terms, is_overdue)
            entries.append(Entry(submission, Standing.COUNTED, grade, credit, is_overdue))
            is_solved = grade.verdict == Verdict.CORRECT and not terms.is_deferred
            used += 1
    left = None if allowance.attempts is None else allowance.attempts - used
    return tuple(entries), left, is_solved


def _share_kept(terms: Terms, is_overdue: bool) -> Decimal:
    return Decimal(1) - terms.assignment.late_penalty * is_overdue


def _best(entries: tuple[Entry, ...], terms: Terms) -> Decimal:
    """Trying again never costs marks. Without verdicts, only the last word counts: the last in
    time, or the last late one if that is better, for each set of values.
    """
    counted = [entry for entry in entries if entry.standing is Standing.COUNTED]
    if terms.is_deferred:
        counted = list({(e.submission.variant_id, e.is_overdue): e for e in counted}.values())
    return max((entry.credit for entry in counted), default=Decimal(0))
