"""What an instructor does in the browser."""

import re

from playwright.sync_api import expect

from tests.support.servers import ROOT

PASSWORD = "a long and odd phrase"


def read_tutorial():
    """Its tables, by the heading that they stand under."""
    sections = re.split(r"(?m)^#+ ", (ROOT / "docs/first-problem.md").read_text("utf-8"))[1:]
    tables = {}
    for section in sections:
        rows = [line.strip("|").split("|") for line in section.split("\n") if line.startswith("| ")]
        tables[section.split("\n")[0]] = [[cell.strip(" `") for cell in row] for row in rows]
    return tables


def fill_in_tutorial(page):
    tables = read_tutorial()
    for label, text in tables["Your first problem"][1:]:
        page.get_by_label(label).fill(text)
    for heading, legend in (("Givens", "Given"), ("Steps", "Step"), ("Parts", "Part")):
        labels, *rows = tables[heading]
        for number, row in enumerate(rows, start=1):
            group = page.get_by_role("group", name=f"{legend} {number}", exact=True)
            for label, text in zip(labels, row, strict=True):
                group.get_by_role("textbox", name=label, exact=True).fill(text)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def follow(page, *names):
    for name in names:
        with page.expect_navigation():
            page.get_by_role("link", name=name, exact=True).first.click()


def choose_password(page):
    for field in page.locator("[type=password]").all():
        field.fill(PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("button", name=re.compile("Sign out|Se déconnecter"))).to_be_visible()
