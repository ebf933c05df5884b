"""The bank against tests/data/exercises.json, whose answers were computed apart from Ailette."""

import json
import re

import pytest

from ailette.cli import main
from problems.shipped import list_bank
from solver.audit.answers import share_passed_by_classmates
from solver.formulas.evaluation import compile_formula
from solver.formulas.grammar import parse_formula
from solver.numerics.roots import find_root
from solver.parts.quantity import QuantityPart
from solver.units.reading import parse_unit
from solver.variants.choosing import draw_variant
from tests.support.templates import EXERCISES, bank


@pytest.fixture
def solve(capsys):
    def run(*arguments):
        assert main(["solve", *arguments, "--textbook", "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def split(text):
    value, _, unit = text.partition(" ")
    return float(value), unit


def evaluate(text, values):
    if root := re.fullmatch(r"root\(lambda (\w+): (.*), (.*), (.*)\)", text):
        name, gap, low, high = root.groups()
        bounds = evaluate(low, values), evaluate(high, values)
        return find_root(lambda x: evaluate(gap, {**values, name: x}), *bounds)
    return compile_formula(parse_formula(text, values))(values)


def test_bank_holds_every_exercise():
    assert list_bank().keys() == {*EXERCISES, "dimensional-analysis"}


@pytest.mark.parametrize("slug", EXERCISES)
def test_textbook_variant_matches(solve, slug):
    report = solve(slug)
    for section in ("givens", "answers"):
        for name, text in EXERCISES[slug][section].items():
            value, unit = split(text)
            assert report[section][name] == {"value": pytest.approx(value, rel=1e-5), "unit": unit}


@pytest.mark.parametrize("slug", EXERCISES)
def test_answers_follow_every_given(solve, slug):
    exercise = EXERCISES[slug]
    for changed in exercise["givens"]:
        givens = {name: split(text) for name, text in exercise["givens"].items()}
        number, unit = givens[changed] = givens[changed][0] * 1.07, givens[changed][1]
        values = {name: parse_unit(u).to_si(n) for name, (n, u) in givens.items()}
        for name, formula in exercise["working_in_si"].items():
            values[name] = evaluate(formula, values)
        answers = solve(slug, "--set", f"{changed}={number!r} {unit}")["answers"]
        for name in exercise["answers"]:
            found = parse_unit(answers[name]["unit"]).to_si(answers[name]["value"])
            assert found == pytest.approx(values[name], rel=1e-9), (changed, name)


@pytest.mark.parametrize("slug", EXERCISES)
def test_a_classmates_answers_earn_full_marks_in_under_one_pair_in_a_hundred(slug):
    variants = [draw_variant(bank(slug), seed) for seed in range(150)]
    parts = [part for part in bank(slug).parts.values() if isinstance(part, QuantityPart)]
    assert share_passed_by_classmates(variants, parts) < 0.01


@pytest.mark.parametrize("slug", list_bank())
def test_problem_has_a_hint_and_topics(slug):
    template = bank(slug)
    assert (template.slug, bool(template.hint), bool(template.topics)) == (slug, True, True)
