"""The names and addresses that a list would correct."""

import logging
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher

from django.db.models import Q
from django.db.models.functions import Lower
from django.utils.translation import gettext as _

from courses.models import Course, User
from courses.people.corrections import (
    Reach,
    explain_reach,
    explain_taken_address,
    find_reaches,
    set_address,
    signs_in_by_address,
)
from courses.people.twins import name_words, share_a_name
from courses.rosters.headings import fold
from courses.rosters.reading import Person
from solver.notation.characters import strip_accents

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Amendment:
    user: User
    before: str
    after: str
    names: tuple[str, str] | None
    """The first and the last. None for a change of address."""
    remark: str = ""
    is_allowed: bool = True
    is_advised: bool = True

    @property
    def key(self) -> str:
        return f"{'name' if self.names else 'address'}-{self.user.pk}"


def list_amendments(
    *, course: Course, pairs: list[tuple[User, Person]], by: User | None
) -> list[Amendment]:
    """What the list leaves empty is never erased."""
    reaches = find_reaches(by=by, users=[user for user, _person in pairs], course=course)
    wanted = [p.email for user, p in pairs if p.email not in ("", user.email.lower())]
    holders = User.objects.annotate(address=Lower("email"), login=Lower("username")).filter(
        Q(address__in=wanted) | Q(login__in=wanted)
    )
    taken = {text.lower(): user.pk for user in holders for text in (user.email, user.username)}
    amendments: list[Amendment] = []
    for user, person in pairs:
        reach = reaches[user.pk]
        amendments += _amend_name(user, person, reach)
        amendments += _amend_address(user, person, reach, taken.get(person.email, user.pk))
    return amendments


def _amend_name(user: User, person: Person, reach: Reach) -> Iterator[Amendment]:
    old = user.first_name, user.last_name
    new = person.first_name or user.first_name, person.last_name or user.last_name
    if new == old:
        return
    known, given, doubt = user.get_full_name(), " ".join(new).strip(), ""
    if reach == Reach.NONE:
        doubt = explain_reach(reach)
    elif not known:
        doubt = ""
    elif _is_poorer(given, known):
        doubt = _("The list only writes the same name another way.")
    elif _is_doubtful(user, person, given):
        doubt = _("The name is quite another. Check that it is the same person.")
    elif reach == Reach.NAME or user.is_staff:
        doubt = _("The name would also change outside your courses.")
    before, after = (", ".join(filter(None, reversed(names))) for names in (old, new))
    yield Amendment(user, before, after, new, doubt, reach != Reach.NONE, not doubt)


def _is_doubtful(user: User, person: Person, given: str) -> bool:
    """An address that stays vouches for any name. A number alone may have been mistyped."""
    if person.email and person.email == user.email.lower():
        return False
    known = user.get_full_name()
    return not (_is_same_name(known, given) or (not person.email and share_a_name(known, given)))


def _is_poorer(given: str, known: str) -> bool:
    """The same words in the same order, with no accent gained, and in no better case."""
    if fold(given) != fold(known):
        return False

    def richness(name: str) -> tuple[int, int]:
        marks = sum(strip_accents(sign) != sign or sign in "-'’" for sign in name)
        return marks, sum(not (word.isupper() or word.islower()) for word in name.split())

    return richness(given) <= richness(known)


def _amend_address(user: User, person: Person, reach: Reach, holder: int) -> Iterator[Amendment]:
    if person.email in ("", user.email.lower()):
        return
    refusal = doubt = remark = ""
    if reach != Reach.WHOLE:
        refusal = explain_reach(reach)
    elif holder != user.pk:
        refusal = explain_taken_address()
    elif user.is_staff or user.is_superuser:
        doubt = _("This person teaches, and their password links would go there.")
    elif not user.email and user.has_usable_password():
        doubt = _("They came with a code or from an LMS. Check that the account is really theirs.")
    elif user.get_full_name() and not _is_same_name(user.get_full_name(), person.name):
        doubt = _("The name differs too. Check that it is the same person.")
    elif signs_in_by_address(user) and user.has_usable_password():
        remark = _("They will sign in with the new address: tell them.")
    told = refusal or doubt or remark
    yield Amendment(user, user.email, person.email, None, told, not refusal, not (refusal or doubt))


def _is_same_name(known: str, given: str) -> bool:
    """Or nearly: with a word more, or a slip mended."""
    words, others = name_words(known), name_words(given)
    is_within = set(words) <= set(others) or set(others) <= set(words)
    return is_within or SequenceMatcher(None, " ".join(words), " ".join(others)).ratio() >= 0.8


def apply_amendments(
    *, amendments: list[Amendment], accepted: Collection[str] | None
) -> list[Amendment]:
    """Return those that it made: the accepted, or by default the advised, if they are allowed."""
    made = [
        each
        for each in amendments
        if each.is_allowed and (each.is_advised if accepted is None else each.key in accepted)
    ]
    for each in made:
        if each.names:
            each.user.first_name, each.user.last_name = each.names
            each.user.save(update_fields=["first_name", "last_name"])
        else:
            set_address(user=each.user, email=each.after)
            each.user.save(update_fields=["email", "username"])
            logger.info("A roster changed the address of user %s", each.user.pk)
    return made
