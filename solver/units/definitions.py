"""The units that Ailette knows: those of `units.toml`, and the rest of what pint defines."""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import pint

from solver.units.dimension import TEMPERATURE, Dimension
from solver.units.unit import Atom

PREFIXES = {
    "f": ("femto", 1e-15),
    "p": ("pico", 1e-12),
    "n": ("nano", 1e-9),
    "μ": ("micro", 1e-6),
    "m": ("milli", 1e-3),
    "c": ("centi", 1e-2),
    "d": ("deci", 1e-1),
    "da": ("deca", 1e1),
    "h": ("hecto", 1e2),
    "k": ("kilo", 1e3),
    "M": ("mega", 1e6),
    "G": ("giga", 1e9),
    "T": ("tera", 1e12),
    "P": ("peta", 1e15),
}

DATA = tomllib.loads((files("solver.units") / "units.toml").read_text(encoding="utf-8"))

_PINT_BASES = ("mass", "length", "time", "temperature", "current", "substance", "luminosity")
# Pint takes these for plain multiples of a pure number or a power, which they are not.
_LOGARITHMIC = {"decade", "octave", "neper", "decibel"}


@dataclass(frozen=True, eq=False)
class Definition:
    """The head of `units.toml` says what each field means."""

    symbol: str
    pint: str
    topic: str = ""
    """Empty for a unit that only pint lists."""
    times: float = 1.0
    symbols: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    habits: tuple[str, ...] = ()
    prefixes: tuple[str, ...] = ()
    joins: bool = False
    ascii: str = ""
    others: tuple[str, ...] = ()
    rival: str = ""
    doubtful: tuple[str, ...] = ()
    counts: str = ""
    basis: str = ""
    currency: str = ""
    french: str = ""


def split_list(text: str) -> tuple[str, ...]:
    return tuple(item.strip() for item in text.split(",") if item.strip())


def _read_entry(topic: str, key: str, entry: Mapping[str, Any]) -> Definition:
    def listed(field: str) -> tuple[str, ...]:
        return split_list(entry.get(field, ""))

    return Definition(
        symbol=entry.get("shown", key),
        pint="dimensionless" if "currency" in entry else entry["is"],
        topic=topic,
        times=entry.get("times", 1.0),
        symbols=(*(() if entry.get("symbol_is_taken") else (key,)), *listed("also")),
        names=listed("names"),
        habits=listed("habits"),
        prefixes=tuple(PREFIXES) if entry.get("prefixes") == "all" else listed("prefixes"),
        joins=entry.get("joins", False),
        ascii=entry.get("ascii", key),
        others=listed("or"),
        rival=entry.get("rival", ""),
        doubtful=listed("doubtful"),
        counts=entry.get("counts", ""),
        basis=entry.get("basis", ""),
        currency=entry.get("currency", ""),
        french=entry.get("french", ""),
    )


def _list_definitions() -> dict[str, Definition]:
    units = {
        key: _read_entry(topic, key, entry)
        for topic, entries in DATA["units"].items()
        for key, entry in entries.items()
    }
    for key in DATA["columns"]["lengths"]:
        prefix, length = ("", units[key]) if key in units else (key[0], units[key[1:]])
        prefix_name = PREFIXES[prefix][0] if prefix else ""
        names = (prefix_name + name for name in length.names if " " not in name)
        heights = (key, *names, *length.habits[:1])
        for liquid, entry in DATA["columns"]["liquids"].items():
            units[key + liquid] = Definition(
                symbol=key + liquid,
                pint=f"{prefix_name}{length.pint} * {entry['is']}",
                topic="Heights of a liquid",
                symbols=(key + liquid,),
                names=tuple(
                    f"{height} {name}"
                    for height in heights
                    if height[0].isalpha() and height != "ml"
                    for name in split_list(entry["names"])
                ),
                ascii=key + liquid,
                # A pump's head, which is a length, is given in metres of water too.
                others=(key,),
            )
    return units


DEFINITIONS = _list_definitions()
CURRENCIES = tuple(dict.fromkeys(unit.currency for unit in DEFINITIONS.values() if unit.currency))


@cache
def _registry() -> "pint.UnitRegistry[float]":
    return pint.UnitRegistry()


def list_pint_units() -> Iterator[tuple[str, str]]:
    """Each spelling that pint has for a unit, with that unit's name. Constants are left out."""
    registry = _registry()
    source = (files("pint") / "constants_en.txt").read_text(encoding="utf-8")
    constants = {line.partition(" ")[0] for line in source.splitlines()}
    for spelling in registry:
        name = registry.get_name(spelling)
        if not (name in constants or name in _LOGARITHMIC or name.startswith("decibel")):
            yield spelling, name


@cache
def measure(definition: Definition, prefix: str = "") -> Atom | None:
    """None for a unit outside the SI's dimensions, such as a pixel or a statvolt."""
    registry = _registry()
    zero, one = (registry.Quantity(x, definition.pint).to_base_units() for x in (0.0, 1.0))
    powers = [one.dimensionality[f"[{base}]"].real for base in _PINT_BASES]
    if any(power % 1 for power in powers) or sum(map(bool, powers)) < len(one.dimensionality):
        return None
    money = ((definition.currency, 1),) if definition.currency else ()
    dimension = Dimension(tuple(map(int, powers)), money)
    is_scale = dimension == TEMPERATURE and not definition.pint.startswith("delta_")
    step = registry.Quantity(1.0, f"delta_{definition.pint}") if zero.magnitude else one
    solid, angle = divmod(int(dict(one.unit_items()).get("radian", 0).real), 2)
    in_ascii = prefix.replace("μ", "u") + definition.ascii
    is_compound = any(sign in in_ascii for sign in "*/")
    size = float(f"{step.to_base_units().magnitude * definition.times:.15g}")
    return Atom(
        symbol=prefix + definition.symbol,
        ascii=f"({in_ascii})" if is_compound else in_ascii,
        stem=definition.symbol,
        scale=PREFIXES.get(prefix, ("", 1.0))[1] * size,
        dimension=dimension,
        zero=zero.magnitude if is_scale else None,
        angle=angle,
        solid=solid,
        counts=definition.counts,
        basis=definition.basis,
        is_everyday=definition.joins,
        is_rare=not definition.topic,
        doubtful=() if prefix else definition.doubtful,
        french=definition.french,
    )
