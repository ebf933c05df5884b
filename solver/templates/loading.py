"""Build a checked Template from its source."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from solver.formulas.grammar import suggest
from solver.graph.fields import Faults, Place, at
from solver.graph.givens import build_given, build_table
from solver.graph.model import Graph
from solver.graph.steps import build_requirement, build_steps
from solver.language import Text
from solver.parts.base import Part
from solver.parts.kinds import KINDS
from solver.parts.quantity import QuantityPart
from solver.templates.errors import Origin
from solver.templates.figures import Figure, build_figure
from solver.templates.placeholders import check_placeholders
from solver.templates.schema import TemplateSpec, validate, validate_template
from solver.templates.yaml_tree import read_yaml


@dataclass(frozen=True, eq=False)
class Template:
    slug: str
    title: Text
    topics: tuple[str, ...]
    statement: Text
    hint: Text
    note: Text
    """For instructors only."""
    figures: tuple[Figure, ...]
    graph: Graph
    parts: Mapping[str, Part[Any]]
    origin: Origin

    @property
    def points(self) -> Decimal:
        return sum((part.points for part in self.parts.values()), Decimal(0))


def parse_template(source: str, file: str = "template") -> Template:
    """Raises TemplateError, which gives each fault with its line and remedy."""
    tree, origin = read_yaml(source, file)
    with origin.reporting():
        spec = validate_template(tree)
        graph = _build_graph(spec)
        faults = Faults()
        parts: dict[str, Part[Any]] = {}
        for index, entry in enumerate(spec.parts):
            with faults.at("parts", index):
                part = _build_part(entry, graph, ("parts", index))
                if parts.setdefault(part.name, part) is not part:
                    raise ValueError(f"Two parts are named “{part.name}”. Rename one.")
        figures = []
        for index, figure in enumerate(spec.figures):
            with faults.at("figures", index):
                figures.append(build_figure(figure))
        answers = {part.step for part in parts.values() if isinstance(part, QuantityPart)}
        for place, text, is_early in _texts(spec, graph, parts):
            with faults.at(*place):
                check_placeholders(text, graph, answers if is_early else ())
        faults.raise_any()
    whole_graph = replace(
        graph,
        steps={**graph.steps, **{s.name: s for p in parts.values() for s in p.own_steps}},
        requirements=(
            *graph.requirements,
            *(r for p in parts.values() for r in p.own_requirements),
        ),
    )
    return Template(
        slug=spec.slug,
        title=spec.title,
        topics=tuple(spec.topics),
        statement=spec.statement,
        hint=spec.hint,
        note=spec.note,
        figures=tuple(figures),
        graph=whole_graph,
        parts=parts,
        origin=origin,
    )


def _build_graph(spec: TemplateSpec) -> Graph:
    faults = Faults()
    tables, givens, requirements = {}, {}, []
    for name, table in spec.tables.items():
        with faults.at("tables", name):
            if name in spec.givens or name in spec.steps:
                raise ValueError(f"“{name}” is already a given or a step. Rename the table.")
            columns = [column for column, given in spec.givens.items() if given.table == name]
            tables[name] = build_table(table, columns)
    faults.raise_any()
    for name, given in spec.givens.items():
        with faults.at("givens", name):
            givens[name] = build_given(name, given, spec.tables)
    faults.raise_any()
    steps = build_steps(spec.steps, {name: given.measure for name, given in givens.items()})
    graph = Graph(givens, tables, steps, ())
    for index, text in enumerate(spec.require):
        with faults.at("require", index):
            requirements.append(build_requirement(text, graph.measures, ("require", index)))
    faults.raise_any()
    return replace(graph, requirements=tuple(requirements))


def _build_part(entry: dict[str, Any], graph: Graph, place: Place) -> Part[Any]:
    kind = str(entry.get("kind") or "quantity")
    if kind not in KINDS:
        with at("kind"):
            remedy = suggest(kind, KINDS) or f"Use one of: {', '.join(KINDS)}."
            raise ValueError(f"There is no kind of part “{kind[:40]}”. {remedy}")
    model, build = KINDS[kind]
    strays = entry.keys() - model.model_fields.keys()
    fitting = [name for name, (spec, _) in KINDS.items() if strays <= spec.model_fields.keys()]
    if strays and fitting and not entry.get("kind"):
        raise ValueError(f"A quantity takes no “{min(strays)}”. Add “kind: {fitting[0]}”.")
    return build(validate(model, entry), graph, place)


def _texts(
    spec: TemplateSpec, graph: Graph, parts: Mapping[str, Part[Any]]
) -> Iterator[tuple[Place, Text, bool]]:
    """Each text that takes placeholders, and whether students see it before the solution."""
    yield ("statement",), spec.statement, True
    yield ("hint",), spec.hint, True
    yield ("note",), spec.note, False
    for part in parts.values():
        yield from ((place, text, True) for place, text in part.texts())
        yield (*part.place, "explain"), part.explain, False
    for step in graph.steps.values():
        yield (*step.place, "explain"), step.explain, False
        for index, slip in enumerate(step.slips):
            yield (*step.place, "slips", index, "message"), slip.message, True
