"""The dimension of a line, where some of its numbers may have any."""

from collections.abc import Mapping
from fractions import Fraction

from solver.formulas.evaluation import FAILURES, Values, evaluate
from solver.formulas.operators import OPERATORS, Rule
from solver.formulas.tree import Name, Node, Operation, names_in
from solver.language import Text, phrase
from solver.physics.catalogue import SHARED
from solver.units.dimension import PURE_NUMBER, Dimension, tidy_power
from solver.units.reading import parse_unit
from solver.units.usual import si_unit, usual_name
from solver.working.calculator.senses import Kind, Sense

ADDED = phrase(
    en="The dimensions clash: {one} plus {other}.",
    fr="Les dimensions ne concordent pas : {one} plus {other}.",
)
SUBTRACTED = phrase(
    en="The dimensions clash: {one} minus {other}.",
    fr="Les dimensions ne concordent pas : {one} moins {other}.",
)
EQUATED = phrase(
    en="The dimensions clash: {one} on one side, {other} on the other.",
    fr="Les dimensions ne concordent pas : {one} d'un côté, {other} de l'autre.",
)
NOT_PURE = phrase(
    en="The dimensions clash: {function} needs a pure number, and is given {one}.",
    fr="Les dimensions ne concordent pas : {function} attend un nombre sans dimension, et reçoit "
    "{one}.",
)
A_NUMBER = phrase(en="a pure number", fr="un nombre sans dimension")
IN_UNIT = phrase(en="a quantity in {unit}", fr="une grandeur en {unit}")
AN_EXPONENT = phrase(en="an exponent", fr="un exposant")

_LARGEST_POWER = 50


class ClashError(ValueError):
    def __init__(self, message: Text, **values: object) -> None:
        self.message = message.format(**values)
        super().__init__(self.message["en"])


def name_dimension(dimension: Dimension) -> Text:
    if dimension == PURE_NUMBER:
        return A_NUMBER
    return usual_name(dimension) or IN_UNIT.format(unit=si_unit(dimension).markdown)


def size(node: Node, senses: Mapping[str, Sense], values: Values) -> Dimension | None:
    """None where it cannot be told. Raises ClashError."""
    if not isinstance(node, Operation):
        return senses[node.name].dimension if isinstance(node, Name) else PURE_NUMBER
    name, rule = node.operator, OPERATORS[node.operator].rule
    sizes = [size(argument, senses, values) for argument in node.arguments]
    first, last = sizes[0], sizes[-1]
    if rule is Rule.PRODUCT:
        return first and last and (first * last if name == "*" else first / last)
    if rule is Rule.DECLARED:
        return parse_unit(SHARED[name].unit).dimension
    if rule is Rule.POWER:
        return _raise(node, first, last, senses, values)
    if rule in (Rule.SUM, Rule.ALIKE):
        # The 2 of `L + 2` is a length.
        sure = [
            each
            for each, argument in zip(sizes, node.arguments, strict=True)
            if each and not _is_constant(argument, senses)
        ]
        if len(set(sure)) > 1:
            one, other = map(name_dimension, sure)
            raise ClashError({"+": ADDED, "-": SUBTRACTED}.get(name, EQUATED), one=one, other=other)
        return sure[0] if sure else first and last
    # `ln(r2) - ln(r1)` is sound, though neither of its terms is.
    if rule is Rule.PURE and first not in (None, PURE_NUMBER) and not name.startswith("l"):
        assert first is not None
        raise ClashError(NOT_PURE, function=name.strip(), one=name_dimension(first))
    return PURE_NUMBER


def clashes(node: Node, senses: Mapping[str, Sense]) -> bool:
    try:
        size(node, senses, {slot: sense.sign * sense.value for slot, sense in senses.items()})
    except FAILURES as error:
        return isinstance(error, ClashError)
    return False


def _is_constant(node: Node, senses: Mapping[str, Sense]) -> bool:
    return all(senses[name].kind in (Kind.CONSTANT, Kind.CONVERSION) for name in names_in(node))


def _raise(
    node: Operation,
    base: Dimension | None,
    exponent: Dimension | None,
    senses: Mapping[str, Sense],
    values: Values,
) -> Dimension | None:
    if node.operator != "^":
        return base and base ** Fraction(1, 2 if node.operator == "sqrt" else 3)
    if exponent and exponent != PURE_NUMBER:
        raise ClashError(NOT_PURE, function=AN_EXPONENT, one=name_dimension(exponent))
    if base is None or base == PURE_NUMBER:
        return base
    if not _is_constant(node.arguments[1], senses):
        return None
    power = evaluate(node.arguments[1], values)
    if not abs(power) * max(abs(float(each)) for each in (*base.powers, 1)) < _LARGEST_POWER:
        return None
    return base ** tidy_power(Fraction(power).limit_denominator(100))
