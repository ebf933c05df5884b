"""A shorter way to write a formula that was built from steps."""

from collections.abc import Mapping, Sequence

from solver.algebra.legend import Legend
from solver.algebra.notebook import Notebook
from solver.algebra.writing import list_formulas, weigh
from solver.answers.equality import Comparison, compare
from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.evaluation import Values
from solver.formulas.tree import FormulaError, Node


def simplify(
    formula: Node,
    measures: Mapping[str, Measure],
    points: Sequence[Values],
    notebook: Notebook,
    *,
    assumes_signs: bool = True,
) -> Node:
    """The formula itself, unless a lighter one is equal to it at the points."""
    legend = Legend(points if assumes_signs else None)
    try:
        trees = notebook.ask("simplify", legend.encode(formula))
        forms = list_formulas(
            trees or (), legend, measures, measure_formula(formula, measures).dimension
        )
    except FormulaError:
        return formula
    lighter = (form for form in forms if weigh(form) < weigh(formula))
    equal = (form for form in lighter if compare(form, formula, points) is Comparison.EQUAL)
    return next(equal, formula)
