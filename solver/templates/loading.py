"""Build a checked Template from its source."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from solver.algebra.notebook import Notebook, use_notebook
from solver.formulas.grammar import suggest
from solver.formulas.scope import Scope, use_scope
from solver.graph.building import build_graph
from solver.graph.fields import Fault, Faults, Place, at, read_text
from solver.graph.givens import doubt_unit
from solver.graph.model import Given, Graph
from solver.graph.plots import Plot, build_plot
from solver.graph.readings import list_sources
from solver.language import Text, say
from solver.parts.base import Part
from solver.parts.kinds import KINDS
from solver.parts.quantity import list_quantities
from solver.templates.absent_parts import spare_absent_parts
from solver.templates.assembling import assemble_part
from solver.templates.errors import Origin
from solver.templates.figures import Figure, build_figure
from solver.templates.placeholders import check_placeholders, list_tables_shown
from solver.templates.salvaging import salvage_spec
from solver.templates.schema import TemplateSpec, WaiverSpec, check_format
from solver.templates.yaml_tree import read_yaml
from solver.units.reading import parse_unit
from solver.units.unit import NO_UNIT, Unit


@dataclass(frozen=True, eq=False)
class Template:
    slug: str
    title: Text
    topics: tuple[str, ...]
    level: int | None
    minutes: int | None
    """These two are only set where the author has a better idea than the estimate."""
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
    notebook: Notebook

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
            yield from ((p.place, p.explain, False) for p in step.premises if p.explain)
            for index, slip in enumerate(step.slips):
                yield (*step.place, "slips", index, "message"), slip.message, True
        for index, plot in enumerate(self.plots):
            yield ("plots", index, "caption"), plot.caption, False

    @property
    def points(self) -> Decimal:
        return sum((part.points for part in self.parts.values()), Decimal(0))


def parse_template(
    source: str, file: str = "template", algebra: Mapping[str, Any] | None = None
) -> Template:
    """Raises TemplateError, which gives each fault with its line and remedy.

    `algebra` has the entries of the notebook that this source had when it was last loaded.
    """
    tree, origin = read_yaml(source, file)
    with origin.reporting(), use_scope(Scope()), use_notebook(Notebook(algebra)) as notebook:
        check_format(tree)
        faults = Faults()
        spec = salvage_spec(tree, faults)
        graph = build_graph(spec, _list_units_asked(spec), faults)
        parts = _build_parts(spec, graph, faults)
        if faults.found:
            faults.found += _list_doubtful_units(graph.givens)
        graph = spare_absent_parts(_with_parts(graph, parts), parts, spec.statement, spec.hint)
        answers = {part.step for part in list_quantities(parts.values())}
        figures = []
        for index, figure in enumerate(spec.figures):
            with faults.at("figures", index):
                figures.append(build_figure(figure, graph, answers))
        template = Template(
            slug=spec.slug,
            title=spec.title,
            topics=tuple(spec.topics),
            level=spec.level,
            minutes=spec.minutes,
            statement=spec.statement,
            hint=spec.hint,
            note=spec.note,
            figures=tuple(figures),
            graph=graph,
            parts=parts,
            plots=tuple(_build_plots(spec, graph, faults)),
            waivers=tuple(spec.waive),
            origin=origin,
            notebook=notebook,
        )
        for place, text, is_early in (*template.texts(), *_list_stranded_texts(spec, parts)):
            with faults.at(*place):
                check_placeholders(text, graph, answers if is_early else ())
        faults.raise_any()
    return replace(template, statement=_with_tables(template))


def _build_parts(spec: TemplateSpec, graph: Graph, faults: Faults) -> dict[str, Part[Any]]:
    parts: dict[str, Part[Any]] = {}
    for index, entry in enumerate(spec.parts):
        with faults.at("parts", index):
            part = _build_part(entry, graph, ("parts", index))
            if parts.setdefault(part.name, part) is not part:
                raise ValueError(say("Two parts are named “{name}”. Rename one.", name=part.name))
    return parts


def _build_plots(spec: TemplateSpec, graph: Graph, faults: Faults) -> Iterator[Plot]:
    names = [str(entry.get("name")) for entry in spec.parts]
    for index, plot in enumerate(spec.plots):
        with faults.at("plots", index):
            yield build_plot(plot, graph.measures)
            if plot.after not in names:
                raise ValueError(
                    say(
                        "There is no part “{after}”. Use: {parts}.",
                        after=plot.after,
                        parts=", ".join(names),
                    )
                )


def _list_stranded_texts(
    spec: TemplateSpec, parts: Mapping[str, Part[Any]]
) -> Iterator[tuple[Place, Text, bool]]:
    """The questions of the parts that have a fault."""
    built = [part.place for part in parts.values()]
    for index, entry in enumerate(spec.parts):
        with suppress(ValueError):
            if ("parts", index) not in built:
                yield ("parts", index, "ask"), read_text(entry.get("ask")), True


def _with_tables(template: Template) -> Text:
    """The statement, and then each table that no text places."""
    texts = (each for _, text, _ in template.texts() for each in text.by_language.values())
    placed = list_tables_shown(" ".join(texts))
    sources = list_sources(template.graph).values()
    marks = [
        f"[[{each.name}:table]]" for each in sources if each.is_shown and each.name not in placed
    ]
    statements = template.statement.by_language.items()
    return Text({lang: "\n\n".join([text, *marks]) if text else text for lang, text in statements})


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


def _list_units_asked(spec: TemplateSpec) -> dict[str, Unit]:
    """By step. A unit that cannot be read is reported with its part."""
    units = {}
    for entry in reversed(spec.parts):
        with suppress(ValueError):
            step = str(entry.get("answer") or entry.get("name")).strip()
            units[step] = parse_unit(str(entry["unit"])) if entry.get("unit") else NO_UNIT
    return units


def _list_doubtful_units(givens: Mapping[str, Given]) -> Iterator[Fault]:
    """A weight in `lb` shows as a clash of dimensions far from where it is written."""
    notes = (Fault(("givens", n, "unit"), doubt_unit(g.unit)) for n, g in givens.items())
    return (note for note in notes if note.message)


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
