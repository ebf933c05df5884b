from decimal import Decimal
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from courses.forms.assignments import WorkingTermsForm
from courses.forms.fields import MomentField, PercentField, PointsField
from courses.models import Assignment, ExamMode, Membership, SolutionPolicy, WorkingMode
from exams.paper.copies import MAX_COPIES
from exams.typesetting.prose import print_markdown
from exams.typesetting.source import PrintError
from solver.templates.loading import Template


class ExamForm(WorkingTermsForm):
    exam = forms.ChoiceField(label=_("It is sat"), choices=ExamMode.choices)
    opens_at = MomentField(label=_("Opens"))
    due_at = MomentField(
        label=_("Closes"),
        required=False,
        help_text=_("Needed online. Every sitting ends by then, unless it has extra time."),
    )
    minutes = forms.IntegerField(label=_("Duration, in minutes"), min_value=1, max_value=10_080)
    instructions = forms.CharField(
        label=_("Instructions"), max_length=4000, required=False, widget=forms.Textarea({"rows": 3})
    )
    follow_through_share = PercentField(label=_("Share of the points for follow-through (%)"))
    working = forms.ChoiceField(
        label=_("Sheet for the students' working"),
        choices=[(mode, mode.label) for mode in (WorkingMode.OFF, WorkingMode.CALCULATOR)],
        required=False,
        help_text=_("Online only. It gives no verdict."),
    )
    solutions = forms.ChoiceField(
        label=_("Show worked solutions"),
        choices=[
            (SolutionPolicy.AFTER_DUE, _("With the marks")),
            (SolutionPolicy.NEVER, _("Never")),
        ],
    )

    class Meta:
        model = Assignment
        fields = [
            "title",
            "exam",
            "opens_at",
            "due_at",
            "minutes",
            "access_code",
            "instructions",
            "follow_through_share",
            "solutions",
            "working",
            "method_share",
            "withholds_practice",
        ]
        labels = {
            "title": _("Title"),
            "access_code": _("Access code, if any"),
            "withholds_practice": _(
                "Withhold its problems from practice until the marks are released"
            ),
        }

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        # The clocks that are running would not follow a new duration.
        self.fields["exam"].disabled = self.fields["minutes"].disabled = self.instance.is_frozen

    def clean_instructions(self) -> Any:
        try:
            print_markdown(self.cleaned_data["instructions"], "en")
        except PrintError as error:
            raise forms.ValidationError(str(error)) from None
        return self.cleaned_data["instructions"]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        opens, due = data.get("opens_at"), data.get("due_at")
        if opens and due and due <= opens:
            self.add_error("due_at", _("The deadline must come after the opening."))
        elif data.get("exam") == ExamMode.ONLINE and not due and "due_at" in data:
            self.add_error("due_at", _("An online exam needs a closing time."))
        return data


class PartsForm(forms.Form):
    def __init__(self, *arguments: Any, whole: Template, chosen: Template) -> None:
        super().__init__(*arguments)
        for name in whole.parts:
            initial = chosen.parts[name].points if name in chosen.parts else None
            self.fields[name] = PointsField(label=_("Points"), required=False, initial=initial)

    def clean(self) -> dict[str, Decimal]:
        return {name: points for name, points in self.cleaned_data.items() if points}


class TimeForm(forms.Form):
    minutes = forms.IntegerField(label=_("Minutes to add"), min_value=1, max_value=100_000)


class MakeUpForm(forms.Form):
    student_ids = forms.TypedMultipleChoiceField(
        label=_("Students"), coerce=int, widget=forms.CheckboxSelectMultiple
    )
    opens_at = MomentField(label=_("Opens"))
    closes_at = MomentField(label=_("Closes"))

    def __init__(
        self, *arguments: Any, members: list[Membership], came: set[int], exam: Assignment
    ) -> None:
        """Those who have not sat it come first. On paper, a student has only one copy."""
        super().__init__(*arguments)
        choices = [(m.user_id, f"{m.user} {m.number}") for m in members if m.user_id not in came]
        choices += [
            (m.user_id, _("%(person)s (has sat it)") % {"person": m.user})
            for m in members
            if m.user_id in came and exam.exam == ExamMode.ONLINE
        ]
        self.fields["student_ids"].choices = choices  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if data.get("opens_at") and data.get("closes_at") and data["closes_at"] <= data["opens_at"]:
            self.add_error("closes_at", _("The deadline must come after the opening."))
        return data


class RunForm(forms.Form):
    is_named = forms.BooleanField(
        label=_("A copy with their name for each student who has none yet"),
        required=False,
        initial=True,
    )
    spares = forms.IntegerField(
        label=_("Copies with no name"), min_value=0, max_value=MAX_COPIES, initial=0
    )
    lang = forms.ChoiceField(label=_("Language"), choices=settings.LANGUAGES)
    size = forms.ChoiceField(label=_("Paper"), choices=[("a4", "A4"), ("letter", "Letter")])


class PreviewForm(forms.Form):
    copy = forms.IntegerField(min_value=1, max_value=10**6)
