"""Forced convection inside tubes."""

from solver.physics.declarations import VISCOSITY, Function

_FLOW = {"Re": "", "Pr": ""}
_WALL = {"mu": VISCOSITY, "mu_wall": VISCOSITY}
_LAMINAR = ("Re < 2100",)
_TURBULENT = ("Re > 1e4", "0.7 < Pr < 160")
_PETUKHOV = ("1e4 < Re < 5e6", "0.5 < Pr < 2000")
_VISCOSITIES = ("0.08 < mu/mu_wall < 40",)

FUNCTIONS = (
    Function(
        "nu_laminar_isothermal",
        "Developed laminar flow, at a uniform wall temperature.",
        {"Re": ""},
        "",
        "3.66",
        _LAMINAR,
    ),
    Function(
        "nu_laminar_uniform_flux",
        "Developed laminar flow, at a uniform flux.",
        {"Re": ""},
        "",
        "4.36",
        _LAMINAR,
    ),
    Function(
        "nu_laminar_entry",
        "Sieder and Tate's mean over a laminar entry length L.",
        {**_FLOW, "D": "m", "L": "m", **_WALL},
        "",
        "1.86*(Re*Pr*D/L)**(1/3)*(mu/mu_wall)**0.14",
        _LAMINAR,
    ),
    Function(
        "nu_colburn",
        "Colburn.",
        {**_FLOW, "D": "m", "L": "m"},
        "",
        "0.023*Re**0.8*Pr**(1/3)",
        (*_TURBULENT, "L/D > 60"),
    ),
    Function(
        "nu_dittus_boelter_heated",
        "Dittus and Boelter, when the fluid is heated.",
        _FLOW,
        "",
        "0.023*Re**0.8*Pr**0.4",
        _TURBULENT,
    ),
    Function(
        "nu_dittus_boelter_cooled",
        "Dittus and Boelter, when it is cooled.",
        _FLOW,
        "",
        "0.023*Re**0.8*Pr**0.3",
        _TURBULENT,
    ),
    Function(
        "nu_sieder_tate",
        "Sieder and Tate. C is 0.027, or 0.023 in some courses.",
        {**_FLOW, **_WALL, "C": ""},
        "",
        "C*Re**0.8*Pr**(1/3)*(mu/mu_wall)**0.14",
        ("Re > 1e4",),
    ),
    Function(
        "smooth_tube_friction",
        "The Darcy friction factor that Petukhov uses.",
        {"Re": ""},
        "",
        "(0.790*ln(Re) - 1.64)**-2",
        _PETUKHOV[:1],
    ),
    Function(
        "nu_petukhov_gas",
        "Petukhov, for a gas and a friction factor f.",
        {**_FLOW, "f": ""},
        "",
        "f/8*(Re*Pr/(1.07 + 12.7*(Pr**(2/3) - 1)*sqrt(f/8)))",
        _PETUKHOV,
    ),
    Function(
        "nu_petukhov_heated",
        "Petukhov, for a liquid that is heated.",
        {**_FLOW, "f": "", **_WALL},
        "",
        "nu_petukhov_gas(Re, Pr, f)*(mu/mu_wall)**0.11",
        _VISCOSITIES,
    ),
    Function(
        "nu_petukhov_cooled",
        "Petukhov, for a liquid that is cooled.",
        {**_FLOW, "f": "", **_WALL},
        "",
        "nu_petukhov_gas(Re, Pr, f)*(mu/mu_wall)**0.25",
        _VISCOSITIES,
    ),
)
