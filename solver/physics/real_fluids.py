"""The state of a real fluid, from CoolProp, which is loaded by the first call."""

import atexit
import importlib
import math
import os
import threading
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from solver.language import say
from solver.numerics.effort import NoValueError, spend
from solver.numerics.scanning import find_roots

State = Mapping[str, float]
"""By the letters below, in SI units. `x` is NaN outside the dome."""

INPUTS = ("P", "T", "x", "h", "s", "u", "v")

_KEYS = {"P": "P", "T": "T", "x": "Q", "h": "Hmass", "s": "Smass", "u": "Umass", "v": "Dmass"}
_TRANSPORT = {"mu": "viscosity", "k": "conductivity", "cp": "Cpmass", "Pr": "Prandtl"}
# CoolProp cannot start from these pairs.
_INDIRECT = ({"T", "h"}, {"T", "u"}, {"h", "u"}, {"s", "u"}, {"x", "h"}, {"x", "s"}, {"x", "u"})
_OTHER_NAMES = {
    "Water": "steam eau vapeur",
    "Ammonia": "ammoniac",
    "Nitrogen": "azote",
    "Oxygen": "oxygène",
    "Hydrogen": "hydrogène",
    "Helium": "hélium",
    "Methane": "méthane",
    "R1234ze(E)": "r1234ze",
    "R1233zd(E)": "r1233zd",
}
_EFFORT = 1000

_lock = threading.Lock()


def is_installed() -> bool:
    return find_spec("CoolProp") is not None


@cache
def _coolprop() -> Any:
    """Its fitted saturation curves would take five seconds to load in every process, and the
    equations of state give the same values. It announces their absence on standard output.
    """
    os.environ["COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY"] = "1"
    with _lock, Path(os.devnull).open("w") as nowhere:
        output = os.dup(1)
        try:
            os.dup2(nowhere.fileno(), 1)
            return importlib.import_module("CoolProp.CoolProp")
        finally:
            os.dup2(output, 1)
            os.close(output)


@cache
def list_fluids() -> dict[str, str]:
    """CoolProp's name, by each name that a formula can hold, in small letters."""
    library, fluids = _coolprop(), {}
    for fluid in library.get_global_param_string("FluidsList").split(","):
        aliases = library.get_fluid_param_string(fluid, "aliases").split(",")
        for name in (fluid, *aliases, *_OTHER_NAMES.get(fluid, "").split()):
            fluids[name.lower().replace("-", "_")] = fluid
    return {name: fluid for name, fluid in fluids.items() if name.isidentifier()}


@cache
def _engine(fluid: str) -> Any:
    return _coolprop().AbstractState("HEOS", fluid)


# Where the collector is frozen, as in the web server, CoolProp would report them as leaks at exit.
atexit.register(_engine.cache_clear)


def find_state(fluid: str, **inputs: float) -> State:
    """From two properties. Raises NoValueError."""
    spend(_EFFORT)
    if set(inputs) in _INDIRECT:
        return _search(fluid, inputs)
    return _update(fluid, *inputs.items())


def find_transport(fluid: str, name: str, state: State) -> float:
    """A mixture of liquid and vapour has none."""
    if 0 < state["x"] < 1:
        raise NoValueError(say("{fluid} is a mixture of liquid and vapour there", fluid=fluid))
    other = "v" if math.isnan(state["x"]) else "x"
    return _update(fluid, ("T", state["T"]), (other, state[other]), extra=name)[name]


@lru_cache(maxsize=512)
def _update(fluid: str, *inputs: tuple[str, float], extra: str = "") -> State:
    library, engine = _coolprop(), _engine(fluid)
    keys = {**_KEYS, extra: _TRANSPORT[extra]} if extra else _KEYS
    index = library.get_parameter_index
    try:
        pairs = [
            x for n, value in inputs for x in (index(keys[n]), 1 / value if n == "v" else value)
        ]
        with _lock:
            engine.unspecify_phase()
            engine.update(*library.generate_update_pair(*pairs))
            state = {name: engine.keyed_output(index(key)) for name, key in keys.items()}
        # Past its range, CoolProp extrapolates without a word.
        is_in_range = engine.Tmin() - 0.02 <= state["T"] <= engine.Tmax()
    except (ValueError, RuntimeError, ZeroDivisionError):
        is_in_range = False
    if not is_in_range:
        raise NoValueError(say("{fluid} has no single known state there", fluid=fluid))
    return {**state, "v": 1 / state["v"], "x": state["x"] if 0 <= state["x"] <= 1 else math.nan}


def _search(fluid: str, inputs: Mapping[str, float]) -> State:
    """Along the line of the one property, for where the other has its value."""
    held, wanted = sorted(inputs, key=INPUTS.index)
    engine = _engine(fluid)
    if held == "x":
        varied, low, high = "T", engine.Tmin(), engine.T_critical()
    else:
        varied, low, high = "v", 5e-4, 1e4

    def at(logarithm: float) -> State:
        return find_state(fluid, **{held: inputs[held], varied: math.exp(logarithm)})

    roots = find_roots(lambda x: at(x)[wanted] - inputs[wanted], math.log(low), math.log(high))
    # At pressures far beyond any plant's, a liquid reaches the same value again.
    states = [state for state in map(at, roots) if state["P"] < 5 * engine.p_critical()]
    if len(states) != 1:
        raise NoValueError(say("{fluid} has no single known state there", fluid=fluid))
    return states[0]
