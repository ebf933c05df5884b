"""What a problem shows before its solution: values, symbols and functions."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from solver.answers.symbol_table import SymbolTable
from solver.formulas.operators import CONSTANTS
from solver.formulas.tree import Name, Number, walk
from solver.language import Text, in_any_language
from solver.parts.equation import EquationPart
from solver.parts.expression import ExpressionPart
from solver.parts.function import FunctionPart
from solver.parts.quantity import list_quantities
from solver.physics.catalogue import SHARED
from solver.templates.loading import Template
from solver.templates.placeholders import (
    list_formulas_shown,
    list_names_shown,
    list_tables_shown,
    list_values_shown,
)
from solver.units.unit import Unit

_MATHS = re.compile(r"\$+([^$]+)\$")
_TOLD = re.compile(r"\$(\\?[A-Za-z]+(?:_\w)?) ?= ?((?!0\$)\d{1,9}(?:(?:[.,]|\{,\})\d{1,9})?)\$")
_DECIMAL = re.compile(r"\d{1,9}[.,]\d{1,9}")
_DRESSING = re.compile(r"\\(?:mathrm|text|mathit|left|right)\b|\\[,;! ]|[{}]")


@dataclass(frozen=True, eq=False)
class Shown:
    values: tuple[str, ...]
    """The givens and steps whose value a student is told."""
    unknowns: Mapping[str, Text]
    """The steps of which they are told only the symbol, with its TeX."""
    table: SymbolTable
    """All of these, the constants, and the variables of formula parts."""
    units: tuple[Unit, ...]
    """Those in which values are printed."""
    constants: Mapping[str, float]
    """The pure numbers that the author has typed into the text: $\\gamma = 1.4$."""

    numbers: frozenset[float]
    """Those of the formulas that are shown, such as the 0.023 of a correlation."""

    def symbol(self, name: str) -> Text | None:
        return self.table.tex.get(name)


@lru_cache(maxsize=128)
def find_shown(template: Template, lang: str) -> Shown:
    graph, parts = template.graph, template.parts.values()
    texts = [text[lang] for place, text, early in template.texts() if _is_read_first(place, early)]
    text = " ".join([*texts, *(figure.source for figure in template.figures)])
    formulas = [graph.steps[name] for name in list_formulas_shown(text) if name in graph.steps]
    printed = list_values_shown(text)
    needed = graph.upstream(name for part in parts for name in part.needs)
    # A fixed given may be told in words. One that is drawn and not printed is a secret.
    fixed = {name for name, given in graph.givens.items() if len(given.options) == 1}
    printed |= {step.name for step in formulas if not step.needs}
    printed |= fixed.intersection(needed)
    values = tuple(name for name in graph.quantities if name in printed)
    named = list_names_shown(text) | {name for step in formulas for name in step.needs}
    maths = _undress(" ".join(_MATHS.findall(text)))
    unknowns = {
        name: step.tex
        for name, step in graph.steps.items()
        if name in named or _is_written(step.tex[lang], maths)
    }
    others = {name: in_any_language(CONSTANTS[name].tex) for name in ("g", "sigma")}
    for part in parts:
        if isinstance(part, ExpressionPart | FunctionPart | EquationPart):
            unknowns |= {name: tex for name, tex in part.table.tex.items() if name in graph.steps}
            others |= {n: tex for n, tex in part.table.tex.items() if n not in graph.quantities}
        if isinstance(part, ExpressionPart) and part.step:
            unknowns[part.step] = part.tex
    others.pop("pi", None)
    unknowns |= {part.step: part.tex for part in list_quantities(parts)}
    unknowns = {name: tex for name, tex in unknowns.items() if name not in values}
    calls = {call.operator for step in formulas for call in step.calls}
    calls |= list_tables_shown(text) & SHARED.keys()
    symbols = unknowns | {name: graph.quantities[name].tex for name in values}
    taken = {tex[lang] for tex in symbols.values()}
    others = {name: tex for name, tex in others.items() if tex[lang] not in taken}
    taken |= {tex[lang] for tex in others.values()}
    told = {tex: digits for tex, digits in _TOLD.findall(text) if tex not in taken}
    constants = {
        f"={tex}": float(digits.replace(",", ".").replace("{.}", "."))
        for tex, digits in told.items()
    }
    others |= {f"={tex}": in_any_language(tex) for tex in told}
    nodes = (node for step in formulas for node in walk(step.formula))
    written = (float(digits.replace(",", ".")) for digits in _DECIMAL.findall(maths))
    units = (graph.quantities[name].unit for name in values)
    return Shown(
        values,
        unknowns,
        SymbolTable(others | symbols, frozenset(calls)),
        tuple(dict.fromkeys(unit for unit in units if unit)),
        constants,
        frozenset({*written, *(float(n.digits) for n in nodes if isinstance(n, Number))}),
    )


def _is_read_first(place: tuple[str | int, ...], is_early: bool) -> bool:
    """A slip's message is early too, but only whoever makes the slip reads it."""
    return is_early and "slips" not in place and "hint" not in place


def _undress(tex: str) -> str:
    return _DRESSING.sub("", tex)


def _is_written(tex: str, maths: str) -> bool:
    """`A_1` is not written in `A_12`, nor `T` in `\\Delta T` or `T_s`."""
    alone = rf"(?<![\w\\])(?<!\\Delta ){re.escape(_undress(tex))}(?![\w'])"
    return bool(re.search(alone, maths))


def find_symbol(template: Template, typed: str, lang: str) -> str:
    """The given or step that the statement writes so, if any."""
    node = find_shown(template, lang).table.nodes[lang].get(re.sub(r"[_{}, ]", "", typed))
    return node.name if isinstance(node, Name) else ""
