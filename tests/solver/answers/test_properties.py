import math

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver import Verdict, check_expression, check_quantity
from solver.formulas.grammar import parse_formula
from solver.formulas.plain import to_plain
from solver.formulas.tree import Name, Number, Operation, apply
from solver.slips.base import list_sites
from solver.units.definitions import DEFINITIONS
from solver.units.reading import parse_unit

KCAL_H, BTU_H, FOOT, RANKINE = 4186.8 / 3600, 1055.05585262 / 3600, 0.3048, 5 / 9

# For each SI unit: spellings of its equivalents, with their sizes worked out by hand.
UNITS = {
    "W": {"W watts J/s J.s-1": 1, "kW KW kilowatt": 1e3, "kcal/h kcal·h⁻¹": KCAL_H, "Btu/h": BTU_H},
    "m": {"m mètres": 1, "cm": 0.01, "µm μm um": 1e-6, "ft": FOOT, "in": FOOT / 12},
    "W/m**2": {"W/m² W/m2 W.m^-2 Wm-2": 1, "W/cm²": 1e4, "kcal/h.m2 kcal/(h·m²)": KCAL_H},
    "W/(m**2*K)": {
        "W/m²K W/m2/K W/(m^2*°C) W·m⁻²·K⁻¹ W/m^2*K W/m²-K": 1,
        "kcal/h.m².°C kcal/hm²°C": KCAL_H,
        "Btu/(h·ft²·°F)": BTU_H / FOOT**2 / RANKINE,
    },
    "W/(m*K)": {"W/mK W/m.K W/m/°C W.m-1.K-1": 1, "kcal/(h*m*K)": KCAL_H},
    "K/W": {"K/W °C/W ℃/W K.W-1": 1, "K/kW": 1e-3, "h.°C/kcal": 1 / KCAL_H},
    "Pa*s": {"Pa.s Pl kg/m/s N·s/m²": 1, "cP mPa·s": 1e-3},
    "1/m": {"1/m m-1 m⁻¹ /m": 1, "cm^-1": 100},
    "delta_degC": {"K °C ºC °K": 1, "°F": RANKINE},
}
SPELLINGS = [
    (si, spelling, size)
    for si, groups in UNITS.items()
    for spellings, size in groups.items()
    for spelling in spellings.split()
]
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
EXPONENTS = ("e{}", "E{}", "×10^{}", " x 10^({})", "*10**{}", "·10^{}", ".10^{}", " × 10{raised}")

languages = st.sampled_from(["en", "fr"])
values = st.builds(
    lambda mantissa, exponent, sign: sign * mantissa * 10.0**exponent,
    st.floats(1, 10),
    st.integers(-5, 7),
    st.sampled_from([1, 1, -1]),
)


@st.composite
def written(draw, value):
    """Seven figures or more, so that no comma has exactly three digits after it."""
    mark = draw(st.sampled_from(".,"))
    if draw(st.booleans()):
        mantissa, exponent = f"{value:.6e}".split("e")
        power = draw(st.sampled_from(EXPONENTS))
        text = mantissa.replace(".", mark)
        text += power.format(int(exponent), raised=str(int(exponent)).translate(RAISED))
    else:
        group = draw(st.sampled_from(["", " ", "\u00a0", "\u202f", "," if mark == "." else "."]))
        text = f"{value:_.{4 if abs(value) > 1000 else 16}f}".replace(".", mark).replace("_", group)
    return text.replace("-", draw(st.sampled_from("-−–")))


@settings(max_examples=600)
@given(
    st.data(), values, st.sampled_from(SPELLINGS), languages, st.sampled_from(["", "P = ", "≈ "])
)
def test_any_notation_is_correct_and_past_the_tolerance_is_not(data, value, unit, lang, lead):
    si, spelling, size = unit
    for factor, verdict in (
        (1, "correct"),
        (1.0099, "correct"),
        (1.0101, "incorrect"),
        (0.9899, "incorrect"),
    ):
        text = f"{lead}{data.draw(written(value * factor / size))} {spelling}"
        assert check_quantity(text, f"{value!r} {si}", "1%", lang).verdict == verdict, text


@given(st.data(), st.floats(10, 2000), languages)
def test_a_temperature_is_correct_on_any_scale(data, kelvins, lang):
    for gap, verdict in ((0.49, "correct"), (-0.51, "incorrect")):
        t = kelvins + gap
        for number, unit in ((t, "K"), (t - 273.15, "°C"), (t / RANKINE - 459.67, "°F")):
            text = f"{data.draw(written(number))} {unit}"
            assert (
                check_quantity(text, f"{kelvins - 273.15} degC", "0.5 K", lang).verdict == verdict
            )


STORED = sorted({d.ascii for d in DEFINITIONS.values() if d.symbols and not d.basis})


@settings(max_examples=600)
@given(values, st.lists(st.sampled_from(STORED), min_size=1, max_size=3, unique=True), languages)
def test_what_we_print_reads_back_as_the_same_quantity(value, names, lang):
    assume(not {"degree", "percent"} & set(names[1:]))
    unit = parse_unit("/".join(f"({name})" for name in names))
    expected, tolerance = f"{value!r} {unit.ascii}", f"{abs(value) / 1e9!r} {unit.ascii}"
    assume(not unit.is_temperature and abs(math.log10(unit.scale)) < 30)
    first = check_quantity(expected, expected, tolerance, lang)
    again = check_quantity(first.read_as, expected, tolerance, lang)
    assert (first.verdict, again.verdict) == ("correct", "correct"), first.read_as


SYMBOLS = ["r1", "r2", "k", "L", "h", "T", "m"]
FORMULAS = [
    parse_formula(text, SYMBOLS)
    for text in (
        "ln(r2/r1)/(2*pi*k*L)",
        "1/h + L/k",
        "(r2 - r1)/(4*pi*k*r1*r2)",
        "sqrt(2*h/(k*r1))",
        "k*m*T*tanh(m*L)",
        "T*cosh(m*(L - r1))/cosh(m*L)",
        "(r2 - r1)/ln(r2/r1)",
        "0.023*h**0.8*k**(1/3)",
        "T*exp(-h*L/k)",
    )
]
ONE, TWO = Number("1"), Number("2")


def edits(formula, change):
    return [site.put(new) for site in list_sites(formula) for new in change(site.node)]


def rewritings(node):
    match node:
        case Operation("+" | "*" as sign, (a, b)):
            yield apply(sign, b, a)
        case Operation("-", (a, b)):
            yield apply("neg", apply("-", b, a))
        case Operation("/", (a, b)):
            yield apply("*", a, apply("^", b, apply("neg", ONE)))
            yield apply("/", apply("*", Name("k"), a), apply("*", b, Name("k")))
        case Operation("ln", (Operation("/", (a, b)),)):
            yield apply("-", apply("ln", a), apply("ln", b))
        case Operation("sqrt", (a,)):
            yield apply("^", a, Number("0.5"))
        case Operation("tanh", (a,)):
            yield apply("/", apply("sinh", a), apply("cosh", a))
        case Operation("cosh", (a,)):
            yield apply("/", apply("+", apply("exp", a), apply("exp", apply("neg", a))), TWO)
    match node:
        case Operation("*", (a, Operation("+" | "-" as sign, (b, c)))):
            yield apply(sign, apply("*", a, b), apply("*", a, c))


def mutations(node):
    other = {"+": "-", "-": "+", "*": "/", "/": "*", "ln": "log10", "tanh": "tan", "cosh": "sinh"}
    match node:
        case Name(name):
            yield Name(SYMBOLS[SYMBOLS.index(name) - 1])
        case Number(digits):
            yield Number(f"{float(digits) * 1.001:.6g}")
        case Operation(name, arguments) if name in other:
            yield Operation(other[name], arguments)


@settings(max_examples=300)
@given(st.data(), st.sampled_from(FORMULAS), st.integers(1, 4), languages)
def test_algebraic_rewritings_are_equal(data, formula, count, lang):
    rewritten = formula
    for _ in range(count):
        rewritten = data.draw(st.sampled_from([*edits(rewritten, rewritings), rewritten]))
    assert (
        check_expression(to_plain(rewritten), to_plain(formula), SYMBOLS, lang).verdict == "correct"
    )


@settings(max_examples=300)
@given(st.data(), st.sampled_from(FORMULAS))
def test_small_mutations_are_not(data, formula):
    mutated = data.draw(st.sampled_from(edits(formula, mutations)))
    assert check_expression(to_plain(mutated), to_plain(formula), SYMBOLS).verdict != "correct"


PIECES = [
    *"0123456789.,+-*/^()[]|= eE×·²⁻°%√_",
    "10",
    "**",
    "W",
    "m",
    "K",
    "k",
    "r1",
    "ln",
    "exp",
    "π",
]
typed = st.text(max_size=40) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)


@settings(max_examples=1500)
@given(typed, languages)
def test_arbitrary_text_never_raises(text, lang):
    for result in (
        check_quantity(text, "12 W/(m*K)", lang=lang),
        check_quantity(text, "0.5", lang=lang),
        check_quantity(text, "65 degC", lang=lang),
        check_expression(text, "k/r1", SYMBOLS, lang),
    ):
        assert result.message if result.verdict is Verdict.INVALID else result.read_as
