"""Dimensionless groups."""

from solver.physics.declarations import (
    COEFFICIENT,
    CONDUCTIVITY,
    DENSITY,
    DIFFERENCE,
    HEAT_CAPACITY,
    VISCOSITY,
    Function,
)

FUNCTIONS = (
    Function(
        "reynolds",
        "The Reynolds number.",
        {"rho": DENSITY, "v": "m/s", "D": "m", "mu": VISCOSITY},
        "",
        "rho*v*D/mu",
    ),
    Function(
        "prandtl",
        "The Prandtl number.",
        {"mu": VISCOSITY, "cp": HEAT_CAPACITY, "k": CONDUCTIVITY},
        "",
        "mu*cp/k",
    ),
    Function(
        "nusselt",
        "The Nusselt number, with the fluid's k.",
        {"h": COEFFICIENT, "D": "m", "k": CONDUCTIVITY},
        "",
        "h*D/k",
    ),
    Function(
        "h_from_nusselt",
        "The coefficient that a Nusselt number stands for.",
        {"Nu": "", "k": CONDUCTIVITY, "D": "m"},
        COEFFICIENT,
        "Nu*k/D",
    ),
    Function(
        "biot",
        "The Biot number, with the solid's k.",
        {"h": COEFFICIENT, "L": "m", "k": CONDUCTIVITY},
        "",
        "h*L/k",
    ),
    Function(
        "grashof",
        "The Grashof number, for an expansivity beta.",
        {"beta": "1/K", "dT": DIFFERENCE, "L": "m", "rho": DENSITY, "mu": VISCOSITY},
        "",
        "g*beta*dT*L**3*rho**2/mu**2",
    ),
    Function(
        "equivalent_diameter",
        "For a flow section A and a wetted or heated perimeter P.",
        {"A": "m**2", "P": "m"},
        "m",
        "4*A/P",
    ),
)
