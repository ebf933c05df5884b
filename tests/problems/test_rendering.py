import re

import pytest

from problems.rendering import render_markdown, render_tex


@pytest.mark.parametrize(
    "text",
    [
        "<script>x</script>",
        r"$\text{<script>x</script>}$",
        r"$\unknown{<script>x</script>}$",
        r'$$\operatorname{"><script>}$$',
        "[x](javascript:run())",
        r"$\href{javascript:run()}{x}$",
        "![x](/picture.png)",
    ],
)
def test_markup_in_a_text_stays_text(text):
    assert not re.search(r'<script|<img|href="javascript', render_markdown(text, "en"))


def test_french_prose_gets_its_typography_but_code_does_not():
    html = render_markdown("L'eau : `a : b` ?", "fr", inline=True)
    assert html == "L’eau\u00a0: <code>a : b</code>\u202f?"


def test_punctuation_stays_with_its_formula():
    html = render_markdown("$x$, then", "en", inline=True)
    assert html == '<span class="unbroken"><math><mi>x</mi></math>,</span> then'
    html = render_markdown("<b> ($x$) (y)", "en", inline=True)
    assert html == '&lt;b&gt; <span class="unbroken">(<math><mi>x</mi></math>)</span> (y)'


def test_decimal_comma_is_inside_one_number():
    assert render_tex(r"\text{3,66}") == "<math><mn>3,66</mn></math>"
