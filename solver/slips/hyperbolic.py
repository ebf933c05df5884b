"""A circular function for a hyperbolic one, one of a pair for the other, or a limit for either."""

from collections.abc import Iterator

from solver.formulas.factors import ONE
from solver.formulas.tree import Node, Operation, apply, rewrite
from solver.language import phrase
from solver.slips.base import Alteration, Draft, Scene, SlipKind, replace_everywhere

_CIRCULAR = phrase(
    en="Check that you have used the hyperbolic function (sinh, cosh, tanh), not sin, cos or tan.",
    fr="Vérifiez que vous avez utilisé la fonction hyperbolique (sh, ch, th), et non sin, cos ou "
    "tan.",
)
_TWINS = (("sinh", "cosh"), ("sin", "cos"), ("tanh", "coth"))


class WrongFunction(SlipKind):
    name = "wrong_function"
    share = 0.05
    message = phrase(
        en="Check that you have not taken one function for another, such as a sine for a cosine.",
        fr="Vérifiez que vous n'avez pas pris une fonction pour une autre, par exemple un sinus "
        "pour un cosinus.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        yield Draft(rewrite(formula, _make_circular), _CIRCULAR, 2)
        yield Draft(rewrite(formula, lambda n: _make_circular(n, in_degrees=True)), _CIRCULAR)
        for one, other in _TWINS:
            for swaps in ({one: other}, {other: one}, {one: other, other: one}):
                yield Draft(_rename(formula, swaps), weight=0.5)


class LongBody(SlipKind):
    name = "infinite_length"
    share = 0.06
    message = phrase(
        en="Your answer is the limit for an infinite length, as for an infinite fin. Check whether "
        "that holds here.",
        fr="Votre réponse est la limite pour une longueur infinie, comme pour une ailette infinie. "
        "Vérifiez si c'est le cas ici.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        yield Draft(rewrite(formula, _take_limit))

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        yield Alteration(replace_everywhere(scene, lambda formula: rewrite(formula, _take_limit)))


def _rename(formula: Node, swaps: dict[str, str]) -> Node:
    return rewrite(
        formula,
        lambda n: (
            Operation(swaps.get(n.operator, n.operator), n.arguments)
            if isinstance(n, Operation)
            else n
        ),
    )


def _make_circular(node: Node, *, in_degrees: bool = False) -> Node:
    match node:
        case Operation("sinh" | "cosh" | "tanh" as name, (angle,)):
            return apply(name[:-1], apply("°", angle) if in_degrees else angle)
    return node


def _take_limit(node: Node) -> Node:
    match node:
        case Operation("tanh", _):
            return ONE
        case Operation("cosh" | "sinh", (argument,)):
            return apply("exp", argument)
    return node
