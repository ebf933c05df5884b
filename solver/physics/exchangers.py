"""Heat exchangers."""

from solver.language import phrase
from solver.physics.declarations import COEFFICIENT, CONDUCTIVITY, DIFFERENCE, Function, SharedTable

_TUBE = {"D1": "m", "D2": "m"}
_S = "sqrt(R**2 + 1)"
_SHELL_LOG = f"ln((2 - P*(R + 1 - {_S}))/(2 - P*(R + 1 + {_S})))"

FUNCTIONS = (
    Function(
        "log_mean_difference",
        "From the differences at the two ends, which may be equal.",
        {"dT1": DIFFERENCE, "dT2": DIFFERENCE},
        DIFFERENCE,
        "log_mean(dT1, dT2)",
        ("dT1 > 0",),
    ),
    Function(
        "shell_factor",
        "F, for one shell pass and an even number of tube passes. R may be 1.",
        {"P": "", "R": ""},
        "",
        f"if(abs(R - 1) > 1e-7, {_S}/(R - 1)*(ln((1 - P)/(1 - P*R))/{_SHELL_LOG}), "
        f"{_S}*P/(1 - P)/{_SHELL_LOG})",
        ("R > 0", f"0 < P < 2/(R + 1 + {_S})"),
    ),
    Function(
        "tube_overall_coefficient",
        "U of a clean tube on its inner area; 1 is inside and 2 outside.",
        {**_TUBE, "k": CONDUCTIVITY, "h1": COEFFICIENT, "h2": COEFFICIENT},
        COEFFICIENT,
        "1/(1/h1 + D1*ln(D2/D1)/(2*k) + D1/(D2*h2))",
        ("D1 <= D2",),
    ),
    Function(
        "fouled_coefficient",
        "The same U, with a deposit on each face.",
        {"U": COEFFICIENT, **_TUBE, "Rf1": "m**2*K/W", "Rf2": "m**2*K/W"},
        COEFFICIENT,
        "1/(1/U + Rf1 + Rf2*D1/D2)",
    ),
)

FOULING = SharedTable(
    "fouling",
    "Fouling resistances.",
    {"Rf": "m**2*K/W"},
    {
        "cool_sea_water": (phrase(en="cool sea water", fr="eau de mer froide"), (1e-4,)),
        "warm_sea_water": (phrase(en="warm sea water", fr="eau de mer chaude"), (2e-4,)),
        "river_water": (phrase(en="river water", fr="eau de rivière"), (10e-4,)),
        "boiler_water": (phrase(en="boiler water", fr="eau de chaudière"), (2e-4,)),
        "steam": (phrase(en="steam", fr="vapeur d'eau"), (1e-4,)),
    },
)
