import pytest

from exams.typesetting.auditing import audit_source
from solver.marking.marks import Answer, mark_answer
from tests.support.cookbook import RECIPES, recipe
from tests.support.templates import textbook

# These were computed without Ailette.
ANSWERS = {
    "sunlit-wall": {"T_o": 12.5283, "T_i": 15.8491, "Q": 498.113},
    "selective-surface": {"epsilon": 0.557762, "E": 207272},
    "isentropic-turbine": {"h1": 3172.03, "s1": 6.32290, "x": 0.82894, "w": 883.24},
    "polytropic-expansion": {"v2": 0.417169, "T2": 290.710, "W": 128.346},
    "generator": {"E": 236.871, "f": 60, "omega": 376.991},
    "hull-depth": {"d": 6.15318},
    "series-rlc": {"I": 5.33149},
    "payback": {"S": 528, "t": 3.50379},
    "square-plate": {"theta": 0.25},
    "heated-wall": {"q": 50, "T_mean": 80 + 125 / 3},
    "oil-film": {"tau": 569},
    "compressibility": {"rho": 4e6 / (0.942575 * 287 * 225)},
}


@pytest.mark.parametrize("slug", RECIPES)
def test_recipe_passes_the_audit_with_no_warning(slug):
    assert audit_source(source=RECIPES[slug]) == []


@pytest.mark.parametrize("slug", ANSWERS)
def test_recipe_has_the_textbooks_answers(slug):
    references = textbook(recipe(slug)).references
    found = {name: references[name]["value"] for name in ANSWERS[slug]}
    assert found == pytest.approx(ANSWERS[slug], rel=1e-5)


@pytest.mark.parametrize(
    ("slug", "part", "right", "wrong"),
    [
        ("tide", "h", "3 + 7 sin(πt/6)", "3 + 7 sin(πt/12)"),
        ("series-rlc", "Z", "30 + 31.0009j Ω", "30 - 31.0009j Ω"),
        ("loaded-beam", "R", "(0; 8; 4) kN", "(0; 4; 8) kN"),
        ("cooling-rod", "lambda1", "1.2558", "0.8603"),
        ("heated-wall", "flux", "p x", "-p x"),
    ],
)
def test_recipe_takes_the_textbooks_answer(slug, part, right, wrong):
    variant = textbook(recipe(slug))
    verdicts = [mark_answer(variant, Answer(part, text, "en")).verdict for text in (right, wrong)]
    assert verdicts == ["correct", "incorrect"]
