"""Find someone among the people of a course."""

from collections.abc import Iterable

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from courses.models import Membership, Role
from courses.people.twins import name_words


class Group(TextChoices):
    EVERYONE = "everyone", _("Everyone")
    STUDENTS = "students", _("Students")
    STAFF = "staff", _("Staff")
    WAITING = "waiting", _("No password")
    DROPPED = "dropped", _("Dropped")


def group_members(*, members: Iterable[Membership]) -> dict[Group, list[Membership]]:
    """Staff come first, and the dropped last. Otherwise the order is kept."""
    everyone = sorted(members, key=lambda m: (not m.is_active, Role.values.index(m.role)))
    active = [member for member in everyone if member.is_active]
    return {
        Group.EVERYONE: everyone,
        Group.STUDENTS: [member for member in active if not member.teaches],
        Group.STAFF: [member for member in active if member.teaches],
        Group.WAITING: [member for member in active if not member.user.has_usable_password()],
        Group.DROPPED: everyone[len(active) :],
    }


def search_members(*, members: Iterable[Membership], query: str) -> list[Membership]:
    """Each word must be in a name, an address or the number, whatever its case and accents."""
    wanted = name_words(query)

    def matches(member: Membership) -> bool:
        user = member.user
        known = " ".join(name_words(f"{user} {user.username} {user.email} {member.number}"))
        return all(word in known for word in wanted)

    return [member for member in members if not wanted or matches(member)]
