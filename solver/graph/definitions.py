"""Read the texts of a template's steps, and of those with parameters, which are functions."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

from pydantic import BeforeValidator, Field

from solver.formulas.complex_numbers import Pair, as_real, modulus, name_pair, split
from solver.formulas.expansion import expand
from solver.formulas.grammar import parse_formula, parse_stated, parse_written, split_equation
from solver.formulas.resolving import CALL, KEYWORD, resolve
from solver.formulas.scope import WrittenCall, get_scope
from solver.formulas.tree import (
    ZERO,
    FormulaError,
    Name,
    Node,
    Operation,
    Root,
    children,
    names_in,
    substitute,
)
from solver.graph.fields import Faults, NameField, Place, Spec, TextField, at, split_heading
from solver.graph.givens import symbol_of
from solver.graph.model import Premise
from solver.language import NO_TEXT, Text, say
from solver.routines.binding import BUILDERS, check_size
from solver.routines.empirical import make_empirical
from solver.units.reading import parse_unit


class SlipSpec(Spec):
    name: NameField
    formula: str
    message: TextField


class IterationSpec(Spec):
    start: str
    next: str


class StepSpec(Spec):
    formula: str | None = None
    solve: str | None = None
    between: tuple[str, str] | None = None
    iterate: IterationSpec | None = None
    empirical: dict[NameField, str] | None = Field(None, max_length=30)
    unit: str | None = None
    tex: TextField | None = None
    explain: TextField = NO_TEXT
    slips: list[SlipSpec] = Field([], max_length=10)


StepField = Annotated[
    StepSpec, BeforeValidator(lambda value: {"formula": value} if isinstance(value, str) else value)
]


@dataclass(frozen=True)
class Definition:
    """A step that has been read, and not yet measured."""

    name: str
    spec: StepSpec
    formula: Node
    place: Place
    premises: tuple[Premise, ...] = ()
    stated: Node | None = None
    components: tuple[Node, ...] = ()


@dataclass(frozen=True)
class _Function:
    name: str
    parameters: tuple[str, ...]
    body: Node
    premises: tuple[Premise, ...]
    """Its own definition, after those of the functions that it calls."""

    def __call__(self, call: WrittenCall) -> Node:
        given = {**dict(zip(self.parameters, call.arguments, strict=False)), **call.keywords}
        if given.keys() != {*self.parameters} or len(call.arguments) + len(call.keywords) > len(
            given
        ):
            usage = f"{self.name}({', '.join(self.parameters)})"
            raise FormulaError(say("Write it as {usage}.", usage=usage))
        for name in names_in(self.body):
            if name not in given:
                resolve(Name(name), call.known)
        arguments = {name: resolve(written, call.known) for name, written in given.items()}
        return check_size(substitute(self.body, arguments))


def read_steps(
    specs: Mapping[str, StepSpec], others: Collection[str], faults: Faults
) -> dict[str, Definition]:
    """`others` are the givens and unknowns. What cannot be read is marked broken in the scope."""
    scope, definitions = get_scope(), dict[str, Definition]()
    known = [*others, *(key for key in specs if key == split_heading(key)[0])]
    for key in _in_reading_order(specs):
        (name, parameters), is_read = split_heading(key), False
        with faults.at("steps", key):
            if parameters:
                scope.builders[name] = _read_function(key, specs[key], known)
            elif name in others:
                raise ValueError(
                    say(
                        "“{name}” is already a given or an unknown. Rename one of the two.",
                        name=name,
                    )
                )
            else:
                for each in _read_step(name, specs[key], known):
                    definitions[each.name], scope.formulas[each.name] = each, each.formula
            is_read = True
        if not is_read:
            scope.broken.add(name)
    places: list[Place] = [("steps", key) for key in specs]
    return dict(sorted(definitions.items(), key=lambda item: places.index(item[1].place)))


def list_premises(text: str) -> tuple[Premise, ...]:
    """The definitions of the author's functions that a formula calls."""
    called = (get_scope().builders.get(name[:-1]) for name in _list_needs(text) if name[-1] == "(")
    premises = [p for each in called if isinstance(each, _Function) for p in each.premises]
    return tuple(each for index, each in enumerate(premises) if each not in premises[:index])


def list_functions() -> dict[str, Premise]:
    """The definition of each of the author's functions."""
    builders = get_scope().builders.items()
    return {name: each.premises[-1] for name, each in builders if isinstance(each, _Function)}


def split_symbol(tex: Text) -> Iterator[Text]:
    """The symbols of the real and imaginary parts."""
    for word in ("Re", "Im"):
        yield Text({x: rf"\operatorname{{{word}}}({each})" for x, each in tex.by_language.items()})


def _read_step(name: str, spec: StepSpec, known: Collection[str]) -> Iterator[Definition]:
    place, premises = ("steps", name), list_premises(spec.formula or spec.solve or "")
    if spec.formula is None or spec.solve is not None or spec.between or spec.iterate:
        yield Definition(name, spec, _read_root(name, spec, known), place, premises)
        return
    stated = _read_formula(spec, known)
    with at("formula"):
        pair = split(stated)
    if pair.imaginary == ZERO:
        shown = expand(stated) if pair.real != stated else None
        yield Definition(name, spec, pair.real, place, premises, shown)
        return
    if spec.slips:
        with at("slips"):
            raise ValueError(say("A complex step takes no slips. Put them on its abs() or arg()."))
    names, symbols = name_pair(name), split_symbol(symbol_of(name, spec.tex))
    premises += (Premise((Name(name), expand(stated)), (*place, "explain"), spec.explain),)
    for each, formula, tex in zip(names, pair, symbols, strict=True):
        if formula != ZERO:
            own = StepSpec.model_construct(unit=spec.unit, tex=tex)
            yield Definition(each, own, formula, place, premises)
    halves = Pair(ZERO if pair.real == ZERO else Name(names[0]), Name(names[1]))
    get_scope().pairs[name] = halves
    whole = spec.model_copy(update={"explain": NO_TEXT})
    yield Definition(name, whole, modulus(halves), place, components=halves)


def _read_formula(spec: StepSpec, known: Collection[str]) -> Node:
    with at("formula"):
        formula = parse_stated(spec.formula or "", known)
    if spec.empirical is None:
        return formula
    units = {}
    for name, unit in spec.empirical.items():
        with at("empirical", name):
            resolve(Name(name), known)
            units[name] = parse_unit(unit)
    with at("unit"):
        return make_empirical(as_real(formula), units, parse_unit(spec.unit or ""))


def _read_root(name: str, spec: StepSpec, known: Collection[str]) -> Node:
    if spec.formula is not None or spec.solve is None or spec.between is None or spec.empirical:
        raise ValueError(say("A step needs either “formula”, or “solve” with “between”."))
    with at("solve"):
        sides = [parse_formula(side, known) for side in split_equation(spec.solve)]
        if len(sides) != 2 or not any(name in names_in(side) for side in sides):
            raise ValueError(
                say("Write one equation that holds “{name}”: left side = right side.", name=name)
            )
    with at("between"):
        bounds = [parse_formula(bound, known) for bound in spec.between]
        if any(name in names_in(bound) for bound in bounds):
            raise ValueError(
                say("A bound cannot depend on “{name}”. Use givens or other steps.", name=name)
            )
    return Root(name, (*sides, *bounds))


def _read_function(key: str, spec: StepSpec, known: Collection[str]) -> _Function:
    name, parameters = split_heading(key)
    if spec.formula is None or spec.solve or spec.between or spec.iterate or spec.slips:
        raise ValueError(
            say("A step with parameters takes only formula, empirical, unit, tex and explain.")
        )
    body = _read_formula(spec, [*known, *parameters])
    sides = (*map(Name, parameters), expand(body))
    own = Premise(sides, ("steps", key, "explain"), spec.explain, symbol_of(name, spec.tex))
    return _Function(name, parameters, body, (*list_premises(spec.formula), own))


def _in_reading_order(specs: Mapping[str, StepSpec]) -> list[str]:
    """Each after those that it needs. A loop is left for the building to report."""
    keys = {split_heading(key)[0] + "(" * key.endswith(")"): key for key in specs}
    done: dict[str, None] = {}
    entered: set[str] = set()

    def visit(key: str) -> None:
        if key not in entered:
            entered.add(key)
            for need in _list_needs(specs[key].formula or specs[key].solve or ""):
                if need in keys and need not in split_heading(key)[1]:
                    visit(keys[need])
            done[key] = None

    for key in specs:
        visit(key)
    return list(done)


def _list_needs(text: str) -> list[str]:
    """The names in a text, where a function's ends with its bracket."""

    def search(node: Node) -> Iterator[str]:
        match node:
            case Operation(mark, (Name(name), body, Name(variable), *limits)) if (
                mark == CALL and name in BUILDERS and limits
            ):
                yield from (each for each in search(body) if each != variable)
                yield from (each for limit in limits for each in search(limit))
            case Operation(mark, (Name(name), *rest)) if mark in (CALL, KEYWORD):
                yield from [f"{name}("] * (mark == CALL)
                yield from (each for argument in rest for each in search(argument))
            case Name(name):
                yield name
            case _:
                yield from (each for child in children(node) for each in search(child))

    with suppress(FormulaError):
        return [name for side in split_equation(text) for name in search(parse_written(side))]
    return []
