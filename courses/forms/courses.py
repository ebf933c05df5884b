from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.models import Course
from courses.rosters.files import MAX_BYTES


@cache
def _zones() -> list[tuple[str, str]]:
    places = [
        z
        for z in available_timezones()
        if "/" in z and not z.startswith(("Etc/", "posix", "right"))
    ]
    return [(zone, zone.replace("_", " ")) for zone in ("UTC", *sorted(places))]


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        choices=_zones,
        help_text=_("Every time is shown on this clock. Changing it moves no deadline."),
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone"]
        labels = {"title": _("Title")}


class CopyForm(forms.Form):
    title = forms.CharField(label=_("Title of the copy"), max_length=200)
    first_day = forms.DateField(
        label=_("Day on which its first assignment opens"),
        widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
        help_text=_("The other dates keep their spacing and their hour."),
    )

    def clean_first_day(self) -> Any:
        if not 2000 <= self.cleaned_data["first_day"].year <= 2200:
            raise forms.ValidationError(_("Check the year."))
        return self.cleaned_data["first_day"]


class RosterForm(forms.Form):
    file = forms.FileField(
        label=_("A CSV or xlsx file"),
        required=False,
        help_text=_(
            "With names, and e-mail addresses or student numbers. Exports of Moodle and Canvas "
            "work as they are."
        ),
    )
    text = forms.CharField(
        label=_("Or paste the list"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 8}),
    )

    def clean(self) -> dict[str, Any]:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "")
        if bool(file) == bool(text.strip()) and not self.errors:
            raise forms.ValidationError(_("Choose a file or paste a list, but not both."))
        return {"data": file.read(MAX_BYTES + 1) if file else text.encode()}
