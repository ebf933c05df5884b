"""Build a checked Template from its source."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from solver.formulas.grammar import suggest
from solver.graph.fields import Fault, Faults, Place, SpecError, at
from solver.graph.givens import build_given, build_table, doubt_unit
from solver.graph.model import Given, Graph
from solver.graph.plots import Plot, build_plot
from solver.graph.shared_tables import fill_table
from solver.graph.steps import build_requirement, build_steps, derive_given
from solver.language import Text, say
from solver.parts.base import Part
from solver.parts.kinds import KINDS
from solver.parts.quantity import list_quantities
from solver.templates.absent_parts import spare_absent_parts
from solver.templates.assembling import assemble_part
from solver.templates.errors import Origin
from solver.templates.figures import Figure, build_figure
from solver.templates.placeholders import check_placeholders
from solver.templates.schema import TemplateSpec, WaiverSpec, validate_template
from solver.templates.yaml_tree import read_yaml
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit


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
    plots: tuple[Plot, ...]
    waivers: tuple[WaiverSpec, ...]
    origin: Origin

    def texts(self) -> Iterator[tuple[Place, Text, bool]]:
        """Each text in Markdown, and whether students see it before the solution."""
        yield ("statement",), self.statement, True
        yield ("hint",), self.hint, True
        yield ("note",), self.note, False
        for part in self.parts.values():
            yield from ((place, text, True) for place, text in part.texts())
            yield (*part.place, "explain"), part.explain, False
        for step in self.graph.steps.values():
            yield (*step.place, "explain"), step.explain, False
            for index, slip in enumerate(step.slips):
                yield (*step.place, "slips", index, "message"), slip.message, True
        for index, plot in enumerate(self.plots):
            yield ("plots", index, "caption"), plot.caption, False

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
                    raise ValueError(
                        say("Two parts are named “{name}”. Rename one.", name=part.name)
                    )
        figures = []
        for index, figure in enumerate(spec.figures):
            with faults.at("figures", index):
                figures.append(build_figure(figure, graph.givens))
        with _explaining_doubtful_units(graph.givens):
            faults.raise_any()
        plots = []
        for index, plot in enumerate(spec.plots):
            with faults.at("plots", index):
                plots.append(build_plot(plot, graph.measures))
                if plot.after not in parts:
                    raise ValueError(
                        say(
                            "There is no part “{after}”. Use: {parts}.",
                            after=plot.after,
                            parts=", ".join(parts),
                        )
                    )
        template = Template(
            slug=spec.slug,
            title=spec.title,
            topics=tuple(spec.topics),
            statement=spec.statement,
            hint=spec.hint,
            note=spec.note,
            figures=tuple(figures),
            graph=spare_absent_parts(_with_parts(graph, parts), parts, spec.statement, spec.hint),
            parts=parts,
            plots=tuple(plots),
            waivers=tuple(spec.waive),
            origin=origin,
        )
        answers = {part.step for part in list_quantities(parts.values())}
        for place, text, is_early in template.texts():
            with faults.at(*place):
                check_placeholders(text, graph, answers if is_early else ())
        faults.raise_any()
    return template


def _with_parts(graph: Graph, parts: Mapping[str, Part[Any]]) -> Graph:
    steps = [step for part in parts.values() for step in part.own_steps]
    return replace(
        graph,
        steps={**graph.steps, **{step.name: step for step in steps}},
        requirements=(
            *graph.requirements,
            *(each for step in steps for each in step.ranges),
            *(each for part in parts.values() for each in part.own_requirements),
        ),
    )


def _build_graph(spec: TemplateSpec) -> Graph:
    faults = Faults()
    filled, tables, requirements = {}, {}, []
    givens: dict[str, Given] = {}
    for name, table in spec.tables.items():
        with faults.at("tables", name):
            if name in spec.givens or name in spec.steps:
                raise ValueError(
                    say("“{name}” is already a given or a step. Rename the table.", name=name)
                )
            takers = {column: given for column, given in spec.givens.items() if given.table == name}
            filled[name] = fill_table(table, takers)
            tables[name] = build_table(filled[name], list(takers))
    faults.raise_any()
    for name, given in spec.givens.items():
        with faults.at("givens", name):
            earlier = {n: g.measure for n, g in givens.items()}
            givens[name] = build_given(name, given, filled)
            givens[name] = derive_given(givens[name], given, earlier)
    faults.raise_any()
    measures = {name: given.measure for name, given in givens.items()}
    with _explaining_doubtful_units(givens):
        steps = build_steps(spec.steps, measures, _list_units_asked(spec))
    graph = Graph(givens, tables, steps, ())
    for index, text in enumerate(spec.require):
        with faults.at("require", index):
            requirements.append(build_requirement(text, graph.measures, ("require", index)))
    faults.raise_any()
    derived = [given.derivation.step for given in givens.values() if given.derivation]
    ranges = [each for step in (*derived, *steps.values()) for each in step.ranges]
    return replace(graph, requirements=(*requirements, *ranges))


def _list_units_asked(spec: TemplateSpec) -> dict[str, Unit]:
    """By step. A unit that cannot be read is reported with its part."""
    units = {}
    for entry in reversed(spec.parts):
        with suppress(ValueError):
            step = str(entry.get("answer") or entry.get("name")).strip()
            units[step] = parse_unit(str(entry["unit"])) if entry.get("unit") else NO_UNIT
    return units


@contextmanager
def _explaining_doubtful_units(givens: Mapping[str, Given]) -> Iterator[None]:
    """A weight in `lb` shows as a clash of dimensions far from where it is written."""
    try:
        yield
    except SpecError as error:
        notes = (Fault(("givens", n, "unit"), doubt_unit(g.unit)) for n, g in givens.items())
        raise SpecError(*error.faults, *(note for note in notes if note.message)) from None


def _build_part(entry: dict[str, Any], graph: Graph, place: Place) -> Part[Any]:
    kind = str(entry.get("kind") or "quantity")
    if kind not in KINDS:
        with at("kind"):
            remedy = suggest(kind, KINDS) or say("Use one of: {kinds}.", kinds=", ".join(KINDS))
            raise ValueError(
                say("There is no kind of part “{kind}”. {remedy}", kind=kind[:40], remedy=remedy)
            )
    model, build = KINDS[kind]
    strays = entry.keys() - model.model_fields.keys()
    fitting = [name for name, (spec, _) in KINDS.items() if strays <= spec.model_fields.keys()]
    if strays and fitting and not entry.get("kind"):
        raise ValueError(
            say(
                "A quantity takes no “{strays}”. Add “kind: {fitting}”.",
                strays=min(strays),
                fitting=fitting[0],
            )
        )
    return assemble_part(model, build, entry, graph, place)
