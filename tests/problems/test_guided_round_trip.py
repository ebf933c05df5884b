"""The guided form leaves alone whatever it does not show."""

import pytest

from problems.authoring.drafts import start_problem
from problems.authoring.guided import apply_rows, read_rows
from solver.templates.errors import TemplateError
from solver.templates.yaml_tree import read_yaml
from tests.support.factories import UserFactory

SOURCE = """\
format: 1
slug: wall
title: Wall
data:
  oil:
    rows: |
      T\tmu
      20\t0,80
    kept: [1.50e-3, +5, .5, 1.e3, 007, 1_0, 0.12345678901234567, True, 2024-1-1 1:00:00, =]
states:
  inlet: {fluid: water, T: '425 [degC]'}
givens:
  # The thickness.
  e: &thin {unit: m, value: 0.10, shown: no}  # Measured.
  e2: *thin
  h: {unit: kJ/kg, state: inlet}
  e3: {<<: *thin, unit: cm}
unknowns:
  T1: {unit: degC}
equations:
  - q = (T1 - T2) / R  # Conduction.
steps:
  # First the resistance.
  R: e / k  # Per unit area.
  q: {formula: 2 * R}
  later:
  W: {integrate: P, over: [v1, v2]}
require:
  - e > 0 [m]  # Of course.
statement:
  - Always.
  - {when: 'e > 1 [m]', text: Thick.}
parts:
  # A vector.
  - name: F
    kind: vector
    answer: [R, 'max(q, W)']
    unit: [N, kN]
    ask: Forces?
  - {name: word, kind: text, answer: {en: [laminar], fr: [laminaire]}, ask: Which?}
  # To finish.
  - kind: table
    ask: It has no name yet.
  - name: R
    when: e > 1 [m]
    ask:
      en: Resistance?
      fr: >
        La résistance,
        en deux lignes ?
    also:
      - {answer: 2*R, share: 50%}
"""


def edit(changes):
    rows = [row for section in read_rows(SOURCE).values() for row in section]
    posted = {f"{row.prefix}-{key}": text for row in rows for key, text in row.cells.items()}
    return apply_rows(SOURCE, posted | changes)


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"top-title_en": "Slab"}, "title: Wall", "title: Slab"),
        ({"steps-0-name": "S"}, "  R: e / k", "  S: e / k"),
        ({"steps-0-formula": "e / h"}, "e / k", "e / h"),
        ({"steps-3-name": "V"}, "  W: {", "  V: {"),
        ({"steps-4-name": "x", "steps-4-formula": "e"}, "v2]}\n", "v2]}\n  x: e\n"),
        ({"steps-1-name": ""}, "  q: {formula: 2 * R}\n", ""),
        ({"givens-2-unit": "J/kg"}, "kJ/kg", "J/kg"),
        ({"givens-2-name": "H"}, "  h: {", "  H: {"),
        ({"parts-0-name": "G"}, "name: F", "name: G"),
        ({"parts-1-ask_en": "Flow"}, "ask: Which?", "ask: Flow"),
        (
            {"parts-1-name": ""},
            "  - {name: word, kind: text, answer: {en: [laminar], fr: [laminaire]}, ask: Which?}\n",
            "",
        ),
        ({"parts-3-ask_en": "How much?"}, "Resistance?", "How much?"),
        (
            {"top-require": "e > 0 [m]\ne < 1 [m]"},
            "course.\n",
            "course.\n  - e < 1 [m]\n",
        ),
    ],
)
def test_one_edit_changes_one_place_and_no_other_character(changes, old, new):
    assert edit(changes) == SOURCE.replace(old, new)


def test_editing_an_alias_leaves_its_anchor_alone():
    givens = read_yaml(edit({"givens-1-unit": "mm"}), "")[0]["givens"]
    assert (givens["e"]["unit"], givens["e2"]) == ("m", {**givens["e"], "unit": "mm"})


def test_editing_an_anchor_leaves_the_rows_that_copy_it_alone():
    before = read_yaml(SOURCE, "")[0]["givens"]
    after = read_yaml(edit({"givens-0-min": "0.2", "givens-3-unit": ""}), "")[0]["givens"]
    assert after == before | {
        "e": {"unit": "m", "value": "0.2", "shown": "no"},
        "e3": {"value": "0.10", "shown": "no"},
    }


def test_removing_the_last_row_keeps_the_comment_after_it():
    assert apply_rows(f"{SOURCE}# The end.\n", {"parts-3-name": ""}).endswith("yet.\n# The end.\n")


def test_new_row_with_no_name_is_refused_rather_than_dropped():
    with pytest.raises(TemplateError, match="A new row under “parts” has no name"):
        edit({"parts-4-ask_en": "A long question."})


def test_what_a_field_cannot_hold_is_not_offered_and_not_overwritten(client, db):
    client.force_login(owner := UserFactory(is_staff=True))
    problem = start_problem(source=SOURCE, owner_id=owner.pk)
    page = client.get(f"/bank/{problem.pk}/edit/form/").text
    fields = ("top-statement_en", "parts-0-unit", "parts-0-ask_en", "parts-3-unit")
    assert [f'name="{field}"' in page for field in fields] == [False, False, True, True]
    assert "<code>data, states, unknowns, equations, statement</code>" in page
    assert edit({"top-statement_en": "x", "parts-0-unit": "N", "parts-1-answer": ""}) == SOURCE
