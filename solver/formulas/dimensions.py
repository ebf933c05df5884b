"""Work out the dimension of a formula, and refuse one that has none."""

import math
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum, auto
from fractions import Fraction

from solver.formulas.evaluation import FAILURES, compile_formula
from solver.formulas.operators import CONSTANTS, OPERATORS, Rule
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    INFINITY,
    ZERO,
    Call,
    Constant,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    Root,
    is_zero,
    names_in,
)
from solver.language import say
from solver.physics.catalogue import SHARED
from solver.physics.declarations import ANY
from solver.units.dimension import PURE_NUMBER, TEMPERATURE, Dimension, tidy_power
from solver.units.reading import parse_unit
from solver.units.unit import Unit
from solver.units.usual import si_unit

_MAX_POWER = 50


class Spin(Enum):
    """What an angle or a rate counts. See `solver.formulas.turns`."""

    RADIANS = auto()
    TURNS = auto()
    """Written in turns, as rpm are, and held in radians."""
    CYCLES = auto()
    COUNT = auto()
    """Cycles, by the look of its formula: `1/period`."""
    PER_TURN = auto()
    PI = auto()
    """A multiple of π, which converts one to another."""


@dataclass(frozen=True)
class Measure:
    """What is known of a value before any number is."""

    dimension: Dimension = PURE_NUMBER
    level: float | None = 0.0
    """How far it moves when the zero of temperature moves by one: 1 for a temperature, 0 for a
    difference or any other quantity, and None when the formula does not tell."""
    needs_kelvin: bool = False
    """Whether the formula's own arithmetic would go wrong in degrees Celsius."""
    is_truth: bool = False
    is_sure: bool = True
    """Whether the level is known, as that of `T1 - T2` is. That of `q/h` or `P*v/R` is a guess."""
    spin: Spin | None = None
    is_loose: bool = False
    """Whether its dimension follows the draw, as that of `P*v^n` does."""
    stand_in: Fraction | None = None
    """Of a pure number, as an exponent: see `find_stand_in`."""

    @classmethod
    def of(cls, unit: Unit) -> "Measure":
        spins: dict[object, Spin] = {
            (1, 1): Spin.TURNS,
            (1, 0): Spin.RADIANS,
            (-1, -1): Spin.PER_TURN,
        }
        spin = spins.get((unit.angle, unit.turns), Spin.CYCLES if unit.cycles == 1 else None)
        return cls(unit.dimension, float(unit.is_temperature), spin=spin)


def describe(dimension: Dimension) -> str:
    if any(power.denominator > 10_000 or power.denominator == 1009 for power in dimension.powers):
        return say("in a unit that depends on a drawn exponent")
    return (
        say("a pure number")
        if dimension == PURE_NUMBER
        else say("in {unit}", unit=si_unit(dimension).plain)
    )


def measure_formula(node: Node, names: Mapping[str, Measure]) -> Measure:
    match node:
        case Number():
            return Measure.of(node.unit)
        case Constant(name):
            return Measure.of(parse_unit(CONSTANTS[name].unit))
        case Name(name):
            measure = names[name]
            return replace(measure, needs_kelvin=False) if measure.needs_kelvin else measure
        case Operation(name, arguments) if name in SHARED:
            return _measure_call(node, _measure_all(arguments, names))
        case Operation("if", (test, a, b)):
            if not measure_formula(test, names).is_truth:
                raise FormulaError(
                    say(
                        "if() starts with a condition, and “{formula}” is none.",
                        formula=to_plain(test),
                    )
                )
            return _combine(Operation("max", (a, b)), _measure_all((a, b), names))
        case Operation("^", (base, exponent)):
            parts = _measure_all((base, exponent), names)
            if parts[0].dimension != PURE_NUMBER and names_in(exponent):
                parts[1] = replace(parts[1], stand_in=find_stand_in(exponent, names))
                parts[0] = replace(parts[0], is_loose=True)
            return _combine(node, parts)
        case Operation(_, arguments):
            return _combine(node, [measure_formula(a, names) for a in arguments])
        case Call(routine, arguments):
            return routine.measure(arguments, names)
        case Root(unknown, (left, right, low, high)):
            bounds = _combine(Operation("max", (low, high)), _measure_all((low, high), names))
            sides = _measure_all((left, right), {**names, unknown: bounds})
            equation = _combine(Operation("==", (left, right)), sides)
            return replace(bounds, needs_kelvin=equation.needs_kelvin)
    raise AssertionError(node)


def _measure_all(nodes: tuple[Node, ...], names: Mapping[str, Measure]) -> list[Measure]:
    return [measure_formula(node, names) for node in nodes]


def _measure_call(call: Operation, parts: list[Measure]) -> Measure:
    function = SHARED[call.operator]
    declared = [*function.parameters.items(), *[("each", ANY)] * len(parts)]
    for (name, unit), argument, part in zip(declared, call.arguments, parts, strict=False):
        wanted = parts[0] if unit == ANY else Measure.of(parse_unit(unit))
        if part.is_truth or (part.dimension != wanted.dimension and argument != ZERO):
            found, needed = describe(part.dimension), describe(wanted.dimension)
        elif (
            part.is_sure
            and wanted.is_sure
            and wanted.dimension == TEMPERATURE
            and {part.level, wanted.level} == {0, 1}
        ):
            found, needed = (
                say("a temperature") if m.level == 1 else say("a difference")
                for m in (part, wanted)
            )
        else:
            continue
        raise FormulaError(
            say(
                "In {operator}({parameters}), {name} must be {needed}, but “{formula}” is "
                "{value}. Check the order.",
                operator=call.operator,
                parameters=", ".join(function.parameters),
                name=name,
                needed=needed,
                formula=to_plain(argument),
                value=say("a condition") if part.is_truth else found,
            )
        )
    result = parts[0] if function.unit == ANY else Measure.of(parse_unit(function.unit))
    return replace(result, needs_kelvin=any(part.needs_kelvin for part in parts))


def _combine(node: Operation, parts: list[Measure]) -> Measure:
    rule = OPERATORS[node.operator].rule
    if any(part.is_truth != (rule is Rule.LOGIC) for part in parts):
        raise FormulaError(
            say(
                "“{formula}” mixes conditions and quantities. Join comparisons with and, or.",
                formula=to_plain(node),
            )
        )
    dimension = _dimension(node, rule, parts)
    is_loose = any(part.is_loose for part in parts) and any(
        power.denominator > 12 for power in dimension.powers
    )
    finest = 10**30 if is_loose else 10**6
    if any(abs(float(p)) > _MAX_POWER or p.denominator > finest for p in dimension.powers):
        raise FormulaError(
            say(
                "The unit of “{formula}” has an absurd power. Check exponents.",
                formula=to_plain(node),
            )
        )
    level = _level(node, rule, parts)
    needs_kelvin = level is None or any(part.needs_kelvin for part in parts)
    if level is None and not dimension.holds(TEMPERATURE):
        level = 0.0
    is_sure = dimension != TEMPERATURE or all(
        part.is_sure if part.dimension == TEMPERATURE else _is_fixed(argument, part)
        for argument, part in zip(node.arguments, parts, strict=True)
    )
    is_truth = rule in (Rule.COMPARISON, Rule.LOGIC)
    return Measure(dimension, level, needs_kelvin, is_truth, is_sure, is_loose=is_loose)


def _is_fixed(node: Node, measure: Measure) -> bool:
    return measure.dimension == PURE_NUMBER and not names_in(node)


def _dimension(node: Operation, rule: Rule, parts: list[Measure]) -> Dimension:
    first, last = parts[0].dimension, parts[-1].dimension
    if rule is Rule.PRODUCT:
        return first * last if node.operator == "*" else first / last
    if rule is Rule.POWER:
        return _power(node, first, parts[-1])
    if rule is Rule.PURE and is_zero(node.arguments[0]):
        return PURE_NUMBER
    if rule is Rule.PURE and first != PURE_NUMBER:
        raise FormulaError(
            say(
                "The argument of {operator}() must be a pure number, but “{formula}” is "
                "{dimension}. Divide it by a like quantity.",
                operator=node.operator,
                formula=to_plain(node.arguments[0]),
                dimension=describe(first),
            )
        )
    # Zero is zero in any unit, so `x > 0` needs none.
    pairs = [(a, p.dimension) for a, p in zip(node.arguments, parts, strict=True) if a != ZERO]
    sized = [own for a, own in pairs if not is_zero(a)] or [own for _, own in pairs[:1]]
    if len(set(sized)) > 1:
        left, right = map(to_plain, node.arguments)
        raise FormulaError(
            say(
                "The dimensions differ: “{left}” is {dimension} but “{right}” is "
                "{other_dimension}. Check both sides; a number takes its unit in brackets: 5 [mm].",
                left=left,
                dimension=describe(first),
                right=right,
                other_dimension=describe(last),
            )
        )
    return PURE_NUMBER if rule in (Rule.COMPARISON, Rule.ANGLE) or not sized else sized[0]


def _power(node: Operation, base: Dimension, exponent: Measure) -> Dimension:
    if node.operator != "^":
        return base ** Fraction(1, 2 if node.operator == "sqrt" else 3)
    text = to_plain(node.arguments[1])
    if exponent.dimension != PURE_NUMBER and not is_zero(node.arguments[1]):
        raise FormulaError(
            say(
                "The exponent “{text}” is {dimension}. Make it a pure number.",
                text=text,
                dimension=describe(exponent.dimension),
            )
        )
    if base == PURE_NUMBER:
        return base
    if names_in(node.arguments[1]) and exponent.stand_in is not None:
        return base ** tidy_power(exponent.stand_in)
    value = _fixed_value(node.arguments[1])
    if value is None:
        raise FormulaError(
            say(
                "“{formula}” is {dimension}, so its exponent must be a fixed number, not "
                "“{text}”. Divide the base by a like quantity.",
                formula=to_plain(node.arguments[0]),
                dimension=describe(base),
                text=text,
            )
        )
    return base ** tidy_power(Fraction(value).limit_denominator(10_000))


def find_stand_in(exponent: Node, names: Mapping[str, Measure]) -> Fraction:
    """The exponent, with an unlikely fraction for each name. Dimensions that cancel for these
    cancel for any value, as in `(P*v^n/P2)^(1/n)`.
    """
    match exponent:
        case Name(name) if (known := names[name].stand_in) is not None:
            return known
        case Number(digits, unit) if not unit.factors and exponent != INFINITY:
            return Fraction(digits)
        case Operation("+" | "-" | "*" | "/" | "neg" as sign, arguments):
            with suppress(ZeroDivisionError):
                value = OPERATORS[sign].compute(*(find_stand_in(a, names) for a in arguments))
                if Fraction(value).denominator < 10**15:
                    return Fraction(value)
    return Fraction(1200 + zlib.crc32(to_plain(exponent).encode()) % 800, 1009)


def _fixed_value(node: Node) -> float | None:
    if names_in(node):
        return None
    try:
        value = compile_formula(node)({})
    except FAILURES:
        return None
    return value if math.isfinite(value) else None


def _level(node: Operation, rule: Rule, parts: list[Measure]) -> float | None:
    first, last = parts[0].level, parts[-1].level
    if first is None or last is None:
        return None
    if not (first or last):
        return 0.0
    if rule is Rule.SUM:
        return round({"+": first + last, "-": first - last, "neg": -first}[node.operator], 9)
    if first == last and node.operator in ("min", "max"):
        return first
    if first == last and rule is Rule.COMPARISON:
        return 0.0
    if rule is Rule.PRODUCT:
        left, right = (
            _fixed_value(argument) if part.dimension == PURE_NUMBER else None
            for argument, part in zip(node.arguments, parts, strict=True)
        )
        if right:
            return first * right if node.operator == "*" else first / right
        if left and node.operator == "*":
            return left * last
    return None
