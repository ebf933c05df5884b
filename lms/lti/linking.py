"""Tie an LMS course to one of ours, and its activities to assignments."""

import secrets

from django.db import transaction
from django.utils import timezone

from courses.models import Assignment, Course
from grader.reports.gradebook import count_points
from lms.lti.claims import CLAIM, DEEP_LINKING, Message
from lms.lti.keys import sign
from lms.lti.roles import enrol
from lms.models import Column, Context, Identity, Platform


def find_context(*, platform: Platform, message: Message) -> Context | None:
    linked = platform.contexts.filter(
        deployment_id=message.deployment_id, context_id=message.context_id
    )
    return linked.select_related("course").first()


def link_context(*, platform: Platform, message: Message, course: Course) -> Context:
    return platform.contexts.get_or_create(
        deployment_id=message.deployment_id,
        context_id=message.context_id,
        defaults={"course": course, "title": message.context_title or course.title},
    )[0]


@transaction.atomic
def admit(*, context: Context, identity: Identity, message: Message) -> Assignment | None:
    """Put this person in the course. Return the assignment that the activity stands for."""
    enrol(context=context, identity=identity, person=message, is_launch=True)
    if message.members_url and message.members_url != context.members_url:
        Context.objects.filter(pk=context.pk).update(
            members_url=message.members_url, sync_at=timezone.now()
        )
    assignment = _find_assignment(context.course, message)
    if assignment and message.link_id and (message.column_url or message.columns_url):
        _note_column(context, assignment, message)
        # Whatever kept them out of the activity may be over.
        refused = identity.deliveries.filter(column__context=context, retry_at__isnull=False)
        refused.filter(column__link_id=message.link_id).update(retry_at=timezone.now())
    return assignment


def _find_assignment(course: Course, message: Message) -> Assignment | None:
    """A course copied on both sides has the old ids in its activities, but the same titles."""
    graded = list(course.assignments.filter(is_practice=False))
    found = [each for each in graded if str(each.pk) == message.assignment]
    found = found or [
        each for each in graded if each.title[:150].strip() == message.assignment_title
    ]
    return found[0] if len(found) == 1 else None


def _note_column(context: Context, assignment: Assignment, message: Message) -> None:
    column = context.columns.filter(link_id=message.link_id).first()
    if column and (
        column.assignment_id != assignment.pk
        or message.column_url not in ("", column.url)
        or (column.is_gone and not message.column_url)
    ):
        column.delete()
    where = {"url": message.column_url, "list_url": message.columns_url}
    column, is_new = context.columns.get_or_create(
        link_id=message.link_id,
        defaults={"assignment": assignment, "check_at": timezone.now(), **where},
    )
    if is_new:
        context.columns.filter(assignment=assignment, is_gone=True).delete()
    # This person may have worked before they were known to the LMS course.
    Column.objects.filter(pk=column.pk).update(is_stale=True, is_gone=False)


def sign_choice(
    *, platform: Platform, message: Message, assignment: Assignment, launch_url: str
) -> str:
    item = {
        "type": "ltiResourceLink",
        "title": assignment.title,
        "url": launch_url,
        "custom": {"assignment": str(assignment.pk), "assignment_title": assignment.title},
        "lineItem": {
            "label": assignment.title,
            "scoreMaximum": float(count_points(assignment=assignment)) or 100,
            "resourceId": f"ailette-{assignment.pk}",
        },
    }
    echoed = {} if message.return_data is None else {DEEP_LINKING + "data": message.return_data}
    claims = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_hex(16),
        CLAIM + "message_type": "LtiDeepLinkingResponse",
        CLAIM + "version": "1.3.0",
        CLAIM + "deployment_id": message.deployment_id,
        DEEP_LINKING + "content_items": [item],
    }
    return sign(claims=claims | echoed)
