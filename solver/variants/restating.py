"""Carry a student's own givens over to another version of their problem."""

from decimal import Decimal

from solver.graph.model import Draw, Given, StepError
from solver.language import Text, phrase
from solver.templates.errors import TemplateError
from solver.templates.loading import Template
from solver.units.unit import GAUGE
from solver.variants.variant import Variant, solve_variant

PARTS_DIFFER = phrase(
    en="The part “{name}” is new, gone, or of another kind. Students' answers would not match "
    "the parts.",
    fr="La question « {name} » est nouvelle, supprimée, ou d'un autre type. Les réponses des "
    "étudiants ne correspondraient plus aux questions.",
)
OPTIONS_DIFFER = phrase(
    en="The options of “{name}” are not those that students chose from.",
    fr="Les choix de « {name} » ne sont plus ceux qui étaient proposés aux étudiants.",
)
CELLS_DIFFER = phrase(
    en="The values asked for in “{name}” are not those that students filled in.",
    fr="Les valeurs demandées dans « {name} » ne sont plus celles que les étudiants ont remplies.",
)
ASKED_OF_OTHERS = phrase(
    en="With its new condition, the part “{name}” would appear or vanish for some students.",
    fr="Avec sa nouvelle condition, la question « {name} » apparaîtrait ou disparaîtrait pour "
    "certains étudiants.",
)
NEW_GIVEN = phrase(
    en="The given “{name}” is new and varies, so students have no stored value for it.",
    fr="La donnée « {name} » est nouvelle et variable : les étudiants n'ont pas de valeur "
    "enregistrée pour elle.",
)
OTHER_DIMENSION = phrase(
    en="The given “{name}” is now another kind of quantity than the one that students saw.",
    fr="La donnée « {name} » n'est plus une grandeur de même nature que celle vue par les "
    "étudiants.",
)
ROWS_DIFFER = phrase(
    en="The table “{name}” is new, or its rows have been removed or reordered.",
    fr="La table « {name} » est nouvelle, ou ses lignes ont été supprimées ou déplacées.",
)
UNSOLVABLE = phrase(
    en="It cannot be solved with a student's values. {cause}",
    fr="Elle ne peut pas être résolue avec les valeurs d'un étudiant. {cause}",
)


class CannotRestateError(ValueError):
    def __init__(self, message: Text, **values: object) -> None:
        self.message = message.format(**values)
        super().__init__(self.message["en"])


def restate_variant(variant: Variant, template: Template, seed: int) -> Variant:
    """The givens stay as the student saw them, whatever the new ranges and requirements say."""
    check_compatible(variant.whole, template)
    old = variant.template.graph.givens
    givens = {
        name: _convert(variant.draw.givens[name], old[name], given)
        if name in old
        else given.options[0]
        for name, given in template.graph.givens.items()
        if name in old or not given.derivation
    }
    rows = {name: variant.draw.rows[name] for name in template.graph.tables}
    try:
        solved = solve_variant(template, Draw(template.graph.derive(givens), rows), seed)
    except (StepError, TemplateError) as error:
        raise CannotRestateError(UNSOLVABLE, cause=error) from None
    if moved := solved.references.keys() ^ variant.references.keys():
        raise CannotRestateError(ASKED_OF_OTHERS, name=min(moved))
    references = {
        name: template.parts[name].carry_over(variant.references[name], reference)
        for name, reference in solved.references.items()
    }
    return Variant(template, solved.draw, solved.values, references)


def check_compatible(old: Template, new: Template) -> None:
    for name in {**old.parts, **new.parts}:
        before, after = old.parts.get(name), new.parts.get(name)
        if before is None or after is None or before.kind != after.kind:
            raise CannotRestateError(PARTS_DIFFER, name=name)
        if before.shape != after.shape:
            message = OPTIONS_DIFFER if before.cells == (before,) else CELLS_DIFFER
            raise CannotRestateError(message, name=name)
    for name, given in new.graph.givens.items():
        if name not in old.graph.givens and len(given.options) > 1:
            raise CannotRestateError(NEW_GIVEN, name=name)
        if name in old.graph.givens and not _is_same_kind(old.graph.givens[name], given):
            raise CannotRestateError(OTHER_DIMENSION, name=name)
    for name, table in new.graph.tables.items():
        labels = old.graph.tables[name].labels if name in old.graph.tables else None
        # A label may be corrected, but not moved to another row.
        moved = any(
            a != b and b in (labels or ()) for a, b in zip(labels or (), table.labels, strict=False)
        )
        if labels is None or len(table.labels) < len(labels) or moved:
            raise CannotRestateError(ROWS_DIFFER, name=name)


def _is_same_kind(old: Given, new: Given) -> bool:
    before, after = old.unit, new.unit
    recounts = (before.angle and after.cycles) or (before.cycles and after.angle)
    is_alike = (before.dimension, before.is_temperature) == (after.dimension, after.is_temperature)
    return is_alike and not recounts and (before.basis == GAUGE) == (after.basis == GAUGE)


def _convert(value: Decimal, old: Given, new: Given) -> Decimal:
    if old.unit == new.unit:
        return value
    return Decimal(f"{new.unit.from_si(old.unit.to_si(float(value))):.12g}")
