import re

import pytest

from bin.write_reference import write_pages
from solver.templates.loading import parse_template
from tests.support.servers import ROOT
from tests.support.templates import textbook

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_example_of_the_template_reference_solves():
    source = re.search(r"```yaml\n(.*?)```", (ROOT / "docs/templates.md").read_text("utf-8"), re.S)[
        1
    ]
    assert textbook(parse_template(source)).references["P"]["value"] == pytest.approx(1140)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w/.-]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_reference_pages_are_those_of_the_code():
    pages = write_pages()
    assert {name: (ROOT / "docs" / name).read_text("utf-8") for name in pages} == pages
