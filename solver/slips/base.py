"""What a kind of slip says of itself."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.tree import Name, Node, Number, Operation, Root, apply, names_in
from solver.graph.model import Given, Step
from solver.language import LANGUAGES, NO_TEXT, Text
from solver.units.unit import Unit

CELSIUS_ZERO = Number("273.15")
MOST_NAMED = 4


@dataclass(frozen=True)
class Scene:
    """What a student has before them when they answer one part."""

    measures: Mapping[str, Measure]
    symbols: Mapping[str, Text]
    """The TeX of each name that they have been shown."""
    path: Sequence[Given | Step] = ()
    """What a quantity depends on, in order, with its own step last. A formula has none."""
    units: Mapping[str, Unit] = field(default_factory=dict)
    """The unit in which each given is printed, and each step is asked for or shown."""
    asked: frozenset[str] = frozenset()
    """The steps that earlier parts ask for."""

    @property
    def givens(self) -> list[Given]:
        return [quantity for quantity in self.path if isinstance(quantity, Given)]

    @property
    def steps(self) -> list[Step]:
        return [quantity for quantity in self.path if isinstance(quantity, Step)]

    def measure(self, node: Node) -> Measure:
        return measure_formula(node, self.measures)

    def is_temperature(self, node: Node) -> bool:
        return self.measure(node).level == 1

    def name(self, message: Text, **nodes: Node) -> Text:
        """The message with the symbol of each node, or nothing if one has none to show."""
        symbols = {
            key: Text({lang: f"${self.symbols[node.name][lang]}$" for lang in LANGUAGES})
            for key, node in nodes.items()
            if isinstance(node, Name) and node.name in self.symbols
        }
        return message.format(**symbols) if len(symbols) == len(nodes) else NO_TEXT

    def list_shown(self, nodes: Iterable[Node]) -> list[str]:
        """The names that the student knows in these formulas, or in the steps behind them."""
        formulas = {step.name: step.formula for step in self.steps}
        waiting = [name for node in nodes for name in names_in(node)]
        seen: dict[str, bool] = {}
        for name in waiting:
            if name not in seen:
                seen[name] = name in self.symbols
                waiting += [] if seen[name] or name not in formulas else names_in(formulas[name])
        return [name for name, is_shown in seen.items() if is_shown]

    def name_all(self, message: Text, names: Sequence[str]) -> Text:
        """The message with these `symbols`, or nothing if they are too many to point anywhere."""
        listed = {x: ", ".join(f"${self.symbols[n][x]}$" for n in names) for x in LANGUAGES}
        return message.format(symbols=Text(listed)) if 0 < len(names) <= MOST_NAMED else NO_TEXT


class Draft(NamedTuple):
    """A wrong version of one formula."""

    formula: Node
    detail: Text = NO_TEXT
    """More precise than the kind's own message, for when no other slip of the kind fits."""
    weight: float = 1.0
    """How common it is, against the others of its kind."""


class Alteration(NamedTuple):
    """What some givens or steps become. A formula may use the right value of its own name."""

    formulas: Mapping[str, Node]
    detail: Text = NO_TEXT
    weight: float = 1.0


class SlipKind:
    """A kind overrides whichever methods it needs."""

    name: str
    message: Text
    share: float
    """Of the wrong answers to a part where it can be made, about how many it causes."""
    is_a_symptom = False
    """Whether it is too general to be stored as the cause of another slip that fits."""
    farthest = float("inf")
    """How far it can move an answer, as a share of the right one."""

    def credit(self, wrong: float, right: float) -> float:
        """Under 1 where the size of the error makes the slip less believable."""
        return 1.0

    def miswrite(self, formula: Node, scene: Scene) -> Iterable[Draft]:
        """Wrong versions of one formula. Each is tried on each step, the others staying right."""
        return ()

    def alter(self, scene: Scene) -> Iterable[Alteration]:
        """Changes to givens, or to several steps at once, among those that a part depends on."""
        return ()

    def distort(self, result: Node, measure: Measure) -> Iterable[Draft]:
        """Wrong versions of the final result. These describe a gap, whatever its cause."""
        return ()


class Site(NamedTuple):
    """A place in a formula."""

    node: Node
    parent: str
    """The operator that it stands under, if any."""
    put: Callable[[Node], Node]
    """The whole formula, with another node there."""


def list_sites(
    node: Node, parent: str = "", put: Callable[[Node], Node] = lambda n: n
) -> Iterator[Site]:
    """Neither a root's bounds nor the test of an `if` is part of what a student writes."""
    yield Site(node, parent, put)
    if not isinstance(node, Operation | Root):
        return
    operator = "=" if isinstance(node, Root) else node.operator
    for index in range(operator == "if", 2 if operator == "=" else len(node.arguments)):

        def put_inside(new: Node, index: int = index) -> Node:
            arguments = (*node.arguments[:index], new, *node.arguments[index + 1 :])
            return put(replace(node, arguments=arguments))

        is_exponent = operator == "^" and index == 1
        yield from list_sites(
            node.arguments[index], "exponent" if is_exponent else operator, put_inside
        )


def list_whole(formula: Node, *operators: str) -> Iterator[Site]:
    """The sums, or the products, that are no part of a larger one."""
    for site in list_sites(formula):
        is_one = isinstance(site.node, Operation) and site.node.operator in operators
        if is_one and site.parent not in (*operators, "exponent"):
            yield site


def times(node: Node, factor: float) -> Node:
    return apply("*", Number(repr(factor)), node)


def replace_everywhere(scene: Scene, change: Callable[[Node], Node]) -> dict[str, Node]:
    """Each step that a change to its formula alters."""
    changed = ((step, change(step.formula)) for step in scene.steps)
    return {step.name: formula for step, formula in changed if formula != step.formula}


def list_users(scene: Scene, name: str) -> list[Step]:
    return [step for step in scene.steps if name in names_in(step.formula)]
