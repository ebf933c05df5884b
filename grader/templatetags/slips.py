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
    "missing_factor": _("left out a factor"),
    "extra_factor": _("had a factor too many"),
    "swapped_value": _("used one value for another"),
    "other_quantity": _("gave another quantity"),
    "plain_mean": _("took a temperature halfway"),
    "exponent": _("had a wrong power or root"),
    "brackets": _("misplaced brackets"),
    "sibling_correlation": _("used another correlation"),
    "series_parallel": _("mixed up series and parallel"),
    "linear_for_logarithmic": _("took a logarithmic law for a linear one"),
    "wrong_area": _("used the wrong area"),
    "wrong_function": _("used the wrong function"),
    "infinite_length": _("took the length to be infinite"),
    "degrees_for_radians": _("mixed up degrees and radians"),
    "rounding": _("rounded too early"),
    "out_of_bounds": _("gave an impossible value"),
    "constant_factor": _("had a wrong constant"),
    "missing_symbol": _("left out a symbol"),
}


@register.filter
def slip_name(name: str) -> str:
    """Empty for an author's own slip, which its message describes."""
    return str(SLIP_NAMES.get(name, ""))
