import unicodedata
from decimal import Decimal

import pytest

from exams.paper.copies import Cover, Paper, SetProblem
from exams.paper.documents import write_copy, write_key
from exams.typesetting.auditing import audit_source
from exams.typesetting.prose import print_markdown
from exams.typesetting.source import PRELUDE, make_pdf
from problems.shipped import list_bank
from solver.variants.choosing import draw_variant
from tests.support.exams import read_pages
from tests.support.templates import SPHERE, bank


def printed(markdown):
    text = "".join(read_pages(make_pdf(f"{PRELUDE}\n#{print_markdown(markdown, 'en')}")))
    return "".join(unicodedata.normalize("NFKC", text).split())


@pytest.mark.parametrize("slug", list_bank())
def test_bank_problem_prints_in_both_languages(slug):
    template = bank(slug)
    paper = Paper(1, "CODE", [SetProblem(draw_variant(template, 3), Decimal(10))])
    for lang in ("en", "fr"):
        for write in (write_copy, write_key):
            text = " ".join(read_pages(make_pdf(write(cover=Cover("T", lang), paper=paper))))
            assert f"1.{len(template.parts)} " in text.replace("\r", " ")
            assert "[[" not in text
            assert "$" not in text


@pytest.mark.parametrize(
    ("markdown", "shown"),
    [
        ('$\\text{" \\#panic("x") "}$', "”#panic(”x”)”"),
        ('#read("/secret") @label <b> `#{1}`', '#read("/secret")@label<b>#{1}'),
        ("$3{,}66 < a$", "3,66<a"),
        ("1. a\n2. b\n\n> c\n\n# d\n\n---\n\n- ~~e~~ [f](g)", "1.a2.bcd•ef"),
        ("|a|b|\n|-|-|\n|1|2|", "ab12"),
    ],
)
def test_text_is_printed_as_it_is_written(markdown, shown):
    assert printed(markdown) == shown


@pytest.mark.parametrize(
    "tex",
    [
        r"\dot a \bar b \vec c \hat d \tilde e \ddot f \overline{ab} \underline{c}",
        r"\sum_{a=1}^b \int_c^d \sqrt[3]{e} \lim_{f \to 0} \mathbf{a} \mathbb R \,^\circ\mathrm C",
        r"\begin{cases} a & b \\ c \end{cases} \begin{pmatrix} d & e \end{pmatrix} \binom{a}{f}",
        r"\overrightarrow{ab} \phantom{x} \left. c \right| \dfrac{d}{e} \! f",
        r"\bigl( a \bigr) \underbrace{b}_{c} \cancel{d} \boxed{e} \color{red} f",
        r"\begin{aligned} a &= b \\ c &= d \end{aligned} \overset{e}{=} \textbf{f} \not= a' b''_1",
    ],
)
def test_usual_tex_prints_every_letter(tex):
    assert set("abcdef") <= set(unicodedata.normalize("NFKD", printed(f"$${tex}$$")))


def test_check_names_the_line_of_a_formula_that_cannot_be_printed():
    source = SPHERE.replace("[[r1]]", r"[[r1]] $\sideset{_a}{}\sum$", 1)
    errors = [(f.rule, f.line) for f in audit_source(source=source) if f.severity == "error"]
    assert errors == [("unprintable", source[: source.index("statement:")].count("\n") + 2)]
