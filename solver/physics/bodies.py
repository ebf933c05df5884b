"""Convection around cylinders, bars and spheres."""

from solver.language import phrase
from solver.physics.declarations import (
    COEFFICIENT,
    DIFFERENCE,
    VISCOSITY,
    Chart,
    Function,
    SharedTable,
)

_FLOW = {"Re": "", "Pr": ""}
_WALL = {"mu": VISCOSITY, "mu_wall": VISCOSITY}
_WHITAKER = "(0.4*Re**0.5 + 0.06*Re**(2/3))*Pr**0.4*(mu/mu_wall)**0.25"
_KCAL_PER_HOUR = 4186.8 / 3600

# In kcal/(h·m²·K).
_STILL_AIR = Chart(
    corner="D (mm) \\\\ ΔT (K)",
    columns=(28, 56, 83, 111),
    rows={25: (11, 12.2, 13.3, 14.7), 76: (10, 11, 12.1, 13.3), 111: (9.5, 10.5, 11.5, 12.8)},
)


def _still_air_h(diameter: float, excess: float) -> float:
    return _STILL_AIR.read(diameter * 1000, excess) * _KCAL_PER_HOUR


FUNCTIONS = (
    Function(
        "nu_whitaker_cylinder",
        "Whitaker, for a cylinder across a stream.",
        {**_FLOW, **_WALL},
        "",
        _WHITAKER,
        ("40 < Re < 1e5", "0.67 < Pr < 300", "0.25 < mu/mu_wall < 5.2"),
    ),
    Function(
        "nu_churchill_bernstein",
        "Churchill and Bernstein, for the same.",
        _FLOW,
        "",
        "0.3 + 0.62*Re**0.5*Pr**(1/3)/(1 + (0.4/Pr)**(2/3))**0.25*(1 + (Re/282000)**(5/8))**0.8",
        ("100 < Re < 1e7", "Re*Pr > 0.2"),
    ),
    Function(
        "nu_bar",
        "A bar across a stream, with a row of the table bar_sections.",
        {**_FLOW, "C": "", "m": "", "Re_min": "", "Re_max": ""},
        "",
        "C*Re**m*Pr**0.35",
        ("Re_min < Re < Re_max",),
    ),
    Function(
        "nu_whitaker_sphere",
        "Whitaker, for a sphere.",
        {**_FLOW, **_WALL},
        "",
        f"2 + {_WHITAKER}",
        ("3.5 < Re < 7.6e4", "0.71 < Pr < 380", "1 < mu/mu_wall < 3.2"),
    ),
    Function(
        "nu_katsnelson",
        "Katsnelson and Timofeyeva, for a sphere at any Re.",
        {**_FLOW, **_WALL},
        "",
        "2 + 0.03*Pr**0.33*Re**0.54 + 0.35*Pr**0.36*Re**0.58",
        ("0.71 < Pr < 380", "1 < mu/mu_wall < 3.2"),
    ),
    Function(
        "nu_sphere_stagnation",
        "At the stagnation point of a sphere.",
        {"Re": ""},
        "",
        "0.37*Re**0.53",
        ("4.4e4 < Re < 1.5e5",),
    ),
    Function(
        "h_horizontal_tube_in_air",
        "Laminar natural convection alone, on a tube dT warmer than the air.",
        {"D": "m", "dT": DIFFERENCE},
        COEFFICIENT,
        "1.32 [W/(m**1.75*K**1.25)] * (dT/D)**0.25",
        ("dT >= 0",),
    ),
    Function(
        "still_air_h",
        "Convection and radiation together on a bare pipe, read linearly both ways "
        "from a table in kcal/(h·m²·K).",
        {"D": "m", "dT": DIFFERENCE},
        COEFFICIENT,
        valid=("25 [mm] <= D <= 111 [mm]", "28 [delta_degC] <= dT <= 111 [delta_degC]"),
        compute=_still_air_h,
        tex="h",
        chart=_STILL_AIR,
    ),
)

_HEXAGON_FACE = phrase(en="hexagon, face to the flow", fr="hexagone, face à l'écoulement")

BAR_SECTIONS = SharedTable(
    "bar_sections",
    "The constants of nu_bar.",
    {"C": "", "m": "", "Re_min": "", "Re_max": ""},
    {
        "square_face": (
            phrase(en="square, face to the flow", fr="carré, face à l'écoulement"),
            (0.104, 0.675, 5e3, 1e5),
        ),
        "square_edge": (
            phrase(en="square, edge to the flow", fr="carré, arête vers l'écoulement"),
            (0.25, 0.588, 5e3, 1e5),
        ),
        "hexagon_edge": (
            phrase(en="hexagon, edge to the flow", fr="hexagone, arête vers l'écoulement"),
            (0.156, 0.638, 5e3, 1e5),
        ),
        "hexagon_face_slow": (_HEXAGON_FACE, (0.162, 0.638, 5e3, 1.95e4)),
        "hexagon_face_fast": (_HEXAGON_FACE, (0.0395, 0.782, 1.95e4, 1e5)),
        "plate": (
            phrase(en="plate across the flow", fr="plaque en travers de l'écoulement"),
            (0.232, 0.731, 4e3, 1.5e4),
        ),
    },
)
