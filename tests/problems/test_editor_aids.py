"""What the source editor offers, and the values that it shows beside the lines."""

from typing import Literal

import pytest

from problems.authoring.drafts import start_problem
from problems.authoring.line_values import list_line_values
from problems.authoring.vocabulary import list_vocabulary
from problems.shipped import list_bank
from solver.formulas.operators import ARITIES
from solver.parts.base import PartSpec
from solver.parts.kinds import KINDS
from solver.routines import fluids
from solver.routines.binding import BUILDERS
from solver.units.reading import parse_unit
from solver.variants.choosing import draw_variant
from tests.support.factories import UserFactory
from tests.support.templates import SPHERE, bank, template_of, textbook


def test_every_unit_on_offer_is_one_that_an_author_may_write():
    units = {spelling: parse_unit(spelling) for spelling, _ in list_vocabulary("en")["units"]}
    assert {"mm", "um", "kPa", "degC", "delta_degC", "W/(m*K)", "lbf", "rpm"} <= units.keys()


def test_every_function_is_offered_with_its_parameters():
    functions = {each["name"]: each["parameters"] for each in list_vocabulary("en")["functions"]}
    assert functions.keys() == {*ARITIES, *BUILDERS, *fluids.USAGES, "blackbody_fraction"}
    assert {name: len(functions[name]) for name in ARITIES} == ARITIES
    assert functions["film_resistance_of_length"] == ["h", "D"]


def test_new_kind_of_part_brings_its_own_keys(monkeypatch):
    class RankingSpec(PartSpec):
        answer: list[str] | None = None
        unit: str = ""
        order: Literal["rising", "falling"] = "rising"
        inner: "list[RankingSpec]" = []

    monkeypatch.setitem(KINDS, "ranking", (RankingSpec, None))
    keys = list_vocabulary.__wrapped__("en")["kinds"]["ranking"]["keys"]
    assert [keys[key] for key in ("answer", "unit", "order", "inner")] == [
        {"items": {"holds": "formula"}},
        {"holds": "unit"},
        {"words": ["rising", "falling"]},
        {"items": {}},
    ]
    assert keys["ask"]["holds"] == "text"


@pytest.mark.parametrize(("lang", "point"), [("en", "."), ("fr", ",")])
def test_values_stand_at_their_lines_in_the_units_that_the_author_chose(lang, point):
    template = template_of("""
        givens:
          e: {unit: mm, value: 2.5}
          T: {unit: degC, value: 20}
        steps:
          hot: T + 0.5 [delta_degC]
          A:
            formula: e**2
            unit: mm**2
        parts:
          - {name: d, answer: 3*e, unit: cm, ask: Length?}
        """)
    values = list_line_values(variant=textbook(template), lang=lang)
    assert [(each.line, each.name, each.text, each.is_answer) for each in values] == [
        (6, "e", f"2{point}5 mm", False),
        (7, "T", "20 °C", False),
        (9, "hot", f"20{point}5 °C", False),
        (10, "A", f"6{point}25 mm²", False),
        (14, "d", f"0{point}75 cm", True),
    ]


def test_step_that_the_solver_makes_for_itself_shows_no_value():
    variant = textbook(
        template_of("steps: {z: 3 + 4*j}\nparts: [{name: a, answer: abs(z), ask: A}]")
    )
    assert [each.name for each in list_line_values(variant=variant, lang="en")] == ["z", "a"]


@pytest.mark.parametrize("slug", list_bank())
def test_each_value_of_the_bank_is_on_the_line_that_names_it(slug):
    lines = list_bank()[slug].read_text(encoding="utf-8").split("\n")
    values = list_line_values(variant=draw_variant(bank(slug), 1), lang="en")
    assert [each for each in values if each.name not in lines[each.line - 1]] == []
    assert [each.name for each in values if each.is_answer] == list(bank(slug).parts)


def test_panel_links_to_the_line_of_every_fault(client, db):
    client.force_login(owner := UserFactory(is_staff=True))
    source = SPHERE.replace("(r2 - r1)", "(r3 - r1)").replace("(T_in -", "(<b> -")
    problem = start_problem(source=source, owner_id=owner.pk)
    page = client.get(f"/bank/{problem.pk}/edit/source/").text
    assert ['href="#line-22"' in page, 'href="#line-23"' in page, "<b>" in page] == [
        True,
        True,
        False,
    ]
