"""A factor left out of a product, or one too many on the result."""

from collections.abc import Iterator
from functools import partial

from solver.formulas.factors import ONE, list_factors, multiply
from solver.formulas.tree import Constant, Name, Node, Number, apply, names_in, substitute
from solver.language import Text, phrase
from solver.slips.base import (
    Alteration,
    Draft,
    Scene,
    SlipKind,
    list_users,
    list_whole,
    replace_everywhere,
)
from solver.units.dimension import LENGTH, PURE_NUMBER

_LEFT_OUT = phrase(
    en="Check that {symbol} is counted wherever it should be: it seems to have been left out.",
    fr="Vérifiez que {symbol} intervient partout où il le faut : ce facteur semble avoir été "
    "oublié.",
)
_MADE_OF = phrase(
    en="A factor that depends on {symbols} seems to have been left out.",
    fr="Un facteur qui dépend de {symbols} semble avoir été oublié.",
)
_A_SIZE = phrase(
    en="An area or a perimeter seems to have been left out of a product.",
    fr="Une aire ou un périmètre semble avoir été oublié dans un produit.",
)
_A_NUMBER = phrase(
    en="A numerical factor seems to have been left out.",
    fr="Un facteur numérique semble avoir été oublié.",
)
_TOO_MANY = phrase(
    en="Your answer seems to hold a factor {symbol} too many, above or below the bar. Check "
    "exactly what is asked for.",
    fr="Votre réponse semble contenir un facteur {symbol} de trop, au numérateur ou au "
    "dénominateur. Relisez ce qui est demandé.",
)
# These have a kind of their own.
_NAMED_ELSEWHERE = (ONE, Number("2"), Constant("pi"))


class MissingFactor(SlipKind):
    name = "missing_factor"
    share = 0.14
    message = phrase(
        en="Check that every factor of a product is counted: one seems to be missing.",
        fr="Vérifiez que tous les facteurs d'un produit sont comptés : il semble en manquer un.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_whole(formula, "*", "/"):
            factors = list_factors(node)
            for index, (factor, _) in enumerate(factors):
                if factor not in _NAMED_ELSEWHERE:
                    rest = multiply(factors[:index] + factors[index + 1 :])
                    yield Draft(put(rest), _tell([factor], scene), _ease(factor, scene))
            # A whole denominator, or an area written as π·D·L.
            sizes = [
                pair
                for pair in factors
                if pair[0] in _NAMED_ELSEWHERE or _is_extent(pair[0], scene)
            ]
            for group in ([pair for pair in factors if pair[1] < 0], sizes):
                if 1 < len(group) < len(factors):
                    rest = multiply(pair for pair in factors if pair not in group)
                    yield Draft(put(rest), _tell([f for f, _ in group], scene), 0.5)

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        for given in scene.givens:
            node = Name(given.name)
            if len(list_users(scene, given.name)) > 1 and _ease(node, scene) == 1:
                formulas = replace_everywhere(
                    scene, partial(substitute, replacements={given.name: ONE})
                )
                yield Alteration(formulas, scene.name(_LEFT_OUT, symbol=node))
        # An efficiency may be a factor of the student's route, though not of the author's.
        result, on_path = scene.steps[-1], {quantity.name for quantity in scene.path}
        for name in scene.symbols if result.measure.level != 1 else ():
            if scene.measures[name].dimension == PURE_NUMBER and name in scene.asked - on_path:
                without = apply("/", Name(result.name), Name(name))
                yield Alteration({result.name: without}, scene.name(_LEFT_OUT, symbol=Name(name)))


class ExtraFactor(SlipKind):
    name = "extra_factor"
    share = 0.03
    message = phrase(
        en="Check exactly what is asked for: a total, or a value for each unit of length or area.",
        fr="Relisez ce qui est demandé : un total, ou une valeur par unité de longueur ou de "
        "surface.",
    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        result = scene.steps[-1]
        for name in scene.measures if result.measure.level != 1 else ():
            node = Name(name)
            if name != result.name and _is_extent(node, scene):
                detail, weight = (
                    scene.name(_TOO_MANY, symbol=node),
                    1 if name in scene.symbols else 0.5,
                )
                for sign in "*/":
                    yield Alteration(
                        {result.name: apply(sign, Name(result.name), node)}, detail, weight
                    )


def _tell(lost: list[Node], scene: Scene) -> Text:
    named = [factor for factor in lost if names_in(factor)]
    if not named:
        return _A_NUMBER
    if len(named) == 1 and (detail := scene.name(_LEFT_OUT, symbol=named[0])):
        return detail
    if Constant("pi") in lost and all(_is_extent(factor, scene) for factor in named):
        return _A_SIZE
    return scene.name_all(_MADE_OF, scene.list_shown(named))


def _is_extent(node: Node, scene: Scene) -> bool:
    return scene.measure(node).dimension in (LENGTH, LENGTH**2, LENGTH**3)


def _ease(factor: Node, scene: Scene) -> float:
    """A length, a count or a correction is forgotten more easily than a conductivity."""
    return 1 if _is_extent(factor, scene) or scene.measure(factor).dimension == PURE_NUMBER else 0.3
