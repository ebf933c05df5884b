"""Film condensation. Gamma is the flow of condensate for unit width of film."""

from solver.physics.declarations import COEFFICIENT, CONDUCTIVITY, DENSITY, VISCOSITY, Function

_FILM = {"Gamma": "kg/(m*s)", "mu": VISCOSITY}
_LIQUID = {**_FILM, "k": CONDUCTIVITY, "rho": DENSITY}
_GROUP = "(k**3*rho**2*g/(mu*Gamma))**(1/3)"
_LAMINAR = ("film_reynolds(Gamma, mu) < 2100",)

FUNCTIONS = (
    Function(
        "condensate_temperature",
        "The temperature at which to take the liquid's properties.",
        {"T_vapour": "K", "T_wall": "K"},
        "K",
        "(T_vapour + 3*T_wall)/4",
        ("T_wall < T_vapour",),
    ),
    Function("film_reynolds", "The Reynolds number of the film.", _FILM, "", "4*Gamma/mu"),
    Function(
        "h_vertical_film",
        "On vertical tubes; the width is their perimeter.",
        _LIQUID,
        COEFFICIENT,
        f"0.925*{_GROUP}",
        _LAMINAR,
    ),
    Function(
        "h_horizontal_film",
        "On horizontal tubes; the width is their length.",
        _LIQUID,
        COEFFICIENT,
        f"0.95*{_GROUP}",
        _LAMINAR,
    ),
)
