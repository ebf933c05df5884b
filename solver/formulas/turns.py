"""Keep track of what an angle or a rate counts: radians, or turns, which are 2π times as large.

A value in rpm or rev enters formulas in radians, so that `N*r` is a speed. One in Hz enters in
cycles. A feed in mm/rev enters for each radian, so that `f*N` is a speed too.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from solver.formulas.dimensions import Measure, Spin, measure_formula
from solver.formulas.factors import list_factors, list_products
from solver.formulas.operators import EACH_TURN, TURN_MARKS, TURNS
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    Constant,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    apply,
    rewrite,
    substitute,
    swap,
    walk,
)
from solver.language import say
from solver.units.dimension import LENGTH, PURE_NUMBER, RATE, TIME, TORQUE, Dimension
from solver.units.unit import Unit

Measures = Mapping[str, Measure]

_FULL_TURN = apply("*", Number("2"), Constant("pi"))
_ALIKE = ("+", "-", "abs", "min", "max", "if")
ANGLES = (Spin.RADIANS, Spin.TURNS)
# What textbooks put in a formula for rpm: minutes, and the factors for kW or hp.
_FOR_RPM = (60, 120, 9.55, 9549, 9550, 5252, 63025, 7121, 33000)


class Product:
    """The factors of a product, by what they say of turns."""

    def __init__(self, node: Node, measures: Measures) -> None:
        self.laps = 0.0
        """The power of π in it."""
        self.carriers: list[tuple[Node, Spin, float]] = []
        self.others: list[tuple[Dimension, float]] = []
        """The factors that are neither pure numbers nor times."""
        self.numbers: list[float] = []
        self.dimension = measure_formula(node, measures).dimension
        for factor, power in list_factors(node, through_powers=True):
            measure = measure_formula(factor, measures)
            spin = _spin_of_factor(factor, measure, measures)
            if spin is Spin.PI:
                self.laps += power
            elif spin:
                self.carriers.append((factor, spin, power))
            elif measure.dimension not in (PURE_NUMBER, TIME):
                self.others.append((measure.dimension, power))
            elif isinstance(factor, Number) and not factor.unit.factors:
                self.numbers.append(factor.si)

    def count(self, *spins: Spin) -> float:
        return sum(power for _, spin, power in self.carriers if spin in spins)

    @property
    def cancels(self) -> bool:
        """Whether the other factors make a pure number, as a ratio of gears does."""
        powers = (dimension ** round(2 * power) for dimension, power in self.others)
        return math.prod(powers, start=PURE_NUMBER) == PURE_NUMBER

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

    def is_in_turns(self, side: float) -> bool:
        """Of a speed on this side: a π stands beside it, or a frequency across the bar."""
        faces_cycles = not self.laps and self.count(Spin.CYCLES) == -side
        return faces_cycles or self.has_pi_for_turns(side)


def _spin_of_factor(factor: Node, measure: Measure, measures: Measures) -> Spin | None:
    if isinstance(factor, Operation):
        if factor.operator in TURN_MARKS:
            return Spin.CYCLES if factor.operator == TURNS else None
        terms = factor.arguments[factor.operator == "if" :] if factor.operator in _ALIKE else ()
        return next(filter(None, (find_spin(term, measures) for term in terms)), None)
    if isinstance(factor, Number) and not factor.unit.factors:
        is_pi = any(math.isclose(factor.si, n * math.pi, rel_tol=1e-3) for n in (1, 2))
        return Spin.PI if is_pi else None
    return Spin.PI if factor == Constant("pi") else measure.spin


def find_spin(formula: Node, measures: Measures) -> Spin | None:
    """What a formula's value counts, where that can be told."""
    product = Product(formula, measures)
    angles, cycles = product.count(*ANGLES), product.count(Spin.CYCLES, Spin.COUNT)
    if not product.carriers:
        if product.dimension == PURE_NUMBER:
            return Spin.PI if product.laps == 1 and not product.others else None
        is_count = product.has_pi_for_turns(-1) or not (product.others or product.laps)
        return Spin.COUNT if product.dimension == RATE and is_count else None
    if product.count(Spin.PER_TURN) == 1 == len(product.carriers) and product.cancels:
        return Spin.PER_TURN
    in_turns = product.count(Spin.TURNS) == 1
    # A ratio of gears keeps the turns of a speed in rpm. Any other length uses the angle up.
    if product.others and not (in_turns and product.cancels):
        return None
    match angles, cycles, product.laps:
        case 1, 0, 0:
            return Spin.TURNS if in_turns else Spin.RADIANS
        case 1, 1, 0 if in_turns and product.dimension == RATE:
            return Spin.TURNS
        case 0, 1, 0:
            return Spin.CYCLES if product.count(Spin.CYCLES) else Spin.COUNT
        case 1, 0, -1:
            return Spin.CYCLES
        case 0, 1, 1:
            return Spin.RADIANS
    return None


def count_turns(formula: Node, measures: Measures) -> Node:
    """Where a formula makes radians of turns, as `2*pi*N` and `pi*D*N` do, N is in turns."""
    if not any(measure.spin in (Spin.TURNS, Spin.PER_TURN) for measure in measures.values()):
        return formula
    marks: dict[Node, dict[Node, Node]] = {}
    for node in list_products(formula):
        product = Product(node, measures)
        speeds = [(f, power) for f, spin, power in product.carriers if spin is Spin.TURNS]
        if speeds:
            _refuse_factors_for_rpm(node, product)
        if len(speeds) == 1 and product.is_in_turns(speeds[0][1]):
            marks[node] = {speeds[0][0]: apply(TURNS, speeds[0][0])}
        elif not product.count(*ANGLES):
            marks[node] = {f: apply(EACH_TURN, f) for f in _list_whole_turns(product, measures)}

    def mark(node: Node) -> Node:
        swaps = marks.get(node, {})
        if isinstance(node, Operation):
            node = replace(node, arguments=tuple(map(mark, node.arguments)))
        return swap(node, swaps) if swaps else node

    return mark(formula)


def _list_whole_turns(product: Product, measures: Measures) -> Iterator[Node]:
    """The feeds and displacements that stand for one whole turn, since no speed cancels it.

    Otherwise they give a torque or an angle, for which the radian is right, or another feed.
    """
    for factor, spin, power in product.carriers:
        own = measure_formula(factor, measures).dimension
        if spin is Spin.PER_TURN and own in (LENGTH, LENGTH**3):
            is_another = power == 1 and product.dimension == own and product.cancels
            is_angular = product.dimension == TORQUE or power < 0
            has_cycles = product.count(Spin.CYCLES, Spin.COUNT)
            if product.laps * power < 0 or has_cycles or not (is_another or is_angular):
                yield factor


def _refuse_factors_for_rpm(node: Node, product: Product) -> None:
    if any(n in _FOR_RPM or (n == 30 and product.laps) for n in product.numbers):
        raise FormulaError(
            say(
                "“{formula}” holds a factor for rpm, such as 60 or 9550, but formulas convert "
                "units by themselves. Write it as for SI values. If the number is no conversion, "
                "make it a given.",
                formula=to_plain(node),
            )
        )


def as_written(formula: Node) -> Node:
    """Without the marks of `count_turns`."""
    return rewrite(
        formula,
        lambda n: n.arguments[0] if isinstance(n, Operation) and n.operator in TURN_MARKS else n,
    )


def list_forms_in_rpm(formula: Node, measures: Measures) -> list[Node]:
    """The formula as textbooks write it for speeds stated in rpm: `pi*D*N/60`, `2*pi*N*r`."""
    speeds = [n for n, m in measures.items() if m.spin is Spin.TURNS and m.dimension == RATE]
    each_second = apply("/", Number("1"), Number("60"))
    factors = [each_second]
    if Constant("pi") not in walk(formula):
        factors = [apply("*", _FULL_TURN, each_second)]
        factors += [_FULL_TURN] * all(name[0] in "nN" for name in speeds)
    scaled = ({name: apply("*", factor, Name(name)) for name in speeds} for factor in factors)
    return [substitute(formula, each) for each in scaled if each]


def convert_turns(formula: Node, unit: Unit, measures: Measures, *, source: Node) -> Node:
    """The formula, made to count what the unit counts. `source` is how its value is worked out."""
    spin = find_spin(formula, measures)
    if spin is Spin.PER_TURN and not unit.angle and unit.dimension in (LENGTH, LENGTH**3):
        return apply("*", _FULL_TURN, formula)
    if not (abs(unit.angle) == 1 or unit.cycles == 1):
        return formula
    product = Product(source, measures)
    if unit.angle == -1:
        is_bare = spin is None and not (product.count(*ANGLES, Spin.PER_TURN))
        is_swept = unit.turns and unit.dimension in (LENGTH, LENGTH**3)
        return apply("/", formula, _FULL_TURN) if is_bare and is_swept else formula
    if unit.turns and unit.dimension == RATE:
        _refuse_factors_for_rpm(source, product)
    if spin is None and unit.turns and unit.dimension == PURE_NUMBER:
        is_count = not product.carriers and (product.laps < 0 or not product.lengths(1))
        spin = Spin.COUNT if is_count else None
    if unit.cycles and spin in ANGLES:
        return apply("/", formula, _FULL_TURN)
    if (unit.angle and spin is Spin.CYCLES) or (unit.turns and spin is Spin.COUNT):
        return apply("*", _FULL_TURN, formula)
    return formula
