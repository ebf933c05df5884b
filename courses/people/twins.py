"""Find the members of a course who may be one person."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from courses.models import Membership
from courses.people.student_numbers import number_key
from solver.notation.characters import strip_accents

PAIRS_SHOWN = 50
_PARTICLES = {"de", "du", "da", "di", "la", "le", "el", "al", "van", "von", "der", "den", "dos"}


@dataclass(frozen=True)
class Twins:
    kept: Membership
    """The one that it seems best to keep."""
    other: Membership
    reason: str


def name_words(name: str) -> list[str]:
    """Without case, accents or order."""
    return sorted(re.findall(r"[^\W_]+", re.sub("['’]", "", strip_accents(name).casefold())))


def share_a_name(one: str, other: str) -> bool:
    words, others = name_words(one), name_words(other)
    common = {word for word in words if len(word) > 1 or not word.isascii()}.intersection(others)
    return bool(common - _PARTICLES or (words and words == others))


def list_twins(*, members: Iterable[Membership]) -> list[Twins]:
    """Namesakes whose numbers differ are two people, and two dropped accounts trouble nobody."""
    reasons = {"number": _("same number"), "address": _("same address"), "name": _("same name")}
    groups: dict[tuple[str, str], list[Membership]] = defaultdict(list)
    for member in members:
        user = member.user
        keys = {
            ("number", number_key(member.number)),
            ("address", user.email.lower()),
            ("address", user.username.lower() if "@" in user.username else ""),
            ("name", " ".join(name_words(user.get_full_name()))),
        }
        for kind, value in keys:
            groups[kind, value] += [member] * bool(value)
    pairs = defaultdict(set)
    for (kind, _value), group in groups.items():
        group.sort(key=lambda m: (not m.user.email, not m.is_active, m.pk))
        for index, one in enumerate(group[:10]):
            for other in group[index + 1 : 10]:
                numbers = {number_key(member.number) for member in (one, other) if member.number}
                if (one.is_active or other.is_active) and (kind != "name" or len(numbers) < 2):
                    pairs[one, other].add(kind)
    twins = [
        Twins(one, other, ", ".join(text for kind, text in reasons.items() if kind in kinds))
        for (one, other), kinds in pairs.items()
    ]
    return sorted(twins, key=lambda pair: (str(pair.kept.user), pair.other.pk))[:PAIRS_SHOWN]
