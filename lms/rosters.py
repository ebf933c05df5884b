"""Bring a course's people in step with the LMS."""

import logging
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from pydantic import BaseModel, ValidationError

from courses.models import Role
from lms.claims import Person
from lms.client import Client, PlatformError
from lms.models import Context, Enrolment
from lms.people import enrol, find_or_make_identity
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


def sync_roster(*, context_id: int) -> None:
    """Nothing changes unless every page is read. Whoever is dropped keeps their work."""
    stored = Context.objects.filter(pk=context_id)
    if (context := stored.select_related("platform", "course").first()) is None:
        return
    began = timezone.now()
    before = set(context.enrolments.values_list("identity", flat=True))
    try:
        people = _read_members(context)
    except PlatformError as error:
        logger.warning("The roster of context %s was not read: %s", context_id, error)
        stored.update(failure=error.by_language)
        return
    # One person at a time, so that answers are never kept waiting for the database.
    for person in people:
        identity = find_or_make_identity(issuer=context.platform.issuer, person=person)
        enrol(context=context, identity=identity, person=person)
        before.discard(identity.pk)
    _drop(context, before)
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


@transaction.atomic
def _drop(context: Context, identity_ids: set[int]) -> None:
    gone = context.enrolments.filter(identity__in=identity_ids)
    users = list(gone.values_list("identity__user", flat=True))
    gone.delete()
    remaining = Enrolment.objects.filter(context__course=context.course).values("identity__user")
    leaving = context.course.memberships.filter(user__in=users).exclude(user__in=remaining)
    leaving.exclude(role=Role.INSTRUCTOR).update(is_active=False)
