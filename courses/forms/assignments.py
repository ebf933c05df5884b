from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.assignments import MAX_PROBLEMS
from courses.forms.fields import MomentField, PercentField, PointsField
from courses.models import Assignment, ChoicePolicy, FeedbackPolicy, Membership, WorkingMode
from problems.chapters import group_by_chapter
from problems.models import ProblemVersion
from problems.templatetags.typesetting import plain


class WorkingTermsForm(forms.ModelForm):  # type: ignore[type-arg]
    """What homework and exams both say of the working."""

    working = forms.ChoiceField(
        label=_("Sheet for the students' working"), choices=WorkingMode.choices, required=False
    )
    method_share = PercentField(
        label=_("Method marks (%)"),
        required=False,
        help_text=_("What a wrong or missing answer earns if the working has all its steps right."),
    )

    def clean_working(self) -> str:
        return str(self.cleaned_data["working"] or self.instance.working)

    def clean_method_share(self) -> Any:
        share = self.cleaned_data["method_share"]
        if share and self.cleaned_data.get("working") == WorkingMode.OFF:
            raise forms.ValidationError(_("Method marks need a sheet for the working."))
        return share


class AssignmentForm(WorkingTermsForm):
    opens_at = MomentField(label=_("Opens"))
    due_at = MomentField(
        label=_("Due"), required=False, help_text=_("Leave it empty for no deadline.")
    )
    late_until = MomentField(
        label=_("Late answers count until"),
        required=False,
        help_text=_("Leave it empty to close at the deadline."),
    )
    late_penalty = PercentField(label=_("Penalty for a late answer (%)"), required=False)
    attempts = forms.IntegerField(
        label=_("Attempts for each part"),
        min_value=1,
        max_value=100,
        required=False,
        help_text=_("Leave it empty for no limit."),
    )
    choice_attempts = forms.ChoiceField(
        label=_("Attempts at a choice"),
        choices=ChoicePolicy.choices,
        required=False,
        help_text=_(
            "Two or three options get one attempt; four or five get two, the second for half."
        ),
    )
    attempt_penalty = PercentField(label=_("Penalty for each earlier attempt (%)"), required=False)
    follow_through_share = PercentField(label=_("Share of the points for follow-through (%)"))
    rung_cost = PercentField(
        label=_("Cost of each rung of “I am stuck” (%)"),
        required=False,
        help_text=_("Of the part's points. There are three rungs for each step."),
    )

    class Meta:
        model = Assignment
        fields = [
            "title",
            "opens_at",
            "due_at",
            "late_until",
            "late_penalty",
            "attempts",
            "choice_attempts",
            "attempt_penalty",
            "follow_through_share",
            "feedback",
            "solutions",
            "shows_hints",
            "working",
            "rung_cost",
            "method_share",
        ]
        labels = {
            "title": _("Title"),
            "feedback": _("Show verdicts"),
            "solutions": _("Show worked solutions"),
            "shows_hints": _("Show hints, and the likely slip behind a wrong answer"),
        }

    def clean_choice_attempts(self) -> str:
        return str(self.cleaned_data["choice_attempts"] or self.instance.choice_attempts)

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        opens, due, late = (data.get(name) for name in ("opens_at", "due_at", "late_until"))
        if opens and due and due <= opens:
            self.add_error("due_at", _("The deadline must come after the opening."))
        if late and not (due and late > due):
            self.add_error("late_until", _("This must come after the deadline."))
        if data.get("feedback") == FeedbackPolicy.AFTER_DUE and not due:
            self.add_error("feedback", _("With no deadline, the verdicts would never show."))
        return data


class ProblemsForm(forms.Form):
    section = forms.CharField(
        label=_("Section"),
        max_length=200,
        required=False,
        help_text=_("The heading that they stand under, new or not."),
    )
    versions = forms.TypedMultipleChoiceField(
        label=_("Problems"), coerce=int, widget=forms.CheckboxSelectMultiple
    )
    picks = forms.IntegerField(
        label=_("Give each student only this many of them, at random"),
        min_value=1,
        required=False,
        help_text=_("Leave it empty to give them all."),
    )
    points = PointsField(
        label=_("Points for each"),
        required=False,
        help_text=_("Leave it empty for each problem's own; a pool needs them."),
    )

    def __init__(self, *arguments: Any, versions: list[ProblemVersion], assigned: int) -> None:
        super().__init__(*arguments)
        self._versions, self._room = {v.pk: v for v in versions}, MAX_PROBLEMS - assigned
        self.fields["versions"].choices = [(v.pk, _describe(v)) for v in versions]  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        data["versions"] = chosen = [
            self._versions[pk] for pk in dict.fromkeys(data.get("versions", ()))
        ]
        if data.get("picks") and data["picks"] > len(chosen):
            self.add_error("picks", _("This is more than the problems that you ticked."))
        elif data.get("picks") and data.get("points") is None:
            self.add_error(
                "points", _("Give the points, so that every student has the same total.")
            )
        elif (data.get("picks") or len(chosen)) > self._room:
            self.add_error(None, _("An assignment holds 50 problems at most."))
        return data


def _describe(version: ProblemVersion) -> str:
    title = plain(version.template.title)
    return f"{title} ({version.problem.owner})" if version.problem.owner else title


class PointsForm(forms.Form):
    points = PointsField()


class ExtensionForm(forms.Form):
    students = forms.TypedMultipleChoiceField(
        label=_("Students"), coerce=int, widget=forms.CheckboxSelectMultiple
    )
    due_at = MomentField(label=_("New deadline"), required=False)
    extra_attempts = forms.IntegerField(
        label=_("Extra attempts for each part"), min_value=0, max_value=100, required=False
    )

    def __init__(self, *arguments: Any, assignment: Assignment, students: list[Membership]) -> None:
        super().__init__(*arguments)
        self._assignment = assignment
        self.fields["students"].choices = [(m.user_id, f"{m.user} {m.number}") for m in students]  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        data, usual = self.cleaned_data, self._assignment.due_at
        if data.get("due_at") and not (usual and data["due_at"] > usual):
            self.add_error("due_at", _("This must come after the deadline."))
        elif not (data.get("due_at") or data.get("extra_attempts") or self.errors):
            self.add_error(None, _("Give a new deadline, extra attempts, or both."))
        return data


def suggest_title(*, versions: Sequence[ProblemVersion]) -> str:
    """For work on these problems: the title of the only one, or their chapters."""
    if len(versions) == 1:
        return plain(versions[0].template.title)[:200]
    chapters = group_by_chapter(versions, lambda version: version.template)
    return " · ".join(str(chapter.title) for chapter in chapters)[:200]
