"""Print a formula on one line, with every sign written."""

from solver.formulas.operators import ANGLE_MARKS, ARITIES, TURN_MARKS
from solver.formulas.precedence import ATOM, POWER, PRODUCT, SUM, precedence
from solver.formulas.tree import Call, Constant, Name, Node, Number, Operation, Root


def to_plain(node: Node) -> str:
    match node:
        case Number(digits, unit):
            return f"{digits} [{unit.ascii}]" if unit.factors else digits
        case Name(name) | Constant(name):
            return name
        case Call(routine, arguments):
            return routine.plain(arguments)
        case Root(_, (left, right, *_)):
            return f"{to_plain(left)} = {to_plain(right)}"
        case Operation(name, arguments) if name in ARITIES:
            return f"{name}({', '.join(map(to_plain, arguments))})"
        case Operation(mark, (operand,)) if mark in TURN_MARKS or mark in ANGLE_MARKS:
            return _at_least(operand, ATOM) + ("" if mark in TURN_MARKS else mark)
        case Operation("neg", (operand,)):
            return "-" + _at_least(operand, PRODUCT)
        case Operation("not", (operand,)):
            return "not " + _at_least(operand, SUM)
        case Operation("^", (base, exponent)):
            return f"{_at_least(base, ATOM)}^{_at_least(exponent, ATOM)}"
        case Operation("*" | "/" as sign, (left, right)):
            return _at_least(left, PRODUCT) + sign + _at_least(right, POWER)
        case Operation(sign, (left, right)):
            own = precedence(node)
            right_text = _at_least(right, PRODUCT if own == SUM else own + 1)
            return f"{_at_least(left, max(own, 1))} {sign} {right_text}"
    raise AssertionError(node)


def _at_least(node: Node, level: int) -> str:
    return to_plain(node) if precedence(node) >= level else f"({to_plain(node)})"
