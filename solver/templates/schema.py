"""The keys of a template, and plain words for what pydantic finds wrong with them."""

import re
from typing import Any, TypeVar

from pydantic import Field, ValidationError, field_validator
from pydantic_core import ErrorDetails

from solver.formulas.grammar import suggest
from solver.graph.building import GraphSpec
from solver.graph.data import DataSpec
from solver.graph.definitions import IterationSpec, SlipSpec, StepSpec
from solver.graph.equations import EquationSpec, UnknownSpec
from solver.graph.fields import Fault, NameField, Spec, SpecError, TextField
from solver.graph.givens import GivenSpec, TableSpec
from solver.graph.plots import AbscissaSpec, AxisSpec, CurveSpec, PlotSpec, PointSpec
from solver.language import NO_TEXT, say
from solver.parts.cells import CellSpec
from solver.parts.choice import OptionSpec
from solver.parts.symbols import VariableSpec
from solver.parts.table import ColumnSpec, RowSpec, TableCellSpec
from solver.parts.text import CaseSpec
from solver.templates.figures import FigureSpec

FORMAT = "1"

S = TypeVar("S", bound=Spec)


class WaiverSpec(Spec):
    rule: str
    part: NameField | None = None
    reason: str

    @field_validator("reason")
    @classmethod
    def _is_written(cls, reason: str) -> str:
        if len(reason.split()) < 3:
            raise ValueError(say("A waiver needs its reason. Write a sentence."))
        return reason


class TemplateSpec(GraphSpec):
    format: str
    slug: str
    title: TextField
    topics: list[str] = Field([], max_length=20)
    level: int | None = Field(None, ge=1, le=3)
    minutes: int | None = Field(None, ge=1, le=600)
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
                say(
                    "“{slug}” cannot be a slug. Use up to 80 small letters, digits and hyphens.",
                    slug=slug[:80],
                )
            )
        return slug


_NESTED: dict[str | int, type[Spec]] = {
    "givens": GivenSpec,
    "tables": TableSpec,
    "steps": StepSpec,
    "data": DataSpec,
    "unknowns": UnknownSpec,
    "equations": EquationSpec,
    "slips": SlipSpec,
    "figures": FigureSpec,
    "choices": OptionSpec,
    "cases": CaseSpec,
    "components": CellSpec,
    "columns": ColumnSpec,
    "rows": RowSpec,
    "cells": TableCellSpec,
    "variables": VariableSpec,
    "plots": PlotSpec,
    "curves": CurveSpec,
    "points": PointSpec,
    "waive": WaiverSpec,
}
_SINGLE: dict[str | int, type[Spec]] = {"x": AbscissaSpec, "y": AxisSpec, "iterate": IterationSpec}


def check_format(tree: Any) -> None:
    if not isinstance(tree, dict) or "format" not in tree:
        raise SpecError(
            Fault(
                (),
                say("This is not a template. One starts with “format: {format}”.", format=FORMAT),
            )
        )
    if tree["format"] != FORMAT:
        message = say(
            "This Ailette reads format {format}, not “{other_format}”. Write “format: {format}”, "
            "or upgrade Ailette.",
            format=FORMAT,
            other_format=str(tree["format"])[:20],
        )
        raise SpecError(Fault(("format",), message))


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
        return (
            say("“{key}” must be {expected}.", key=key, expected=_describe_type("tuple"))
            if pair
            else say("“{key}” is missing. Add it.", key=key)
        )
    if kind == "extra_forbidden":
        owner = model if len(place) < 3 else _NESTED.get(place[-3]) or _SINGLE.get(place[-2], model)
        remedy = suggest(key, owner.model_fields) or say(
            "Use: {keys}.", keys=", ".join(owner.model_fields)
        )
        return say("The key “{key}” is unknown here. {remedy}", key=key, remedy=remedy)
    if kind == "too_long":
        return say(
            "“{key}” has too many items. Keep to {max_length}.",
            key=key,
            max_length=context["max_length"],
        )
    if kind == "too_short":
        return say(
            "“{key}” has too few items. Give at least {min_length}.",
            key=key,
            min_length=context["min_length"],
        )
    if expected := _describe_type(kind.partition("_")[0]):
        return say("“{key}” must be {expected}.", key=key, expected=expected)
    return say("“{key}” is out of range. {msg}.", key=key, msg=error["msg"])


def _describe_type(name: str) -> str | None:
    return {
        "string": say("a single line or text. Put quotes round one that starts with [ or {"),
        "list": say("a list, with a dash before each item or in [square, brackets]"),
        "tuple": say("a pair, such as [low, high]"),
        "dict": say("keys with their values (key: value)"),
        "model": say("keys with their values (key: value)"),
        "int": say("a whole number"),
        "bool": say("true or false"),
    }.get(name)
