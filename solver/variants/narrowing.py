"""A template as one student meets it: without the parts that their draw does not ask."""

from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from solver.templates.loading import Template


def has_optional_parts(template: Template) -> bool:
    return any(part.when for part in template.parts.values())


def narrow_template(template: Template, asked: Collection[str]) -> Template:
    """`asked` has the names of a variant's references. Its parts share all the points."""
    absent = frozenset(name for name in template.parts if name not in asked)
    return _leave_out(template, absent) if absent else template


@lru_cache(maxsize=512)
def _leave_out(template: Template, absent: frozenset[str]) -> Template:
    parts = {name: part for name, part in template.parts.items() if name not in absent}
    return replace(template, parts=parts)
