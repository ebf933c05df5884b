"""A clause as a chain: what it names, and whether each link agrees with the one before it."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise, product

from solver.formulas.tree import Number, walk
from solver.language import LANGUAGES, NO_TEXT, Text, phrase
from solver.notation.characters import superscript
from solver.notation.markdown import escape_markdown
from solver.units.unit import Unit
from solver.working.reckoning import Reckoning
from solver.working.scales import CELSIUS, list_scales
from solver.working.sizing import EQUATED, name_dimension
from solver.working.standing import find_slack

DRIFT = 0.015
"""What rounding on the way may do to a result."""
MOST_TRIED = 8

OTHER_UNIT = phrase(
    en="Its numbers give {own}, and not {written}.",
    fr="Ses nombres donnent des {own}, et non des {written}.",
)
DISAGREES = phrase(
    en="“{after}” does not equal what stands before it, which gives {value}.",
    fr="« {after} » n'est pas égal à ce qui précède, qui donne {value}.",
)


@dataclass
class Link:
    text: str
    waiting: Iterator[Reckoning]
    seen: list[Reckoning] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.chosen = next(iter(self))
        self.is_settled = False

    def __iter__(self) -> Iterator[Reckoning]:
        yield from self.seen[:]
        for reckoning in self.waiting:
            self.seen.append(reckoning)
            yield reckoning

    def list_rivals(self) -> list[Reckoning]:
        others = () if self.is_settled else islice(self, MOST_TRIED)
        return [self.chosen, *(r for r in others if r.value is not None and r is not self.chosen)]


@dataclass
class Chain:
    key: str
    names: list[str]
    """What it defines."""
    power: int
    """Of its name: -1 in `1/U = …`."""
    links: list[Link]
    unread: Text = NO_TEXT
    """Why a link could not be read."""

    @property
    def formulas(self) -> list[Link]:
        return [link for link in self.links if not link.chosen.is_bare]


@dataclass(frozen=True, slots=True)
class Outcome:
    result: Reckoning | None
    """What the student carries on with."""
    gap: Text = NO_TEXT
    """What is said of the first link that disagrees."""
    culprit: Link | None = None
    stated: tuple[float, ...] = ()
    is_mislabelled: bool = False
    """Whether only the unit of its result disagrees."""


def follow_chain(chain: Chain, printed: tuple[Unit, ...]) -> Outcome:
    links = [link for link in chain.links if link.chosen.value is not None]
    if not links:
        return Outcome(None)
    gap, culprit, first = NO_TEXT, None, links[0]
    if len(links) > 1 and _is_labelled(end := links[-1].chosen):
        # The unit of the result tells what the numbers before it stand for.
        for link in links[:-1]:
            if link.chosen.dimension not in (None, end.dimension) and link.chosen.has_numbers:
                fitting = (r for r in link.list_rivals() if r.dimension == end.dimension)
                link.chosen = next(fitting, link.chosen)
    for before, after in pairwise(links):
        if _agree(before.chosen, after.chosen, printed) or _reconcile(before, after, printed):
            before.is_settled = after.is_settled = True
            continue
        first = after
        if not culprit:
            gap, culprit = _describe_gap(before.chosen, after), after
    result, last = first.chosen, links[-1].chosen
    if last.is_bare and last is not result and _is_labelled(last) and not _is_sure(result):
        result = last._replace(is_temperature=last.is_temperature and _may_be_a_point(result))
    elif last.is_bare and last is not result and _is_labelled(last):
        result = result._replace(
            unit=last.unit if last.dimension == result.dimension else result.unit
        )
    elif result.is_bare and culprit and not _is_labelled(result):
        meant = links[links.index(first) - 1].chosen
        result = meant._replace(value=meant.to_si(_digits(result)))
    stated = tuple(abs(_digits(link.chosen)) for link in links if link.chosen.is_bare)
    lead = links[0].chosen
    is_mislabelled = _is_labelled(last) and _is_sure(lead) and lead.dimension != last.dimension
    if is_mislabelled and not culprit:
        gap = OTHER_UNIT.format(own=lead.unit.markdown or "1", written=last.unit.markdown)
    return Outcome(result, gap, culprit, stated, is_mislabelled)


def _reconcile(before: Link, after: Link, printed: tuple[Unit, ...]) -> bool:
    """What a student writes next tells which reading they meant."""
    for one, other in product(before.list_rivals(), after.list_rivals()):
        # Any arithmetic agrees with any unit, once its numbers are taken to come from nowhere.
        is_excuse = _is_labelled(other) and _is_sure(before.chosen) and not _is_sure(one)
        if not is_excuse and _agree(one, other, printed):
            before.chosen, after.chosen = one, other
            return True
    return False


def _agree(before: Reckoning, after: Reckoning, printed: tuple[Unit, ...]) -> bool:
    assert before.value is not None
    assert after.value is not None
    scales = list_scales(before.dimension, printed) if before.dimension else ()
    units = (before.unit, *scales, *([CELSIUS] if before.is_temperature else []))
    numbers = [unit.from_si(before.value, difference=not before.is_temperature) for unit in units]
    if not after.is_bare:
        if before.dimension and after.dimension and not (before.has_numbers or after.has_numbers):
            return before.dimension == after.dimension and _is_near(before, after.value)
        is_meant = before.exact and after.exact and math.isclose(before.exact, after.exact)
        is_typed = any(_is_close(n, after.typed or 0, 0) for n in (*numbers, before.typed or 0))
        is_loose = not (_is_sure(after) and _is_sure(before))
        is_near = _is_near(before, after.value)
        return bool(is_meant and after.is_coherent) or is_near or (is_typed and is_loose)
    digits, slack = _digits(after), find_slack(_number(after), is_result=True)
    is_typed = _is_close(before.typed or 0, digits, slack)
    if not _is_labelled(after):
        return is_typed or any(_is_close(number, digits, slack) for number in numbers)
    unit = _number(after).unit
    as_unit = unit.from_si(before.value, difference=not before.is_temperature)
    in_turns = math.tau ** float(unit.turns + unit.cycles)
    is_same = any(_is_close(as_unit * f, digits, slack) for f in (1, in_turns, 1 / in_turns))
    if before.dimension == unit.dimension and _is_sure(before):
        return is_same or (bool(unit.zero) and _is_close(unit.from_si(before.value), digits, slack))
    if _is_sure(before) and not before.has_numbers and not before.is_bare:
        return False
    return is_typed or is_same


def _is_near(before: Reckoning, value: float) -> bool:
    origin = (CELSIUS.zero or 0) if before.is_temperature else 0
    return _is_close((before.value or 0) - origin, value - origin, 0.2 * bool(origin))


def _is_close(one: float, other: float, slack: float) -> bool:
    return abs(one - other) <= max(slack, DRIFT * abs(one), 1e-30)


def _is_sure(reckoning: Reckoning) -> bool:
    """Whether its unit is known."""
    is_free = any(sense.is_unsure for sense in reckoning.senses.values())
    has_unit = bool(reckoning.keys) or _is_labelled(reckoning) or bool(reckoning.reading.label)
    return reckoning.is_coherent and has_unit and not is_free and reckoning.dimension is not None


def _may_be_a_point(reckoning: Reckoning) -> bool:
    return reckoning.is_temperature or not any(s.is_temperature for s in reckoning.senses.values())


def _is_labelled(reckoning: Reckoning) -> bool:
    return reckoning.is_bare and bool(_number(reckoning).unit.factors)


def _number(bare: Reckoning) -> Number:
    return next(node for node in walk(bare.reading.tree) if isinstance(node, Number))


def _digits(bare: Reckoning) -> float:
    return float(_number(bare).digits) * (1 if isinstance(bare.reading.tree, Number) else -1)


def _describe_gap(before: Reckoning, link: Link) -> Text:
    after = link.chosen
    is_plain = _is_sure(before) and not before.has_numbers
    is_plain &= _is_labelled(after) or not after.has_numbers
    if is_plain and before.dimension and after.dimension and before.dimension != after.dimension:
        one, other = name_dimension(before.dimension), name_dimension(after.dimension)
        return EQUATED.format(one=one, other=other)
    unit = (
        after.unit if _is_labelled(after) and after.dimension == before.dimension else before.unit
    )
    numeral = unit.round(unit.from_si(before.value or 0, difference=not before.is_temperature))
    value = Text({x: f"{numeral.plain(x)}\u00a0{unit.markdown}".strip() for x in LANGUAGES})
    text = re.sub(r"\^\((-?\d)\)", lambda power: superscript(power[1]), link.text)
    return DISAGREES.format(after=escape_markdown(text), value=value)
