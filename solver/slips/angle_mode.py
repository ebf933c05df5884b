"""A calculator in degrees where the angle is in radians, or the reverse."""

import math
from collections.abc import Iterator
from functools import partial

from solver.formulas.tree import Node, Operation, apply, rewrite
from solver.language import phrase
from solver.slips.base import Alteration, Scene, SlipKind, replace_everywhere, times


class AngleMode(SlipKind):
    name = "degrees_for_radians"
    share = 0.1
    message = phrase(
        en="Check whether your calculator is in degrees or in radians, and which the angle is in.",
        fr="Vérifiez si votre calculatrice est en degrés ou en radians, et dans quelle unité est "
        "l'angle.",
    )

    def alter(self, scene: Scene) -> Iterator[Alteration]:
        for factor in (math.pi / 180, 180 / math.pi):
            yield Alteration(replace_everywhere(scene, partial(_in_mode, factor=factor)))


def _in_mode(formula: Node, factor: float) -> Node:
    def change(node: Node) -> Node:
        match node:
            case Operation("sin" | "cos" | "tan" | "cot" | "sec" | "csc" as name, (angle,)):
                return apply(name, times(angle, factor))
            case Operation("asin" | "acos" | "atan", _):
                return times(node, 1 / factor)
        return node

    return rewrite(formula, change)
