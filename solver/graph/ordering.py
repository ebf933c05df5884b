"""Build all the steps and unknowns of a template, each after those that it needs."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.scope import BrokenNameError, get_scope
from solver.formulas.tree import Call, Node, apply, names_in, walk
from solver.graph.blocks import solve_block
from solver.graph.definitions import Definition
from solver.graph.equations import Block
from solver.graph.fields import Faults, at
from solver.graph.model import Step
from solver.graph.steps import build_step
from solver.language import say
from solver.routines.calculus import Binder
from solver.units.unit import Unit


@dataclass
class Workshop:
    """What cannot be built is marked broken in the scope, and so is all that needs it."""

    definitions: Mapping[str, Definition]
    blocks: Sequence[Block]
    asked_in: Mapping[str, Unit]
    """The unit of the part that asks for a step."""
    measures: dict[str, Measure]
    steps: dict[str, Step]
    faults: Faults
    _trail: list[str] = field(default_factory=list)

    def build_all(self) -> None:
        """In the author's order, as far as their needs allow."""
        unknowns = [each.name for block in self.blocks for each in block.unknowns]
        for name in (*self.definitions, *unknowns):
            self._build(name)

    def _build(self, name: str) -> bool:
        broken = get_scope().broken
        if name in self.measures or name in broken:
            return name not in broken
        block = next((b for b in self.blocks if any(u.name == name for u in b.unknowns)), None)
        with self.faults.at():
            if name in self._trail:
                self._refuse_loop(name, block)
            self._trail.append(name)
            try:
                steps = self._solve(block) if block else [self._define(name)]
            finally:
                self._trail.pop()
            for step in steps:
                self.steps[step.name], self.measures[step.name] = step, step.measure
        if name not in self.measures:
            broken.update([each.name for each in block.unknowns] if block else [name])
        return name not in broken

    def _refuse_loop(self, name: str, block: Block | None) -> None:
        loop = " → ".join([*self._trail[self._trail.index(name) :], name])
        with at(*(block.unknowns[0] if block else self.definitions[name]).place):
            raise ValueError(
                say(
                    "These steps need each other: {loop}. List one under “unknowns”, and put its "
                    "formula under “equations”.",
                    loop=loop,
                )
            )

    def _require(self, names: Iterable[str]) -> None:
        if [name for name in names if not self._build(name)]:
            raise BrokenNameError

    def _define(self, name: str) -> Step:
        if name not in self.definitions:
            raise BrokenNameError
        definition = self.definitions[name]
        self._require(names_in(definition.formula))
        with at(*definition.place):
            if definition.components:
                measure_formula(apply("+", *definition.components), self.measures)
            self._check_variables(definition.formula)
            return build_step(definition, self.measures, self.asked_in.get(name))

    def _solve(self, block: Block) -> list[Step]:
        own = {each.name: Measure.of(each.unit) for each in block.unknowns}
        held = [name for equation in block.equations for name in names_in(equation.gap)]
        between = [self.definitions[name] for name in self._list_between(held, own)]
        inside = {*own, *(each.name for each in between)}
        held += [name for each in between for name in names_in(each.formula)]
        bounds = [name for u in block.unknowns for bound in u.bounds for name in names_in(bound)]
        self._require([*(name for name in held if name not in inside), *bounds])
        measures, steps = {**self.measures, **own}, []
        for each in between:
            with at(*each.place):
                if not all(name in measures for name in names_in(each.formula)):
                    raise ValueError(
                        say("“{name}” needs itself. Make it an unknown.", name=each.name)
                    )
                bare = replace(each, spec=each.spec.model_copy(update={"slips": []}))
                steps.append(build_step(bare, measures, self.asked_in.get(each.name)))
            measures[each.name] = steps[-1].measure
        return solve_block(block, steps, measures)

    def _list_between(self, names: Iterable[str], unknowns: Collection[str]) -> Iterator[str]:
        """The steps by which these names depend on the unknowns, each after those that it needs."""
        depends = dict.fromkeys(unknowns, True)

        def visit(name: str) -> Iterator[str]:
            if name in self.definitions and name not in depends:
                depends[name], needs = False, names_in(self.definitions[name].formula)
                for need in needs:
                    yield from visit(need)
                depends[name] = any(depends.get(need) for need in needs)
                yield from [name] * depends[name]

        for name in names:
            yield from visit(name)

    def _check_variables(self, formula: Node) -> None:
        """Steps are written out along a variable, but an unknown would pass for a constant."""
        for node in walk(formula):
            if isinstance(node, Call) and isinstance(node.routine, Binder):
                variable, body, _ = node.routine.open(node.arguments)
                for name in names_in(body):
                    if name != variable and variable in self._list_upstream(name):
                        raise ValueError(
                            say(
                                "“{name}” depends on “{variable}” through an equation. Give it "
                                "as a formula, or with root().",
                                name=name,
                                variable=variable,
                            )
                        )

    def _list_upstream(self, name: str) -> list[str]:
        found = [name]
        for each in found:
            found += [
                n for n in (self.steps[each].needs if each in self.steps else ()) if n not in found
            ]
        return found
