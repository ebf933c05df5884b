"""Filters for `grader/values.html` and `grader/keys.html`."""

from django.template import Library
from django.utils.translation import get_language

from grader.views.keys import Keys, Value, list_keys, list_values
from solver.variants.variant import Variant

register = Library()


@register.filter
def told_values(variant: Variant) -> list[Value]:
    return list_values(variant=variant, lang=get_language())


@register.filter
def keys_of(variant: Variant) -> Keys:
    return list_keys(variant.template, get_language())
