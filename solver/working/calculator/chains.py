"""A clause as a chain: what it names, and whether each link agrees with the one before it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice, pairwise, product

from solver.language import LANGUAGES, NO_TEXT, Text, phrase
from solver.notation.characters import superscript
from solver.notation.markdown import escape_markdown
from solver.units.unit import Unit
from solver.working.calculator.agreement import agree, is_labelled, is_sure, read_digits
from solver.working.calculator.reckoning import Reckoning
from solver.working.calculator.sizing import EQUATED, name_dimension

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

    def forgive(self, reckoning: Reckoning) -> Reckoning:
        """Its senses, with the value that the numbers give when their dimensions are let be."""
        if not (reckoning.clash and reckoning.reading is self.chosen.reading) or self.chosen.clash:
            return reckoning
        return self.chosen.with_senses(reckoning.senses)._replace(dimension=None, is_coherent=True)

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
    _fit_to_unit(links)
    gap, culprit, first = NO_TEXT, None, 0
    for index, (before, after) in enumerate(pairwise(links), 1):
        if agree(before.chosen, after.chosen, printed) or _reconcile(before, after, printed):
            before.is_settled = after.is_settled = True
            continue
        first = index
        if not culprit:
            gap, culprit = _describe_gap(before.chosen, after), after
    stated = tuple(abs(read_digits(link.chosen)) for link in links if link.chosen.is_bare)
    lead, last = links[0].chosen, links[-1].chosen
    is_mislabelled = is_labelled(last) and is_sure(lead) and lead.dimension != last.dimension
    if is_mislabelled and not culprit:
        gap = OTHER_UNIT.format(own=lead.unit.markdown or "1", written=last.unit.markdown)
    return Outcome(_find_result(links, first), gap, culprit, stated, is_mislabelled)


def _fit_to_unit(links: list[Link]) -> None:
    """The unit of the result tells what the numbers before it stand for."""
    end = links[-1].chosen
    for link in links[:-1] if is_labelled(end) else ():
        if link.chosen.dimension not in (None, end.dimension) and link.chosen.has_numbers:
            fitting = (r for r in link.list_rivals() if r.dimension == end.dimension)
            link.chosen = next(fitting, link.chosen)


def _find_result(links: list[Link], first: int) -> Reckoning:
    """The links from the `first` on agree with each other."""
    result, last = links[first].chosen, links[-1].chosen
    if last is not result and is_labelled(last):
        if not is_sure(result):
            return last._replace(is_temperature=last.is_temperature and _may_be_a_point(result))
        return result._replace(unit=last.unit) if last.dimension == result.dimension else result
    if first and result.is_bare and not is_labelled(result):
        meant = links[first - 1].chosen
        return meant._replace(value=meant.to_si(read_digits(result)))
    return result


def _reconcile(before: Link, after: Link, printed: tuple[Unit, ...]) -> bool:
    """What a student writes next tells which reading they meant."""
    for one, other in product(before.list_rivals(), after.list_rivals()):
        # Any arithmetic agrees with any unit, once its numbers are taken to come from nowhere.
        is_excuse = is_labelled(other) and is_sure(before.chosen) and not is_sure(one)
        if not is_excuse and agree(one, other, printed):
            before.chosen, after.chosen = one, other
            return True
    return False


def _may_be_a_point(reckoning: Reckoning) -> bool:
    return reckoning.is_temperature or not any(s.is_temperature for s in reckoning.senses.values())


def _describe_gap(before: Reckoning, link: Link) -> Text:
    after = link.chosen
    is_alike = before.dimension == after.dimension
    is_plain = is_sure(before) and not before.has_numbers
    is_plain &= is_labelled(after) or not after.has_numbers
    if is_plain and not is_alike and before.dimension and after.dimension:
        one, other = name_dimension(before.dimension), name_dimension(after.dimension)
        return EQUATED.format(one=one, other=other)
    unit = after.unit if is_labelled(after) and is_alike else before.unit
    numeral = unit.round(unit.from_si(before.value or 0, difference=not before.is_temperature))
    value = Text({x: f"{numeral.plain(x)}\u00a0{unit.markdown}".strip() for x in LANGUAGES})
    text = re.sub(r"\^\((-?\d)\)", lambda power: superscript(power[1]), link.text)
    return DISAGREES.format(after=escape_markdown(text), value=value)
