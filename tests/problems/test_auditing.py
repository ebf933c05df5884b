"""One failing example for each rule of `ailette check`."""

import json
import re

import pytest

from ailette.cli import main
from exams.typesetting.auditing import audit_source
from problems.shipped import list_bank
from tests.support.servers import ROOT
from tests.support.templates import SPHERE

PLOT = """
plots:
  - after: Q
    caption: Plot
    x: {name: x, label: x}
    y: {label: y}
    curves: [{formula: ln(x), between: [-1, 1]}]
"""
ITERATION = """
  x: {solve: x = cos(x), between: [0, 1], iterate: {start: 0.5, next: 3*x - 2*cos(x)}}
  Q:"""
SLIP = "\n  R2: {formula: R, slips: [{name: tiny, formula: 1.005*R, message: Look.}]}"
FIGURE = """figures:
  - alt: A sphere
    svg: <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="[[r1/2]]"/></svg>
"""
TUBE = list_bank()["convection-coefficients"].read_text("utf-8")
WAIVER = "waive: [{rule: %s, part: Q, reason: The class knows this.}]\n"
FIXED = {"min: 15, max: 40": "min: 25, max: 25", "min: 22, max: 55": "min: 35, max: 35"}


def edited(changes):
    source = SPHERE
    for old, new in changes.items():
        assert old in source
        source = source.replace(old, new, 1)
    return source


def given(line, step=""):
    return edited({"givens:\n": f"givens:\n  {line}\n", "steps:\n": f"steps:\n  {step}\n"})


EXAMPLES = [
    ("invalid_template", edited({"(r2 - r1) /": "(r2 - k) /"}), 22, "dimensions differ"),
    ("invalid_template", edited({"4*pi": "4*py"}), 22, "“py” is unknown"),
    ("invalid_template", edited({"4*pi": "4*Q"}), 22, "need each other"),
    (
        "invalid_template",
        edited({"    unit: W\n": "    unit: degC\n    answer: T_in - T_out\n"}),
        51,
        "difference",
    ),
    ("no_variant", edited({"1.2 * r1": "12 * r1"}), 26, "“r2 > 12 * r1” is not met"),
    ("failed_step", edited({"/ R": "/ R * sqrt(r1/(20 [cm]) - 1)"}), 23, "no real value (r1 = 1"),
    ("failed_step", edited({"/ R": "/ R * exp(r1/(0.05 [cm]))"}), 23, "too large"),
    ("failed_step", edited({"textbook: 35": "textbook: 25"}), 13, "textbook values fail"),
    ("bad_latex", edited({"$R$ of": r"$\frac{R$ of"}), 43, "cannot be typeset"),
    ("bad_latex", edited({"$R$ of": "$R of"}), 43, "never closed"),
    ("bad_latex", edited({r"'\lambda'": r"'\lamda'"}), 16, "lamda"),
    (
        "refused_reference",
        edited({"(r2 - r1) /": "(r2 - r1) * 1e90 * 1e20 /"}),
        45,
        "is marked invalid",
    ),
    (
        "hidden_given",
        edited({"d'un isolant ([[k]])": "d'un isolant"}),
        16,
        "not yet shown in French",
    ),
    ("unprintable", edited({"[[r1]]": r"[[r1]] $\sideset{_a}{}\sum$"}), 29, "cannot be printed"),
    ("failed_plot", SPHERE + PLOT, 59, "no real value"),
    ("failed_iteration", edited({"\n  Q:": ITERATION}), 23, "does not reach “x”"),
    ("bad_waiver", SPHERE + WAIVER % "bad_latex", 57, "cannot be waived"),
    ("low_acceptance", edited({"1.2 * r1": "3 * r1"}), 26, "“r2 > 3 * r1” is not met"),
    ("few_variants", edited(FIXED), 13, "only 68 distinct"),
    ("shared_answer", edited(FIXED), 45, "“R” passes in 2"),
    (
        "copied_given",
        edited({"unit: K/W": "unit: cm\n    answer: 1.01*r2"}),
        45,
        "given “r2” passes “R” in 100%",
    ),
    ("tight_tolerance", edited({"tolerance: 2%": "tolerance: 0.05%"}), 50, "misses “Q”"),
    (
        "skipped_step",
        edited({"\n  Q:": "\n  R0: R/1.001\n  Q:", "unit: K/W": "unit: K/W\n    answer: R0*1.001"}),
        46,
        "Stopping at",
    ),
    ("passing_slip", edited({"\n  Q:": SLIP + "\n  Q:", "/ R": "/ R2"}), 51, "“tiny” passes “Q”"),
    ("chance_follow_through", TUBE[: TUBE.index("\nwaive:")], 191, "may earn its marks"),
    ("doubtful_unit", given("m: {unit: lb, value: 3}"), 14, "lbm"),
    ("turns_or_radians", given("N: {unit: rpm, value: 9}", "x: r1^3*N"), 23, "turns and radians"),
    ("gauge_pressure", given("p: {unit: psig, value: 9}", "x: p/T_in"), 23, "“p” is taken"),
    ("temperature_or_difference", given("", "x: {formula: Q*R, unit: degC}"), 23, "delta_degC"),
    ("celsius_in_formula", given("b: {unit: 1/degC, value: 2}", "x: 1 + b*T_in"), 23, "0 [degC]"),
    ("broken_figure", SPHERE + FIGURE, 59, "does not become a number"),
    ("broken_text", edited({"[[r1]]": "[[r1]] [[if r1 > r2]]"}), 29, "Students would see"),
    ("missing_translation", edited({"      fr: Calculer sa valeur.\n": ""}), 47, "has no French"),
    ("unasked_part", edited({"    points: 2\n": "    points: 2\n    when: r1 > r2\n"}), 54, "“Q”"),
    ("needless_waiver", SPHERE + WAIVER % "tight_tolerance", 57, "matches no warning"),
]


def test_the_example_is_clean():
    assert audit_source(source=SPHERE) == []


@pytest.mark.parametrize(
    ("rule", "source", "line", "message"), EXAMPLES, ids=[e[0] for e in EXAMPLES]
)
def test_rule_says_where_and_why(rule, source, line, message):
    finding = next(found for found in audit_source(source=source) if found.rule == rule)
    assert finding.line == line
    assert message in finding.message


def test_every_documented_rule_has_an_example():
    page = (ROOT / "docs/check.md").read_text(encoding="utf-8")
    cells = " ".join(re.findall(r"(?m)^\| (`.*?`) \|", page))
    assert set(re.findall(r"\w+", cells)) == {
        "unreadable_file",
        *(example[0] for example in EXAMPLES),
    }


def test_waived_warning_shows_its_reason():
    source = edited({"tolerance: 2%": "tolerance: 0.05%"}) + WAIVER % "tight_tolerance"
    assert [(f.severity, f.message) for f in audit_source(source=source)] == [
        ("waived", "The class knows this.")
    ]


def test_command_goes_on_after_a_bad_file_and_fails_on_errors_only(tmp_path, capsys):
    legacy, tight = tmp_path / "legacy.yaml", tmp_path / "tight.yaml"
    legacy.write_bytes(SPHERE.encode("cp1252"))
    tight.write_text(edited({"tolerance: 2%": "tolerance: 0.05%"}), encoding="utf-8")
    assert main(["check", str(legacy), "nothing", str(tight), "--json"]) == 1
    report = json.loads(capsys.readouterr().out)
    found = [(f["rule"], f["line"]) for problem in report["problems"] for f in problem["findings"]]
    assert found == [("unreadable_file", 8), ("unreadable_file", 0), ("tight_tolerance", 50)]
    assert (report["errors"], report["warnings"]) == (2, 1)
    assert main(["check", str(tight)]) == 0
    assert capsys.readouterr().out.startswith(f"{tight}:50: warning: Rounding each")
