"""Find every reading of a text, by reading it again with other turns taken at its forks."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from solver.language import NO_TEXT, Text, UnreadableError, phrase

MAX_READINGS = 512

TOO_MANY = phrase(
    en="The formula has too many readings. Put each denominator in brackets, and write products "
    "with *.",
    fr="La formule a trop de lectures possibles. Mettez chaque dénominateur entre parenthèses, et "
    "écrivez les produits avec *.",
)

T = TypeVar("T")


@dataclass
class Route:
    """The turns to take at the first forks. At the others, the usual one is taken."""

    turns: tuple[int, ...] = ()
    widths: list[int] = field(default_factory=list)
    doubt: Text = NO_TEXT
    """Why the student must be asked, if a fork on the way has no usual turn."""

    def choose(self, width: int, doubt: Text = NO_TEXT) -> int:
        """One of so many ways, where 0 is the usual one."""
        if width == 1:
            return 0
        self.widths.append(width)
        self.doubt = self.doubt or doubt
        position = len(self.widths) - 1
        return self.turns[position] if position < len(self.turns) else 0

    def decide(self, *, usually: bool, doubt: Text = NO_TEXT) -> bool:
        return usually != bool(self.choose(2, doubt))


def explore(read: Callable[[Route], T]) -> Iterator[tuple[T, Text]]:
    """What each route reads, with its doubt; the fewest unusual turns first.

    When none can be read, the first one's UnreadableError is raised.
    """
    waiting, errors, count = deque([Route()]), [], 0
    while waiting:
        route, count = waiting.popleft(), count + 1
        try:
            yield read(route), route.doubt
        except UnreadableError as error:
            errors.append(error)
        for position in range(len(route.turns), len(route.widths)):
            start = route.turns + (0,) * (position - len(route.turns))
            waiting.extend(Route((*start, turn)) for turn in range(1, route.widths[position]))
        if count + len(waiting) > MAX_READINGS:
            raise errors[0] if len(errors) == count else UnreadableError(TOO_MANY)
    if len(errors) == count:
        raise errors[0]
