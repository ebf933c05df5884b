"""The table of trials that leads to the root of an implicit step."""

from dataclasses import dataclass
from itertools import pairwise

from solver.formulas.evaluation import Values, compile_formula
from solver.formulas.tree import Root
from solver.graph.model import Iteration, Step
from solver.language import Text, phrase
from solver.notation.numerals import Numeral
from solver.numerics.roots import find_root
from solver.variants.variant import Variant
from solver.variants.wording import display_unit

MAX_TRIALS = 15
FIGURES = 5

_TRIAL = phrase(en="trial", fr="essai")
_NEXT = phrase(en="next value", fr="valeur suivante")
_LEFT = phrase(en="left side", fr="membre de gauche")
_RIGHT = phrase(en="right side", fr="membre de droite")


@dataclass(frozen=True)
class Trials:
    headings: tuple[str, ...]
    """Markdown."""
    rows: tuple[tuple[str, ...], ...]


def tabulate_trials(step: Step, variant: Variant, lang: str) -> Trials:
    """The author's iteration if there is one, or else the root finder's own trials."""
    assert isinstance(step.formula, Root)
    unit, values = display_unit(step, variant.template), variant.values
    others: tuple[Text, ...]
    cells: list[tuple[float, ...]]
    if step.iteration:
        found = iterate(step.name, step.iteration, values)
        others = (_NEXT,)
        cells = [(unit.from_si(a), unit.from_si(b)) for a, b in pairwise(found)]
    else:
        others = (_LEFT, _RIGHT)
        cells = [(unit.from_si(x), *sides) for x, *sides in _search(step.formula, values)]
    symbol = f"${step.tex[lang]}$" + (f" ({unit.plain})" if unit.factors else "")
    return Trials(
        (_TRIAL[lang], symbol, *(heading[lang] for heading in others)),
        tuple(
            (str(number), *(Numeral.rounded(cell, FIGURES).plain(lang) for cell in row))
            for number, row in enumerate(cells, start=1)
        ),
    )


def iterate(name: str, iteration: Iteration, values: Values) -> list[float]:
    """Successive values, until one is the root to the figures shown, or MAX_TRIALS are made."""
    found = [iteration.start(values)]
    while len(found) <= MAX_TRIALS and (len(found) < 3 or not is_close(found[-1], values[name])):
        found.append(iteration.advance({**values, name: found[-1]}))
    return found


def is_close(value: float, root: float) -> bool:
    return abs(value - root) <= 5e-5 * abs(root)


def _search(equation: Root, values: Values) -> list[tuple[float, float, float]]:
    left, right, low, high = map(compile_formula, equation.arguments)
    trials = []

    def gap(value: float) -> float:
        trial = {**values, equation.unknown: value}
        trials.append((value, left(trial), right(trial)))
        return trials[-1][1] - trials[-1][2]

    root = find_root(gap, low(values), high(values))
    # After the two bounds, every other trial is only the middle of the bracket.
    kept = trials[:2] + trials[3::2]
    last = next(
        (n for n, trial in enumerate(kept) if n > 1 and is_close(trial[0], root)), len(kept)
    )
    return kept[: last + 1][-MAX_TRIALS:]
