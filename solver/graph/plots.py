"""Curves that a worked solution draws with the student's own values."""

from collections.abc import Mapping
from dataclasses import dataclass

from pydantic import Field

from solver.formulas.dimensions import Measure, measure_formula
from solver.formulas.evaluation import Compiled, compile_formula
from solver.formulas.grammar import parse_formula
from solver.graph.fields import NameField, Spec, TextField, at
from solver.graph.steps import check_unit
from solver.language import NO_TEXT, Text, say
from solver.units.reading import parse_unit
from solver.units.unit import Unit


class AxisSpec(Spec):
    label: TextField
    unit: str = ""
    log: bool = False


class AbscissaSpec(AxisSpec):
    name: NameField


class CurveSpec(Spec):
    formula: str
    between: tuple[str, str]
    label: TextField = NO_TEXT


class PointSpec(Spec):
    x: str
    y: str
    label: TextField = NO_TEXT


class PlotSpec(Spec):
    after: NameField
    caption: TextField
    x: AbscissaSpec
    y: AxisSpec
    curves: list[CurveSpec] = Field(min_length=1, max_length=4)
    points: list[PointSpec] = Field([], max_length=8)


@dataclass(frozen=True)
class Axis:
    label: Text
    unit: Unit
    is_logarithmic: bool


@dataclass(frozen=True)
class Curve:
    compute: Compiled
    start: Compiled
    end: Compiled
    label: Text


@dataclass(frozen=True)
class Point:
    x: Compiled
    y: Compiled
    label: Text


@dataclass(frozen=True)
class Plot:
    after: str
    """The part whose solution it follows."""
    caption: Text
    variable: str
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    points: tuple[Point, ...]


def build_plot(spec: PlotSpec, measures: Mapping[str, Measure]) -> Plot:
    with at("x"):
        x = Axis(spec.x.label, parse_unit(spec.x.unit), spec.x.log)
        if spec.x.name in measures:
            raise ValueError(
                say("“{name}” is already a given or a step. Rename the variable.", name=spec.x.name)
            )
    with at("y"):
        y = Axis(spec.y.label, parse_unit(spec.y.unit), spec.y.log)
    along = {**measures, spec.x.name: Measure.of(x.unit)}
    curves, points = [], []
    for index, curve in enumerate(spec.curves):
        with at("curves", index):
            start, end = (_compile(bound, x, measures) for bound in curve.between)
            curves.append(Curve(_compile(curve.formula, y, along), start, end, curve.label))
    for index, point in enumerate(spec.points):
        with at("points", index):
            place = _compile(point.x, x, measures), _compile(point.y, y, measures)
            points.append(Point(*place, point.label))
    return Plot(spec.after, spec.caption, spec.x.name, x, y, tuple(curves), tuple(points))


def _compile(text: str, axis: Axis, measures: Mapping[str, Measure]) -> Compiled:
    tree = parse_formula(text, measures)
    if text.strip() != "0" or axis.unit.is_temperature:
        check_unit(axis.unit, measure_formula(tree, measures))
    return compile_formula(tree)
