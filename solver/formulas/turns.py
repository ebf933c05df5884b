"""Keep track of what an angle or a rate counts: radians, or turns, which are 2π times as large.

A value in rpm or rev enters formulas in radians, so that `N*r` is a speed. One in Hz enters in
cycles.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from solver.formulas.dimensions import Measure, Spin, measure_formula
from solver.formulas.factors import list_factors, list_products
from solver.formulas.operators import TURNS
from solver.formulas.plain import to_plain
from solver.formulas.tree import Constant, FormulaError, Node, Number, Operation, apply, rewrite
from solver.language import say
from solver.units.dimension import LENGTH, PURE_NUMBER, RATE, TIME, Dimension
from solver.units.unit import Unit

Measures = Mapping[str, Measure]

_FULL_TURN = apply("*", Number("2"), Constant("pi"))
_ALIKE = ("+", "-", "abs", "min", "max", "if")
_ANGLES = (Spin.RADIANS, Spin.TURNS)


class _Product:
    def __init__(self, node: Node, measures: Measures) -> None:
        self.laps = 0.0
        """The power of π in it."""
        self.carriers: list[tuple[Node, Spin, float]] = []
        self.others: list[tuple[Dimension, float]] = []
        """The factors that are neither pure numbers nor times."""
        self.numbers: list[float] = []
        for factor, power in list_factors(node, through_powers=True):
            measure = measure_formula(factor, measures)
            spin = _spin_of_factor(factor, measure, measures)
            if spin is Spin.PI:
                self.laps += power
            elif spin:
                self.carriers.append((factor, spin, power))
            elif measure.dimension not in (PURE_NUMBER, TIME):
                self.others.append((measure.dimension, power))
            elif isinstance(factor, Number):
                self.numbers.append(factor.si)

    def count(self, *spins: Spin) -> float:
        return sum(power for _, spin, power in self.carriers if spin in spins)

    def lengths(self, side: float) -> float:
        """How many lengths multiply one another above the bar, or below it."""
        return sum(
            abs(power) * count
            for dimension, power in self.others
            for count in (1, 2, 3)
            if dimension == LENGTH**count and power * side > 0
        )

    def has_pi_for_turns(self, side: float) -> bool:
        """Whether a π stands on this side of the bar, other than that of an area or a volume."""
        return self.laps * side > 0 and self.lengths(side) <= 1


def _spin_of_factor(factor: Node, measure: Measure, measures: Measures) -> Spin | None:
    if isinstance(factor, Operation):
        if factor.operator == TURNS:
            return Spin.CYCLES
        terms = factor.arguments[factor.operator == "if" :] if factor.operator in _ALIKE else ()
        return next(filter(None, (find_spin(term, measures) for term in terms)), None)
    if isinstance(factor, Number) and not factor.unit.factors:
        is_pi = any(math.isclose(factor.si, n * math.pi, rel_tol=1e-3) for n in (1, 2))
        return Spin.PI if is_pi else None
    return Spin.PI if factor == Constant("pi") else measure.spin


def find_spin(formula: Node, measures: Measures) -> Spin | None:
    """What a formula's value counts, where that can be told."""
    product = _Product(formula, measures)
    angles, cycles = product.count(*_ANGLES), product.count(Spin.CYCLES, Spin.COUNT)
    if not product.carriers:
        dimension = measure_formula(formula, measures).dimension
        if dimension == PURE_NUMBER:
            return Spin.PI if product.laps == 1 and not product.others else None
        is_count = product.has_pi_for_turns(-1) or not (product.others or product.laps)
        return Spin.COUNT if dimension == RATE and is_count else None
    in_turns = product.count(Spin.TURNS) == 1
    # A ratio of gears keeps the turns of a speed in rpm. Any other length uses the angle up.
    net = math.prod((d ** round(2 * power) for d, power in product.others), start=PURE_NUMBER)
    if product.others and not (in_turns and net == PURE_NUMBER):
        return None
    match angles, cycles, product.laps:
        case 1, 0, 0:
            return Spin.TURNS if in_turns else Spin.RADIANS
        case 0, 1, 0:
            return Spin.CYCLES if product.count(Spin.CYCLES) else Spin.COUNT
        case 1, 0, -1:
            return Spin.CYCLES
        case 0, 1, 1:
            return Spin.RADIANS
    return None


def count_turns(formula: Node, measures: Measures) -> Node:
    """Where a formula makes radians of turns, as `2*pi*N` and `pi*D*N` do, N is in turns."""
    if not any(measure.spin is Spin.TURNS for measure in measures.values()):
        return formula
    marked = {}
    for node in list_products(formula):
        product = _Product(node, measures)
        speeds = [(f, power) for f, spin, power in product.carriers if spin is Spin.TURNS]
        if speeds and (60 in product.numbers or (product.laps and 30 in product.numbers)):
            raise FormulaError(
                say(
                    "“{formula}” converts minutes to seconds, but formulas convert units by "
                    "themselves. Write it as for SI values.",
                    formula=to_plain(node),
                )
            )
        if len(speeds) == 1 and product.has_pi_for_turns(speeds[0][1]):
            marked[node] = speeds[0][0]

    def mark(node: Node) -> Node:
        speed = marked.get(node)
        if isinstance(node, Operation):
            node = replace(node, arguments=tuple(map(mark, node.arguments)))
        return rewrite(node, lambda n: apply(TURNS, n) if n == speed else n) if speed else node

    return mark(formula) if marked else formula


def as_written(formula: Node) -> Node:
    """Without the marks of `count_turns`."""
    return rewrite(
        formula, lambda n: n.arguments[0] if isinstance(n, Operation) and n.operator == TURNS else n
    )


def convert_turns(formula: Node, unit: Unit, measures: Measures, *, source: Node) -> Node:
    """The formula, made to count what the unit counts. `source` is how its value is worked out."""
    if not (unit.angle == 1 or unit.cycles == 1):
        return formula
    spin = find_spin(formula, measures)
    if spin is None and unit.turns and unit.dimension == PURE_NUMBER:
        product = _Product(source, measures)
        is_count = not product.carriers and (product.laps < 0 or not product.lengths(1))
        spin = Spin.COUNT if is_count else None
    if unit.cycles and spin in _ANGLES:
        return apply("/", formula, _FULL_TURN)
    if (unit.angle and spin is Spin.CYCLES) or (unit.turns and spin is Spin.COUNT):
        return apply("*", _FULL_TURN, formula)
    return formula


def list_doubts(formula: Node, unit: Unit | None, measures: Measures) -> Iterator[Node]:
    """The products whose value is in radians where their author may well be counting turns."""
    for node in list_products(formula):
        product, is_whole = _Product(node, measures), node is formula
        turns, per_turn = product.count(Spin.TURNS), product.count(Spin.PER_TURN)
        is_a_count = any(
            spin is Spin.TURNS and measure_formula(factor, measures).dimension == PURE_NUMBER
            for factor, spin, _ in product.carriers
        )
        dimension = measure_formula(node, measures).dimension
        if per_turn:
            is_doubtful = product.count(Spin.CYCLES, Spin.COUNT) != 0
        elif turns:
            is_displaced = product.lengths(turns) == 3 and not product.lengths(-turns)
            is_a_period = turns < 0 and not (product.laps or product.count(*_ANGLES) >= 0)
            is_bare = is_whole and dimension == PURE_NUMBER and unit is not None and not unit.angle
            is_doubtful = (
                is_displaced
                or (is_a_period and dimension == TIME)
                or is_bare
                or (is_a_count and bool(product.others))
            )
        elif is_whole and unit and unit.turns and not (product.carriers or product.laps):
            is_doubtful = product.lengths(-1) == 3 or (
                dimension == PURE_NUMBER and product.lengths(1) > 0
            )
        else:
            angles = product.count(*_ANGLES)
            is_doubtful = bool(is_whole and unit and unit.cycles and angles and not product.laps)
        if is_doubtful:
            yield node
