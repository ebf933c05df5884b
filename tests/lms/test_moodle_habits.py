"""What real banks hold keeps its meaning, or the report says that it does not."""

import base64
import re
from xml.sax.saxutils import escape

import pytest

from problems.rendering import render_markdown
from solver.templates.loading import parse_template
from solver.variants.wording import fill
from tests.support.moodle import convert, dataset, graded, question, rows_of, variant_of, verdicts


def seen(variant, text=None):
    return fill(text or variant.template.statement, variant, "en")


def tag(name, text):
    return f"<{name}><text>{escape(text)}</text></{name}>"


def plugin_part(answer, correctness="_relerr < 0.001", **fields):
    fields |= {"answer": answer, "correctness": correctness}
    return f"<answers>{''.join(tag(*field) for field in fields.items())}</answers>"


def drawing(radius):
    return f'<svg viewBox="0 0 9 9"><circle r="{radius}"/></svg>'


def encoded(text):
    return base64.b64encode(text.encode()).decode()


@pytest.mark.parametrize(
    ("written", "markdown"),
    [
        (
            "<math><mfrac><mn>1</mn><mn>2</mn></mfrac><mo>+</mo><msqrt><mi>x</mi></msqrt></math>",
            r"$\frac{1}{2} + \sqrt{x}$",
        ),
        (
            '<math><semantics><mi>t</mi><annotation encoding="application/x-tex">t_1</annotation>'
            "</semantics></math>",
            "$t_1$",
        ),
        ('5 k<font face="Symbol">W</font><i style="display: none">key</i>', "5 kΩ"),
        ('<ol type="I"><li>one</li><li><p>two</p></li></ol>', "(I) one\n\n(II) two"),
        (
            '<table><tr><th rowspan="2">T</th><th colspan="2">h</th></tr>'
            r"<tr><td>l</td><td>\(|v|\)</td></tr></table>",
            "| T | h | h |\n| --- | --- | --- |\n| T | l | $\\vert v\\vert$ |",
        ),
        (r"So \begin{equation}\large\mbox{m}\label{a}\end{equation}", r"So $\text{m}$"),
        (
            '<span lang="de" class="multilang">Ja</span>'
            '<span class="multilang" lang="fr">Oui</span>',
            "Oui",
        ),
        ("{mlang de}Ja{mlang}{mlang en_us,fr}Yes{mlang}", "Yes"),
    ],
)
def test_markup_keeps_its_meaning(written, markdown):
    assert seen(variant_of("numerical", written, graded("1"))) == markdown


def test_html_that_was_not_escaped_is_read_whole():
    written = question("numerical", "Q", graded("1"), tag("instructions", "In kPa."))
    (outcome,) = convert(written.replace(">Q<", ">A <b>5 kg</b> body<"))
    assert parse_template(outcome.source).statement["en"] == "A **5 kg** body\n\nIn kPa."


def test_values_are_shown_whole_and_break_no_formula():
    text = r"{={a}+3} \(\text{{a} kg} + {a}^2\)"
    variant = variant_of("calculated", text, graded("{a}"), dataset("a", 2000000))
    page = render_markdown(seen(variant), "en")
    assert re.sub(r"<[^>]*>|\s", "", page) == "2.000003×1062×106kg+(2×106)2"
    assert "bad-tex" not in page


def test_options_keep_their_order_their_format_and_their_rounding():
    length = (
        "<correctanswerformat>1</correctanswerformat><correctanswerlength>2</correctanswerlength>"
    )
    rounded = graded("{={a}/6}").replace("</answer>", f"{length}</answer>")
    written = question("calculatedmulti", "{a}", graded("T<a and P>b", 0), rounded, dataset("a", 5))
    (outcome,) = convert(written.replace('"html"', '"plain_text"'))
    (variant,) = rows_of(parse_template(outcome.source))
    options = variant.template.parts["choice"].prompt(variant.references["choice"]).options
    assert [seen(variant, o.text) for o in options] == [r"T\<a and P\>b", "$0.83$"]
    assert "shuffle: false" in outcome.source
    assert outcome.source.startswith("format: 1\n")


def test_each_image_is_the_one_that_moodle_shows():
    text = f'<img src="@@PLUGINFILE@@/a/x.svg"><img src="@@PLUGINFILE@@/b/x.svg">{drawing(3)}'
    files = "".join(
        f'<file name="x.svg" path="/{folder}/">{encoded(drawing(n))}</file>'
        for n, folder in ((2, "b"), (1, "a"))
    )
    old = f"<image>y.svg</image><image_base64>{encoded(drawing(4))}</image_base64>"
    written = question("numerical", text, graded("1"), old)
    (outcome,) = convert(written.replace("</questiontext>", f"{files}</questiontext>"))
    assert re.findall(r'circle r="(\d)"', outcome.source) == list("1234")


@pytest.mark.parametrize(
    ("unit", "right", "wrong"), [("ms-1", "18 km/h", "5 kHz"), ("µF", "5000 nF", "5 mF")]
)
def test_unit_is_the_one_meant(unit, right, wrong):
    units = f"<units><unit><unit_name>{unit}</unit_name></unit></units>"
    variant = variant_of("numerical", "Q", graded("5", tolerance=0.1), units)
    assert verdicts(variant, right, wrong) == ["correct", "incorrect"]


@pytest.mark.parametrize(
    ("written", "note"),
    [
        (question("cloze", "{1:SA:=word} {1:NM:=2}"), "short-answer blanks"),
        (question("cloze", "{1:NM:%0%5:0.01~=5.02:0.1}"), "They now pass"),
        (question("numerical", '<a href="@@PLUGINFILE@@/a.csv">A</a>', graded("1")), "attached"),
        (question("numerical", "{mlang de}Ja{mlang}", graded("1")), "only “de”"),
        (
            question(
                "numerical",
                "Q",
                graded("1"),
                "<units><unit><unit_name>m</unit_name></unit></units>",
            ),
            "was optional",
        ),
    ],
    ids=range(5),
)
def test_difference_is_reported(written, note):
    (outcome,) = convert(written)
    assert outcome.source
    assert [note in each for each in outcome.notes] == [True]


def test_feedback_that_explains_is_kept():
    told = tag("correctfeedback", "Your answer is correct."), tag("incorrectfeedback", "Use 2 m.")
    variant = variant_of("multichoice", "Q", graded("a"), graded("b", 0), *told)
    assert variant.template.parts["choice"].explain["en"] == "Use 2 m."


@pytest.mark.parametrize(
    ("code", "value"),
    [
        ("y = fmod(-a, 3) + 2a + 1e2(a - 6)(2);", 2 + 14 + 200),
        ("L = [10, 20]; y = L[a - 6] + pick(a, 1, 2) + pick(1, 3, 4);", 20 + 1 + 4),
        ("y = sigfig(100a/3, 2) + floor(pi) + log10(100);", 230 + 3 + 2),
        ("y = a;" + "y = (y + y*y)/(y + y*y) + y;" * 12, 19),
    ],
)
def test_plugin_code_has_its_value_in_the_answer_and_in_the_text(code, value):
    variables = tag("varsrandom", "a = {7, 7};"), tag("varsglobal", code)
    variant = variant_of("formulas", "{a}, {y}", *variables, plugin_part("y"))
    assert variant.references["answer"]["value"] == pytest.approx(value)
    assert seen(variant) == f"$7$, ${value}$"


def test_plugin_parts_and_boxes_are_numbered_as_they_stand():
    pair = plugin_part("[1, 2]", "_err < 1", placeholder="#a", subqtext="y {_1}, x {_0}")
    lone = plugin_part("3", "_0 == 3", placeholder="#b", subqtext="{_0}")
    variant = variant_of("formulas", "First {#b} then {#a}", pair, lone)
    assert seen(variant) == "First (1) …… then (2) …… (3) ……"
    asks = [part.ask["en"] for part in variant.template.parts.values()]
    assert asks == ["(1)", "y (3) ……, x (2) ……\n\n(2)", "(3)"]
    assert [reference["value"] for reference in variant.references.values()] == [3, 1, 2]
    assert verdicts(variant, "1.9", "2", part="answer_2") == ["correct", "incorrect"]
