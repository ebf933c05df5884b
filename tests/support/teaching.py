"""What an instructor does in the browser."""

import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from playwright.sync_api import expect

from tests.support.pages import look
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


def unfold(page, title):
    page.locator("summary", has_text=title).last.click()


def open_tab(page, name):
    """One of an assignment's, where the bar has its namesake."""
    with page.expect_navigation():
        page.locator(".tabs").get_by_role("link", name=name, exact=True).click()


def choose_password(page):
    for field in page.locator("[type=password]").all():
        field.fill(PASSWORD)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator(".avatar")).to_be_visible()


def set_exam(page, title, mode, **fields):
    page.goto("/courses/1/")
    follow(page, "New exam")
    closes = datetime.now(ZoneInfo("Europe/Paris")) + timedelta(days=2)
    page.get_by_label("It is sat").select_option(mode)
    unfold(page, "Instructions and access")
    for label, text in {"Title": title, "Closes": f"{closes:%Y-%m-%d}T12:00", **fields}.items():
        page.get_by_label(label).fill(text)
    look(page)
    press(page, "Save")
    follow(page, "Add problems")
    page.get_by_label("Section").fill("Conduction")
    page.get_by_label("Insulated hot-water pipe").check()
    press(page, "Add")
    follow(page, "12 of its 12 parts")
    for field in page.locator("[inputmode]").all():
        field.fill({"R": "2", "P": "3", "dT_steel": "1"}.get(field.get_attribute("name"), ""))
    look(page)
    press(page, "Save")
    press(page, "Publish")
    look(page)
