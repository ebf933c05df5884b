"""A value used as it is printed, in mm or kcal/h, or converted wrongly."""

from collections.abc import Iterator

from solver.formulas.tree import Name, substitute
from solver.language import NO_TEXT, Text, phrase
from solver.slips.base import Alteration, Scene, SlipKind, list_users, times
from solver.units.unit import Unit

_NAMED = phrase(
    en="Check that you have converted what is given in {unit}.",
    fr="Vérifiez que vous avez converti ce qui est donné en {unit}.",
)
_MISCONVERTED = phrase(
    en="Check how you have converted what is given in {unit}.",
    fr="Vérifiez votre conversion de ce qui est donné en {unit}.",
)
_IN_KILOJOULES = phrase(
    en="Check that {symbol} is in joules, and not in kilojoules.",
    fr="Vérifiez que {symbol} est en joules, et non en kilojoules.",
)


class PrintedUnit(SlipKind):
    name = "printed_unit"
    share = 0.16
    message = phrase(
        en="Check that you have converted the units of the statement's values.",
        fr="Vérifiez que vous avez converti les unités des données de l'énoncé.",
    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        units = {
            quantity.name: unit
            for quantity in scene.path[:-1]
            if (unit := scene.units.get(quantity.name))
            and unit.scale != 1
            and not unit.is_temperature
        }
        givens = {given.name: units[given.name] for given in scene.givens if given.name in units}
        for name, unit in units.items():
            named = _NAMED.format(unit=unit.markdown)
            yield _unconverted({name: unit}, named, 0.5)
            users = list_users(scene, name)
            for step in users if len(users) > 1 else ():
                formula = substitute(step.formula, {name: times(Name(name), 1 / unit.scale)})
                yield Alteration({step.name: formula}, named, 0.3)
        for unit in dict.fromkeys(units.values()):
            # Whoever forgets kcal in one given forgets it in the others.
            alike = {n: u for n, u in givens.items() if _lead(u) == _lead(unit)}
            yield _unconverted(alike, NO_TEXT, 1)
            same = {n: u for n, u in givens.items() if u == unit} or {
                n: u for n, u in units.items() if u == unit
            }
            yield _unconverted(same, _NAMED.format(unit=unit.markdown), 1)
            for factor, weight in _list_misconversions(unit):
                formulas = {name: times(Name(name), factor) for name in alike or same}
                yield Alteration(formulas, _MISCONVERTED.format(unit=unit.markdown), weight)
        yield _unconverted(givens, NO_TEXT, 0.5)
        for given in scene.givens:
            # Tables give heat capacities and latent heats in kilojoules.
            if given.unit.plain.startswith("J/"):
                node = Name(given.name)
                detail = scene.name(_IN_KILOJOULES, symbol=node)
                yield Alteration({given.name: times(node, 1e-3)}, detail, 0.7)


def _lead(unit: Unit) -> str:
    return unit.factors[0][0].stem


def _unconverted(units: dict[str, Unit], detail: Text, weight: float) -> Alteration:
    formulas = {name: times(Name(name), 1 / unit.scale) for name, unit in units.items()}
    return Alteration(formulas, detail, weight)


def _list_misconversions(unit: Unit) -> Iterator[tuple[float, float]]:
    """What a value is multiplied by when it is converted the wrong way, in part, or tenfold, and
    how common that is.
    """
    yield unit.scale**-2, 0.2
    scaled = [(atom.scale, float(power)) for atom, power in unit.factors if atom.scale != 1]
    for scale, power in scaled:
        if len(scaled) > 1:
            yield scale**-power, 0.2
        if abs(power) > 1:
            yield scale ** (power / abs(power) - power), 0.2
    if len(scaled) == 1:
        # Any other number can be copied with a zero too many.
        yield from ((10.0, 0.02), (0.1, 0.02))
    elif any(atom.symbol == "kcal" for atom, _ in unit.factors):
        yield 4.1868 / unit.scale, 0.2
