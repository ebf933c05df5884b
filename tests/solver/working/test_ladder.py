"""What a working has reached, and the help that comes next."""

import re

import pytest

from problems.shipped import list_bank
from solver.variants.choosing import draw_variant
from solver.variants.wording import value_tex
from solver.working.checking import check_working
from solver.working.ladder import find_next_step, word_rung
from solver.working.progress import count_right, list_own_steps
from tests.support.cookbook import RECIPES, recipe
from tests.support.templates import bank, textbook

PIPE = textbook(bank("lagged-pipe"))
AREAS = ["A_1 = pi D L", "A_2 = pi (D + 2e) L"]
MEAN = "A_m = (A_2 - A_1)/ln(A_2/A_1)"


def check(texts):
    return check_working(PIPE, texts, "en")


@pytest.mark.parametrize(
    ("texts", "step"),
    [
        ([], "A1"),
        (AREAS, "A_log"),
        ([AREAS[0], "A_2 = pi (D + e) L", MEAN], "A2"),
        (["A_m = pi (D + e) L"], "A_log"),
        (["A_m = 2 pi e L/ln(1 + 2e/D)"], "R"),
        (["Q = 2 pi k L (T_1 - T_2)/ln(1 + 2e/D)"], ""),
    ],
)
def test_next_step_is_the_first_that_the_working_lacks(texts, step):
    assert find_next_step(PIPE, "Q", check(texts)) == step


def test_rungs_give_the_quantity_then_the_law_then_the_line():
    lines = check([*AREAS, MEAN, "x = e/(k A_m)"])
    assert [word_rung(PIPE, "R", height, lines)["en"] for height in (1, 2, 3)] == [
        "Find a resistance next, which we call $R$.",
        "With this area, the lagging resists as a plane wall does. "
        "It follows from $e$, $k$, $A_m$.",
        r"$\displaystyle R = \frac{e}{k\,A_m}$.",
    ]
    assert word_rung(PIPE, "Q", 3, lines)["en"].endswith("$R$ is your line 4.")


@pytest.mark.parametrize("slug", [*list_bank(), *RECIPES])
def test_every_step_has_three_rungs_and_none_tells_a_result(slug):
    variant = draw_variant(recipe(slug) if slug in RECIPES else bank(slug), 1)
    graph = variant.template.graph
    for name in {step for own in list_own_steps(variant.template).values() for step in own}:
        value = value_tex(graph.steps[name], variant, "en")
        for height in (1, 2, 3):
            text = word_rung(variant, name, height, [])
            assert text["fr"]
            assert "[[" not in text["en"]
            assert not (
                graph.steps[name].needs and re.search(r"\d{3}", value) and value in text["en"]
            )


@pytest.mark.parametrize(
    ("texts", "mean", "power"),
    [
        (AREAS, 2, 0),
        ([AREAS[0], "A_2 = pi (D + e) L", MEAN, "Q = k A_m (T_1 - T_2)/e"], 2, 2),
        ([*AREAS, MEAN, "A_m = sqrt(A_1 A_2)"], 2, 0),
        (["A_m = 1.18 m2", "Q = 377 W"], 0, 0),
    ],
)
def test_parts_count_their_own_right_steps(texts, mean, power):
    counts = count_right(PIPE.template, check(texts))
    assert (counts["A_log_formula"], counts["A_log"], counts["Q"]) == (
        (mean, 3),
        (mean, 3),
        (power, 2),
    )
