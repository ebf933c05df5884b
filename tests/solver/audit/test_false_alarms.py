"""`hidden_given` and `missing_translation`: what the author meant passes, and a slip does not."""

import json

import pytest

from solver.audit.givens.hidden import check_givens_are_shown
from solver.audit.rules import audit_template
from solver.audit.sampling import Sample
from solver.audit.texts import check_translations
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from tests.support.templates import SPHERE

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">%s</svg>'
METALS = (
    "tables: {metal: {rows: [{label: copper, x: 386, y: 8930}, {label: iron, x: 72.7, y: 7870}]}}"
)
METAL = "x: {unit: W/(m*K), table: metal}, y: {unit: kg/m**3, table: metal}"
DRAWN = "x: {unit: m, min: 1, max: 9, step: 1}"


def write(givens, statement, answer="n*x/x0", more="", part=""):
    """`n` is drawn and shown; `x0`, which is also shown, has the unit of `x`."""
    unit = givens.partition("x: {unit: ")[2].split(",")[0] or "''"
    part = part or f"answer: '{answer}'"
    return f"""
format: 1
slug: trial
title: Trial
givens: {{n: {{min: 11, max: 99, step: 1}}, x0: {{unit: {unit}, value: 7}}, {givens}}}
statement: {json.dumps(statement + " [[n]] [[x0]]")}
parts: [{{name: z, ask: Find it., {part}}}]
{more}
"""


def sample_of(source):
    template = parse_template(source)
    return Sample(template, [draw_variant(template, seed) for seed in range(60)])


def hidden(*arguments, **options):
    return [r.place[1] for r in check_givens_are_shown(sample_of(write(*arguments, **options)))]


def constant(quantity):
    value, _, unit = quantity.partition(" ")
    return f"x: {{unit: '{unit}', value: {value}}}"


def figure(content, alt="A drawing", labels="{}"):
    return f"figures: [{{alt: '{alt}', labels: {labels}, svg: '{SVG % content}'}}]"


@pytest.mark.parametrize(
    ("quantity", "statement"),
    [
        ("9.81 m/s**2", ""),
        ("9.8 N/kg", ""),
        ("32.2 ft/s**2", ""),
        ("8.314 kJ/(kmol*K)", ""),
        ("0.08206 L*atm/(mol*K)", ""),
        ("3e8 m/s", ""),
        ("1.6e-19 C", ""),
        ("8.85e-12 F/m", ""),
        ("1.257e-6 H/m", ""),
        ("14.7 psi", ""),
        ("0.287 kJ/(kg*K)", "Air expands."),
        ("998 kg/m**3", "De l'eau coule."),
        ("3600 s/h", ""),
        ("3600", ""),
        ("273.15 K", ""),
        ("8760 h", "It runs all year."),
        ("0 m/s", "It starts from rest."),
        ("1 m", "Work per metre of pipe."),
        ("90 deg", "The field is perpendicular."),
        ("25 degC", "The room is at 25 °C."),
        ("25 degC", r"The room is at $T = 25\,^\circ\mathrm{C}$."),
        ("298.15 K", "The room is at 25°C, and still."),
        ("-5 degC", "Outside it is −5 °C."),
        ("5 degC", "It goes between 5 and 80 °C."),
        ("0.25 m", "A wall (25 cm) stands."),
        ("2 m", "A 2-m rod."),
        ("2 m", "A rod two metres long."),
        ("3 m", "A wall of **3 m** by 4 m."),
        ("2.5 bar", "Sous 2,5 bar."),
        ("12000 N", "It bears 12,000 N."),
        ("12000 N", "Il porte 12\u202f000 N."),
        ("1.8e-5 Pa*s", r"Take $\mu = 1.8 \times 10^{-5}\ \mathrm{Pa \cdot s}$."),
        ("1.8e-5 Pa*s", "Take 1.8 × 10⁻⁵ Pa·s."),
        ("5 W/(m**2*K)", "The film has 5 W/(m²·K) on it."),
        ("0.85", "It is 85 % efficient."),
        ("0.85", r"It is $85\%$ efficient."),
        ("4", "It has four bolts."),
        ("200", "A coil of 200 turns."),
        ("0.5", "Half is lost."),
        ("7 kg", "| part | mass (kg) |\n|--|--|\n| rod | 7 |\n"),
        ("401 W/(m*K)", "Look up the conductivity of copper."),
        ("401 W/(m*K)", "Take the properties from your tables."),
        ("401 W/(m*K)", "Chercher la conductivité du cuivre."),
        ("2676 kJ/kg", "Use the steam tables."),
        ("0.045 mm", "Find [[x:symbol]] in the handbook."),
        ("0.045 mm", "Look up $x$."),
        ("0.6 W/(m*K)", "Properties are given in Table A-6."),
        ("200 GPa", "Use the usual modulus of steel."),
        ("30 min", "It runs for half an hour."),
        ("3 m", "A 2x3 m wall."),
    ],
)
def test_fixed_value_that_the_student_can_know(quantity, statement):
    assert hidden(constant(quantity), statement) == []


@pytest.mark.parametrize(
    ("quantity", "statement"),
    [
        ("25 degC", ""),
        ("25 degC", "It is 25 cm wide."),
        ("25 degC", "It is at 26 °C."),
        ("25 degC", "It is at -25 °C."),
        ("25 cm", "It is 25 mm wide."),
        ("0 degC", "It is cold."),
        ("2 m", "See figure 2, with $r_2$, in m^2, and 2 rods."),
        ("4", "It is 4 m long."),
        ("60", ""),
        ("9.81 kg", ""),
        ("10 m/s**2", ""),
        ("1000 kg/m**3", "An oil flows."),
        ("1.4", "A safety factor applies."),
        ("401 W/(m*K)", "Its conductivity is [[x:symbol]]."),
        ("401 W/(m*K)", "Look up the density."),
        ("0.3 m", "Look up the conductivity."),
        ("0.3 m", "Use the steam tables."),
        ("200 kPa", "Use the steam tables."),
        ("20 degC", "There are 20 tubes."),
        ("0.3", "A block is pushed from the table."),
        ("800 kg/m**3", "Chercher la vitesse."),
    ],
)
def test_fixed_value_that_is_forgotten(quantity, statement):
    assert hidden(constant(quantity), statement) == ["x"]


def test_round_conversion_is_known_by_its_name():
    assert hidden("s_per_min: {value: 60}", "", "n*s_per_min") == []


@pytest.mark.parametrize(
    "statement", ["It is 3 m long.", "Look up [[x:symbol]].", "[[if n > 50]]It has [[x]].[[end]]"]
)
def test_drawn_value_needs_its_placeholder(statement):
    assert hidden(DRAWN, statement) == ["x"]


def test_hint_shows_nothing():
    assert hidden(constant("3 m"), "", more="hint: It is 3 m long, or [[x]].") == ["x"]


@pytest.mark.parametrize(
    ("givens", "statement", "drawing", "names"),
    [
        (DRAWN, "", figure("<text>[[x]]</text>"), []),
        (DRAWN, "", figure("<text>[[w]]</text>", labels="{w: 'width [[x:value]]'}"), []),
        (constant("3 m"), "", figure("<text>3 <tspan>m</tspan></text>"), []),
        (DRAWN, "Read it off the graph.", figure('<rect width="[[= x/x0]]"/>'), []),
        (DRAWN, "", figure('<rect width="[[= x/x0]]"/>'), ["x"]),
        (DRAWN, "", figure("<text>[[x:symbol]]</text>", alt="It has [[x]]"), ["x"]),
        (DRAWN, "", figure("[[if n > 50]]<text>[[x]]</text>[[end]]"), ["x"]),
        (constant("3 m"), "", figure('<rect width="3"/>'), ["x"]),
    ],
)
def test_value_in_a_figure(givens, statement, drawing, names):
    assert hidden(givens, statement, more=drawing) == names


@pytest.mark.parametrize(
    ("statement", "names"),
    [
        ("A rod of [[metal]].", ["x"]),
        ("A rod of [[metal]]. Take its properties from the tables.", []),
        ("A rod of [[metal]], with [[y]]. Look up its conductivity.", []),
        ("It has [[y]].\n\n| 8930 | 386 |\n| 7870 | 72.7 |\n", []),
        ('It is [[if metal == "iron"]]iron[[else]]copper[[end]]. Look up $x$.', []),
        ("It has [[y]].\n\n| 8930 | 386 |\n| 7870 | 27.7 |\n", ["x"]),
        ("A rod of [[metal]], with [[y]].", ["x"]),
        ("Look up the conductivity of the rod.", ["x"]),
    ],
)
def test_value_from_a_row(statement, names):
    assert hidden(METAL, statement, more=METALS) == names


@pytest.mark.parametrize(
    ("givens", "statement", "names"),
    [
        (DRAWN + ", y: {unit: m, formula: x + x0}", "[[y]]", []),
        (DRAWN + ", y: {unit: m, formula: 1.7*x}", "[[y]]", ["x"]),
        ("D: {unit: m, values: [1, 3]}, x: {unit: m, formula: D/2}", "[[D]], and half of it", []),
        ("x: {unit: m, formula: 1.5*x0}", "It is 1.5 times as long.", []),
        ("x: {unit: m, formula: 1.5*x0}", "", ["x"]),
        ("y: {unit: m, values: [1, 3]}, x: {unit: m, formula: 1.5*y}", "[[x]]", []),
        (DRAWN + ", u: {unit: m, values: [1, 2]}, y: {unit: m, formula: x + u}", "[[y]]", ["x"]),
        (
            DRAWN + ", u: {unit: m, values: [1, 2]}, y: {unit: m, formula: x + u}, "
            "w: {unit: m**2, formula: x*u}",
            "[[y]] [[w]]",
            [],
        ),
    ],
)
def test_givens_drawn_from_each_other(givens, statement, names):
    assert hidden(givens, statement) == names


def test_property_at_a_shown_temperature_must_be_asked_for():
    givens = "T: {unit: degC, values: [40, 60]}, x: {unit: Pa*s, formula: water_viscosity(T)}"
    assert hidden(givens, "Water at [[T]]. Look up its viscosity.") == []
    assert hidden(givens, "Water at [[T]].") == ["x"]
    assert hidden(givens, "Water. Look up its viscosity.") == ["x"]


def test_given_behind_a_shown_step_is_worked_out():
    assert hidden(DRAWN, "[[y]]", more="steps: {y: 3.3*n*x}") == []


def test_direction_of_a_force_that_is_absent_is_not_needed():
    givens = "F: {values: [0, 5]}, theta: {unit: deg, values: [30, 60]}"
    assert hidden(givens, "[[if F > 0]][[F]] at [[theta]][[end]]", "n + F*sin(theta)") == []
    assert hidden(givens, "[[if F > 0]][[F]][[end]]", "n + F*sin(theta)") == ["theta"]


def test_given_that_cancels_out_is_not_needed():
    assert hidden(DRAWN, "", "sqrt(n*x)/sqrt(x)") == []


@pytest.mark.parametrize(
    ("givens", "statement", "answer", "names"),
    [
        ("y: {value: 47}", "", "if(n < y, n, 2*n)", []),
        ("y: {values: [30, 70]}", "", "if(n < y, n, 2*n)", ["y"]),
        ("y: {value: 47}", "", "if(n < y, n, y*n)", ["y"]),
        (
            "y: {values: [1, 2]}",
            "[[if y == 1]]Series[[else]]Parallel[[end]]",
            "if(y == 1, n, 1/n)",
            [],
        ),
        ("y: {values: [1, 2]}", "", "if(y == 1, n, 1/n)", ["y"]),
        ("y: {values: [1, 2, 3]}", "[[if y == 3]]Three[[end]]", "if(y == 1, n, 1/n)", ["y"]),
        ("y: {values: [-1, 1]}", "[[if y > 0]]Up[[else]]Down[[end]]", "y*n", []),
        (DRAWN, "[[if n > 50]]It has [[x]].[[end]]", "if(n > 50, x/x0, n)", []),
        (DRAWN, "[[if n > 70]]It has [[x]].[[end]]", "if(n > 50, x/x0, n)", ["x"]),
        ("x: {unit: m, values: [0, 2, 3]}", "[[if x > 0]]It has [[x]].[[end]]", "n + x/x0", []),
        ("x: {unit: m, values: [2, 3]}", "[[if x > 2 [m]]]Long[[else]]Short[[end]]", "x/x0", ["x"]),
    ],
)
def test_given_in_conditions(givens, statement, answer, names):
    assert hidden(givens, statement, answer) == names


@pytest.mark.parametrize(
    ("givens", "statement", "names"),
    [
        ("y: {value: 47}", "", []),
        ("y: {values: [30, 70]}", "", ["y"]),
        ("y: {values: [30, 70]}", "[[if n < y]]It is smooth.[[else]]It swirls.[[end]]", []),
    ],
)
def test_given_that_decides_a_choice(givens, statement, names):
    choices = "{name: a, text: A, correct: n < y}, {name: b, text: B, correct: n >= y}"
    assert hidden(givens, statement, part=f"kind: choice, choices: [{choices}]") == names


def test_waivers_that_are_no_longer_needed_draw_no_warning():
    waive = "waive: [{rule: hidden_given, part: z, reason: Every student knows it.}]"
    findings = audit_template(parse_template(write(constant("9.81 m/s**2"), "", more=waive)))
    assert [(f.rule, f.severity) for f in findings if f.rule.endswith(("given", "waiver"))] == [
        ("hidden_given", "waived")
    ]


def test_value_written_out_in_one_language_only_is_missing_in_the_other():
    source = SPHERE.replace("and [[T_out]]", "and 25 °C").replace("et [[T_out]]", "et au frais")
    (remark,) = check_givens_are_shown(sample_of(source))
    assert "“T_out”, which is not yet shown in French" in remark.message


@pytest.mark.parametrize(
    ("statement", "ask", "places"),
    [
        ("A rod is heated.", "Find its final length.", []),
        ("{fr: On chauffe une tige.}", "{fr: Trouver sa longueur.}", []),
        ("{en: A rod is heated., fr: ''}", "Find its final length.", []),
        ("{de: Ein Stab wird warm.}", "{de: Wie lang ist er?}", []),
        ("{en: A rod is heated., fr: On chauffe.}", "Find its final length.", ["ask"]),
        ("{en: A rod is heated.}", "{fr: Trouver sa longueur.}", ["statement", "ask"]),
    ],
)
def test_translations_are_missed_only_once_there_are_two_languages(statement, ask, places):
    source = f"""
format: 1
slug: rod
title: Rod
tables: {{metal: {{shared: conductivities}}}}
givens: {{k: {{unit: W/(m*K), table: metal}}}}
statement: {statement}
parts:
  - name: k
    unit: W/(m*K)
    ask: {ask}
"""
    assert [r.place[-1] for r in check_translations(sample_of(source))] == places
