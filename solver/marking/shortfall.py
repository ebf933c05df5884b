"""What an answer that is not the key still earns, cell by cell, and what went wrong in it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from solver.answers.verdicts import Judgement, Reading, Verdict
from solver.language import LANGUAGES, NO_TEXT, Text, phrase
from solver.marking.diagnosis import Diagnosis, diagnose, find_rival
from solver.marking.follow_through import follow_through
from solver.parts.base import Part
from solver.parts.cells import BETWEEN, IN_CELL
from solver.variants.variant import Variant

SAME_VALUE = phrase(
    en="If you did not use that earlier answer, a slip gives the same value.",
    fr="Si vous n'avez pas utilisé cette réponse antérieure, une erreur donne la même valeur.",
)
RIGHT_COUNT = phrase(
    en="Right values: {count} of {size}.", fr="Valeurs justes : {count} sur {size}."
)
TO_MEND = phrase(en="Wrong or missing: {cells}.", fr="À revoir : {cells}.")
FOLLOWING = phrase(
    en="Following from an earlier wrong value: {cells}.",
    fr="Erreur reportée d'une valeur antérieure : {cells}.",
)
AGREES = phrase(
    en="This agrees with your earlier answer, which was accepted.",
    fr="Ceci s'accorde avec votre réponse antérieure, qui a été acceptée.",
)
MOST_NAMED = 6


@dataclass(frozen=True)
class History:
    """The student's answers to this variant that are not its keys, by part and oldest first."""

    wrong: Sequence[tuple[str, Reading]]
    accepted: Sequence[tuple[str, Reading]]
    """Those that earned all the points nonetheless."""
    mended: Collection[str]


@dataclass(frozen=True)
class Shortfall:
    share: Decimal
    followed_share: Decimal
    """With the cells that follow through."""
    message: Text
    follows: tuple[str, ...]
    slip: Diagnosis | None


@dataclass(frozen=True)
class _Miss:
    cell: Part[Any]
    reading: Reading | None
    message: Text = NO_TEXT
    follows: tuple[str, ...] = ()
    slip: Diagnosis | None = None


def find_shortfall(
    variant: Variant, part: Part[Any], reading: Reading, judgement: Judgement, history: History
) -> Shortfall:
    size = len(part.cells)
    misses = [_Miss(part, reading, judgement.message)]
    if part.cells != (part,):
        misses = list(_list_misses(variant, part, reading))
        # A cell may follow from those before it.
        history = replace(history, wrong=[*history.wrong, (part.name, reading)])
    misses = [
        _trace(variant, miss, history) for miss in misses if not _agrees(variant, miss, history)
    ]
    if not misses:
        return Shortfall(Decimal(1), Decimal(1), AGREES, (), None)
    wrong = [miss for miss in misses if not miss.follows]
    share, followed = (part.share_for(size - len(lost)) for lost in (misses, wrong))
    follows = {name for miss in misses for name in miss.follows if followed > share}
    first = next((miss for miss in wrong if miss.reading), misses[0])
    slip, message = first.slip, first.message
    if first.reading and not (slip or first.follows):
        slip = diagnose(variant, first.cell, first.reading)
    if size > 1:
        slip = slip and replace(slip, message=_in_cell(first.cell, slip.message))
        message = _count(misses, size).then(message and _in_cell(first.cell, message))
    names = next((m.follows for m in misses if set(m.follows) == follows), tuple(sorted(follows)))
    return Shortfall(share, followed, message, names, slip)


def _list_misses(variant: Variant, part: Part[Any], reading: Reading) -> Iterator[_Miss]:
    for cell, own in zip(part.cells, part.split(reading), strict=True):
        if own is None:
            yield _Miss(cell, None)
            continue
        judgement = cell.judge(own, cell.find_reference(variant.references), variant.values)
        if judgement.verdict is not Verdict.CORRECT:
            yield _Miss(cell, own, judgement.message)


def _agrees(variant: Variant, miss: _Miss, history: History) -> bool:
    if not (history.accepted and miss.reading):
        return False
    return bool(follow_through(variant, miss.cell, miss.reading, history.accepted, is_wary=False))


def _trace(variant: Variant, miss: _Miss, history: History) -> _Miss:
    if miss.reading is None:
        return miss
    sequel = follow_through(variant, miss.cell, miss.reading, [*history.accepted, *history.wrong])
    if sequel is None:
        return miss
    is_mended = all(name in history.mended for name in sequel.parts)
    rival = find_rival(variant, miss.cell, miss.reading, sequel.held, is_mended=is_mended)
    if rival and is_mended:
        # With the right value at hand, a new slip is likelier than going back to the wrong one.
        return replace(miss, slip=rival)
    told = rival and replace(rival, message=SAME_VALUE.then(rival.message))
    return replace(miss, follows=sequel.parts, slip=told)


def _in_cell(cell: Part[Any], message: Text) -> Text:
    return IN_CELL.format(cell=cell.position, message=message)


def _count(misses: list[_Miss], size: int) -> Text:
    told = RIGHT_COUNT.format(count=size - len(misses), size=size)
    for sentence, follows in ((TO_MEND, False), (FOLLOWING, True)):
        places = [miss.cell.position for miss in misses if bool(miss.follows) is follows]
        if 0 < len(places) <= MOST_NAMED and len(places) < size:
            cells = Text({x: BETWEEN[x].join(p[x] for p in places) for x in LANGUAGES})
            told = told.then(sentence.format(cells=cells))
    return told
