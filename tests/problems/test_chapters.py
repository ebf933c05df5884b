import pytest

from problems.chapters import estimate_effort, find_chapter, group_by_chapter
from problems.shipped import list_bank
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.sketching import sketch_figure
from tests.support.factories import WALL
from tests.support.templates import DATA, bank


def wall(lines):
    return parse_template(f"{WALL}{lines}\n")


@pytest.mark.parametrize(
    ("topics", "title"),
    [
        ("conduction, convection", "Steady conduction"),
        ("conduction, fins", "Fins"),
        ("convection, exchangers", "Forced convection"),
        ("Convection, natural-convection", "Natural convection"),
        ("exchangers, condensation", "Exchangers"),
        ("Beams, conduction", "Beams"),
        ("", "Other problems"),
    ],
)
def test_chapter_follows_from_the_topics(topics, title):
    assert find_chapter(wall(f"topics: [{topics}]")).title == title


def test_bank_comes_in_the_order_of_a_course():
    others = [wall(""), wall("topics: [beams]")]
    chapters = group_by_chapter([*others, *map(bank, list_bank())], lambda template: template)
    assert {chapter.key: templates[0].slug for chapter, templates in chapters.items()} == {
        "conduction": "building-wall",
        "fins": "rectangular-fin",
        "convection": "dimensional-analysis",
        "natural-convection": "bare-pipe-in-room",
        "phase-change": "pool-boiling",
        "exchangers": "fouled-tube",
        "beams": "wall",
        "-": "wall",
    }
    assert [chapter.key for chapter in chapters][::3] == [
        "conduction",
        "natural-convection",
        "beams",
    ]


@pytest.mark.parametrize(
    ("lines", "level", "minutes"),
    [("", 1, 5), ("minutes: 45", 3, 45), ("level: 2", 2, 5), ("level: 1\nminutes: 18", 1, 18)],
)
def test_author_can_replace_the_estimate(lines, level, minutes):
    effort = estimate_effort(wall(lines))
    assert (effort.level, effort.minutes) == (level, minutes)


def test_level_out_of_range_is_named():
    with pytest.raises(TemplateError, match="“level” is out of range"):
        wall("level: 4")


def test_sketch_shows_symbols_and_no_value():
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><text>[[e]]</text></svg>'
    assert ">e</text>" in sketch_figure(wall(f"figures: [{{alt: Wall, svg: '{svg}'}}]"), "en")
    drawn = sketch_figure(parse_template((DATA / "drawn-beam.yaml").read_text("utf-8")), "fr")
    assert "[[" not in drawn
    assert 'display="none"' not in drawn
