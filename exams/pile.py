"""How far the marking of an exam's copies has got."""

from dataclasses import dataclass

from exams.models import Copy


@dataclass(frozen=True)
class Pile:
    printed: int
    marked: int
    next_code: str
    """Empty once every copy is marked."""


def measure_pile(*, assignment_id: int, after: Copy | None = None) -> Pile:
    """The next copy is the first unmarked one `after` this one, or else from the top."""
    copies = Copy.objects.filter(run__assignment=assignment_id).order_by("number")
    rows = list(copies.values_list("number", "code", "marked_at"))
    unmarked = [(number, code) for number, code, marked_at in rows if marked_at is None]
    later = [(number, code) for number, code in unmarked if after and number > after.number]
    next_code = next((code for _number, code in later or unmarked), "")
    return Pile(len(rows), len(rows) - len(unmarked), next_code)
