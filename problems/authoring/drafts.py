"""Start, save and publish a draft."""

import re

from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from problems.access import list_editable
from problems.models import Draft, Problem, ProblemVersion, Sharing
from solver.templates.files import MAX_BYTES

BLANK = "format: 1\nslug: new-problem\n"


class DraftError(Exception):
    """The message says why nothing was saved or published."""


class ConflictError(DraftError):
    def __init__(self, theirs: Draft) -> None:
        super().__init__(
            _("%(person)s saved this draft while you were editing. Your changes are not saved.")
            % {"person": theirs.saved_by}
        )
        self.theirs = theirs


@transaction.atomic
def start_problem(*, source: str, owner_id: int, corrects: Problem | None = None) -> Problem:
    source = _tidy(source)
    problem = Problem.objects.create(
        slug=_slug_of(source), owner_id=owner_id, sharing=Sharing.PRIVATE, corrects=corrects
    )
    Draft.objects.create(
        problem=problem, source=source, saved_at=timezone.now(), saved_by_id=owner_id
    )
    return problem


def find_or_start_correction(*, version: ProblemVersion, owner_id: int) -> Problem:
    """The problem itself if they may edit it; or else their copy, whose versions correct it."""
    editable = list_editable(user_id=owner_id)
    if found := editable.filter(pk=version.problem_id).first():
        return found
    found = Problem.objects.filter(owner=owner_id, corrects=version.problem_id).first()
    return found or start_problem(
        source=version.source, owner_id=owner_id, corrects=version.problem
    )


def save_draft(*, draft: Draft, source: str, revision: int, by: int) -> Draft:
    """Raises ConflictError unless `revision`, which the editor last saw, is still the latest."""
    source = _tidy(source)
    stored = Draft.objects.filter(pk=draft.pk)
    stored.filter(revision=revision).exclude(source=source).update(
        source=source, revision=F("revision") + 1, saved_at=timezone.now(), saved_by=by
    )
    saved = stored.select_related("saved_by", "problem").get()
    if saved.source != source:
        raise ConflictError(saved)
    Problem.objects.filter(pk=saved.problem_id, versions=None).update(slug=_slug_of(source))
    return saved


def _tidy(source: str) -> str:
    if len(source.encode()) > MAX_BYTES:
        raise DraftError(_("A problem is limited to 500 kB, figures included. Nothing was saved."))
    return source.replace("\r\n", "\n").replace("\0", "\ufffd")


def _slug_of(source: str) -> str:
    found = re.search(r"""(?m)^slug: *["']?([a-z0-9_-]{1,80})""", source)
    return found[1] if found else "new-problem"
