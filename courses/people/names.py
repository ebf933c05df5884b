"""People in the order of their names."""

from collections.abc import Iterable

from courses.models import Membership
from solver.notation.characters import strip_accents


def by_name(memberships: Iterable[Membership]) -> list[Membership]:
    """Sorted here, since SQLite would put Émile after Zoé."""

    def key(member: Membership) -> list[str]:
        user = member.user
        names = (user.last_name or user.first_name or user.username, user.first_name, user.username)
        return [strip_accents(name).casefold() for name in names]

    return sorted(memberships, key=key)
