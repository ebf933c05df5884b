"""Slips in a few words, for instructors."""

from django.template import Library
from django.utils.translation import gettext_lazy as _

register = Library()

SLIP_NAMES = {
    "radius_diameter": _("mixed up a radius and a diameter"),
    "logarithm": _("used the wrong logarithm"),
    "missing_term": _("left out a term"),
    "celsius_for_kelvin": _("used °C for kelvins"),
    "temperature_difference": _("mixed up a temperature and a difference"),
    "printed_unit": _("did not convert a given"),
    "reciprocal": _("inverted a ratio"),
    "sign": _("had a wrong sign"),
    "factor_two": _("lost or gained a factor of 2"),
    "factor_pi": _("lost or gained a factor of π"),
    "power_of_ten": _("had the wrong power of ten"),
    "wrong_unit": _("wrote the wrong unit"),
}


@register.filter
def slip_name(name: str) -> str:
    """Empty for an author's own slip, which its message describes."""
    return str(SLIP_NAMES.get(name, ""))
