"""Read `enthalpy(water, P=…, T=…)` and its kin, and show the rows that they are read from."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial

from solver.formulas.complex_numbers import as_real
from solver.formulas.resolving import resolve, suggest
from solver.formulas.scope import Builder, WrittenCall
from solver.formulas.tree import ZERO, Call, FormulaError, Name, Node, Number, apply
from solver.formulas.typesetting import Typesetter
from solver.language import phrase, say
from solver.notation.numerals import Numeral
from solver.numerics.effort import NoValueError
from solver.physics.real_fluids import (
    INPUTS,
    State,
    find_state,
    find_transport,
    is_installed,
    list_fluids,
)
from solver.routines.fluid_rows import Line, interpolate_state, list_lines
from solver.routines.lookups import Column, Lookup, Source, Use, write_table
from solver.units.reading import parse_unit

FIGURES = 5

PROPERTIES = {
    "pressure": ("P", "P", "kPa"),
    "temperature": ("T", "T", "degC"),
    "quality": ("x", "x", ""),
    "specific_volume": ("v", "v", "m**3/kg"),
    "density": ("rho", r"\rho", "kg/m**3"),
    "internal_energy": ("u", "u", "kJ/kg"),
    "enthalpy": ("h", "h", "kJ/kg"),
    "entropy": ("s", "s", "kJ/(kg*K)"),
    "heat_capacity": ("cp", "c_p", "kJ/(kg*K)"),
    "viscosity": ("mu", r"\mu", "Pa*s"),
    "conductivity": ("k", "k", "W/(m*K)"),
    "prandtl_number": ("Pr", r"\mathrm{Pr}", ""),
}
"""By function: the name, symbol and unit of its column."""

_SATURATION = {"saturation_temperature": ("T", "P"), "saturation_pressure": ("P", "T")}

USAGES = {
    **{name: f"{name}(water, P=…, T=…)" for name in PROPERTIES},
    **{name: f"{name}(water, {key}=…)" for name, (_, key) in _SATURATION.items()},
    **{
        name: f"{name}(water, {'T' if name == 'pressure' else 'P'}=…, h=…)"
        for name in ("pressure", "temperature", "quality")
    },
}

_CAPTION = phrase(
    en="Properties of {fluid}. Interpolate linearly between the rows.",
    fr="Propriétés du fluide ({fluid}). Interpolez linéairement entre les lignes.",
)
_STATE = phrase(en="state", fr="état")
_PHASES = {
    0: phrase(en="sat. liquid", fr="liquide sat."),
    1: phrase(en="sat. vapour", fr="vapeur sat."),
}
_FLUID_NAMES = {
    "Water": phrase(en="water", fr="eau"),
    "Air": phrase(en="air", fr="air"),
    "Ammonia": phrase(en="ammonia", fr="ammoniac"),
    "Nitrogen": phrase(en="nitrogen", fr="azote"),
    "CarbonDioxide": phrase(en="carbon dioxide", fr="dioxyde de carbone"),
}


@cache
def _list_columns() -> dict[str, Column]:
    return {name: Column(name, tex, parse_unit(unit)) for name, tex, unit in PROPERTIES.values()}


@dataclass(frozen=True)
class _Fluid(Source):
    name: str
    fluid: str

    def get(self, state: State, name: str) -> float:
        if name == "rho":
            return 1 / state["v"]
        return state[name] if name in state else find_transport(self.fluid, name, state)

    def write(self, uses: Sequence[Use], lang: str) -> str:
        wanted = {
            "P",
            "T",
            *(c.name for use in uses for c in (*use.lookup.inputs, use.lookup.output)),
        }
        columns = [c for name, c in _list_columns().items() if name in wanted - {"x"}]
        states = [
            state
            for use in uses
            if isinstance(use.lookup, _Property)
            for line in use.lookup.list_lines(use)
            for state in line
        ]
        states.sort(key=lambda state: (float(f"{state['P']:.7g}"), state["h"]))
        has_phases = any(state["x"] in _PHASES for state in states)
        rows = dict.fromkeys(
            (
                *[_PHASES[round(s["x"])][lang] if s["x"] in _PHASES else ""] * has_phases,
                *(self._show(s, column, lang) for column in columns),
            )
            for s in states
        )
        headings = [*[_STATE[lang]] * has_phases, *(column.heading(lang) for column in columns)]
        caption = _CAPTION.format(fluid=_FLUID_NAMES.get(self.fluid, self.fluid))[lang]
        return f"\n\n{caption}{write_table(headings, rows)}"

    def _show(self, state: State, column: Column, lang: str) -> str:
        with suppress(NoValueError):
            return self.round(state, column).plain(lang)
        return "–"

    def round(self, state: State, column: Column) -> Numeral:
        value = column.unit.from_si(self.get(state, column.name))
        if column.name in ("P", "T", "x"):
            return Numeral.rounded(round(value, 2) if column.name == "T" else value, FIGURES)
        return Numeral.to_figures(value, FIGURES)


@dataclass(frozen=True)
class _Property(Lookup):
    source: _Fluid

    def _find(self, arguments: Sequence[float]) -> State:
        inputs = {column.name: value for column, value in zip(self.inputs, arguments, strict=True)}
        return find_state(self.source.fluid, **inputs)

    def compute(self, *arguments: float) -> float:
        value = self.source.get(self._find(arguments), self.output.name)
        if math.isnan(value):
            raise NoValueError(
                say(
                    "{fluid} is no mixture of liquid and vapour there, and has no quality",
                    fluid=self.source.name,
                )
            )
        return value

    def list_lines(self, use: Use) -> list[Line]:
        names = [column.name for column in self.inputs]
        stated = [name for name, is_stated in zip(names, use.is_stated, strict=True) if is_stated]
        return list_lines(self.source.fluid, self._find(use.arguments), names, stated)

    def read(self, use: Use) -> float:
        def as_shown(state: State, column: Column) -> float:
            if math.isnan(self.source.get(state, column.name)):
                return math.nan
            numeral = self.source.round(state, column)
            return column.unit.to_si(float(f"{numeral.digits}e{numeral.exponent}"))

        columns, names = (*self.inputs, self.output), [column.name for column in self.inputs]
        lines = [
            [{c.name: as_shown(s, c) for c in columns} for s in line]
            for line in self.list_lines(use)
        ]
        return interpolate_state(lines, self._find(use.arguments), names, self.output.name)

    def tex(self, arguments: tuple[Node, ...], typesetter: Typesetter) -> str:
        """A bare number says which property it is."""
        pairs = zip(self.inputs, arguments, strict=True)
        items = (
            f"{c.tex}{{=}}" * (c.name == "x" and isinstance(a, Number)) + typesetter.tex(a)
            for c, a in pairs
        )
        return f"{self.output.tex}({typesetter.listed(items)})"


def _build_property(output: str, call: WrittenCall) -> Node:
    keywords = {"P" if key == "p" else key: value for key, value in call.keywords.items()}
    if "rho" in keywords and "v" not in keywords:
        keywords["v"] = apply("/", Number("1"), keywords.pop("rho"))
    if call.name in _SATURATION and list(keywords) == [_SATURATION[call.name][1]]:
        keywords["x"] = ZERO
    match call.arguments:
        case [Name(name)] if len(keywords) == len(keywords.keys() & {*INPUTS} - {output}) == 2:
            source, columns = _Fluid(name, _find_fluid(name)), _list_columns()
        case _:
            raise FormulaError(
                say(
                    "Write it as {usage}: a fluid, then two of P, T, x, h, s, u, v and rho.",
                    usage=USAGES[call.name],
                )
            )
    names = sorted(keywords, key=INPUTS.index)
    lookup = _Property(source, tuple(columns[name] for name in names), columns[output])
    return Call(lookup, tuple(as_real(resolve(keywords[name], call.known)) for name in names))


def _find_fluid(name: str) -> str:
    if not is_installed():
        raise FormulaError(
            say("Real fluids need CoolProp. Run “bin/setup fluids”, then start Ailette again.")
        )
    if name.lower() not in (fluids := list_fluids()):
        remedy = suggest(name, fluids) or say("Use one of CoolProp's, such as water, air or R134a.")
        raise FormulaError(say("There is no fluid “{name}”. {remedy}", name=name, remedy=remedy))
    return fluids[name.lower()]


BUILDERS: dict[str, Builder] = {
    **{name: partial(_build_property, column) for name, (column, *_) in PROPERTIES.items()},
    **{name: partial(_build_property, column) for name, (column, _) in _SATURATION.items()},
}
