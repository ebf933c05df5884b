"""Bring a course's people in step with the LMS."""

import logging
from datetime import timedelta

from django.utils import timezone
from pydantic import BaseModel, ValidationError

from lms.lti.claims import Person
from lms.lti.client import Client, PlatformError
from lms.lti.matching import Classmates
from lms.lti.people import find_identity, find_or_make_identity
from lms.lti.roles import drop_leavers, enrol
from lms.models import Context
from solver.language import phrase

logger = logging.getLogger(__name__)

SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
EVERY = timedelta(days=1)
RETRY_AFTER = timedelta(minutes=15)
MAX_MEMBERS = 20_000

NO_LIST = phrase(
    en="The platform's reply is no list of members.",
    fr="La réponse de la plateforme n'est pas une liste de participants.",
)
TOO_MANY = phrase(
    en=f"The course has over {MAX_MEMBERS} members.",
    fr=f"Le cours compte plus de {MAX_MEMBERS} participants.",
)
NOBODY = phrase(
    en="The platform lists nobody, not even an instructor.",
    fr="La plateforme ne cite personne, pas même un enseignant.",
)


class _Page(BaseModel):
    members: list[Person]


def claim_due_rosters() -> list[int]:
    due = Context.objects.filter(sync_at__lte=timezone.now(), platform__is_active=True)
    ids = list(due.values_list("pk", flat=True))
    due.filter(pk__in=ids).update(sync_at=timezone.now() + RETRY_AFTER)
    return ids


def read_again(*, context: Context) -> None:
    Context.objects.filter(pk=context.pk).exclude(members_url="").update(sync_at=timezone.now())


def sync_roster(*, context_id: int) -> None:
    """Nothing changes unless every page is read. Whoever is dropped keeps their work."""
    stored = Context.objects.filter(pk=context_id)
    if (context := stored.select_related("platform", "course").first()) is None:
        return
    began = timezone.now()
    before = set(context.enrolments.filter(has_left=False).values_list("identity", flat=True))
    try:
        people = _read_members(context)
    except PlatformError as error:
        logger.warning("The roster of context %s was not read: %s", context_id, error)
        stored.update(failure=error.by_language)
        return
    issuer = context.platform.issuer
    classmates = Classmates(course=context.course, issuer=issuer, listed=people)
    # One person at a time, so that answers are never kept waiting for the database.
    for person in people:
        if (identity := find_identity(issuer=issuer, person=person)) is None:
            match = classmates.match(person)
            if match and not match.is_sure:
                # They are asked at their first launch. An account made now would be their second.
                continue
            user = match.user if match else None
            identity = find_or_make_identity(issuer=issuer, person=person, user=user)
        enrol(context=context, identity=identity, person=person, is_launch=False)
        before.discard(identity.pk)
    drop_leavers(context=context, identity_ids=before)
    stored.update(failure={}, synced_at=began, sync_at=began + EVERY)
    context.columns.update(is_stale=True)


def _read_members(context: Context) -> list[Person]:
    people: list[Person] = []
    for page in Client(context.platform, SCOPE).pages(
        context.members_url, "lti-nrps.v2.membershipcontainer"
    ):
        try:
            people += _Page.model_validate(page).members
        except ValidationError:
            raise PlatformError(NO_LIST) from None
        if len(people) > MAX_MEMBERS:
            raise PlatformError(TOO_MANY)
    if not people:
        raise PlatformError(NOBODY)
    return [person for person in people if person.role and person.status in ("", "Active")]
