"""Work a link out, in each of the senses that its numbers can have.

A number such as 25 may be the diameter in millimetres. The arithmetic that was typed is then
compared with the quantity that was meant: where one is the other in some usual unit, the units are
coherent, and that unit is the result's.
"""

import heapq
import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import count, islice
from operator import attrgetter
from typing import NamedTuple

from solver.formulas.evaluation import FAILURES, Compiled, compile_formula
from solver.formulas.tree import Name, Node, Number, Operation, names_in, walk
from solver.language import NO_TEXT, Text, phrase
from solver.units.dimension import PURE_NUMBER, TEMPERATURE, Dimension
from solver.units.unit import NO_UNIT, Unit
from solver.units.usual import usual_name
from solver.working.calculator.names import Known
from solver.working.calculator.reading import Reading
from solver.working.calculator.scales import CELSIUS, list_scales
from solver.working.calculator.senses import Kind, Sense
from solver.working.calculator.sizing import ClashError, size
from solver.working.calculator.standing import Company, Senses

MOST_CHOICES = 24
MOST_RECKONINGS = 32
INCOHERENT, CLASHING, UNUSUAL, MISLABELLED = 1.2, 6.0, 0.4, 2.0

NO_REAL_VALUE = phrase(
    en="The line has no value: it divides by zero, grows too large, or takes the root or "
    "logarithm of a negative number.",
    fr="La ligne n'a pas de valeur : elle divise par zéro, devient trop grande, ou prend la "
    "racine ou le logarithme d'un nombre négatif.",
)


class Reckoning(NamedTuple):
    reading: Reading
    shape: Node
    """The formula, with a slot for each name and number."""
    compute: Compiled
    senses: Mapping[str, Sense]
    """By slot."""
    keys: tuple[str, ...]
    """Of what is known and that it uses."""
    cost: float
    value: float | None = None
    """In SI units."""
    typed: float | None = None
    """What a pocket calculator gives."""
    exact: float | None = None
    """Of what was meant, with no rounding."""
    dimension: Dimension | None = None
    unit: Unit = NO_UNIT
    is_temperature: bool = False
    is_coherent: bool = True
    clash: Text = NO_TEXT
    failure: Text = NO_TEXT

    @property
    def is_bare(self) -> bool:
        """Whether it is one number, with or without a sign and a unit."""
        tree = self.reading.tree
        if isinstance(tree, Operation) and tree.operator == "neg":
            tree = tree.arguments[0]
        return isinstance(tree, Number)

    @property
    def is_waiting(self) -> bool:
        """For a symbol that has no value yet."""
        return self.value is None and not (self.clash or self.failure)

    @property
    def has_numbers(self) -> bool:
        """Other than constants such as 2."""
        return any(" " in slot and s.kind is not Kind.CONSTANT for slot, s in self.senses.items())

    def with_senses(self, senses: Mapping[str, Sense]) -> "Reckoning":
        return self._replace(senses=senses, keys=_list_keys(senses))

    def to_si(self, typed: float) -> float:
        return self.unit.to_si(typed, difference=not self.is_temperature)


def reckon(
    readings: list[Reading], known: Mapping[str, Known], senses: Senses
) -> Iterator[Reckoning]:
    """The likeliest first. Each is worked out only when it is asked for."""
    kept = readings[:1] if senses.is_spent else readings
    streams = (_reckon(reading, known, senses) for reading in kept)
    ranked = heapq.merge(*streams, key=lambda each: each[0])
    return islice((each for _, each in ranked if each), MOST_RECKONINGS)


def _reckon(
    reading: Reading, known: Mapping[str, Known], senses: Senses
) -> Iterator[tuple[float, Reckoning | None]]:
    """With the least that any later one can cost, so that no work is done ahead of need."""
    yield reading.cost, None
    options: dict[str, list[Sense]] = {}
    shape = _open_slots(reading.tree, known, senses, options)
    compute, order = compile_formula(shape), count()
    waiting: list[tuple[float, int, Reckoning]] = []
    for cost, chosen in islice(_choose(options), 2 if senses.is_spent else MOST_CHOICES):
        senses.tried += 1
        while waiting and waiting[0][0] <= reading.cost + cost:
            yield heapq.heappop(waiting)[::2]
        yield reading.cost + cost, None
        start = Reckoning(reading, shape, compute, chosen, _list_keys(chosen), reading.cost + cost)
        found = _work_out(start, senses.printed)
        heapq.heappush(waiting, (found.cost, next(order), found))
    if waiting and all(each.clash for *_, each in waiting):
        found = _work_out(_forget_numbers(waiting[0][2]), senses.printed)
        waiting += [] if found.clash else [(found.cost, next(order), found)]
    yield from (each[::2] for each in sorted(waiting))


def _forget_numbers(clashing: Reckoning) -> Reckoning:
    """Of a line with many numbers, the senses that fit together may not have been reached."""
    free = {
        slot: Sense(Kind.FREE, Number(repr(sense.typed)), sense.typed, None, typed=sense.typed)
        for slot, sense in clashing.senses.items()
        if _is_a_bare_number(slot) and sense.kind is Kind.KNOWN
    }
    blind = clashing.with_senses({**clashing.senses, **free})
    return blind._replace(cost=clashing.cost - CLASHING / 2, clash=NO_TEXT)


def _is_a_bare_number(slot: str) -> bool:
    return "  " in slot


def _is_shared(senses: list[Sense], known: Mapping[str, Known]) -> bool:
    """Whether two givens happen to have this number."""
    sources = {s.source for s in senses if s.kind is Kind.KNOWN and s.cost < senses[0].cost + 0.1}
    return sum(isinstance(each, Name) and known[each.name].is_given for each in sources) > 1


def _list_keys(senses: Mapping[str, Sense]) -> tuple[str, ...]:
    return tuple(key for sense in senses.values() for key in names_in(sense.source))


def _open_slots(
    tree: Node, known: Mapping[str, Known], senses: Senses, options: dict[str, list[Sense]]
) -> Node:
    """The formula with a slot for each name and number, whose senses go in `options`."""
    leaves = [node for node in walk(tree) if isinstance(node, Name | Number)]
    bare = [node for node in leaves if isinstance(node, Number) and not node.unit.factors]
    has_givens = any(isinstance(node, Name) and known[node.name].is_given for node in leaves)
    company = Company(any(len(n.digits) > 1 for n in bare), len(bare) < len(leaves), has_givens)

    def visit(node: Node, is_exponent: bool) -> Node:
        if isinstance(node, Operation):
            arguments = (
                visit(each, (node.operator == "^" and index == 1) or is_exponent)
                for index, each in enumerate(node.arguments)
            )
            return Operation(node.operator, tuple(arguments))
        if isinstance(node, Name):
            slot = node.name
            options[slot] = senses.of_name(known[slot], company)
        elif isinstance(node, Number):
            found = senses.of_number(node, company, is_exponent=is_exponent)
            found = sorted(dict.fromkeys(found), key=attrgetter("cost"))
            # A number has one sense in a line, unless it is as common as 2.
            is_common = len(node.digits) == 1 or is_exponent or float(node.digits) in senses.numbers
            is_apart = is_common or _is_shared(found, known)
            slot = f"{node.digits} {node.unit.ascii} {len(options) if is_apart else ''}"
            options[slot] = found
        else:
            return node
        return Name(slot)

    return visit(tree, False)


def _choose(options: Mapping[str, list[Sense]]) -> Iterator[tuple[float, dict[str, Sense]]]:
    """Each way to give every slot a sense, the cheapest first."""
    lists = list(options.values())
    waiting = [(sum(each[0].cost for each in lists), (0,) * len(lists), 0)]
    while waiting:
        cost, picks, start = heapq.heappop(waiting)
        yield cost, {slot: options[slot][pick] for slot, pick in zip(options, picks, strict=True)}
        for place in range(start, len(lists)):
            if (pick := picks[place] + 1) < len(lists[place]):
                extra = lists[place][pick].cost - lists[place][pick - 1].cost
                following = (*picks[:place], pick, *picks[place + 1 :])
                heapq.heappush(waiting, (cost + extra, following, place))


def _work_out(start: Reckoning, printed: tuple[Unit, ...]) -> Reckoning:
    senses, label = start.senses, start.reading.label
    meant = {slot: sense.sign * sense.value for slot, sense in senses.items()}
    try:
        dimension = size(start.shape, senses, meant)
    except ClashError as error:
        return start._replace(cost=start.cost + CLASHING, clash=error.message)
    except FAILURES:
        dimension = None
    if dimension and any(power.denominator > 2 for power in dimension.powers):
        dimension = None
    cost = start.cost
    if label and dimension not in (None, label.dimension):
        cost += MISLABELLED
    elif dimension and dimension != PURE_NUMBER and not usual_name(dimension):
        cost += UNUSUAL
    found = start._replace(cost=cost, dimension=label.dimension if label else dimension)
    if any(math.isnan(value) for value in meant.values()):
        return found
    typed = _try(start.compute, {slot: sense.typed for slot, sense in senses.items()})
    if typed is None:
        return found._replace(cost=cost + CLASHING / 2, failure=NO_REAL_VALUE)
    return _find_unit(found._replace(typed=typed, exact=_try(start.compute, meant)), meant, printed)


def _find_unit(found: Reckoning, meant: dict[str, float], printed: tuple[Unit, ...]) -> Reckoning:
    senses, label, exact, typed = found.senses, found.reading.label, found.exact, found.typed or 0.0
    scales = list_scales(found.dimension or PURE_NUMBER, printed)
    is_point = found.dimension in (TEMPERATURE, None) and _moves_with_zero(found, meant)
    found = found._replace(is_temperature=is_point, unit=scales[0])
    tree = found.reading.tree
    if isinstance(tree, Number) and tree.unit.factors:
        return found._replace(value=typed, unit=tree.unit)
    is_in_si = all(sense.scale == 1 and not sense.zero for sense in senses.values())
    if is_in_si and not found.has_numbers and (found.keys or not label):
        return found._replace(value=typed, unit=label or found.unit)
    unrounded = _try(found.compute, {slot: sense.unrounded for slot, sense in senses.items()})
    units = [label] if label else [*scales] if found.dimension else [scales[0]]
    if is_point and not label:
        units += [CELSIUS, *(unit for unit in printed if unit.zero)]
    for unit in units:
        each = found._replace(unit=unit)
        gap = math.inf if exact is None or unrounded is None else each.to_si(unrounded) - exact
        if abs(gap) <= (0.2 if is_point else 1e-6 * abs(exact or 0)):
            cost = found.cost + 0.2 * (not label and unit.scale != 1)
            return each._replace(value=each.to_si(typed), cost=cost)
    if label and label.zero and not any(sense.is_temperature for sense in senses.values()):
        is_point = all(sense.dimension != TEMPERATURE for sense in senses.values())
    zeros = {sense.zero for sense in senses.values()} - {0}
    unit = CELSIUS if is_point and not label and zeros == {CELSIUS.zero} else units[0]
    # Of a result whose unit is not known, no conversion can be called wrong.
    is_blind = any(s.kind is Kind.KNOWN and s.dimension is None for s in senses.values())
    found = found._replace(unit=unit, is_coherent=is_blind, is_temperature=is_point)
    return found._replace(value=found.to_si(typed), cost=found.cost + INCOHERENT * (not is_blind))


def _moves_with_zero(found: Reckoning, meant: dict[str, float]) -> bool:
    """A temperature rises when all temperatures do. A difference does not."""
    warmer = {
        slot: meant[slot] + sense.sign * sense.is_temperature
        for slot, sense in found.senses.items()
    }
    moved = _try(found.compute, warmer) if warmer != meant else None
    if moved is None or found.exact is None:
        return False
    rise = moved - found.exact
    return rise > 0.2 if found.dimension else math.isclose(rise, 1)


def _try(compute: Compiled, values: Mapping[str, float]) -> float | None:
    with suppress(*FAILURES):
        if math.isfinite(value := compute(values)):
            return value
    return None
