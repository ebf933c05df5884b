"""Figures that follow the draw."""

import base64
from xml.etree.ElementTree import fromstring

import pypdfium2
import pytest

from exams.typesetting.auditing import audit_source
from exams.typesetting.problem import Margin, print_questions
from exams.typesetting.source import PRELUDE, make_pdf
from lms.moodle.exporting import draw_variants, write_bank
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.wording import draw_figures
from tests.support.templates import DATA, source_of, textbook

BEAM_SOURCE = (DATA / "drawn-beam.yaml").read_text(encoding="utf-8")
BEAM = parse_template(BEAM_SOURCE)
OPENING = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">'


def write(content):
    return source_of(f"""
        givens:
          a: {{unit: cm, values: [100, 200, 300], textbook: 200}}
          L: {{unit: m, value: 6}}
          theta: {{unit: deg, value: 30}}
        steps: {{b: L - a, c: 2*b}}
        parts: [{{name: c, unit: m, ask: "Use [[a]] and [[L]]."}}]
        figures:
          - alt: A rod
            labels: {{side: "[[if a < b]]left <of> [[b:value]][[else]]right[[end]]"}}
            svg: |
              {OPENING}{content}</svg>
        """)


def draw(content, **givens):
    (figure,) = draw_figures(textbook(parse_template(write(content)), **givens), "fr")
    return figure.svg.removeprefix(OPENING).removesuffix("</svg>")


@pytest.mark.parametrize(
    ("written", "drawn"),
    [
        ('<rect x="[[= 20 + 100*a/L]]"/>', '<rect x="53.3333"/>'),
        ('<rect x="[[=b/(1 [cm])]]" y="[[a]]"/>', '<rect x="400" y="200"/>'),
        ('<rect x="[[= 50*a/1 [m]]]"/>', '<rect x="100"/>'),
        ('<path d="M0 0l[[= 8*sin(theta)]] [[= cos(3*theta)]]"/>', '<path d="M0 0l4 0"/>'),
        ('<g transform="rotate([[= -theta/1°]])"/>', '<g transform="rotate(-30)"/>'),
        ('<rect x="[[= if(a < b, 1, 2)]]"/>', '<rect x="1"/>'),
        ('<rect x="[[= if(a &gt; b, 1, 2)]]"/>', '<rect x="2"/>'),
        ('<rect fill="[[if a < b]]red[[else]]blue[[end]]"/>', '<rect fill="red"/>'),
        ("[[if a > b]]<rect/>[[else]]<circle/>[[end]]", "<circle/>"),
        ("<text>[[side]]</text>", "<text>left &lt;of&gt; 4\u00a0m</text>"),
    ],
)
def test_drawing_follows_the_draw(written, drawn):
    assert draw(written) == drawn


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ('<rect x="[[= a]]"/>', "or by 1 [m]"),
        ('<rect x="[[= 20 + 50*a]]"/>', "make each length a ratio"),
        ('<rect x="[[= e/L]]"/>', "“e” is unknown"),
        ('<rect x="[[b]]"/>', "[[= b/…]]"),
        ('<g transform="rotate([[= theta]])"/>', "Divide it by 1°"),
        ("[[if a > b]]<g>[[end]]</g>", "crosses the edge"),
        ("[[if a < 0]]<script/>[[end]]", "script"),
        ("<text>[[c]]</text>", "would show a part's answer"),
        ('<rect x="[[= 1]]"/>' * 501, "up to 500 formulas"),
    ],
    ids=range(9),
)
def test_bad_figure_is_refused(written, message):
    with pytest.raises(TemplateError) as caught:
        parse_template(write(written))
    assert message in caught.value.faults[0][1]


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ('<rect x="[[= L/(a - b)]]"/>', "divides by zero"),
        ('<rect width="[[= a/L - 0.2]]"/>', "cannot be negative"),
        ("<text>[[= a/L]]</text>", "make it a step"),
    ],
)
def test_audit_finds_the_draws_that_spoil_a_figure(written, message):
    findings = audit_source(source=write(written))
    assert message in next(f.message for f in findings if f.rule == "broken_figure")


def test_shape_whose_formula_fails_is_left_out():
    assert draw('<rect x="[[= L/(a - b)]]"/>', a=300) == '<rect x="0" display="none"/>'


def test_beam_is_clean_and_has_the_textbook_reactions():
    assert audit_source(source=BEAM_SOURCE) == []
    variant = textbook(BEAM)
    assert [each["value"] for each in variant.references.values()] == pytest.approx([8, 4])
    assert draw_figures(variant, "en")[0].alt == "A beam of 6\xa0m, with 12\xa0kN at 2\xa0m from A."


@pytest.mark.parametrize(("a", "extra"), [(1.5, 0), (4, 3)])
def test_load_is_printed_where_it_is_drawn(a, extra):
    margins = [Margin(name, "") for name in BEAM.parts]
    questions = print_questions(variant=textbook(BEAM, a=a, Q=extra), lang="en", margins=margins)
    page = pypdfium2.PdfDocument(make_pdf(f"{PRELUDE}\n#{questions}"))[0]
    picture = page.render(scale=2).to_pil().convert("RGB")
    pixels = picture.load()

    def find(colour):
        places = ((x, y) for x in range(picture.width) for y in range(picture.height // 2))
        return [place for place in places if pixels[place] == colour]

    load = find((178, 34, 34))
    tip = max(y for _, y in load)
    row = max(
        (
            [x for x in range(picture.width) if pixels[x, y] == (0, 0, 0)]
            for y in range(tip, tip + 8)
        ),
        key=len,
    )
    middle = sum(x for x, _ in load) / len(load)
    assert (middle - row[0]) / (row[-1] - row[0]) == pytest.approx(a / 6, abs=0.01)
    assert bool(find((0, 0, 128))) == bool(extra)


def test_each_exported_variant_has_its_own_figure():
    quiz = fromstring(write_bank(templates=[BEAM], variants=3, lang="en", seed=1))
    files = [base64.b64decode(file.text).decode() for file in quiz.iter("file")]
    assert len(files) == 3
    for svg, variant in zip(files, draw_variants(template=BEAM, seed=1), strict=False):
        assert f"translate({50 + 300 * variant.values['a'] / variant.values['L']:.6g} 78)" in svg
