"""Pieces of a page that most students share."""

from collections.abc import Hashable
from functools import lru_cache

from django.template import Library
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

register = Library()


@register.simple_tag
def fragment(name: str, **values: Hashable) -> SafeString:
    """Like `include … only`, but remembered: the template sees nothing but these values."""
    return render_fragment(name, get_language(), **values)


@lru_cache(maxsize=2048)
def render_fragment(name: str, language: str, /, **values: Hashable) -> SafeString:
    """`language` must be the active one."""
    return render_to_string(name, values)
