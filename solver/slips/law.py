"""A neighbouring law in place of the right one."""

from collections.abc import Iterator

from solver.formulas.evaluation import FAILURES, compile_formula
from solver.formulas.expansion import expand
from solver.formulas.factors import ONE, add, list_factors, list_terms, multiply
from solver.formulas.tree import (
    Constant,
    Name,
    Node,
    Number,
    Operation,
    apply,
    names_in,
    rewrite,
    swap,
)
from solver.language import phrase
from solver.physics.catalogue import SHARED, list_siblings
from solver.slips.base import (
    Alteration,
    Draft,
    Scene,
    SlipKind,
    list_sites,
    list_whole,
    replace_everywhere,
    times,
)
from solver.units.dimension import LENGTH, TEMPERATURE

# Constants that tell one well-known correlation from its sibling, where an author writes one out.
_RIVAL_EXPONENTS = ((0.3, 1 / 3, 0.4), (0.25, 1 / 3), (0.11, 0.14, 0.25), (0.5, 0.8))
_RIVAL_CONSTANTS = ((0.023, 0.027), (0.332, 0.664), (0.0296, 0.037), (3.66, 4.36), (0.725, 0.943))


class SiblingCorrelation(SlipKind):
    name = "sibling_correlation"
    share = 0.1
    message = phrase(
        en="Your answer fits another correlation than the one that applies. Check its constant and "
        "its exponents.",
        fr="Votre réponse correspond à une autre corrélation que celle qui s'applique. Vérifiez sa "
        "constante et ses exposants.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, parent, put in list_sites(formula):
            if parent in ("exponent", "*", "") and (value := _constant_value(node)):
                families = _RIVAL_EXPONENTS if parent == "exponent" else _RIVAL_CONSTANTS
                for family in families:
                    if any(abs(value / each - 1) < 0.015 for each in family):
                        rivals = [each for each in family if abs(value / each - 1) >= 0.015]
                        weight = 1 if family is families[0] else 0.1
                        yield from (
                            Draft(put(Number(repr(rival))), weight=weight) for rival in rivals
                        )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        for step in scene.steps:
            for call in step.calls:
                bound = dict(zip(SHARED[call.operator].parameters, call.arguments, strict=False))
                for sibling in list_siblings(call.operator):
                    if bound.keys() >= sibling.parameters.keys():
                        wrong = expand(apply(sibling.name, *(bound[p] for p in sibling.parameters)))
                        formula = swap(step.formula, {expand(call): wrong})
                        yield Alteration({step.name: formula}, weight=0.15)


class SeriesParallel(SlipKind):
    name = "series_parallel"
    share = 0.1
    message = phrase(
        en="Check which resistances are in series, and which in parallel.",
        fr="Vérifiez quelles résistances sont en série, et lesquelles en parallèle.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_whole(formula, "+", "-"):
            terms, powers = list_terms(node), scene.measure(node).dimension.powers
            # A resistance, or a conductance, is a ratio to a power or to a current.
            is_network = powers[0] and (
                scene.measure(node).dimension.holds(TEMPERATURE) or powers[4]
            )
            if is_network and all(sign > 0 for _, sign in terms):
                yield Draft(
                    put(apply("/", ONE, add((apply("/", ONE, term), 1) for term, _ in terms)))
                )


class LinearMean(SlipKind):
    name = "linear_for_logarithmic"
    share = 0.07
    message = phrase(
        en="Your answer fits a plain mean or a straight profile, where a logarithm is needed.",
        fr="Votre réponse correspond à une moyenne simple ou à un profil linéaire, là où il faut "
        "un logarithme.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for mean, weight in enumerate((1, 0.3, 0.3, 0.3)):
            yield Draft(_straighten(formula, mean), weight=weight)

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        yield Alteration(replace_everywhere(scene, lambda formula: _straighten(formula, 0)))


class WrongArea(SlipKind):
    name = "wrong_area"
    share = 0.05
    message = phrase(
        en="Check the area that you use: a cross-section and a perimeter, or a side, seem to have "
        "been mixed up.",
        fr="Vérifiez l'aire utilisée : une section et un périmètre, ou une surface latérale, "
        "semblent avoir été confondus.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        for node, _, put in list_whole(formula, "*", "/"):
            factors = list_factors(node)
            if not any(factor == Constant("pi") for factor, _ in factors):
                continue
            is_radius = any(factor == Number("2") for factor, _ in factors)
            lengths = [
                f
                for f, _ in factors
                if isinstance(f, Name) and scene.measure(f).dimension == LENGTH
            ]
            for index, (factor, side) in enumerate(factors):
                rest = factors[:index] + factors[index + 1 :]
                match factor:
                    case Name(name) if factor in lengths and name[0] in "dDrR":
                        # π·D becomes π·D²/4, and 2π·r becomes π·r²; with the length, or without.
                        section = times(apply("^", factor, Number("2")), 0.5 if is_radius else 0.25)
                        for kept in (rest, [pair for pair in rest if pair[0] not in lengths]):
                            yield Draft(put(multiply([*kept, (section, side)])))
                    case Operation("^", (base, Number("2"))):
                        for scale in (1, 2, 4):
                            wrong = multiply([*rest, (times(base, scale), side)])
                            yield Draft(put(wrong), weight=0.5)


def _constant_value(node: Node) -> float | None:
    try:
        return None if names_in(node) else compile_formula(node)({})
    except FAILURES:
        return None


def _straighten(formula: Node, mean: int) -> Node:
    """ln(b/a) is (b - a) over the logarithmic mean. This takes another mean, or one end."""

    def change(node: Node) -> Node:
        match node:
            case Operation("ln", (Operation("/", (b, a)),)):
                means = (times(apply("+", a, b), 0.5), apply("sqrt", apply("*", a, b)), a, b)
                return apply("/", apply("-", b, a), means[mean])
        return node

    return rewrite(formula, change)
