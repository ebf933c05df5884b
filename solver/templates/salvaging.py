"""Set aside what is wrong with a template's keys, so that its other faults are found as well."""

from typing import Any

from solver.formulas.scope import get_scope
from solver.graph.fields import Faults, SpecError, split_heading
from solver.templates.schema import TemplateSpec, validate

_NAMED = ("tables", "data", "givens", "unknowns", "steps")
_IN_PLACE_OF: dict[str, Any] = {"slug": "slug", "title": "title", "statement": "statement"}
_HARMLESS = (
    "topics",
    "level",
    "minutes",
    "require",
    "figures",
    "plots",
    "waive",
    "hint",
    "note",
    *_IN_PLACE_OF,
)


def salvage_spec(tree: dict[Any, Any], faults: Faults) -> TemplateSpec:
    """Raises SpecError where so much is missing that every other fault would be an echo."""
    with faults.at():
        return validate(TemplateSpec, tree)
    scope, rest = get_scope(), dict(tree)
    for key, *inside in (fault.place for fault in faults.found):
        section = rest.get(key)
        if key in _NAMED and inside and isinstance(section, dict):
            rest[key] = {name: entry for name, entry in section.items() if name != inside[0]}
            scope.broken.add(split_heading(str(inside[0]))[0])
            scope.has_broken_data |= key == "data"
            if key == "unknowns":
                rest["equations"] = [None]
        elif key == "equations" and inside and isinstance(section, list):
            rest[key] = [None if index == inside[0] else each for index, each in enumerate(section)]
        elif key in _HARMLESS or not (key in TemplateSpec.model_fields or _may_define(section)):
            rest[key] = _IN_PLACE_OF.get(str(key))
        else:
            raise SpecError(*faults.found)
    try:
        return validate(TemplateSpec, rest)
    except SpecError:
        raise SpecError(*faults.found) from None


def _may_define(section: object) -> bool:
    """As `given:` does, for `givens:`."""
    return isinstance(section, dict) and not section.keys() <= {"en", "fr"}
