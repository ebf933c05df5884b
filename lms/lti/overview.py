"""What an instructor should know of a course's links: whose grades and roles are out of step."""

from collections import defaultdict
from dataclasses import dataclass

from django.db.models import Count, Prefetch, Q, QuerySet

from courses.models import Course, Membership, Role
from courses.people.names import by_name
from lms.lti.roles import find_offered_role
from lms.models import Column, Context, Delivery, Enrolment


@dataclass(frozen=True)
class Gaps:
    unknown: list[Membership]
    """Students whom no linked LMS course has, so that their grades go nowhere."""
    differing: list[tuple[Membership, Role]]
    """Each with the role that the LMS would give them."""


def list_links(*, course: Course) -> QuerySet[Context]:
    """Each column has the number `sent`, and the deliveries `refused`."""
    refused = (
        Delivery.objects.filter(retry_at__isnull=False)
        .select_related("identity__user")
        .order_by("identity__user__last_name", "pk")
    )
    columns = (
        Column.objects.annotate(sent=Count("deliveries", filter=Q(deliveries__sent__gt="")))
        .select_related("assignment")
        .prefetch_related(Prefetch("deliveries", refused, "refused"))
        .order_by("pk")
    )
    contexts = course.contexts.select_related("platform").order_by("pk")
    return contexts.prefetch_related(Prefetch("columns", columns))


def find_gaps(*, course: Course) -> Gaps:
    enrolments = defaultdict(list)
    present = Enrolment.objects.filter(context__course=course, has_left=False)
    for enrolment in present.select_related("identity", "context__platform"):
        enrolments[enrolment.identity.user_id].append(enrolment)
    gaps = Gaps([], [])
    for member in by_name(course.memberships.select_related("user")):
        theirs = enrolments[member.user_id]
        offered = find_offered_role(enrolments=theirs, user=member.user)
        if offered and not (member.is_active and member.role == offered):
            gaps.differing.append((member, Role(offered)))
        elif member.is_active and not (theirs or member.teaches):
            gaps.unknown.append(member)
    return gaps
