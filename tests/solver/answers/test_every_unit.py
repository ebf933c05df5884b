"""Every known unit, in every spelling. pint gives the sizes, apart from the code that reads."""

import math
import random
import re

import pint
import pytest

from solver import check_quantity
from solver.notation.characters import strip_accents
from solver.units.definitions import DEFINITIONS, PREFIXES, list_pint_units
from solver.units.reading import parse_unit

PINT = pint.UnitRegistry()
TOPICS = sorted({unit.topic for unit in DEFINITIONS.values()})
SCALES = ("degC", "degF", "degR", "kelvin")


def list_spellings(unit):
    """Each with the size of its prefix."""
    for name in unit.names:
        plural = " ".join([name.split()[0] + "s", *name.split()[1:]])
        forms = {name, name.replace(" ", "-"), strip_accents(name), rf"\text{{{name}}}"}
        # A short name is a symbol too, whose case and ending may tell it from another.
        if re.match(r"\w{4}", name):
            forms |= {name.upper(), name.capitalize(), name if name.endswith("s") else plural}
        yield from ((form, 1) for form in sorted(forms))
    for habit in unit.habits:
        yield habit, 1
    for prefix in ("", *unit.prefixes):
        prefix_name, size = PREFIXES.get(prefix, ("", 1))
        for symbol in unit.symbols:
            if not (prefix and symbol.startswith(("°", "deg"))):
                text = prefix + symbol
                yield from ((form, size) for form in (text, f"[{text}]", text.replace("μ", "µ")))
        yield from ((prefix_name + name, size) for name in unit.names[:1] if prefix)


def key_of(unit, number):
    """In base units, unless the unit says more than its size, or is a point on a scale."""
    if unit.basis or unit.counts or unit.currency or unit.pint in SCALES:
        return f"{number!r} {unit.ascii}"
    return in_base_units(PINT.Quantity(number * unit.times, unit.pint))


def in_base_units(quantity):
    base = quantity.to_base_units()
    text = "*".join(f"{name}**{power}" for name, power in base.unit_items())
    text = text.replace("radian**2", "steradian")
    return f"{base.magnitude!r} {'delta_degC' if text == 'kelvin**1' else text}"


def verdicts(number, spelling, key, source):
    """Of the right value, and of another size."""
    lang, other = source.choice(["en", "fr"]), source.choice([1.25, 0.5, math.tau, 10, 1e-3, 60])
    return [
        check_quantity(f"{value:.9e} {spelling}", key, lang=lang).verdict
        for value in (number, number * other)
    ]


@pytest.mark.parametrize("topic", TOPICS)
def test_right_value_is_never_incorrect_and_another_is_never_correct(topic):
    source, found = random.Random(0), []
    for unit in (unit for unit in DEFINITIONS.values() if unit.topic == topic):
        for spelling, size in list_spellings(unit):
            number = source.uniform(300, 900)
            found.append(
                (spelling, *verdicts(number / size, spelling, key_of(unit, number), source))
            )
    assert [each for each in found if each[1] == "incorrect" or each[2] == "correct"] == []
    unread = [spelling for spelling, right, _ in found if right == "invalid"]
    assert len(unread) < 0.05 * len(found), unread


def test_whatever_else_pint_names_is_never_incorrect():
    source, found = random.Random(0), []
    # An engineer's calorie is 4.1868 J, barrel is of oil and therm is of 100 000 Btu.
    ours = {name.replace(" ", "_") for unit in DEFINITIONS.values() for name in unit.names}
    for name in sorted({name for _, name in list_pint_units()} - ours):
        quantity = PINT.Quantity(437.0, name)
        powers = dict(quantity.to_base_units().unit_items())
        is_si = powers.keys() <= {"meter", "kilogram", "second", "ampere", "mole", "candela"}
        if is_si and not any(power % 1 for power in powers.values()):
            found.append((name, *verdicts(437.0, name, in_base_units(quantity), source)))
    assert [each for each in found if each[1:] != ("correct", "incorrect")] == []
    assert len(found) > 150


def test_an_author_can_write_every_unit_and_it_is_stored_as_it_is():
    for definition in DEFINITIONS.values():
        for prefix in ("", *definition.prefixes) if definition.symbols else ():
            unit = parse_unit(prefix + definition.symbols[0])
            again = parse_unit(unit.ascii)
            assert again.is_same_size(unit), unit.ascii
            assert again.basis == unit.basis or unit.basis == "absolute", unit.ascii
