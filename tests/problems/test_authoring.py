from io import BytesIO
from random import Random

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image

from problems.authoring.drafts import BLANK, start_problem
from problems.authoring.figure_files import FigureError, add_figure, make_svg
from problems.authoring.guided import apply_rows, read_rows
from problems.authoring.places import name_places
from problems.authoring.spread import measure_spreads
from problems.models import Problem
from problems.publishing import load_bank, publish_template
from problems.shipped import list_bank
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.templates.yaml_tree import read_yaml
from solver.variants.wording import draw_figures
from tests.support.factories import UserFactory, assign
from tests.support.reading import parse, read_all
from tests.support.templates import SPHERE, template_of, textbook

SVG = '<svg xmlns="http://www.w3.org/2000/svg" %s>%s</svg>'


def as_posted(source):
    rows = [row for section in read_rows(source).values() for row in section]
    return {
        f"{row.prefix}-{key}": text.replace("\n", "\r\n")
        for row in rows
        for key, text in row.cells.items()
    }


@pytest.mark.parametrize("slug", list_bank())
def test_guided_form_changes_only_what_was_edited(slug):
    source = list_bank()[slug].read_text(encoding="utf-8")
    assert apply_rows(source, as_posted(source)) == source
    edited = apply_rows(
        source, as_posted(source) | {"top-title_fr": "Autre : « titre »", "parts-0-points": "2,5"}
    )
    expected, _ = read_yaml(source, slug)
    expected["title"]["fr"], expected["parts"][0]["points"] = "Autre : « titre »", "2.5"
    assert read_yaml(edited, slug)[0] == expected


def test_guided_form_makes_a_template_from_nothing():
    posted = {
        "top-title_fr": "Vitre n° 1",
        "top-statement_fr": '[[e]] : $\\theta$ "a" # b\r\n\r\n[[no]]',
        "top-require": "e > 1 [mm]\r\n",
        "givens-0-name": "e",
        "givens-0-unit": "mm",
        "givens-0-min": "2,5",
        "givens-2-name": "no",
        "givens-2-min": "1e3",
        "steps-0-name": "x",
        "steps-0-formula": "e * no",
        "parts-0-name": "x",
        "parts-0-unit": "m",
        "parts-0-ask_fr": "true",
    }
    template = parse_template(apply_rows(BLANK, posted))
    assert (template.slug, template.statement["en"]) == (
        "vitre-n-1",
        '[[e]] : $\\theta$ "a" # b\n\n[[no]]',
    )
    assert textbook(template).references["x"]["value"] == 2.5


def test_guided_form_renames_removes_and_refuses_twins():
    tree, _ = read_yaml(
        apply_rows(SPHERE, {"steps-1-name": "P", "parts-1-name": "", "givens-4-max": "30"}), ""
    )
    assert (list(tree["steps"]), [p["name"] for p in tree["parts"]]) == (
        ["R", "P"],
        ["R_formula", "Q"],
    )
    assert tree["givens"]["T_out"] == {"unit": "degC", "min": "25", "max": "30"}
    with pytest.raises(TemplateError, match="“r2” is given twice under “givens”"):
        apply_rows(SPHERE, {"givens-0-name": "r2"})


def test_uploaded_svg_keeps_only_what_draws():
    inside = (
        '<script>x</script><a href="https://example.org"><text onclick="x">[[T]] &lt;</text></a>'
        '<image href="https://example.org/a.png"/><style>@import "x";</style><foreignObject/>'
        '<i:view xmlns:i="urn:editor"/><rect fill="url(#a)" style="fill:url(//example.org)"/>'
    )
    data = (SVG % ('width="40px" height="30" onload="x"', inside)).encode("utf-16")
    template = parse_template(add_figure(source=SPHERE, data=data, alt={"en": "A"}))
    (figure,) = draw_figures(textbook(template), "en")
    assert figure.svg == (
        '<svg viewBox="0 0 40 30" xmlns="http://www.w3.org/2000/svg">'
        "<g><text>[&#91;T]] &lt;</text></g>"
        '<image /><style /><rect fill="url(#a)" /></svg>'
    )


def saved(image, kind, **options):
    image.save(file := BytesIO(), kind, **options)
    return file.getvalue()


@pytest.mark.parametrize("kind", ["png", "jpeg", "gif", "webp", "bmp"])
def test_picture_is_wrapped_at_its_own_size(kind):
    data = saved(Image.new("RGB", (64, 48)), kind)
    (figure,) = parse_template(add_figure(source=SPHERE, data=data, alt={"en": "A"})).figures
    assert 'viewBox="0 0 64 48"' in figure.source


def test_photograph_is_turned_upright_and_made_to_fit():
    (exif := Image.Exif())[ExifTags.Base.Orientation] = 6
    noise = Image.frombytes("RGB", (2000, 1000), Random(0).randbytes(6_000_000))
    svg = make_svg(data=saved(noise, "jpeg", exif=exif))
    width, height = map(int, svg.split('"')[3].split()[2:])
    assert (height, len(svg) < 401_000) == (2 * width, True)


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"<html/>",
        b"\xff\xd8\xff",
        b'<!DOCTYPE a [<!ENTITY b "c">]><svg/>',
        b"<svg>" * 60 + b"</svg>" * 60,
        b"<svg>" + b" " * 300_000 + b"</svg>",
        bytes(300_001),
        saved(Image.new("1", (6000, 6000)), "png"),
    ],
    ids=range(8),
)
def test_other_files_are_refused(data):
    with pytest.raises(FigureError):
        make_svg(data=data)


@pytest.fixture
def editor(client, db):
    client.force_login(owner := UserFactory(is_staff=True))
    problem = start_problem(source=SPHERE, owner_id=owner.pk)
    return problem, f"/bank/{problem.pk}/edit/source/"


def test_second_editor_is_told_and_keeps_their_text(client, editor):
    problem, url = editor
    client.post(url, {"source": SPHERE + "# Theirs.", "revision": 1})
    response = client.post(url, {"source": SPHERE + "# Mine.", "revision": 1, "action": "publish"})
    assert response.status_code == 409
    assert "# Mine.</textarea>" in response.text
    assert "-# Theirs." in response.text
    problem.draft.refresh_from_db()
    assert (problem.draft.source.endswith("# Theirs."), problem.versions.count()) == (True, 0)
    client.post(url, {"source": SPHERE + "# Mine.", "revision": 1, "overwrite": 2})
    assert client.get(f"/bank/{problem.pk}/draft.yaml").text == SPHERE + "# Mine."


def test_faulty_draft_is_kept_but_not_published(client, editor):
    problem, url = editor
    broken = SPHERE.replace("([[k]])", "")
    page = client.post(url, {"source": broken, "revision": 1, "action": "publish"}).text
    assert 'data-line="16"' in page
    problem.draft.refresh_from_db()
    assert (problem.draft.source, problem.versions.count()) == (broken, 0)


def test_line_is_traced_to_its_row_of_the_guided_form():
    source = (
        "format: 1\ngivens:\n  e: {unit: mm}\nsteps:\n  R:\n    unit: K/W\n    formula: e\n"
        "statement: |\n  Text\nparts:\n  - name: R\n    ask: Why?\n  - 3\n"
    )
    assert name_places(source=source, lines=[0, 1, 3, 5, 7, 9, 11, 12, 13]) == {
        0: "",
        1: "format",
        3: "givens/e",
        5: "steps/R",
        7: "steps/R",
        9: "statement",
        11: "parts/R",
        12: "parts/R",
        13: "parts/",
    }
    assert name_places(source="a: [", lines=[1]) == {1: ""}
    assert name_places(source="- 1", lines=[1]) == {1: "0"}


def test_blank_draft_is_told_what_to_write_and_not_blamed(client, editor):
    page = client.post(editor[1], {"source": BLANK, "revision": 1})
    assert read_all(page, "#panel :is(.empty-title, .pill)") == ["Your problem will appear here"]


def test_spread_has_its_ends_and_its_median():
    template = template_of("""
        givens:
          e: {unit: m, values: [1, 2, 9]}
        parts:
          - {name: d, answer: 2*e, unit: m, ask: Length?}
        """)
    (spread,) = measure_spreads(template=template, lang="en")
    assert (spread.lowest, spread.median, spread.highest) == ("2 m", "4 m", "18 m")


def test_refused_figure_keeps_its_fold_open_and_its_description(client, editor):
    posted = {"source": SPHERE, "revision": 1, "action": "add_figure", "alt_fr": "Une sphère"}
    page = parse(client.post(editor[1], posted))
    assert page.select_one(".figures[open] [name=alt_fr]")["value"] == "Une sphère"


def test_publishing_makes_versions_and_history_shows_their_difference(client, editor):
    problem, url = editor
    for source in (SPHERE, SPHERE.replace("2%", "3%")):
        client.post(
            url, {"source": source.replace("\n", "\r\n"), "revision": 1, "action": "publish"}
        )
    history = client.get(f"/bank/{problem.pk}/history/")
    assert read_all(history, "h2") == ["Version 2", "Version 1"]
    changed = parse(history).select(".removed, .added")
    assert [(line["class"], line.text) for line in changed] == [
        (["removed"], "-    tolerance: 2%"),
        (["added"], "+    tolerance: 3%"),
    ]
    assert client.get(f"/bank/{problem.pk}/versions/1.yaml").text == SPHERE


@pytest.mark.parametrize(
    ("sharing", "statuses"),
    [("private", [404, 404]), ("shared", [200, 404]), ("editable", [200, 200])],
)
def test_sharing(client, editor, sharing, statuses):
    problem, url = editor
    publish_template(source=SPHERE, problem=problem)
    client.post(f"/bank/{problem.pk}/sharing/", {"sharing": sharing})
    client.force_login(UserFactory(is_staff=True))
    assert [client.get(path).status_code for path in (f"/bank/{problem.pk}/", url)] == statuses


def test_upload_opens_in_the_editor_and_a_bad_one_says_why(client, editor):
    def upload(data):
        return client.post(
            "/bank/upload/", {"file": SimpleUploadedFile("t.yaml", data)}, follow=True
        ).text

    assert "Réservoir sphérique" in upload(SPHERE.encode("utf-16"))
    assert "t.yaml:8: The file is not in UTF-8" in upload(SPHERE.encode("cp1252"))
    assert Problem.objects.count() == 2


def test_upgrading_the_bank_changes_neither_an_assignment_nor_an_authors_problem(editor):
    own = publish_template(source=SPHERE, problem=editor[0])
    assigned = assign(SPHERE)
    load_bank()
    assigned.refresh_from_db()
    assert (assigned.version.source, assigned.version.problem.versions.count()) == (SPHERE, 2)
    assert own.problem.versions.count() == 1
