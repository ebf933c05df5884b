"""What the template being loaded adds to the language of its formulas."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from solver.formulas.tree import FormulaError, Node


class BrokenNameError(FormulaError):
    """A formula needs something whose own fault is reported, so there is nothing to add."""


@dataclass(frozen=True)
class WrittenCall:
    """A call whose arguments are as written, since its function says what their names mean."""

    name: str
    arguments: tuple[Node, ...]
    keywords: Mapping[str, Node]
    known: Collection[str]


Builder = Callable[[WrittenCall], Node]


@dataclass
class Scope:
    builders: dict[str, Builder] = field(default_factory=dict)
    """By function."""
    formulas: dict[str, Node] = field(default_factory=dict)
    """Of the steps read so far, each after those that it needs."""
    pairs: dict[str, tuple[Node, Node]] = field(default_factory=dict)
    """The real and imaginary parts of each complex name."""
    broken: set[str] = field(default_factory=set)
    has_broken_data: bool = False
    """Whether a function that nothing defines may be a column of a table with a fault."""
    list_points: Callable[[], Sequence[Mapping[str, float]]] = list
    """The values of the givens, and of the steps built so far, in a few draws."""


_active: ContextVar[Scope] = ContextVar("scope")


def get_scope() -> Scope:
    return _active.get(None) or Scope()


@contextmanager
def use_scope(scope: Scope) -> Iterator[Scope]:
    token = _active.set(scope)
    try:
        yield scope
    finally:
        _active.reset(token)
