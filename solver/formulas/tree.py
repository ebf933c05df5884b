"""The tree of a formula, and the ways to walk and rewrite one."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from solver.units.unit import NO_UNIT, Unit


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


Node = Number | Name | Constant | Operation | Root
_BRANCHES = (Operation, Root)

ZERO = Number("0")
"""It is zero in any unit."""


def apply(operator: str, *arguments: Node) -> Operation:
    return Operation(operator, arguments)


def children(node: Node) -> tuple[Node, ...]:
    return node.arguments if isinstance(node, _BRANCHES) else ()


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def depth(node: Node) -> int:
    level, count = [node], 0
    while level:
        level, count = [child for parent in level for child in children(parent)], count + 1
    return count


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
    if node in swaps or not isinstance(node, Operation | Root):
        return swaps.get(node, node)
    return replace(node, arguments=tuple(swap(each, swaps) for each in node.arguments))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    return rewrite(node, lambda n: replacements.get(n.name, n) if isinstance(n, Name) else n)
