"""How tightly each node binds, for the printers to place brackets."""

from solver.formulas.tree import Call, Node, Number, Operation

LOGIC, COMPARISON, SUM, SIGNED, PRODUCT, POWER, ATOM = range(7)

_BY_OPERATOR = {
    **dict.fromkeys(("and", "or", "not"), LOGIC),
    **dict.fromkeys(("<", ">", "<=", ">=", "==", "!="), COMPARISON),
    "+": SUM,
    "-": SUM,
    "polar": SUM,
    "neg": SIGNED,
    "*": PRODUCT,
    "/": PRODUCT,
    " rad": PRODUCT,
    "^": POWER,
    "°": POWER,
}


def precedence(node: Node) -> int:
    if isinstance(node, Operation):
        return _BY_OPERATOR.get(node.operator, ATOM)
    if isinstance(node, Call):
        return SUM if node.routine.is_written_as_a_sum else ATOM
    return SIGNED if isinstance(node, Number) and node.digits[0] == "-" else ATOM
