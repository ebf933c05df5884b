"""A save works out only its new lines, and gets what a process that never saw the sheet would."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from solver.variants.choosing import draw_variant
from solver.working.checking import check_working
from solver.working.recent import LINE_WEIGHT, MOST_SETTINGS, MOST_WEIGHT, RECENT
from tests.benchmarks.generated_workings import write_working
from tests.support.templates import bank, textbook

SPHERE = textbook(bank("hollow-sphere"))


def check_afresh(variant, texts, lang="en", **options):
    RECENT.clear()
    return check_working(variant, texts, lang, **options)


def list_saves(lines, source):
    """Each line is saved half typed, then with a slip, then whole. At last one is taken out."""
    for count, line in enumerate(lines):
        for last in (line[: source.randrange(len(line))], f"{line}/2", line):
            yield [*lines[:count], last]
    yield [*lines, "", "# done"]
    yield lines[1:]


@pytest.mark.parametrize("slug", ["pin-fins", "furnace-wall", "bare-pipe-in-room"])
@pytest.mark.parametrize("style", ["renamed", "numbers"])
def test_sheet_that_is_typed_gets_what_a_fresh_one_does(slug, style):
    variant, source = draw_variant(bank(slug), 1), random.Random(1)
    saves = list(list_saves(write_working(variant, source, style, 2).lines, source))
    fresh = [check_afresh(variant, texts) for texts in saves]
    assert [check_working(variant, texts, "en") for texts in saves] == fresh
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(lambda texts: check_working(variant, texts, "en"), saves)) == fresh


def test_blame_is_lifted_when_the_line_that_showed_it_changes():
    found = [
        check_working(SPHERE, ["b = 2πk", last], "en")[0].verdict
        for last in ("R = (1/r1 - 1/r2)/b", "R = (1/r1 - 1/r2)/(2b)")
    ]
    assert found == ["wrong", "unknown"]


@pytest.mark.parametrize(
    "change",
    [
        {"is_checked": False},
        {"solved": ["R"]},
        {"lang": "fr"},
        {"variant": draw_variant(bank("hollow-sphere"), 2)},
    ],
)
def test_sheet_is_never_carried_into_another_setting(change):
    usual = {"variant": SPHERE, "texts": ["Q = (T_in - T_out)/R", "x = 1,500 r1"], "lang": "en"}
    expected = check_afresh(**usual | change)
    assert check_afresh(**usual) != expected
    assert check_working(**usual | change) == expected


def test_sheets_that_are_kept_stay_few_and_short():
    RECENT.clear()
    for seed in range(MOST_SETTINGS + 20):
        check_working(draw_variant(bank("hollow-sphere"), seed), ["r1"], "en", is_checked=False)
    assert RECENT.weigh() == (LINE_WEIGHT + len("r1")) * MOST_SETTINGS
    for seed in range(4):
        texts = ["#" * 300] * 60
        check_working(draw_variant(bank("hollow-sphere"), seed), texts, "en", is_checked=False)
    assert 0 < RECENT.weigh() <= MOST_WEIGHT
