"""A term of a sum left out, such as one resistance of a series."""

from collections.abc import Iterator

from solver.formulas.tree import Node, Operation, apply, edits
from solver.language import phrase
from solver.slips.base import Measures, SlipKind, is_temperature


class MissingTerm(SlipKind):
    name = "missing_term"
    message = phrase(
        en="Check that every term of a sum is counted: one seems to be missing.",
        fr="Vérifiez que tous les termes d'une somme sont comptés : il semble en manquer un.",
    )

    def miswrite(self, formula: Node, measures: Measures) -> Iterator[Node]:
        def shorten(node: Node) -> Iterator[Node]:
            match node:
                case Operation("+" | "-" as sign, (left, right)):
                    # Dropping a temperature is a slip of its own.
                    if not (is_temperature(left, measures) or is_temperature(right, measures)):
                        yield left
                        yield right if sign == "+" else apply("neg", right)

        return edits(formula, shorten)
