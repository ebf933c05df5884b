"""A power or a root left out, or typed without its brackets."""

from collections.abc import Iterator

from solver.formulas.tree import Name, Node, Number, Operation, apply, swap
from solver.language import phrase
from solver.slips.base import Draft, Scene, SlipKind, list_sites

_NO_ROOT = phrase(
    en="A square root seems to be missing.", fr="Une racine carrée semble avoir été oubliée."
)
_NO_POWER = phrase(
    en="Check the power to which {symbol} is raised.",
    fr="Vérifiez la puissance à laquelle {symbol} est élevé.",
)
_NO_BRACKETS = phrase(
    en="Check the brackets round an exponent: on a calculator, x^1/3 is x divided by 3.",
    fr="Vérifiez les parenthèses d'un exposant : sur une calculatrice, x^1/3 est x divisé par 3.",
)


class Exponent(SlipKind):
    name = "exponent"
    share = 0.06
    message = phrase(
        en="Check the exponents: a power seems to be missing or wrong.",
        fr="Vérifiez les exposants : une puissance semble oubliée ou fausse.",
    )

    def miswrite(self, formula: Node, scene: Scene) -> Iterator[Draft]:
        powers = []
        for node, _, put in list_sites(formula):
            match node:
                case Operation("sqrt" | "cbrt" as name, (inside,)):
                    yield Draft(put(inside), _NO_ROOT if name == "sqrt" else self.message)
                case Operation("^", (base, exponent)):
                    powers.append(node)
                    detail = scene.name(_NO_POWER, symbol=base)
                    yield Draft(put(base), detail)
                    yield from (
                        Draft(put(wrong), detail, 0.3) for wrong in _miscount(base, exponent)
                    )
                    if isinstance(exponent, Operation) and exponent.operator == "/":
                        top, bottom = exponent.arguments
                        yield Draft(put(apply("/", apply("^", base, top), bottom)), _NO_BRACKETS)
        for power in {power: None for power in powers if powers.count(power) > 1}:
            yield Draft(swap(formula, {power: power.arguments[0]}))
        if len(powers) == 2:
            one, other = powers
            swaps: dict[Node, Node] = {
                one: apply("^", one.arguments[0], other.arguments[1]),
                other: apply("^", other.arguments[0], one.arguments[1]),
            }
            yield Draft(
                swap(formula, swaps),
                weight=0.5,
            )


def _miscount(base: Node, exponent: Node) -> Iterator[Node]:
    if exponent in (Number("3"), Number("4")) and isinstance(base, Name):
        yield apply("^", base, Number("2"))
    if exponent == Number("2"):
        yield apply("^", base, Number("3"))
