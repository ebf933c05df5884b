"""One value used for another of its dimension, or given in place of the answer."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

from solver.formulas.tree import Name, Node, Number, Operation, apply, names_in, substitute, walk
from solver.language import Text, phrase
from solver.slips.base import (
    CELSIUS_ZERO,
    Alteration,
    Draft,
    Scene,
    SlipKind,
    list_sites,
    list_users,
    replace_everywhere,
)
from solver.units.dimension import PURE_NUMBER, TEMPERATURE

_FOR = phrase(
    en="Check whether you have used {wrong} where {right} belongs.",
    fr="Vérifiez que vous n'avez pas utilisé {wrong} à la place de {right}.",
)
_OUT_OF_PLACE = phrase(
    en="Check whether you have used {wrong} where another value belongs.",
    fr="Vérifiez que vous n'avez pas utilisé {wrong} à la place d'une autre valeur.",
)
_NOT_USED = phrase(
    en="Check whether you have used another value where {right} belongs.",
    fr="Vérifiez que vous n'avez pas utilisé une autre valeur à la place de {right}.",
)
_EXCHANGED = phrase(
    en="Check that you have not exchanged {one} and {other}.",
    fr="Vérifiez que vous n'avez pas interverti {one} et {other}.",
)
_WHICH_DIFFERENCE = phrase(
    en="Check which temperature difference applies here.",
    fr="Vérifiez quel écart de température intervient ici.",
)
_IS_ANOTHER = phrase(
    en="Your answer is the value of {symbol}. Check exactly what is asked for.",
    fr="Votre réponse est la valeur de {symbol}. Relisez ce qui est demandé.",
)
_MOST_ALIKE = 8


class SwappedValue(SlipKind):
    name = "swapped_value"
    share = 0.2
    message = phrase(
        en="Check that each value is the right one: one seems to stand for another of the same "
        "unit.",
        fr="Vérifiez chaque valeur utilisée : l'une semble en remplacer une autre de même unité.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        names = names_in(formula)
        places = [site for site in list_sites(formula) if isinstance(site.node, Name)]
        for name in names:
            own = [site for site in places if site.node == Name(name)]
            for other, weight in _list_alike(name, scene):
                detail = _tell_swap(name, other, scene)
                wrong = substitute(formula, {name: Name(other)})
                # A ratio that becomes 1 is rather a factor left out.
                is_lost = apply("/", Name(other), Name(other)) in walk(wrong)
                yield Draft(wrong, detail, weight * (0.1 if is_lost else 1))
                for site in own if 1 < len(own) <= 3 else ():
                    yield Draft(site.put(Name(other)), detail, weight / len(own))
                if other in names and name < other:
                    exchanged = substitute(formula, {name: Name(other), other: Name(name)})
                    yield Draft(
                        exchanged, scene.name(_EXCHANGED, one=Name(name), other=Name(other)), weight
                    )
        temperatures = [Name(n) for n in scene.symbols if scene.measures[n].level == 1][:5]
        for node, _, put in list_sites(formula):
            measure = scene.measure(node) if isinstance(node, Name | Operation) else None
            if (
                measure
                and isinstance(node, Name)
                and measure.dimension == TEMPERATURE
                and not measure.level
            ):
                for one, other_end in combinations(temperatures, 2):
                    yield Draft(
                        put(apply("abs", apply("-", one, other_end))), _WHICH_DIFFERENCE, 0.4
                    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        for given in scene.givens:
            for other, weight in _list_alike(given.name, scene):
                if other in scene.symbols and len(list_users(scene, given.name)) > 1:
                    swap = partial(substitute, replacements={given.name: Name(other)})
                    detail = _tell_swap(given.name, other, scene)
                    yield Alteration(replace_everywhere(scene, swap), detail, weight)


class OtherQuantity(SlipKind):
    name = "other_quantity"
    share = 0.06
    message = phrase(
        en="Your answer is another result of this problem, or a step on the way. Check exactly "
        "what is asked for.",
        fr="Votre réponse est un autre résultat de ce problème, ou une étape du calcul. Relisez ce "
        "qui est demandé.",
    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        result = scene.steps[-1]
        for name, measure in scene.measures.items():
            is_alike = measure.dimension == result.measure.dimension
            value: Node = Name(name)
            if is_alike and result.measure.level == 1 != measure.level:
                value = apply("+", value, CELSIUS_ZERO)
            elif is_alike and measure.level == 1 != result.measure.level:
                value = apply("-", value, CELSIUS_ZERO)
            is_last_step = name in result.needs and name not in (
                given.name for given in scene.givens
            )
            if name != result.name and (is_alike or is_last_step):
                weight = 1 if is_last_step or measure.level == result.measure.level else 0.5
                yield Alteration(
                    {result.name: value}, scene.name(_IS_ANOTHER, symbol=Name(name)), weight
                )


class MeanValue(SlipKind):
    name = "plain_mean"
    share = 0.08
    message = phrase(
        en="A temperature seems to have been taken halfway between two others. Check whether it "
        "is.",
        fr="Une température semble avoir été prise à mi-chemin de deux autres. Vérifiez si c'est "
        "le cas.",
    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        known = [q.name for q in scene.path if q.measure.level == 1]
        for step in scene.steps:
            ends = known[: known.index(step.name)] if step.name in known else []
            for one, other in combinations(ends[:5], 2):
                mean = apply("/", apply("+", Name(one), Name(other)), Number("2"))
                yield Alteration({step.name: mean})


def _list_alike(name: str, scene: Scene) -> list[tuple[str, float]]:
    """What could be taken for it, and how easily: `D_i` for `D_e` more so than `L` for either."""
    own = scene.measures[name]
    found = [
        (other, _likeness(name, other, scene))
        for other, measure in scene.measures.items()
        if other != name and not other.startswith("(")
        if (measure.dimension, measure.level == 1) == (own.dimension, own.level == 1)
        if not scene.path or other != scene.steps[-1].name
    ]
    return sorted(found, key=lambda pair: -pair[1])[:_MOST_ALIKE]


def _likeness(name: str, other: str, scene: Scene) -> float:
    is_kin = name[0].lower() == other[0].lower()
    stranger = 0.05 if scene.measures[name].dimension == PURE_NUMBER else 0.25
    return (1 if is_kin else stranger) * (1 if other in scene.symbols else 0.25)


def _tell_swap(right: str, wrong: str, scene: Scene) -> Text:
    return (
        scene.name(_FOR, wrong=Name(wrong), right=Name(right))
        or scene.name(_OUT_OF_PLACE, wrong=Name(wrong))
        or scene.name(_NOT_USED, right=Name(right))
    )
