"""Write a student's steps out as the lines of a working."""

from demo.answering import Formulas, work_out
from solver.formulas.evaluation import FAILURES, choose_branches
from solver.formulas.plain import to_plain
from solver.formulas.tree import Call, Name, Node, Number, Operation, Root, rewrite, walk
from solver.notation.numerals import Numeral
from solver.parts.quantity import list_quantities
from solver.physics.catalogue import SHARED
from solver.variants.variant import Variant
from solver.working.progress import list_needed


def write_lines(
    *, variant: Variant, formulas: Formulas, language: str, in_numbers: bool
) -> list[str]:
    """In numbers, every value is put in, in SI units. A root or a table's value is only stated."""
    try:
        values = work_out(variant, formulas)
    except FAILURES:
        return []

    def spell(node: Node) -> Node:
        if isinstance(node, Name) and in_numbers:
            return _write_number(values[node.name], language)
        if isinstance(node, Number):
            return _write_number(node.si, language)
        return node

    def write(name: str) -> str:
        formula = choose_branches(formulas[name], values)
        if any(map(_is_found_elsewhere, walk(formula))):
            text = _state(variant, name, values[name], language)
        else:
            text = to_plain(rewrite(formula, spell))
        return f"{name.strip('()')} = {text}"

    return [write(name) for name in list_needed(variant.template, formulas) if name in formulas]


def _is_found_elsewhere(node: Node) -> bool:
    return isinstance(node, Root | Call) or (
        isinstance(node, Operation) and node.operator in SHARED
    )


def _state(variant: Variant, name: str, value: float, language: str) -> str:
    """In the unit of the part that asks for it, or else in its own."""
    asked = {part.step: part.unit for part in list_quantities(variant.template.parts.values())}
    unit = asked.get(name) or variant.template.graph.steps[name].unit
    if unit is None:
        return Numeral.rounded(value).plain(language)
    return f"{Numeral.rounded(unit.from_si(value)).plain(language)} {unit.plain}".rstrip()


def _write_number(value: float, language: str) -> Node:
    numeral = Numeral.rounded(value, 5)
    digits = numeral.digits.replace(".", ",") if language == "fr" else numeral.digits
    text = f"{digits}e{numeral.exponent}" if numeral.exponent else digits
    return Name(f"({text})" if value < 0 else text)
