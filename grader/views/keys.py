"""What a click types for the student: their values, and the row of keys."""

from functools import lru_cache
from typing import NamedTuple

from solver.parts.quantity import list_quantities
from solver.templates.loading import Template
from solver.units.unit import Unit
from solver.variants.showing import list_told
from solver.variants.variant import Variant
from solver.variants.wording import value_plain
from solver.working.shown import find_shown

MOST_UNITS = 10


class Value(NamedTuple):
    tex: str
    typed: str
    text: str


class Keys(NamedTuple):
    symbols: tuple[tuple[str, str], ...]
    """The TeX of each, with how it is typed."""
    units: tuple[str, ...]


def list_values(*, variant: Variant, lang: str) -> list[Value]:
    quantities, table = variant.template.graph.quantities, find_shown(variant.template, lang).table
    return [
        Value(
            quantities[name].tex[lang],
            table.typed(name, lang),
            value_plain(quantities[name], variant, lang),
        )
        for name in list_told(variant, lang)
    ]


@lru_cache(maxsize=128)
def list_keys(template: Template, lang: str) -> Keys:
    """Units come in pieces and in the alphabet's order, so that no key gives an answer's unit."""
    shown = find_shown(template, lang)
    asked = [part.unit for part in list_quantities(template.parts.values())]
    pieces = (Unit(((atom, 1),)) for unit in (*asked, *shown.units) for atom, _ in unit.factors)
    units = list(dict.fromkeys(piece.plain for piece in pieces))[:MOST_UNITS]
    names = [*shown.values, *shown.unknowns]
    for part in template.parts.values():
        own = getattr(part, "table", None)
        names += [name for name in own.tex if name in shown.table.tex] if own else []
    symbols = {shown.table.tex[name][lang]: shown.table.typed(name, lang) for name in names}
    return Keys(tuple(symbols.items()), tuple(sorted(units, key=str.casefold)))
