"""Read a template's unknowns and equations, and find which must be solved together."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated

from pydantic import BeforeValidator

from solver.formulas.complex_numbers import name_pair, split
from solver.formulas.expansion import expand
from solver.formulas.grammar import parse_written, split_equation
from solver.formulas.resolving import resolve_all
from solver.formulas.scope import get_scope
from solver.formulas.tree import INFINITY, ZERO, Node, Number, apply, names_in
from solver.graph.definitions import list_premises, split_symbol
from solver.graph.fields import Fault, Place, Spec, SpecError, TextField, at
from solver.graph.givens import symbol_of
from solver.graph.model import Premise
from solver.language import NO_TEXT, Text, say
from solver.routines.binding import resolve_limit
from solver.units.reading import parse_unit
from solver.units.unit import Unit

MAX_UNKNOWNS = 20


class UnknownSpec(Spec):
    unit: str = ""
    between: tuple[str, str] | None = None
    min: str | None = None
    max: str | None = None
    complex: bool = False
    tex: TextField | None = None
    explain: TextField = NO_TEXT


class EquationSpec(Spec):
    equation: str
    explain: TextField = NO_TEXT


UnknownField = Annotated[
    UnknownSpec,
    BeforeValidator(
        lambda value: value if isinstance(value, dict | list) else {"unit": value or ""}
    ),
]
EquationField = Annotated[
    EquationSpec,
    BeforeValidator(lambda value: {"equation": value} if isinstance(value, str) else value),
]


@dataclass(frozen=True)
class Sought:
    """A real unknown, which may be one half of a complex one."""

    name: str
    unit: Unit
    bounds: tuple[Node, Node]
    is_bounded: bool
    tex: Text
    explain: Text
    place: Place


@dataclass(frozen=True)
class Equation:
    """A real one, which may be one half of a complex one."""

    gap: Node
    premises: tuple[Premise, ...]
    place: Place


@dataclass(frozen=True, eq=False)
class Block:
    """As few unknowns as can be solved for together."""

    unknowns: tuple[Sought, ...]
    equations: tuple[Equation, ...]


def read_unknown(name: str, spec: UnknownSpec, known: Collection[str]) -> list[Sought]:
    with at("unit"):
        unit = parse_unit(spec.unit)
    texts = spec.between or (spec.min, spec.max)
    is_bounded = any(text is not None for text in texts)
    if (spec.between and (spec.min or spec.max)) or (spec.complex and is_bounded):
        raise ValueError(
            say("Give “between”, or “min” and “max”; a complex unknown takes neither.")
        )
    lowest = Number("0", parse_unit("K")) if unit.is_temperature else apply("neg", INFINITY)
    with at("between" if spec.between else "min" if spec.min else "max"):
        low, high = (
            default if text is None else read_bound(text, unit, known)
            for text, default in zip(texts, (lowest, INFINITY), strict=True)
        )
    tex, place = symbol_of(name, spec.tex), ("unknowns", name)
    if not spec.complex:
        return [Sought(name, unit, (low, high), is_bounded, tex, spec.explain, place)]
    halves = zip(name_pair(name), split_symbol(tex), strict=True)
    return [
        Sought(half, unit, (low, high), True, symbol, NO_TEXT, place) for half, symbol in halves
    ]


def read_bound(text: str, unit: Unit, known: Collection[str]) -> Node:
    """A bare number is in the unknown's own unit."""
    written = parse_written(text)
    if re.fullmatch(r"[-+−]?[\d.]+(?:[eE][-+]?\d+)?", text.strip()):
        return Number(text.strip().replace("−", "-").lstrip("+"), unit)
    return expand(resolve_limit(written, known))


def read_equation(spec: EquationSpec, known: Collection[str], place: Place) -> list[Equation]:
    texts = split_equation(spec.equation)
    if len(texts) != 2 or not all(texts):
        raise ValueError(
            say("An equation has one “=”: left side = right side. Give each its line.")
        )
    sides = resolve_all([parse_written(text) for text in texts], known)
    premises = (
        *list_premises(spec.equation),
        Premise(tuple(map(expand, sides)), place, spec.explain),
    )
    halves = (pair for pair in zip(*map(split, sides), strict=True) if pair != (ZERO, ZERO))
    return [Equation(apply("-", *pair), premises, place) for pair in halves]


def list_blocks(unknowns: Sequence[Sought], equations: Sequence[Equation]) -> Iterator[Block]:
    """Raises SpecError unless each unknown can have an equation of its own."""
    names = [each.name for each in unknowns]
    held = [[n for n in names if n in _reach(names_in(each.gap))] for each in equations]
    owners: dict[str, int] = {}
    spare = [index for index in range(len(equations)) if not _match(index, held, owners, set())]
    if faults := [
        *(Fault(equations[index].place, _explain_spare(held[index])) for index in spare),
        *(Fault(u.place, _explain_lack(u.name)) for u in unknowns if u.name not in owners),
    ]:
        raise SpecError(*faults)
    links = {name: held[index] for name, index in owners.items()}
    reached = {name: _follow([name], links) for name in names}
    groups = ([u for u in unknowns if n in reached[u.name] and u.name in reached[n]] for n in names)
    for group in {group[0].name: group for group in groups}.values():
        indices = sorted(owners[each.name] for each in group)
        yield Block(tuple(group), tuple(equations[index] for index in indices))


def _reach(names: Collection[str]) -> set[str]:
    return _follow(names, {name: names_in(each) for name, each in get_scope().formulas.items()})


def _follow(names: Collection[str], links: Mapping[str, Collection[str]]) -> set[str]:
    found, waiting = set(names), list(names)
    for name in waiting:
        waiting += [each for each in links.get(name, ()) if each not in found]
        found.update(waiting)
    return found


def _match(index: int, held: Sequence[list[str]], owners: dict[str, int], tried: set[str]) -> bool:
    """Give an equation an unknown, moving others to another of theirs if need be."""
    for name in held[index]:
        if name not in tried:
            tried.add(name)
            if name not in owners or _match(owners[name], held, owners, tried):
                owners[name] = index
                return True
    return False


def _explain_spare(names: Sequence[str]) -> str:
    if not names:
        return say("This equation holds no unknown. List one under “unknowns”, or make it a step.")
    return say(
        "Other equations already settle {names}. Remove this one, or add an unknown; one that is "
        "complex needs “complex: true”.",
        names=", ".join(names),
    )


def _explain_lack(name: str) -> str:
    return say(
        "No equation is left for the unknown “{name}”. Give as many equations as unknowns.",
        name=name.partition(".")[0],
    )
