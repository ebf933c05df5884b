"""Fields that instructors type in their own notation."""

from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class NumberField(forms.DecimalField):
    """With a decimal point or a comma, in either language."""

    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput(attrs={"inputmode": "decimal", "size": 8})
        super().__init__(**{"widget": widget, "localize": True, "min_value": 0, **options})

    def to_python(self, value: Any) -> Any:
        return super().to_python(value.replace(",", ".") if isinstance(value, str) else value)

    def prepare_value(self, value: Any) -> Any:
        return Decimal(f"{value.normalize():f}") if isinstance(value, Decimal) else value


class PointsField(NumberField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_value=10_000, decimal_places=3, **options)


class PercentField(NumberField):
    """Typed as 75, and stored as 0.75."""

    def __init__(self, **options: Any) -> None:
        super().__init__(max_value=100, decimal_places=2, **options)

    def prepare_value(self, value: Any) -> Any:
        return super().prepare_value(
            Decimal(value) * 100 if isinstance(value, Decimal | int) else value
        )

    def clean(self, value: Any) -> Decimal:
        percent = super().clean(
            value.strip().removesuffix("%") if isinstance(value, str) else value
        )
        return Decimal(percent or 0) / 100


class MomentField(forms.DateTimeField):
    """On the clock that is active, which must be the course's."""

    def __init__(self, **options: Any) -> None:
        widget = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")
        super().__init__(widget=widget, **options)

    def to_python(self, value: Any) -> datetime | None:
        try:
            moment = super().to_python(value)
        except ValidationError as error:
            if error.code != "ambiguous_timezone":
                raise
            raise ValidationError(
                _(
                    "The clocks change that night, so this time comes twice or never. Choose "
                    "another."
                )
            ) from None
        if moment and not 2000 <= moment.year <= 2200:
            raise ValidationError(_("Check the year."))
        return moment and moment.astimezone(timezone.get_default_timezone())
