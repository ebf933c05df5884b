"""The tree of a formula, and the ways to walk and rewrite one."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice
from typing import TYPE_CHECKING

from solver.units.unit import NO_UNIT, Unit

if TYPE_CHECKING:
    from solver.formulas.dimensions import Measure
    from solver.formulas.typesetting import Typesetter


class FormulaError(ValueError):
    """An author's formula cannot be used. The message gives the cause and the remedy."""


@dataclass(frozen=True, slots=True)
class Number:
    digits: str
    unit: Unit = NO_UNIT

    @property
    def si(self) -> float:
        return self.unit.to_si(float(self.digits))


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Constant:
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """An operator or a function, named as in `solver.formulas.operators`, on its arguments."""

    operator: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Root:
    """The value of `unknown` at which two sides are equal: left, right, lower and upper bound."""

    unknown: str
    arguments: tuple["Node", ...]


class Routine(ABC):
    """A function that one template brings: an integral, a table, the root of its equations."""

    is_written_as_a_sum = False
    """Whether it needs brackets in a product, as ∫ and Σ do."""

    @abstractmethod
    def compute(self, *arguments: float) -> float: ...

    @abstractmethod
    def measure(self, arguments: tuple["Node", ...], names: Mapping[str, "Measure"]) -> "Measure":
        """Raises FormulaError where the arguments have the wrong dimensions."""

    @abstractmethod
    def tex(self, arguments: tuple["Node", ...], typesetter: "Typesetter") -> str: ...

    @abstractmethod
    def plain(self, arguments: tuple["Node", ...]) -> str: ...

    def is_zero(self, arguments: tuple["Node", ...]) -> bool:
        return False


@dataclass(frozen=True, slots=True)
class Call:
    """All that the routine needs is among the arguments, so nothing need look inside it."""

    routine: Routine
    arguments: tuple["Node", ...]


Node = Number | Name | Constant | Operation | Root | Call
_BRANCHES = (Operation, Root, Call)

ZERO = Number("0")
"""It is zero in any unit."""

INFINITY = Number("inf")
"""Only a limit or a bound can be."""

IMAGINARY = Constant("j")
"""It is shown, and never computed with: see `solver.formulas.complex_numbers`."""


def apply(operator: str, *arguments: Node) -> Operation:
    return Operation(operator, arguments)


def children(node: Node) -> tuple[Node, ...]:
    return node.arguments if isinstance(node, _BRANCHES) else ()


def with_children(node: Node, others: Iterable[Node]) -> Node:
    return replace(node, arguments=tuple(others)) if isinstance(node, _BRANCHES) else node


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def is_zero(node: Node) -> bool:
    """By its form alone, as the `C1*x` of `T(x)` is in `T(0)`."""
    match node:
        case Operation("*", factors):
            return any(map(is_zero, factors))
        case Operation("+" | "-", terms):
            return all(map(is_zero, terms))
        case Operation("/" | "neg" | "sqrt", (first, *_)) | Operation("^", (first, Number())):
            return is_zero(first)
        case Call(routine, arguments):
            return routine.is_zero(arguments)
    return node == ZERO


def depth(node: Node) -> int:
    level, count = [node], 0
    while level:
        level, count = [child for parent in level for child in children(parent)], count + 1
    return count


def is_longer_than(node: Node, count: int) -> bool:
    return any(islice(walk(node), count, None))


def count_nodes(node: Node) -> int:
    return sum(1 for _ in walk(node))


def names_in(node: Node) -> list[str]:
    """The names that a formula needs, once each, in the order written."""
    if isinstance(node, Name):
        return [node.name]
    unknown = node.unknown if isinstance(node, Root) else None
    found = (name for child in children(node) for name in names_in(child))
    return [name for name in dict.fromkeys(found) if name != unknown]


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` to every node, from the leaves up."""
    if isinstance(node, _BRANCHES):
        node = replace(node, arguments=tuple(rewrite(a, change) for a in node.arguments))
    return change(node)


def swap(node: Node, swaps: Mapping[Node, Node]) -> Node:
    """From the root down, so that a piece which holds another is replaced whole."""
    if node in swaps or not isinstance(node, _BRANCHES):
        return swaps.get(node, node)
    return replace(node, arguments=tuple(swap(each, swaps) for each in node.arguments))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    return rewrite(node, lambda n: replacements.get(n.name, n) if isinstance(n, Name) else n)
