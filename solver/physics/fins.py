"""Fins of uniform section, with an insulated tip."""

from solver.physics.declarations import COEFFICIENT, CONDUCTIVITY, Function

_MATERIALS = {"h": COEFFICIENT, "k": CONDUCTIVITY}
_FIN = {"T_base": "K", "T_fluid": "K", "m": "1/m", "L": "m"}

FUNCTIONS = (
    Function(
        "fin_parameter",
        "m, for a perimeter P and a section A.",
        {**_MATERIALS, "P": "m", "A": "m**2"},
        "1/m",
        "sqrt(h*P/(k*A))",
    ),
    Function(
        "pin_fin_parameter",
        "m, for a round pin.",
        {**_MATERIALS, "D": "m"},
        "1/m",
        "sqrt(4*h/(k*D))",
    ),
    Function(
        "plate_fin_parameter",
        "m, for a wide fin of thickness t.",
        {**_MATERIALS, "t": "m"},
        "1/m",
        "sqrt(2*h/(k*t))",
    ),
    Function(
        "fin_efficiency",
        "The heat rate over that of an isothermal fin.",
        {"m": "1/m", "L": "m"},
        "",
        "tanh(m*L)/(m*L)",
    ),
    Function(
        "fin_heat_rate",
        "The power through the base, of section A.",
        {**_FIN, "k": CONDUCTIVITY, "A": "m**2"},
        "W",
        "k*A*m*(T_base - T_fluid)*tanh(m*L)",
    ),
    Function(
        "fin_temperature",
        "The temperature at x from the base.",
        {**_FIN, "x": "m"},
        "K",
        "T_fluid + (T_base - T_fluid)*cosh(m*(L - x))/cosh(m*L)",
        ("0 <= x <= L",),
    ),
    Function(
        "fin_tip_temperature",
        "The temperature of the tip.",
        _FIN,
        "K",
        "T_fluid + (T_base - T_fluid)/cosh(m*L)",
    ),
)
