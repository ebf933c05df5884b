"""A variant, and the form in which it is stored."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from solver.formulas.evaluation import FAILURES, Values
from solver.graph.fields import Fault, SpecError
from solver.graph.model import Draw, StepError
from solver.graph.sizes import settle
from solver.language import say
from solver.parts.base import Reference
from solver.templates.loading import Template
from solver.variants.narrowing import narrow_template


@dataclass(frozen=True, eq=False)
class Variant:
    template: Template
    """With only the parts that this variant asks, which are those that have a reference."""
    draw: Draw
    values: Values
    """Every given and step, in SI units."""
    references: Mapping[str, Reference]
    whole: Template = field(init=False)
    """The template as it was passed."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "whole", self.template)
        object.__setattr__(self, "template", narrow_template(self.template, self.references))

    @cached_property
    def shown(self) -> Values:
        """The values as a solution shows them, where a zero is a zero."""
        return settle(self.template.graph, self.values)

    def stored_draw(self) -> dict[str, Any]:
        """JSON that keeps every figure, and each unit in case a later version changes it."""
        givens = {
            name: {"value": str(self.draw.givens[name]), "unit": given.unit.ascii}
            for name, given in self.template.graph.givens.items()
        }
        return {"givens": givens, "rows": dict(self.draw.rows)}


def solve_variant(template: Template, draw: Draw, seed: int = 0) -> Variant:
    """Solve for these givens, whether or not they meet the requirements. Raises TemplateError."""
    with template.origin.reporting():
        try:
            values = template.graph.solve(draw)
        except StepError as error:
            message = say(
                "With these givens, {error}. Change the givens or the formula.", error=error
            )
            raise SpecError(Fault(error.step.place, message)) from None
        references = {}
        for name, part in template.parts.items():
            if not part.is_asked(values):
                continue
            try:
                references[name] = part.reference(values, seed)
            except FAILURES:
                message = say(
                    "With these givens, the part “{name}” has no answer. Change the givens.",
                    name=name,
                )
                raise SpecError(Fault(part.place, message)) from None
    return Variant(template, draw, values, references)


def restore_variant(
    template: Template, stored_draw: Mapping[str, Any], references: Mapping[str, Reference]
) -> Variant:
    """The variant as it was stored for this template. Its references are not computed again."""
    givens = {name: Decimal(given["value"]) for name, given in stored_draw["givens"].items()}
    draw = Draw(givens, stored_draw["rows"])
    return Variant(template, draw, template.graph.solve(draw), references)
