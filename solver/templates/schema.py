"""The keys of a template, and plain words for what pydantic finds wrong with them."""

import re
from typing import Any, TypeVar

from pydantic import Field, ValidationError, field_validator
from pydantic_core import ErrorDetails

from solver.formulas.grammar import suggest
from solver.graph.fields import Fault, NameField, Spec, SpecError, TextField
from solver.graph.givens import GivenSpec, TableSpec
from solver.graph.plots import AbscissaSpec, AxisSpec, CurveSpec, PlotSpec, PointSpec
from solver.graph.steps import IterationSpec, SlipSpec, StepField, StepSpec
from solver.language import NO_TEXT
from solver.parts.choice import OptionSpec
from solver.parts.expression import VariableSpec
from solver.templates.figures import FigureSpec

FORMAT = "1"

S = TypeVar("S", bound=Spec)

_EXPECTED = {
    "string": "a single line or text. Put quotes round one that starts with [ or {",
    "list": "a list, with a dash before each item or in [square, brackets]",
    "tuple": "a pair, such as [low, high]",
    "dict": "keys with their values (key: value)",
    "model": "keys with their values (key: value)",
    "int": "a whole number",
    "bool": "true or false",
}


class WaiverSpec(Spec):
    rule: str
    part: NameField | None = None
    reason: str

    @field_validator("reason")
    @classmethod
    def _is_written(cls, reason: str) -> str:
        if len(reason.split()) < 3:
            raise ValueError("A waiver needs its reason. Write a sentence.")
        return reason


class TemplateSpec(Spec):
    format: str
    slug: str
    title: TextField
    topics: list[str] = Field([], max_length=20)
    tables: dict[NameField, TableSpec] = Field({}, max_length=20)
    givens: dict[NameField, GivenSpec] = Field({}, max_length=100)
    steps: dict[NameField, StepField] = Field({}, max_length=100)
    require: list[str] = Field([], max_length=50)
    statement: TextField
    figures: list[FigureSpec] = Field([], max_length=10)
    plots: list[PlotSpec] = Field([], max_length=10)
    waive: list[WaiverSpec] = Field([], max_length=100)
    hint: TextField = NO_TEXT
    note: TextField = NO_TEXT
    parts: list[dict[str, Any]] = Field(min_length=1, max_length=40)

    @field_validator("slug")
    @classmethod
    def _is_slug(cls, slug: str) -> str:
        if len(slug) > 80 or not re.fullmatch(r"[a-z0-9]+(?:[-_][a-z0-9]+)*", slug):
            raise ValueError(
                f"“{slug[:80]}” cannot be a slug. Use up to 80 small letters, digits and hyphens."
            )
        return slug


_NESTED: dict[str | int, type[Spec]] = {
    "givens": GivenSpec,
    "tables": TableSpec,
    "steps": StepSpec,
    "slips": SlipSpec,
    "figures": FigureSpec,
    "choices": OptionSpec,
    "variables": VariableSpec,
    "plots": PlotSpec,
    "curves": CurveSpec,
    "points": PointSpec,
    "waive": WaiverSpec,
}
_SINGLE: dict[str | int, type[Spec]] = {"x": AbscissaSpec, "y": AxisSpec, "iterate": IterationSpec}


def validate_template(tree: Any) -> TemplateSpec:
    if not isinstance(tree, dict) or "format" not in tree:
        raise SpecError(Fault((), f"This is not a template. One starts with “format: {FORMAT}”."))
    if tree["format"] != FORMAT:
        message = (
            f"This Ailette reads format {FORMAT}, not “{str(tree['format'])[:20]}”. "
            f"Write “format: {FORMAT}”, or upgrade Ailette."
        )
        raise SpecError(Fault(("format",), message))
    return validate(TemplateSpec, tree)


def validate(model: type[S], tree: dict[str, Any]) -> S:
    try:
        # A key left empty is a key left out.
        return model.model_validate({k: v for k, v in tree.items() if v is not None})
    except ValidationError as error:
        raise SpecError(*(Fault(e["loc"], _explain(e, model)) for e in error.errors())) from None


def _explain(error: ErrorDetails, model: type[Spec]) -> str:
    kind, place, context = error["type"], error["loc"], error.get("ctx", {})
    key = next((item for item in reversed(place) if isinstance(item, str)), "")
    if kind == "value_error":
        return str(context["error"])
    if kind == "missing":
        pair = isinstance(place[-1], int)
        return f"“{key}” must be {_EXPECTED['tuple']}." if pair else f"“{key}” is missing. Add it."
    if kind == "extra_forbidden":
        owner = model if len(place) < 3 else _NESTED.get(place[-3]) or _SINGLE.get(place[-2], model)
        remedy = suggest(key, owner.model_fields) or f"Use: {', '.join(owner.model_fields)}."
        return f"The key “{key}” is unknown here. {remedy}"
    if kind == "too_long":
        return f"“{key}” has too many items. Keep to {context['max_length']}."
    if kind == "too_short":
        return f"“{key}” has too few items. Give at least {context['min_length']}."
    if expected := _EXPECTED.get(kind.partition("_")[0]):
        return f"“{key}” must be {expected}."
    return f"“{key}” is out of range. {error['msg']}."
