"""Wrong answers that are right for one classmate. This only informs: it never changes a mark."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from itertools import islice

from courses.models import Membership
from grader.reports.insight import Work
from solver.answers.verdicts import Verdict
from solver.formulas.evaluation import Values
from solver.graph.drawing import tries
from solver.graph.fields import Fault
from solver.language import UnreadableError
from solver.parts.quantity import QuantityPart
from solver.templates.loading import Template

FEWEST_PARTS = 2
SIMULATED = 5000
MOST_TRIES = 50_000


@dataclass(frozen=True)
class Likeness:
    student: Membership
    classmate: Membership
    parts: list[int]
    """Their numbers."""
    chance: Decimal
    """That some classmate's variant fits as many of this student's wrong answers by luck alone."""


class _Index:
    """Which of many variants a value is right for."""

    def __init__(self, parts: Sequence[QuantityPart], variants: Sequence[Values]) -> None:
        self.size = len(variants)
        self._sorted = {
            part.name: sorted((values[part.step], n) for n, values in enumerate(variants))
            for part in parts
        }

    def find(self, part: QuantityPart, claims: list[float]) -> set[int]:
        references = self._sorted[part.name]
        found: set[int] = set()
        for claim in claims:
            reach = 2 * part.tolerance.margin(claim)
            low, high = (
                bisect_left(references, (claim - reach,)),
                bisect_right(references, (claim + reach,)),
            )
            found.update(
                n for value, n in references[low:high] if part.tolerance.covers(claim, value)
            )
        return found


def find_likenesses(*, template: Template, works: Sequence[Work]) -> list[Likeness]:
    """Least likely by chance first. A student is listed only if one classmate fits best."""
    parts = [part for part in template.parts.values() if isinstance(part, QuantityPart)]
    drawn = [work for work in works if work.score.record.variant]
    claims = [{part: _wrong_values(work, part) for part in parts} for work in drawn]
    if not any(sum(map(bool, own.values())) >= FEWEST_PARTS for own in claims):
        return []
    classmates = _Index(parts, [work.score.record.solved.values for work in drawn])
    found = []
    for index, (work, own) in enumerate(zip(drawn, claims, strict=True)):
        fits = {part.name: classmates.find(part, values) - {index} for part, values in own.items()}
        (best, count), (_, second), *_ = [
            *Counter(n for f in fits.values() for n in f).most_common(2),
            (0, 0),
            (0, 0),
        ]
        if count >= FEWEST_PARTS and count > second:
            numbers = [
                n for n, name in enumerate(template.parts, start=1) if best in fits.get(name, ())
            ]
            chance = _chance(_simulate(template), own, count, len(drawn) - 1)
            found.append(Likeness(work.member, drawn[best].member, numbers, chance))
    return sorted(found, key=lambda likeness: likeness.chance)


def _wrong_values(work: Work, part: QuantityPart) -> list[float]:
    values: list[float] = []
    score = work.score.parts.get(part.name)
    for entry in score.counted if score else ():
        if entry.grade and entry.grade.verdict == Verdict.INCORRECT:
            with suppress(UnreadableError):
                reading = part.read(entry.submission.text, entry.submission.language, {})
                values += part.claim(reading, {}).values()
    return values


@lru_cache(maxsize=8)
def _simulate(template: Template) -> _Index:
    outcomes = islice(tries(template.graph, seed=0), MOST_TRIES)
    valid = (outcome[1] for outcome in outcomes if not isinstance(outcome, Fault))
    parts = [part for part in template.parts.values() if isinstance(part, QuantityPart)]
    return _Index(parts, list(islice(valid, SIMULATED)))


def _chance(
    simulated: _Index, claims: dict[QuantityPart, list[float]], count: int, classmates: int
) -> Decimal:
    """Parts of one problem move together, so chances are not multiplied: variants are drawn."""
    fits = Counter(n for part, values in claims.items() for n in simulated.find(part, values))
    # One more than were seen: a simulation cannot show that a chance is nil.
    each = (sum(fit >= count for fit in fits.values()) + 1) / (simulated.size + 1)
    return Decimal(1 - (1 - each) ** classmates)
