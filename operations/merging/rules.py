"""What a merge does with each thing that belongs to an account.

Every foreign key to User needs a line in RULES, and a test holds that. One that is part of a unique
constraint also needs a `join`, for when both accounts have such a row.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.db.models import Model
from django.utils.functional import Promise
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from courses.models import Extension, Membership, Role
from courses.people.student_numbers import fuller_number, number_key
from exams.models import Sitting
from grader.models import Attendance
from operations.merging.rows import fold_row


class MergeError(Exception):
    """Nothing was merged. Each argument names a cause."""


Join = Callable[[Any, Any], None]
"""Given the kept account's row and the other's, it leaves one, or raises MergeError."""


@dataclass(frozen=True)
class Rule:
    label: Promise | str = ""
    """For the preview's count of what moves. Without one, it goes unsaid."""
    join: Join | None = None


def refuse(kept: Model, other: Model) -> None:
    message = _("Both accounts have “%(thing)s”, and one person can have only one.")
    raise MergeError(message % {"thing": kept})


def _join_memberships(kept: Membership, other: Membership) -> None:
    """A role in which an account was dropped does not come back through the other."""
    active = [member for member in (kept, other) if member.is_active] or [kept]
    kept.role = min((member.role for member in active), key=Role.values.index)
    kept.is_active |= other.is_active
    kept.extra_time = max(kept.extra_time, other.extra_time)
    if number_key(kept.number) == number_key(other.number):
        kept.number = fuller_number(kept.number, other.number)
    fold_row(kept, other)


def _join_extensions(kept: Extension, other: Extension) -> None:
    kept.due_at = max(filter(None, (kept.due_at, other.due_at)), default=None)
    kept.extra_attempts = max(kept.extra_attempts, other.extra_attempts)
    fold_row(kept, other)


def _join_sittings(kept: Sitting, other: Sitting) -> None:
    """At most one has started: `work.py` refuses the rest. The other only holds extra time."""
    sat, unsat = (other, kept) if other.started_at else (kept, other)
    if not sat.started_at:
        sat.extra_minutes = max(sat.extra_minutes, unsat.extra_minutes)
    fold_row(sat, unsat)


def _join_attendances(kept: Attendance, other: Attendance) -> None:
    """The other account's absence must neither excuse nor reopen an exam that was sat."""
    sat, unsat = (other, kept) if other.state else (kept, other)
    if sat.state:
        unsat.excuse, unsat.make_up_opens_at, unsat.make_up_closes_at = "", None, None
    fold_row(sat, unsat)


def _drop_second(kept: Model, other: Model) -> None:
    other.delete()


_AUTHORED = Rule(gettext_lazy("Records of their teaching"))
RULES = {
    "courses.Membership.user": Rule(gettext_lazy("Places in courses"), _join_memberships),
    "courses.Extension.student": Rule(gettext_lazy("Extensions"), _join_extensions),
    # `work.py` has already given the two accounts' variants different rounds.
    "grader.Variant.student": Rule(gettext_lazy("Sets of values"), refuse),
    "grader.Attendance.student": Rule(join=_join_attendances),
    # `accounts.py` derives them again.
    "grader.Score.student": Rule(join=_drop_second),
    "grader.MarkQuestion.replied_by": _AUTHORED,
    "grader.Override.made_by": _AUTHORED,
    "grader.Regrade.asked_by": _AUTHORED,
    "exams.Sitting.student": Rule(gettext_lazy("Online sittings"), _join_sittings),
    "exams.Copy.student": Rule(gettext_lazy("Paper copies")),
    "exams.PrintRun.asked_by": _AUTHORED,
    "jobs.Job.owner": Rule(),
    "lms.Identity.user": Rule(gettext_lazy("LMS identities")),
    "lms.BankImport.owner": _AUTHORED,
    "problems.Problem.owner": Rule(gettext_lazy("Problems")),
    "problems.ProblemVersion.published_by": _AUTHORED,
    "problems.Draft.saved_by": _AUTHORED,
    "account.EmailAddress.user": Rule(join=_drop_second),
    "courses.User_groups.user": Rule(join=_drop_second),
    "courses.User_user_permissions.user": Rule(join=_drop_second),
}
