"""The words that the source editor offers, read from the solver's own registers."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel, BeforeValidator

from solver.audit.findings import WAIVABLE
from solver.formulas.operators import ARITIES, CONSTANTS
from solver.language import LANGUAGES, Text
from solver.parts.kinds import KINDS
from solver.physics.catalogue import SHARED, TABLES
from solver.routines import binding, blackbody, fluids
from solver.templates.placeholders import FORMS
from solver.templates.schema import TemplateSpec
from solver.units.definitions import DEFINITIONS, PREFIXES
from solver.units.usual import list_usual_units

Shape = dict[str, Any]
"""What may stand at one place of a template: `keys` with their shapes, `each` shape under names
of the author's choice, a list of `items`, set `words`, or a string that `holds` something."""

_FORMULAS = (
    "formula answer solve between start next require correct when equation equations components "
    "symbols x y"
)
# The specs type all of these as plain strings. Under any other key, the editor waits to be asked.
_STRINGS: dict[str, Shape] = {
    **{key: {"holds": "formula"} for key in _FORMULAS.split()},
    **{key: {"holds": "unit"} for key in ("unit", "units")},
    "table": {"holds": "name", "under": "tables"},
    "kind": {"words": list(KINDS)},
    "shared": {"words": list(TABLES)},
    "rule": {"words": list(WAIVABLE)},
}
_COMMON_PREFIXES = ("k", "m", "M", "c", "μ", "G", "n")


@cache
def list_vocabulary(lang: str) -> dict[str, Any]:
    """As JSON. It reads no template and measures no unit, so the web process can afford it."""
    return {
        "template": _describe(TemplateSpec),
        "kinds": {kind: _describe(spec) for kind, (spec, _) in KINDS.items()},
        "untyped": _STRINGS,
        "functions": [
            *(_describe_function(name, lang) for name in ARITIES),
            *map(
                _describe_usage,
                (*binding.USAGES.values(), blackbody.USAGE, *fluids.USAGES.values()),
            ),
        ],
        "constants": {name: constant.unit for name, constant in CONSTANTS.items()},
        "units": list(_list_units(lang).items()),
        "forms": [*(form for form in FORMS if form), "table"],
        "charts": [name for name, function in SHARED.items() if function.chart],
    }


def _describe(annotation: Any, key: str = "", within: tuple[Any, ...] = ()) -> Shape:
    origin, arguments = get_origin(annotation) or annotation, get_args(annotation)
    if origin is Annotated:
        return _with_short_form(_describe(arguments[0], key, within), arguments[1:])
    if origin is Text:
        return {"holds": "text", "keys": {lang: {"holds": "text"} for lang in LANGUAGES}}
    if origin is bool or origin is Literal:
        return {"words": [str(word) for word in arguments] or ["true", "false"]}
    if origin is str:
        return _STRINGS.get(key, {})
    if isinstance(origin, type) and issubclass(origin, BaseModel) and origin not in within:
        fields = {field.alias or name: field for name, field in origin.model_fields.items()}
        keys = {k: _describe(f.annotation, k, (*within, origin)) for k, f in fields.items()}
        return {**_STRINGS.get(key, {}), "keys": keys}
    shapes = [_describe(argument, key, within) for argument in arguments]
    if shapes and isinstance(origin, type) and issubclass(origin, Mapping):
        # An answer by language is made of words.
        return {"each": {"holds": "text"} if key == "answer" else shapes[-1]}
    if shapes and isinstance(origin, type) and issubclass(origin, Iterable):
        return {"items": shapes[0]}
    return {name: value for shape in shapes for name, value in shape.items()}


def _with_short_form(shape: Shape, notes: tuple[Any, ...]) -> Shape:
    """A step may be its formula alone. Only its validator knows which key a string stands for."""
    for note in notes:
        if isinstance(note, BeforeValidator) and "keys" in shape:
            with suppress(TypeError, ValueError, KeyError):
                (key,) = note.func("x")  # type: ignore[call-arg]
                return {**shape["keys"][key], **shape}
    return shape


def _describe_function(name: str, lang: str) -> dict[str, Any]:
    if not (shared := SHARED.get(name)):
        count = ARITIES[name]
        letters = ["x"] if count == 1 else [chr(ord("a") + n) for n in range(count)]
        return {"name": name, "parameters": ["condition", "a", "b"] if name == "if" else letters}
    # The reference is written in English only.
    about = [shared.summary] if lang == "en" else []
    about += [f"{each} [{unit}]" for each, unit in shared.parameters.items() if unit]
    about += [f"→ [{shared.unit}]"] if shared.unit else []
    about += shared.valid
    return {"name": name, "parameters": list(shared.parameters), "about": "\n".join(about)}


def _describe_usage(usage: str) -> dict[str, Any]:
    name, _, parameters = usage.removesuffix(")").partition("(")
    return {"name": name, "parameters": parameters.split(", ")}


def _list_units(lang: str) -> dict[str, str]:
    """Each spelling with a gloss, the likeliest first."""
    usual = list_usual_units()
    units = {spelling: usual[spelling][lang] for spelling in sorted(usual, key=len)}
    for prefix in ("", *_COMMON_PREFIXES):
        for key, unit in DEFINITIONS.items():
            is_typed = key.isascii() and key in unit.symbols
            if not prefix or prefix in unit.prefixes:
                spelling = prefix.replace("μ", "u") + (key if is_typed else unit.ascii)
                name = (PREFIXES[prefix][0] if prefix else "") + unit.names[0] if unit.names else ""
                units.setdefault(spelling, name if lang == "en" else "")
    return units
