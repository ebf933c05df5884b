from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from courses.models import Course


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
