import json
import math
import subprocess
import sys

import pytest

from solver.algebra import notebook
from solver.graph.fields import SpecError
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from tests.support.cookbook import RECIPES, recipe
from tests.support.templates import template_of, textbook

ASK = "parts: [{name: x, ask: Find.}]"


def solving(equations, unknowns="{x: {}}", a="{value: 2}"):
    return template_of(f"givens: {{a: {a}}}\nunknowns: {unknowns}\nequations: {equations}\n{ASK}")


def lines_of(variant):
    parts = work_solution(variant, "en").parts
    return [" ".join(line) for part in parts for each in part.workings for line in each.lines]


@pytest.mark.parametrize(
    ("equations", "unknowns", "expected"),
    [
        ("[3*x + a = 11]", "{x: {}}", 3),
        ("[x^2 = a]", "{x: {}}", math.sqrt(2)),
        ("[x^2 = a]", "{x: {max: 0}}", -math.sqrt(2)),
        ("[x^2 - 5*x + 3*a = 0]", "{x: {between: [2.5, 9]}}", 3),
        ("[x^3 + x = 5*a]", "{x: {}}", 2),
        ("[a*x = cos(x)]", "{x: {}}", 0.4501836),
        ("[x*exp(x) = a]", "{x: {}}", 0.8526055),
        ("[x*tan(x) = a]", "{x: {between: [pi, 1.5*pi]}}", 3.6435972),
        ("[a*sin(x) = 1]", "{x: {between: [2, 4]}}", 5 * math.pi / 6),
        ("[sqrt(x + a) = x]", "{x: {between: [-9, 9]}}", 2),
        ("[x + y + z = 6, x - y = a, z = y]", "{x: {}, y: {}, z: {}}", 10 / 3),
        ("[x*y = 6*a, x - y = 1]", "{x: {}, y: {}}", 4),
        ("[x + ln(y) = 3 + ln(a), y^3 + exp(x - 3) = 9]", "{x: {}, y: {min: 1}}", 3),
        ("['integral(t^2, t, 0, x) = 4.5*a']", "{x: {}}", 3),
        ("['diff(x*exp(-x/a), x) = 0']", "{x: {between: [0, 9]}}", 2),
        ("['if(x < 1, x, x^2) = 2*a']", "{x: {}}", 2),
    ],
)
def test_unknown_is_found(equations, unknowns, expected):
    assert textbook(solving(equations, unknowns)).references["x"]["value"] == pytest.approx(
        expected
    )


def test_draw_with_no_root_or_several_is_rejected():
    # There are two positive roots for a = 2, one for a = -4, and none for a = 3.
    template = solving("[x^2 - 3*x + a = 0]", a="{values: [2, -4, 3]}")
    assert {draw_variant(template, seed).values["x"] for seed in range(20)} == {4}


@pytest.mark.parametrize(
    ("equations", "unknowns", "cause"),
    [
        ("[x^2 + a = 0]", "{x: {}}", "no single solution"),
        ("[a*sin(x) = 1]", "{x: {between: [0, 4]}}", "several"),
        ("[x + y = a]", "{x: {}, y: {}}", "equation"),
        ("[x = a, x = 3]", "{x: {}}", "equation"),
        ("[x + y = a, 2*x + 2*y = 2*a]", "{x: {}, y: {}}", "solution|independent"),
        ("[x = a]", "{x: m}", "dimension|unit"),
    ],
)
def test_equations_that_give_no_one_answer_are_refused(equations, unknowns, cause):
    with pytest.raises((TemplateError, SpecError), match=cause):
        textbook(solving(equations, unknowns))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("diff(t^3, t, a)", 12),
        ("diff(diff(a^4, a), a)", 48),
        ("integral(1/t, t, 1, a)", math.log(2)),
        ("integral(exp(-a*t), t, 0, inf)", 0.5),
        ("integral(t^t, t, 0, a - 1)", 0.7834305),
        ("integral(integral(s*t, s, 0, t), t, 0, a)", 2),
        ("integral(abs(t - 1), t, 0, a)", 1),
        ("integral(1/(a + cos(t)), t, 0, 2*pi)", 2 * math.pi / math.sqrt(3)),
        ("sum(n^a, n, 1, 10)", 385),
        ("sum(a^n/factorial(n), n, 0, inf)", math.exp(2)),
        ("atan2(-a, -a)", -0.75 * math.pi),
        ("erfinv(erf(a))", 2),
    ],
)
def test_calculus(formula, expected):
    template = template_of(f"givens: {{a: {{value: 2}}}}\nsteps:\n  x: {formula}\n{ASK}")
    assert textbook(template).references["x"]["value"] == pytest.approx(expected)


def test_polytropic_work_is_right_where_its_closed_form_divides_by_zero():
    source = RECIPES["polytropic-expansion"].replace("min: 1.1, max: 1.4", "min: 1, max: 1.4")
    work = textbook(parse_template(source), n=1).references["W"]["value"]
    assert work == pytest.approx(0.287 * 380.15 * math.log(5))


def test_solution_shows_the_equation_then_its_solved_form():
    first, second = lines_of(textbook(solving("[3*x + a = 11]")))
    assert (first.replace(" ", "").endswith("=11"), second.startswith(r"x = \frac{11")) == (
        True,
        True,
    )


def test_model_answer_is_simplified():
    template = template_of("""
        givens: {p: {values: [2, 3], textbook: 2}, q: {values: [5, 7], textbook: 5}}
        steps: {u: 1/p + 1/q, w: u*p*q - q}
        parts: [{name: w, kind: expression, symbols: [p, q], ask: Give.}]
    """)
    assert template.parts["w"].type_answer(textbook(template).references["w"], "en") == "p"


def test_stored_notebook_stands_in_for_sympy(monkeypatch):
    first = recipe("sunlit-wall")
    stored = json.loads(json.dumps(first.notebook.entries))
    monkeypatch.delattr(notebook, "run_job")
    again = parse_template(RECIPES["sunlit-wall"], algebra=stored)
    assert lines_of(textbook(again)) == lines_of(textbook(first))


def test_command_that_needs_no_algebra_starts_none():
    program = (
        "import sys; from ailette.cli import main; from solver.algebra.process import _child\n"
        "main(['solve', 'furnace-wall'])\n"
        "print(_child.process, {'sympy', 'CoolProp'} & set(sys.modules))"
    )
    output = subprocess.check_output([sys.executable, "-c", program], text=True, timeout=120)
    assert output.splitlines()[-1] == "None set()"


def test_fluid_leaves_a_frozen_process_in_silence():
    program = (
        "import gc; from solver.physics.real_fluids import find_state\n"
        "find_state('Water', P=1e5, T=300); gc.freeze()"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_too_many_unknowns_are_refused():
    unknowns = {f"x{n or ''}": {} for n in range(21)}
    with pytest.raises(TemplateError, match="20"):
        solving([f"{name} = a" for name in unknowns], unknowns)


@pytest.mark.parametrize(
    ("formula", "limit"),
    [
        ("sum(sin(n^a), n, 1, 10^9)", "10.?000"),
        ("sum(sum(sin(a*n*m), m, 1, 9000), n, 1, 9000)", "operations"),
    ],
)
def test_too_much_numerical_work_is_refused(formula, limit):
    with pytest.raises((TemplateError, SpecError), match=limit):
        textbook(template_of(f"givens: {{a: {{value: 2}}}}\nsteps:\n  x: {formula}\n{ASK}"))


def test_too_much_algebra_is_refused_once(monkeypatch):
    monkeypatch.setattr(notebook, "MAX_SECONDS", 0)
    with pytest.raises(TemplateError, match="seconds of algebra") as refusal:
        parse_template(RECIPES["heated-wall"])
    assert len(refusal.value.faults) == 1


def test_misspelt_name_is_reported_beside_a_faulty_given():
    with pytest.raises(TemplateError) as refusal:
        template_of("""
            givens: {k: {unit: blorps, value: 2}}
            unknowns: {x: m}
            equations: [k*x = lenght]
            steps: {A: k*widht}
            parts: [{name: x, unit: m, ask: Find.}]
        """)
    told = " ".join(message for _, message in refusal.value.faults)
    assert [word in told for word in ("blorps", "lenght", "widht")] == [True] * 3


def test_every_error_is_reported_at_once_with_its_line():
    with pytest.raises(TemplateError) as refusal:
        template_of("""
            givens:
              L: {unit: m, min: 1, max: 5, step: 1}
              k: {unit: blorps, value: 2}
              t: {unit: s, value: 2, colour: red}
            unknowns: {x: m}
            equations: [x = L +]
            steps:
              A: L*widht
              B: L + L^2
              C: A*k
            parts:
              - {name: L2, answer: 2*L, unit: kg, ask: Find.}
              - {name: C, ask: 'Find [[nothing]].'}
        """)
    assert [line for line, _ in refusal.value.faults] == [7, 8, 10, 12, 13, 16, 17]
