"""Merge two accounts. The preview is the merge itself, rolled back, so the two cannot differ."""

import logging
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from django.contrib.auth.hashers import identify_hasher
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from courses.models import Membership, User
from courses.people.corrections import Reach, find_reaches
from courses.people.student_numbers import number_key
from courses.people.twins import share_a_name
from grader.models import Submission
from grader.scoring.table import rebuild_scores
from lms.models import Column
from operations.merging.rows import find_clashes, list_relations, move_rows, name_relation, rows_of
from operations.merging.rules import RULES, MergeError, Rule, refuse
from operations.merging.work import Contest, settle_work

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Merge:
    user: User
    """As it is afterwards."""
    moved: dict[str, int]
    """How many of each thing come from the other account."""
    contests: list[Contest]
    warnings: list[str]


def preview_merge(*, kept: User, other: User, by: User) -> Merge:
    """Raises MergeError where the merge would."""
    with transaction.atomic():
        merge = _merge(kept.pk, other.pk, by)
        transaction.set_rollback(True)
    return merge


@transaction.atomic
def merge_accounts(*, kept: User, other: User, by: User, accepted: Collection[int] = ()) -> Merge:
    """`accepted` holds the problems on which the other account's answers may stop counting."""
    merge = _merge(kept.pk, other.pk, by)
    if any(contest.problem.pk not in accepted for contest in merge.contests):
        raise MergeError(_("Both accounts have answered the same work. Confirm which counts."))
    logger.info("User %s merged user %s into user %s", by.pk, other.pk, kept.pk)
    return merge


def _merge(kept_id: int, other_id: int, by: User) -> Merge:
    users = User.objects.select_for_update().order_by("pk").in_bulk([kept_id, other_id])
    if len(users) < 2:
        raise MergeError(_("Choose two different accounts."))
    kept, other = users[kept_id], users[other_id]
    _check_rights(kept, other, by)
    warnings = _list_warnings(kept, other)
    moved = Counter({_("Answers"): Submission.objects.filter(variant__student=other).count()})
    try:
        contests = settle_work(kept=kept, other=other)
        for relation in list_relations(User):
            rule = RULES.get(name_relation(relation), Rule())
            if rule.label:
                moved[str(rule.label)] += rows_of(relation, other).count()
            for ours, theirs in find_clashes(relation, kept, other):
                (rule.join or refuse)(ours, theirs)
            move_rows(relation, kept, other)
    except IntegrityError:
        logger.exception("Users %s and %s could not be merged", kept_id, other_id)
        raise MergeError(_("The two accounts hold records that one person cannot have.")) from None
    _take_over(kept, other)
    for assignment_id in set(kept.variants.values_list("problem__assignment", flat=True)):
        rebuild_scores(assignment_id=assignment_id, student_id=kept.pk)
    courses = kept.memberships.values("course")
    Column.objects.filter(context__course__in=courses).update(is_stale=True)
    return Merge(kept, dict(+moved), contests, warnings)


def _check_rights(kept: User, other: User, by: User) -> None:
    """Whoever can open either account will open all that both do."""
    if other == by or other.is_superuser:
        raise MergeError(
            _("Your own account, or an administrator's, must be the one that is kept.")
        )
    reaches = find_reaches(by=by, users=[kept, other])
    message = _(
        "%(person)s teaches, or is in a course that is not yours. Only the site's administrator "
        "can merge this account, under Personal data."
    )
    if barred := [user for user in (kept, other) if reaches[user.pk] != Reach.WHOLE]:
        raise MergeError(*(message % {"person": f"{user} ({user.username})"} for user in barred))


def _list_warnings(kept: User, other: User) -> list[str]:
    warnings = []
    names = kept.get_full_name(), other.get_full_name()
    if all(names) and not share_a_name(*names):
        warnings.append(_("Their names have nothing in common."))
    theirs = {member.course_id: member for member in other.memberships.all()}
    for member in kept.memberships.select_related("course"):
        twin = theirs.get(member.course_id, Membership(role=member.role))
        if twin.number and member.number and number_key(twin.number) != number_key(member.number):
            message = _("In “%(course)s”, their student numbers differ. %(number)s is kept.")
            warnings.append(message % {"course": member.course, "number": member.number})
        if twin.role != member.role:
            message = _("In “%(course)s”, their roles differ. The higher one is kept.")
            warnings.append(message % {"course": member.course})
    if kept.identities.filter(issuer__in=other.identities.values("issuer")).exists():
        warnings.append(_("The LMS knows them as two people. Both will open this one account."))
    if kept.email and other.email and kept.email.lower() != other.email.lower():
        message = _("The address %(address)s is forgotten. A roster must give the other one.")
        warnings.append(message % {"address": other.email})
    return warnings


def _take_over(kept: User, other: User) -> None:
    """The kept account gains what it lacks, above all a way to sign in."""
    if not _has_password(kept):
        if _has_password(other) or (other.email and not kept.email):
            kept.username = other.username
        if _has_password(other) or not kept.has_usable_password():
            kept.password = other.password
    is_forgotten = kept.email and kept.username.lower() == other.email.lower() != kept.email.lower()
    if is_forgotten and not User.objects.filter(username__iexact=kept.email).exclude(pk=kept.pk):
        kept.username = kept.email
    if not kept.get_full_name():
        kept.first_name, kept.last_name = other.first_name, other.last_name
    kept.email, kept.language = kept.email or other.email, kept.language or other.language
    kept.is_staff |= other.is_staff
    kept.last_login = max(filter(None, (kept.last_login, other.last_login)), default=None)
    other.delete()
    kept.save()


def _has_password(user: User) -> bool:
    """One that somebody chose. An LMS's account holds a stand-in."""
    try:
        identify_hasher(user.password)
    except ValueError:
        return False
    return True
