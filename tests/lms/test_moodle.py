import base64
import math
import re
from collections import Counter

import pytest
import sympy

from ailette.cli import main
from lms.moodle.bank_file import read_questions, text_of
from lms.moodle.exporting import draw_variants, write_bank
from lms.moodle.importing import convert_questions
from problems.rendering import render_markdown
from solver.marking.marks import Answer, mark_answer
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from solver.variants.wording import fill
from tests.support.moodle import convert, dataset, graded, question, rows_of, variant_of, verdicts
from tests.support.servers import ROOT
from tests.support.templates import bank, template_of

BANKS = ROOT.parent / "shared/moodle"


@pytest.mark.parametrize(
    ("php", "value"),
    [
        ("log({a}) + log({a}, 2) - -{b}", math.log(8) + 3 - 2.5),
        ("-{a}**2 + pow({b}, 2) + pow(-{a}, 1+1)", 6.25),
        ("round({b}) + round({a}/3, 2) + floor({b}) + ceil({b})", -3 + 2.67 - 3 - 2),
        ("{a} % 3 + fmod({b}, 2) + max({a}, 1, 9)", 2 - 0.5 + 9),
        ("({a} > 2 && !({b} > 0)) ? pi() : 1", math.pi),
        ("atan2({b}, -{a}) + deg2rad(180) + ({a} == 8)", math.atan2(-2.5, -8) + math.pi + 1),
        ("1/pow(sqrt({a}), 2)/2*{b}", -2.5 / 16),
    ],
)
def test_formula_has_the_value_that_php_gives(php, value):
    variant = variant_of(
        "calculatedsimple", "{a} {b}", graded(php), dataset("a", 8), dataset("b", -2.5)
    )
    assert variant.references["answer"]["value"] == pytest.approx(value)


def test_variant_is_one_row_across_the_datasets_and_only_wildcards_are_replaced():
    text = r"<p>{m} kg, \(\frac{m}{v} = {={m}*2}\), $5 &amp; [[x]] {n 1}</p>"
    inner = graded("{m}*{n 1}", tolerance=0.01), dataset("m", 1, 2, 3), dataset("n 1", 10, 20)
    variants = list(rows_of(variant_of("calculated", text, *inner).template))
    assert [v.references["answer"]["value"] for v in variants] == [10, 40]
    shown = render_markdown(fill(variants[1].template.statement, variants[1], "en"), "en")
    assert re.sub(r"<[^>]*>|\s", "", shown) == "2kg,2v=4,$5&amp;[[x]]20"
    assert verdicts(variants[1], "40.4", "40.5", "40 kg") == ["correct", "incorrect", "invalid"]


def test_units_tolerance_and_feedback_are_kept():
    units = "<units><unit><multiplier>1</multiplier><unit_name>kW</unit_name></unit></units>"
    variant = variant_of(
        "numerical", "Q", graded("1,5", tolerance=0.1), graded("7", 0, feedback="Not seven."), units
    )
    assert verdicts(variant, "1590 W", "1.61 kW") == ["correct", "incorrect"]
    assert mark_answer(variant, Answer("answer", "7 kW", "en")).slip.message["en"] == "Not seven."


def test_cloze_blanks_become_parts():
    variant = variant_of(
        "cloze", r"{2:NM:%50%4:2~=5,0:0.5#Yes} or {:MC:a\}~=b#Good~c} {1:MR:=x~y~=z}"
    )
    assert [part.points for part in variant.template.parts.values()] == [2, 1, 1]
    assert verdicts(variant, "5.5", "4") == ["correct", "incorrect"]
    assert (
        verdicts(variant, "B", part="choice") + verdicts(variant, "A,C", part="choice_2")
        == ["correct"] * 2
    )


def test_range_of_the_formulas_plugin_stops_before_its_end():
    code = "<varsrandom><text>v={20:50:10};</text></varsrandom>"
    code += "<varsglobal><text>s=2*v; # m</text></varsglobal>"
    part = "<answers><answer><text>v</text></answer><correctness>"
    part += "<text>_relerr &lt; 0.01</text></correctness>"
    part += "<postunit><text>m/s</text></postunit></answers>"
    variant = variant_of("formulas", "{s} m in 2 s", code, part)
    assert {draw_variant(variant.template, seed).values["v"] for seed in range(40)} == {20, 30, 40}
    assert variant.template.statement["en"] == "[[shown:value]] m in 2 s"
    assert verdicts(variant, f"{variant.values['v'] * 3.6} km/h") == ["correct"]


def test_image_is_kept_and_scripts_are_not():
    svg = base64.b64encode(b'<svg viewBox="0 0 9 9" onload="x()"><circle r="4"/></svg>').decode()
    written = question(
        "truefalse",
        '<script>x()</script><img src="@@PLUGINFILE@@/a%20b.svg">Q',
        graded("true"),
        graded("false", 0),
    )
    (outcome,) = convert(
        written.replace("</questiontext>", f'<file name="a b.svg">{svg}</file></questiontext>')
    )
    assert "<circle" in parse_template(outcome.source).figures[0].source
    assert "x()" not in outcome.source


def test_each_bad_question_is_named_and_stops_no_other():
    cases = {
        "no power in Moodle": question("calculated", "{a}", graded("{a}^2"), dataset("a", 1)),
        "has no values": question("calculated", "{a}", graded("{a}")),
        "system()": question("calculated", "Q", graded("system(1)")),
        "Several different": question("numerical", "Q", graded("1"), graded("2")),
        "not a number": question("numerical", "Q", graded("1e999")),
        "SHORTANSWER": question("cloze", "{1:SHORTANSWER:=word}"),
        "not in the file": question(
            "numerical", '<img src="https://example.org/a.png">', graded("1")
        ),
        "fails": question("calculated", "{a}", graded("1/{a}"), dataset("a", 1, 0)),
        "too long": question("numerical", "{mlang en}" * 2000, graded("1")),
        "text is too long": question("numerical", '<table><tr><td colspan="50">' * 9, graded("1")),
        "<maction>": question("numerical", "<math><maction></maction></math>", graded("1")),
        "nested too deeply": question("numerical", "<b>" * 3000, graded("1")),
    }
    *bad, good = convert(*cases.values(), question("numerical", "Q", graded("1")))
    assert [(o.source, cause in o.notes[0]) for o, cause in zip(bad, cases, strict=True)] == [
        ("", True)
    ] * len(cases)
    assert good.source


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'<!DOCTYPE quiz [<!ENTITY a "aaaa">]><quiz>&a;</quiz>', "entities"),
        (b"<quiz><question>", "not well-formed"),
        (b"<html/>", "0 questions"),
        (b" " * 20_000_001, "over 20 MB"),
        (b"\n", "is empty"),
        ("<quiz>\né</quiz>".encode("cp1252"), "Line 2 is not in the file's encoding, UTF-8"),
        (b'<?xml version="1.0" encoding="zip"?><quiz>\xe9</quiz>', "encoding, ZIP"),
    ],
    ids=range(7),
)
def test_unusable_file_is_refused(data, cause):
    with pytest.raises(ValueError, match=cause):
        read_questions(data=data)


@pytest.mark.parametrize(
    ("declared", "saved", "form"),
    [
        ("UTF-8", "utf-8-sig", "\n{}\x1a"),
        ("UTF-8", "utf-16-le", "{}"),
        ("UTF-8", "utf-32", "{}"),
        ("UTF-8", "utf-8", "```xml\r\n{}\r\n```\n"),
        ("ISO-8859-1", "utf-8", "{}"),
        ("Shift_JIS", "cp932", "{}"),
    ],
)
def test_bank_as_editors_save_it(declared, saved, form):
    question = '<question type="numerical"><name><text>20 °C</text></name></question>'
    text = f'<?xml version="1.0" encoding="{declared}"?><quiz>{question}</quiz>'
    assert [q.name for q in read_questions(data=form.format(text).encode(saved))] == ["20 °C"]


@pytest.mark.parametrize("slug", ["pipe-insulation", "pin-fins", "turbulent-tube"])
def test_export_then_import_keeps_values_tolerances_and_figures(slug):
    template = bank(slug)
    questions = read_questions(data=write_bank(templates=[template], variants=1, lang="fr", seed=3))
    (outcome,) = convert_questions(questions=questions)
    back = draw_variant(parse_template(outcome.source), 0)
    original = next(draw_variants(template=template, seed=3))
    marked = [part for part in template.parts.values() if part.kind != "expression"]
    assert (len(back.template.figures), back.template.topics) == (
        len(template.figures),
        (template.title["fr"],),
    )
    for ours, theirs in zip(marked, back.template.parts.values(), strict=True):
        before, after = original.references[ours.name], back.references[theirs.name]
        assert ours.points == theirs.points
        if ours.kind == "quantity":
            margin = ours.tolerance.margin(ours.reference_in_si(before)) / ours.unit.scale
            assert (after["value"], theirs.tolerance.absolute) == pytest.approx(
                (before["value"], margin), rel=1e-10
            )
        else:
            assert theirs.type_answer(after, "en") == ours.type_answer(before, "en")


def test_authors_text_opens_no_box_and_no_tag_in_moodle():
    template = template_of(
        """
        parts:
          - name: c
            kind: choice
            ask: '{1:NM:=1} <b>'
            shuffle: false
            choices: [{name: a, text: '=<i> ~ # $x_{1}$'}, {name: b, text: b, correct: true}]
        """
    )
    (outcome,) = convert_questions(
        questions=read_questions(
            data=write_bank(templates=[template], variants=1, lang="en", seed=0)
        )
    )
    back = draw_variant(parse_template(outcome.source), 0)
    (part,) = back.template.parts.values()
    first = render_markdown(part.prompt(back.references["choice"]).options[0].text["en"], "en")
    assert re.sub(r"<[^>]*>|\s", "", first) == "=&lt;i&gt;~#x1"
    assert verdicts(back, "B", part="choice") == ["correct"]


def test_commands_write_their_files_and_replace_none_unasked(tmp_path, capsys):
    file, out = str(tmp_path / "bank.xml"), str(tmp_path / "out")
    commands = [
        ["export-moodle", "pin-fins", "--variants", "2", "--out", file],
        ["import-moodle", file, "--out", out],
    ]
    assert [main(command) for command in commands * 2] == [0, 0, 1, 1]
    printed = capsys.readouterr().out
    assert "Moodle cannot mark formulas" in printed
    assert "Imported 2 of 2: cloze 2/2." in printed
    assert len(list((tmp_path / "out").glob("*.yaml"))) == 2


def value_in_moodle(formula, row):
    """By sympy, so as to share nothing with the importer. The files are the reference ones."""
    names = {"log": sympy.log, "pow": sympy.Pow}
    return float(sympy.sympify(re.sub(r"\{(\w+)\}", lambda m: f"({row[m[1]]})", formula), names))


@pytest.mark.skipif(not BANKS.is_dir(), reason="the folder of real Moodle banks is absent")
def test_real_banks_import_with_the_values_of_moodle():
    imported, refused, rows = Counter(), Counter(), 0
    for path in sorted(BANKS.glob("*.xml")):
        questions = read_questions(data=path.read_bytes())
        datasets = {
            text_of(d, "name"): values
            for q in reversed(questions)
            for d in q.element.iter("dataset_definition")
            if (values := [text_of(item, "value") for item in d.iter("dataset_item")])
        }
        for each, outcome in zip(questions, convert_questions(questions=questions), strict=True):
            (imported if outcome.source else refused)[each.kind] += 1
            if each.kind == "calculated" and not outcome.source:
                assert (
                    set(re.findall(r"\{(\w+)\}", text_of(each.element, "answer"))) - datasets.keys()
                )
            elif each.kind == "calculated":
                own = {
                    text_of(d, "name"): [text_of(i, "value") for i in d.iter("dataset_item")]
                    for d in each.element.iter("dataset_definition")
                }
                for n, variant in enumerate(rows_of(parse_template(outcome.source))):
                    row = {name: (own.get(name) or values)[n] for name, values in datasets.items()}
                    expected = value_in_moodle(text_of(each.element, "answer"), row)
                    assert variant.references["answer"]["value"] == pytest.approx(
                        expected, rel=1e-9
                    )
                    rows += 1
            elif each.kind in ("numerical", "cloze"):
                written = re.findall(r":=(-?[\d.]+):", text_of(each.element, "questiontext")) or [
                    text_of(each.element, "answer")
                ]
                references = draw_variant(parse_template(outcome.source), 0).references.values()
                assert [r["value"] for r in references] == pytest.approx([*map(float, written)])
    assert rows == 550
    assert imported == {
        "calculated": 11,
        "calculatedmulti": 2,
        "cloze": 12,
        "formulas": 16,
        "multichoice": 6,
        "numerical": 5,
        "truefalse": 1,
    }
    assert refused == {"calculated": 5, "description": 1, "essay": 1, "formulas": 10}
