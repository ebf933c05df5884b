"""What the LMS's word changes in a course. What an instructor set by hand, it never does."""

from collections.abc import Iterable
from contextlib import suppress

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from courses.models import Course, Membership, Role, User
from courses.people.enrolment import EnrolmentError, set_membership
from lms.lti.claims import Person
from lms.lti.matching import fold_number
from lms.models import Context, Enrolment, Identity, Platform

_RANKS: list[str] = ["", Role.STUDENT, Role.ASSISTANT, Role.INSTRUCTOR]


def may_create_courses(*, platform: Platform, user: User) -> bool:
    """For someone who is an instructor on that platform."""
    return platform.trusts_instructors or user.is_staff


def find_offered_role(*, enrolments: Iterable[Enrolment], user: User) -> str:
    """The highest that any launch or roster last gave. Moodle's non-editing teacher is a learner
    in the roster only, and a teacher who views the course as a student is one at launch only.
    """
    offered = [""]
    for enrolment in enrolments:
        said = max(enrolment.launch_role, enrolment.roster_role, key=_RANKS.index)
        # Whoever leads a course opens the bank.
        may_lead = may_create_courses(platform=enrolment.context.platform, user=user)
        offered.append(said if may_lead or said != Role.INSTRUCTOR else Role.ASSISTANT)
    return max(offered, key=_RANKS.index)


@transaction.atomic
def enrol(*, context: Context, identity: Identity, person: Person, is_launch: bool) -> None:
    course, user, said = context.course, identity.user, person.role
    assert said is not None
    Course.objects.select_for_update().get(pk=course.pk)
    theirs = _list_enrolments(course, user)
    earlier = theirs.exclude(launch_role="", roster_role="").first()
    is_joining = _note_role(context, identity, said, is_launch)
    offered = find_offered_role(enrolments=theirs.filter(has_left=False), user=user)
    member = course.memberships.filter(user=user).first()
    given = earlier.given_role if earlier else _guess_given(member, offered, is_joining)
    if member and member.role != given:
        # Set by hand. It follows the LMS again if it is set back to what the LMS now offers.
        given = "" if member.role == offered else offered
    # Otherwise an instructor has removed them.
    if member is None or member.is_active or is_joining:
        if member is None or _follows_lms(member, given, offered, is_launch):
            given = offered if _seat(course, user, member, offered, person) else given
        else:
            _seat(course, user, member, member.role, person)
    theirs.exclude(given_role=given).update(given_role=given)
    _settle_trust(context, identity, said)


def _guess_given(member: Membership | None, offered: str, is_joining: bool) -> str:
    """With no record of the LMS's word. Staff are so by somebody's choice, unless the LMS had
    already brought them in and still agrees.
    """
    if member is None:
        return ""
    is_chosen = member.teaches and member.is_active and (is_joining or member.role != offered)
    return "" if is_chosen else member.role


def _follows_lms(member: Membership, given: str, offered: str, is_launch: bool) -> bool:
    """A roster never demotes anyone who is in the course."""
    is_rise = _RANKS.index(offered) > _RANKS.index(member.role)
    return member.role == given and (is_launch or is_rise or not member.is_active)


def _seat(course: Course, user: User, member: Membership | None, role: str, person: Person) -> bool:
    """False if the course would lose its last instructor."""
    number = _find_free_number(course, member, person.number)
    if number or not (member and member.is_active and member.role == role):
        try:
            set_membership(course=course, user=user, role=role, number=number)
        except EnrolmentError:
            return False
    return True


def _list_enrolments(course: Course, user: User) -> QuerySet[Enrolment]:
    theirs = Enrolment.objects.filter(context__course=course, identity__user=user)
    return theirs.select_related("context__platform").order_by("pk")


def _note_role(context: Context, identity: Identity, said: str, is_launch: bool) -> bool:
    """Return whether they are new to the LMS course, or back in it."""
    enrolment, is_new = context.enrolments.get_or_create(identity=identity)
    way = "launch_role" if is_launch else "roster_role"
    if enrolment.has_left or getattr(enrolment, way) != said:
        blank = {"launch_role": "", "roster_role": ""} if enrolment.has_left else {}
        context.enrolments.filter(pk=enrolment.pk).update(has_left=False, **blank | {way: said})
        if is_launch and _RANKS.index(said) < _RANKS.index(enrolment.roster_role):
            # If this is a demotion, the roster will say so too.
            Context.objects.filter(pk=context.pk).update(sync_at=timezone.now())
    return is_new or enrolment.has_left


def _find_free_number(course: Course, member: Membership | None, number: str) -> str | None:
    """The platform's, for a member who has none, unless it is someone else's."""
    number = number[:40]
    if (member and member.number) or not (folded := fold_number(number)):
        return None
    alike = course.memberships.filter(number__iendswith=number.lstrip("0"))
    return None if any(fold_number(other.number) == folded for other in alike) else number


def _settle_trust(context: Context, identity: Identity, said: str) -> None:
    """An account that is staff on a platform's word stays so while it leads a course."""
    user, platform = identity.user, context.platform
    is_trusted = said == Role.INSTRUCTOR and platform.trusts_instructors
    if is_trusted and not user.is_staff and _leads(user, course=context.course):
        _set_trust(identity, platform)
    elif identity.trusted_by_id and not _leads(user):
        _set_trust(identity, None)


def _leads(user: User, **where: Course) -> bool:
    return user.memberships.filter(role=Role.INSTRUCTOR, is_active=True, **where).exists()


def _set_trust(identity: Identity, platform: Platform | None) -> None:
    identity.trusted_by = platform
    identity.save(update_fields=["trusted_by"])
    User.objects.filter(pk=identity.user_id, is_superuser=False).update(is_staff=bool(platform))


@transaction.atomic
def withdraw_trust(*, platform: Platform) -> list[User]:
    """Its instructors become assistants. Return those who still lead a course, as the last must."""
    trusted = list(platform.trusted.select_related("user").order_by("pk"))
    led = Membership.objects.filter(
        user__in=[identity.user for identity in trusted],
        course__in=platform.contexts.values("course"),
        role=Role.INSTRUCTOR,
        is_active=True,
    )
    # The latest first, so that whoever made a course is the one who keeps it.
    for member in led.select_related("course", "user").order_by("-pk"):
        with suppress(EnrolmentError):
            set_membership(course=member.course, user=member.user, role=Role.ASSISTANT)
            _list_enrolments(member.course, member.user).update(given_role=Role.ASSISTANT)
    for identity in trusted:
        _set_trust(identity, None)
    return [identity.user for identity in trusted if _leads(identity.user)]


@transaction.atomic
def drop_leavers(*, context: Context, identity_ids: set[int]) -> None:
    """Instructors stay. So does an assistant named by hand, or whom no roster has ever listed."""
    members = context.course.memberships.filter(is_active=True)
    unlisted = context.enrolments.filter(
        identity__in=identity_ids, identity__user__in=members.values("user")
    )
    gone = {each.identity.user_id: each for each in unlisted.select_related("identity")}
    unlisted.update(has_left=True)
    remaining = Enrolment.objects.filter(context__course=context.course, has_left=False)
    for member in members.filter(user__in=gone).exclude(
        user__in=remaining.values("identity__user")
    ):
        enrolment = gone[member.user_id]
        was_listed = member.role == enrolment.given_role and enrolment.roster_role
        if not member.teaches or (was_listed and not member.leads):
            members.filter(pk=member.pk).update(is_active=False)
