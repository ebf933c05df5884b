import codecs

import pytest

from problems.authoring.documents import open_document
from solver.templates.errors import TemplateError
from solver.templates.files import decode_source
from solver.templates.loading import parse_template
from solver.templates.yaml_tree import read_yaml
from tests.support.templates import SPHERE, template_of, textbook

BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join([f'*{old}'] * 9)}]\n"
    for old, new in zip("abcdefg", "bcdefgh", strict=True)
)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("format: 1", "format: 2", 4, "upgrade Ailette"),
        ("topics:", "topic:", 9, "Did you mean “topics”?"),
        ("slug: hollow-sphere", "slug: Hollow sphere", 5, "cannot be a slug"),
        ("step: 1, textbook: 25", "textbook: 25", 14, "needs min, max and step"),
        ("min: 15, max: 40", "min: 45, max: 40", 14, "Swap them"),
        ("min: 15,", "min: 1,5,", 14, "decimal comma"),
        ("r1: {unit: cm", "r1: {unit: cmm", 14, "cmm"),
        ("'\\lambda'", '"\\theta"', 16, "Use single quotes"),
        ("value: 25}", "value: -300}", 18, "below absolute zero"),
        ("(r2 - r1) /", "(r2 - k) /", 22, "“r2” is in m but “k” is in W/(m·K)"),
        ("(r2 - r1) /", "(r2 - r3) /", 22, "The name “r3” is unknown"),
        ("(r2 - r1) /", "ln(r2) /", 22, "must be a pure number"),
        ("(r2 - r1) /", "__import__(r2) /", 22, "There is no function"),
        ("4*pi", "4 pi", 22, "Write every product with *"),
        ("4*pi", "4*Q", 22, "R → Q → R"),
        ("  Q: (T_in", "\tQ: (T_in", 23, "tab"),
        ("  Q: (T_in", "  R: (T_in", 23, "given twice"),
        ("r2 > 1.2 * r1", "r2 - r1", 26, "is not a condition"),
        ("radius [[r1]]", "radius [[r0]]", 28, "names no given"),
        ("radius [[r1]]", "radius [[Q]]", 28, "would show a part's answer"),
        ("kind: expression", "kind: expresion", 39, "Did you mean “expression”?"),
        ("kind: expression", "points: 1", 38, "Add “kind: expression”"),
        ("\nsteps:", "\n```\nsteps:", 21, "Markdown fence"),
        ("[r1, r2, k]", "[r1, r2]", 41, "The answer depends on k"),
        ("unit: K/W", "unit: W/K", 46, "The formula is in K/W, but the unit is W/K"),
        ("tolerance: 2%", "tolerance: 2 K", 52, "does not have the dimension"),
        ("points: 2", "points: 0", 53, "cannot be worth 0"),
    ],
)
def test_fault_is_reported_with_file_line_and_remedy(old, new, line, message):
    assert old in SPHERE
    with pytest.raises(TemplateError) as caught:
        parse_template(SPHERE.replace(old, new, 1), "tank.yaml")
    assert str(caught.value).startswith(f"tank.yaml:{line}: ")
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("", "empty"),
        ("hello", "not a template"),
        (BOMB, "aliases"),
        ("a: " + "[" * 5000, "nests over"),
    ],
    ids=["empty", "prose", "aliases", "nesting"],
)
def test_file_that_is_no_template_is_refused(source, message):
    with pytest.raises(TemplateError, match=message):
        parse_template(source)


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ("answer: a - b, unit: degC", "is a temperature difference"),
        ("answer: (a + b)/2, unit: delta_degC", "is a temperature, but"),
        ("answer: (a + b)/2, unit: degC, tolerance: 2%", "tolerance in percent"),
    ],
)
def test_temperatures_and_differences_are_kept_apart(part, message):
    with pytest.raises(TemplateError, match=message):
        template_of(f"""
            givens: {{a: {{unit: degC, value: 80}}, b: {{unit: degC, value: 20}}}}
            parts: [{{name: x, ask: Find., {part}}}]
        """)


@pytest.mark.parametrize(
    "inside",
    ["<script>x</script>", '<rect onload="x"/>', '<use href="other.svg#a"/>', "<foreignObject/>"],
)
def test_figure_may_only_draw(inside):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">{inside}</svg>'
    with pytest.raises(TemplateError, match=r"cannot hold|runs a script or links outside"):
        parse_template(f"{SPHERE}figures: [{{alt: A, svg: '{svg}'}}]")


@pytest.mark.parametrize(
    "data",
    [
        codecs.BOM_UTF8 + SPHERE.encode(),
        SPHERE.replace("\n", "\r\n").encode(),
        SPHERE.encode("utf-16"),
    ],
    ids=["bom", "crlf", "utf-16"],
)
def test_file_saved_on_windows_reads_the_same(data):
    assert decode_source(data, "tank.yaml") == SPHERE


@pytest.mark.parametrize(
    "source",
    [
        f"```yaml\n{SPHERE}```\n",
        f"Here it is:\n\n```\n{SPHERE}```\nEnjoy: it works.",
        SPHERE.replace("format: 1", "```yaml\nformat: 1"),
        SPHERE.replace("format: 1", "format:\u00a01"),
        SPHERE.replace("unit: cm", "unit:\u00a0cm"),
        SPHERE.replace(": ", ":\u00a0").replace("\n  ", "\n\u00a0\u00a0"),
        SPHERE.replace("r2 - r1", "r2\u00a0– r1").replace("1.2 *", "1.2 ×"),
        SPHERE.replace("'\\lambda'", "‘\\lambda’").replace("unit: K/W", "unit: “K/W”"),
    ],
    ids=range(8),
)
def test_pasted_template_reads_the_same(source):
    assert read_yaml(source, "tank.yaml")[0] == read_yaml(SPHERE, "tank.yaml")[0]
    assert open_document(source)[0]["parts"][2]["points"] == "2"


def test_mending_keeps_the_prose_and_the_line_numbers():
    prose = "Note:\u00a0“a – b”\u00a0!"
    source = SPHERE.replace("slug: ", "slug:\u00a0").replace("    The faces", f"    {prose}\n    T")
    source = source.replace("Find its value.", "“Find: R – now”")
    tree, _ = read_yaml(source, "tank.yaml")
    assert prose in tree["statement"]["en"]
    assert tree["parts"][1]["ask"]["en"] == "Find: R – now"
    with pytest.raises(TemplateError, match=r"tank\.yaml:15: "):
        parse_template(f"```\n{source.replace('r1: {unit: cm', 'r1: {unit: cmm')}```", "tank.yaml")


def test_legacy_encoding_is_refused_at_its_line():
    with pytest.raises(TemplateError, match=r"tank\.yaml:8: The file is not in UTF-8"):
        decode_source(SPHERE.encode("cp1252"), "tank.yaml")


def test_words_that_yaml_or_python_reserve_are_ordinary_names():
    template = template_of("""
        givens: {lambda: {value: 010}, no: {value: 1e1}, pi: {value: 3}}
        parts: [{name: x, ask: Find., answer: lambda * no * pi}]
    """)
    assert textbook(template).references["x"]["value"] == 300
