"""Units that load, but may not mean what their author means."""

from collections.abc import Iterator

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.formulas.factors import list_factors, list_products
from solver.formulas.plain import to_plain
from solver.formulas.tree import Name, Node, Number, Operation, walk
from solver.graph.fields import Place
from solver.graph.givens import doubt_unit
from solver.graph.model import Step
from solver.language import say
from solver.parts.quantity import list_quantities
from solver.templates.loading import Template
from solver.units.dimension import LENGTH, PURE_NUMBER, TEMPERATURE
from solver.units.reading import parse_unit
from solver.units.unit import ABSOLUTE, GAUGE, Unit

_RELABELLED = ((GAUGE, ""), (GAUGE, ABSOLUTE), (ABSOLUTE, GAUGE))


def list_steps(template: Template) -> Iterator[tuple[Step, Unit | None]]:
    """Each step and derived given, with the unit that its author states for it, if any."""
    asked = {p.step: p.unit for p in list_quantities(template.parts.values())}
    derived = (
        given.derivation.step for given in template.graph.givens.values() if given.derivation
    )
    for step in (*derived, *template.graph.steps.values()):
        yield step, step.unit or asked.get(step.name)


def check_spellings(sample: Sample) -> Iterator[Remark]:
    template = sample.template
    units: list[tuple[Place, Unit]] = [
        (("givens", name, "unit"), given.unit) for name, given in template.graph.givens.items()
    ]
    units += [((*p.place, "unit"), p.unit) for p in list_quantities(template.parts.values())]
    for name, step in template.graph.steps.items():
        units += [(step.place, n.unit) for n in walk(step.formula) if isinstance(n, Number)]
        units += [(step.place, step.unit)] if step.unit and name[0] != "(" else []
    atoms = [atom for _, unit in units for atom, _ in unit.factors]
    # Beside volts or ohms, C is a coulomb to everyone.
    is_electrical = any(a.dimension.is_foreign_to(PURE_NUMBER) and not a.doubtful for a in atoms)
    for place, unit in dict.fromkeys(units):
        is_plain = is_electrical and not any(
            a.doubtful and a.stem not in "CF" for a, _ in unit.factors
        )
        if not is_plain and (message := doubt_unit(unit)):
            yield Remark("doubtful_unit", place, message)


def check_gauges(sample: Sample) -> Iterator[Remark]:
    template = sample.template
    bases = {name: given.unit.basis for name, given in template.graph.givens.items()}
    for step, unit in list_steps(template):
        copied = bases.get(step.formula.name, "") if isinstance(step.formula, Name) else ""
        bases[step.name] = unit.basis if unit and unit.basis else copied
        if unit is not None and (copied, unit.basis) in _RELABELLED:
            name = to_plain(step.formula)
        else:
            name = _find_gauge_for_absolute(step.formula, bases, template)
        if name:
            yield Remark(
                "gauge_pressure",
                step.place,
                say(
                    "“{name}” is taken here for the other kind of pressure. A gauge pressure "
                    "enters formulas as it is: add the atmosphere's pressure to make it absolute.",
                    name=name,
                ),
            )


def _find_gauge_for_absolute(formula: Node, bases: dict[str, str], template: Template) -> str:
    """A gas law or a ratio of pressures needs absolute ones, and a difference needs two alike."""
    measures, pressure = template.graph.measures, parse_unit("Pa").dimension
    for node in list_products(formula):
        names = [
            (f.name, power)
            for f, power in list_factors(node, through_powers=True)
            if isinstance(f, Name)
        ]
        for name, side in names:
            needs_absolute = any(
                measures[other].dimension.holds(TEMPERATURE)
                or (
                    measures[other].dimension == pressure
                    and power * side < 0
                    and _is_of_a_gas(other, bases)
                )
                for other, power in names
            )
            volumes = {
                power > 0 for other, power in names if measures[other].dimension == LENGTH**3
            }
            if bases.get(name) == GAUGE and (needs_absolute or len(volumes) == 2):
                return name
    for node in walk(formula):
        match node:
            case Operation("-", (Name(left), Name(right))):
                if (bases.get(left), bases.get(right)) == (GAUGE, ABSOLUTE):
                    return left
    return ""


def _is_of_a_gas(name: str, bases: dict[str, str]) -> bool:
    """And not a modulus or a strength, which a gauge pressure is rightly set against."""
    return bool(bases.get(name)) or name[0] in "pP"
