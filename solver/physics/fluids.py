"""Liquid water at saturation, and dry air at one atmosphere.

The data are CoolProp's (the IAPWS and Lemmon formulations), to four figures.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from solver.physics.declarations import (
    CONDUCTIVITY,
    DENSITY,
    HEAT_CAPACITY,
    VISCOSITY,
    Function,
    interpolate,
)

_PROPERTIES = (
    ("density", DENSITY, r"\rho"),
    ("viscosity", VISCOSITY, r"\mu"),
    ("heat_capacity", HEAT_CAPACITY, "c_p"),
    ("conductivity", CONDUCTIVITY, "k"),
    ("latent_heat", "J/kg", "L_v"),
)

# By °C, the properties above in SI units.
_WATER = {
    0: (999.8, 0.001791, 4220, 0.5556, 2501e3),
    5: (999.9, 0.001518, 4205, 0.5677, 2489e3),
    10: (999.7, 0.001306, 4196, 0.5787, 2477e3),
    15: (999.1, 0.001138, 4189, 0.5887, 2465e3),
    20: (998.2, 0.001002, 4184, 0.598, 2454e3),
    25: (997, 0.00089, 4182, 0.6065, 2442e3),
    30: (995.6, 0.0007972, 4180, 0.6143, 2430e3),
    35: (994, 0.0007191, 4180, 0.6216, 2418e3),
    40: (992.2, 0.0006527, 4180, 0.6284, 2406e3),
    45: (990.2, 0.0005958, 4180, 0.6347, 2394e3),
    50: (988, 0.0005465, 4182, 0.6406, 2382e3),
    55: (985.7, 0.0005036, 4183, 0.646, 2370e3),
    60: (983.2, 0.000466, 4185, 0.651, 2358e3),
    70: (977.7, 0.0004035, 4190, 0.6597, 2333e3),
    80: (971.8, 0.000354, 4197, 0.667, 2308e3),
    90: (965.3, 0.0003142, 4205, 0.6728, 2282e3),
    100: (958.3, 0.0002816, 4216, 0.6772, 2256e3),
    110: (950.9, 0.0002546, 4228, 0.6803, 2230e3),
    120: (943.1, 0.000232, 4244, 0.6822, 2202e3),
    130: (934.8, 0.0002129, 4261, 0.683, 2174e3),
    140: (926.1, 0.0001966, 4283, 0.6825, 2144e3),
    150: (917, 0.0001826, 4307, 0.681, 2114e3),
    160: (907.4, 0.0001704, 4335, 0.6787, 2082e3),
    170: (897.5, 0.0001598, 4368, 0.6755, 2049e3),
    180: (887, 0.0001504, 4405, 0.6713, 2014e3),
    190: (876.1, 0.000142, 4447, 0.6661, 1978e3),
    200: (864.7, 0.0001346, 4496, 0.66, 1940e3),
}
_AIR = {
    -40: (1.516, 1.515e-05, 1006, 0.02122),
    -20: (1.396, 1.62e-05, 1006, 0.02281),
    0: (1.293, 1.722e-05, 1006, 0.02436),
    20: (1.205, 1.821e-05, 1006, 0.02587),
    40: (1.127, 1.917e-05, 1007, 0.02735),
    60: (1.06, 2.01e-05, 1008, 0.0288),
    80: (0.9995, 2.101e-05, 1009, 0.03023),
    100: (0.9459, 2.19e-05, 1011, 0.03162),
    125: (0.8864, 2.298e-05, 1014, 0.03333),
    150: (0.834, 2.403e-05, 1017, 0.035),
    175: (0.7874, 2.505e-05, 1021, 0.03664),
    200: (0.7458, 2.605e-05, 1025, 0.03825),
    250: (0.6745, 2.797e-05, 1034, 0.04138),
    300: (0.6157, 2.981e-05, 1045, 0.04442),
    350: (0.5662, 3.158e-05, 1057, 0.04737),
    400: (0.5242, 3.328e-05, 1069, 0.05024),
    450: (0.4879, 3.493e-05, 1081, 0.05305),
    500: (0.4564, 3.653e-05, 1092, 0.0558),
}


def _read(kelvins: Sequence[float], logarithms: Sequence[float], temperature: float) -> float:
    # Viscosity and a gas's density are far straighter on logarithmic scales.
    return math.exp(interpolate(math.log(temperature), kelvins, logarithms))


def _declare(fluid: str, state: str, data: Mapping[int, Sequence[float]]) -> Iterator[Function]:
    kelvins = [math.log(celsius + 273.15) for celsius in data]
    for (name, unit, tex), column in zip(
        _PROPERTIES, zip(*data.values(), strict=True), strict=False
    ):
        yield Function(
            f"{fluid}_{name}",
            f"The {name.replace('_', ' ')} of {state}.",
            {"T": "K"},
            unit,
            valid=(f"{min(data)} [degC] <= T <= {max(data)} [degC]",),
            compute=partial(_read, kelvins, [math.log(value) for value in column]),
            tex=tex,
        )


FUNCTIONS = (
    *_declare("water", "saturated liquid water", _WATER),
    *_declare("air", "dry air at 1 atm", _AIR),
)
