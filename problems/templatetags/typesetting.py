"""Filters that show a template's texts in the language of the page."""

import re
from collections.abc import Mapping
from functools import lru_cache
from hashlib import sha256

from django.core.cache import caches
from django.template import Library
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from problems.chapters import estimate_effort
from problems.rendering import image_address, render_line, render_markdown
from solver.language import Text, apply_french_typography
from solver.templates.figures import DrawnFigure
from solver.templates.loading import Template
from solver.variants.variant import Variant
from solver.variants.wording import draw_figures, fill_with_symbols

register = Library()
register.filter("effort", estimate_effort)
register.filter("line", render_line)

LONGEST_CACHED = 20_000

_LINK = re.compile(r"\[([^][]+)\]\(https?://[^)]*\)")

Wording = Text | Mapping[str, str] | str


def _pick(text: Wording) -> str:
    if isinstance(text, str):
        return text
    return (text if isinstance(text, Text) else Text(text))[get_language()]


def _typeset(text: str, *, inline: bool) -> SafeString:
    """Most texts are the same for a whole class."""
    cache, language = caches["pages"], get_language()
    key = f"markdown:{language}:{inline}:{sha256(text.encode()).hexdigest()}"
    if (html := cache.get(key)) is None:
        html = render_markdown(text, language, inline=inline)
        if len(html) <= LONGEST_CACHED:
            cache.set(key, html)
    return SafeString(html)


@register.filter
def plain(text: Wording) -> str:
    return apply_french_typography(_pick(text)) if get_language() == "fr" else _pick(text)


@register.filter
def markdown(text: Wording) -> SafeString:
    return _typeset(_pick(text), inline=False)


@register.filter
def phrase(text: Wording) -> SafeString:
    """Markdown without paragraphs."""
    return _typeset(_pick(text), inline=True)


@register.filter
def ask_of(template: Template, part: str) -> str:
    """A part's question for a whole class, in Markdown."""
    return fill_with_symbols(template.parts[part].ask, template, get_language())


@register.filter
def gist(text: Wording) -> SafeString:
    """A question on one line: the paragraph that asks it, which is the last one of words."""
    paragraphs = [each for each in _pick(text).strip().split("\n\n") if each.strip()]
    in_words = [each for each in paragraphs if not each.lstrip().startswith(("|", "$$", "- "))]
    return _typeset(_LINK.sub(r"\1", (in_words or [""])[-1]).replace("$$", "$"), inline=True)


@register.filter
def maths(tex: Wording) -> SafeString:
    return _typeset_symbol(_pick(tex))


@lru_cache(maxsize=1024)
def _typeset_symbol(tex: str) -> SafeString:
    return render_line([tex])


@register.filter
def may_overflow(tex: str | tuple[str, ...]) -> bool:
    """What may scroll on a phone must take the focus, or a keyboard could not scroll it."""
    return any(len(piece) > 40 for piece in ((tex,) if isinstance(tex, str) else tex))


@register.filter
def address(svg: str) -> str:
    return image_address(svg)


@register.filter
def figures(variant: Variant) -> list[DrawnFigure]:
    return draw_figures(variant, get_language())
