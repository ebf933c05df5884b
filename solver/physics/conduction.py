"""Resistances and conduction."""

from solver.physics.declarations import (
    ANY,
    COEFFICIENT,
    CONDUCTIVITY,
    DENSITY,
    HEAT_CAPACITY,
    Function,
)

_SHELL = {"r1": "m", "r2": "m", "k": CONDUCTIVITY}

FUNCTIONS = (
    Function(
        "plane_resistance",
        "A plane wall of thickness e.",
        {"e": "m", "k": CONDUCTIVITY, "A": "m**2"},
        "K/W",
        "e/(k*A)",
    ),
    Function(
        "plane_resistance_of_area",
        "The same, for unit area.",
        {"e": "m", "k": CONDUCTIVITY},
        "m**2*K/W",
        "e/k",
    ),
    Function(
        "cylinder_resistance",
        "A cylindrical shell. Two diameters do as well as two radii.",
        {**_SHELL, "L": "m"},
        "K/W",
        "ln(r2/r1)/(2*pi*k*L)",
        ("r1 <= r2",),
    ),
    Function(
        "cylinder_resistance_of_length",
        "The same, for unit length.",
        _SHELL,
        "m*K/W",
        "ln(r2/r1)/(2*pi*k)",
        ("r1 <= r2",),
    ),
    Function(
        "sphere_resistance",
        "A spherical shell.",
        _SHELL,
        "K/W",
        "(r2 - r1)/(4*pi*k*r1*r2)",
        ("r1 <= r2",),
    ),
    Function(
        "film_resistance",
        "A fluid film on an area A.",
        {"h": COEFFICIENT, "A": "m**2"},
        "K/W",
        "1/(h*A)",
    ),
    Function(
        "film_resistance_of_area", "The same, for unit area.", {"h": COEFFICIENT}, "m**2*K/W", "1/h"
    ),
    Function(
        "film_resistance_of_length",
        "A film on unit length of a tube.",
        {"h": COEFFICIENT, "D": "m"},
        "m*K/W",
        "1/(pi*D*h)",
    ),
    Function(
        "series", "Two resistances or more, in series.", {"R1": ANY, "R2": ANY}, ANY, " + ".join
    ),
    Function(
        "parallel",
        "Two resistances or more, in parallel.",
        {"R1": ANY, "R2": ANY},
        ANY,
        lambda names: f"1/({' + '.join(f'1/{name}' for name in names)})",
    ),
    Function(
        "log_mean",
        "The logarithmic mean, of areas for instance. Equal ends give their value.",
        {"a": ANY, "b": ANY},
        ANY,
        "if(abs(a - b) > 1e-6*abs(a), (a - b)/ln(a/b), (a + b)/2)",
        ("a/b > 0",),
    ),
    Function(
        "arithmetic_mean_area",
        "The mean area of a thin cylindrical shell.",
        {"A_in": "m**2", "A_out": "m**2"},
        "m**2",
        "(A_in + A_out)/2",
        ("A_out/A_in < 2",),
    ),
    Function(
        "box_mean_area",
        "The mean area of the thick walls of a box.",
        {"A_in": "m**2", "A_out": "m**2"},
        "m**2",
        "0.725*sqrt(A_in*A_out)",
        ("A_out/A_in > 2",),
    ),
    Function(
        "critical_radius",
        "The outer radius at which a sheathed cylinder loses most.",
        {"k": CONDUCTIVITY, "h": COEFFICIENT},
        "m",
        "k/h",
    ),
    Function(
        "diffusivity",
        "The thermal diffusivity.",
        {"k": CONDUCTIVITY, "rho": DENSITY, "cp": HEAT_CAPACITY},
        "m**2/s",
        "k/(rho*cp)",
    ),
)
