"""Write a student's steps out as the lines of a working."""

from demo.answering import Formulas, work_out
from solver.formulas.evaluation import FAILURES, choose_branches
from solver.formulas.plain import to_plain
from solver.formulas.tree import Call, Name, Node, Number, Root, rewrite, walk
from solver.notation.numerals import Numeral
from solver.variants.variant import Variant
from solver.working.progress import list_needed


def write_lines(
    *, variant: Variant, formulas: Formulas, language: str, in_numbers: bool
) -> list[str]:
    """In numbers, every value is put in, in SI units. So is a root, or what a table gives."""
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
        is_found_elsewhere = any(isinstance(node, Root | Call) for node in walk(formula))
        result = _write_number(values[name], language) if is_found_elsewhere else None
        return f"{name.strip('()')} = {to_plain(result or rewrite(formula, spell))}"

    return [write(name) for name in list_needed(variant.template, formulas) if name in formulas]


def _write_number(value: float, language: str) -> Node:
    numeral = Numeral.rounded(value, 5)
    digits = numeral.digits.replace(".", ",") if language == "fr" else numeral.digits
    text = f"{digits}e{numeral.exponent}" if numeral.exponent else digits
    return Name(f"({text})" if value < 0 else text)
