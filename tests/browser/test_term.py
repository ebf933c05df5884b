"""One term, from an empty install to the exported marks, with no shell."""

import csv
import re
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.support.pages import expect_verdict, look, read_givens, send
from tests.support.servers import Site, fix_draws
from tests.support.teaching import (
    choose_password,
    fill_in_tutorial,
    follow,
    open_tab,
    press,
    unfold,
)

ROSTER = (
    "Groupe A\r\n\r\nNOM;Prénom;N° étudiant;Courriel\r\nÉtang;Ana;001;ana@example.org\r\n"
    "Brume;Ben;002;ben@example.org\r\n=Cime;Chloé;003;chloe@example.org\r\n"
).encode("cp1252")


def in_paris(**delta):
    """Around noon, which the clocks never skip."""
    day = datetime.now(ZoneInfo("Europe/Paris")) + timedelta(**delta)
    return f"{day:%Y-%m-%d}T12:00"


def open_page(browser, site, complaints):
    page = browser.new_context(base_url=site.url, locale="en-GB").new_page()
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(error))
    return page


def write_problem_with_a_wrong_formula(page):
    follow(page, "Problem bank")
    press(page, "New problem")
    fill_in_tutorial(page)
    expect(page.locator("#panel .result")).to_have_count(2)
    page.locator("[name=parts-0-unit]").fill("W/K")
    expect(page.locator("#panel")).to_contain_text("The formula is in K/W")
    page.locator("[name=parts-0-unit]").fill("K/W")
    page.get_by_label("with this answer").fill("3 kg")
    expect(page.locator("#panel .verdict")).to_contain_text("The question asks for a resistance")
    press(page, "Check")
    expect(page.locator(".histogram")).to_have_count(2)
    assert page.locator("[data-severity] code").all_inner_texts() == []
    look(page)
    page.locator("[name=steps-1-formula]").fill("dT / (2*R)")
    press(page, "Publish")
    expect(page.get_by_role("status")).to_have_text("Version 1 is published.")
    look(page)


def import_roster(page):
    follow(page, "Ailette", "New course")
    page.get_by_label("Title").fill("Heat")
    look(page)
    press(page, "Create the course")
    follow(page, "People", "Import a roster")
    page.get_by_label("A CSV, xlsx, xls or ods file").set_input_files(
        {"name": "a.csv", "mimeType": "text/csv", "buffer": ROSTER}
    )
    look(page)
    press(page, "Preview the changes")
    expect(page.locator("main")).to_contain_text("3 students will be added.")
    look(page)
    press(page, "Import")
    look(page)
    press(page, "Invite 3 people who have no password")
    look(page)
    links = page.locator(".handout").all_inner_texts()
    follow(page, "Back")
    return links


def set_assignment(page):
    follow(page, "Assignments", "New assignment")
    page.get_by_label("Title").fill("Sheet 1")
    page.get_by_label("Opens").fill(in_paris(days=-3))
    page.get_by_label("Due", exact=True).fill(in_paris(days=2))
    unfold(page, "Attempts and marks")
    page.get_by_label("Penalty for each earlier attempt").fill("10")
    look(page)
    press(page, "Save")
    follow(page, "Add problems")
    page.get_by_label("Single glazing").check()
    look(page)
    press(page, "Add")
    press(page, "Publish")
    look(page)


def solve(page):
    follow(page, "Single glazing")
    given = read_givens(page)
    resistance = given["e"] / 1000 / (given["k"] * given["A"])
    return resistance, given["dT"] / resistance


def extend(page, *names):
    follow(page, "Extensions")
    for name in names:
        page.get_by_label(name).check()
    page.get_by_label("New deadline").fill(in_paris(days=2))
    press(page, "Grant")
    look(page)
    if page.get_by_role("button", name="Save the change").count():
        press(page, "Save the change")


def mend_and_regrade(page):
    follow(page, "Ailette", "Problem bank", "Single glazing", "Edit")
    press(page, "Edit the source")
    expect(page.locator(".ace_meta").first).to_be_visible()
    page.evaluate("editor.find('(2*R)'); editor.focus()")
    page.keyboard.insert_text("Rx")
    expect(page.locator(".ace_gutter-cell.ace_error")).to_have_count(1)
    look(page)
    page.keyboard.press("Backspace")
    press(page, "Publish")
    # A slow check keeps the editor on show, and it has a link to the history too.
    expect(page.get_by_role("link", name="Sheet 1").first).to_be_visible()
    follow(page, "History")
    expect(page.locator(".added")).to_have_text("+  P: dT / R")
    look(page)
    page.go_back()
    follow(page, "Sheet 1")
    press(page, "Preview a regrade")
    expect(page.locator("#regrade")).to_contain_text("Gains: 2. Losses: 1.")
    look(page)
    press(page, "Apply the regrade")
    expect(page.locator("#regrade")).to_contain_text("Applied by Ida Vent")


def download(page, link, folder):
    with page.expect_download() as started:
        link.click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def test_one_term(browser, tmp_path):
    complaints = []
    with Site(tmp_path, demo=False) as site:
        fix_draws(site.data)
        page = open_page(browser, site, complaints)
        page.goto(re.search(r"http\S+/accounts/first/\S+", site.start().output)[0])
        for label, text in (
            ("First name", "Ida"),
            ("Last name", "Vent"),
            ("E-mail", "ida@example.org"),
        ):
            page.get_by_label(label).fill(text)
        look(page)
        choose_password(page)
        look(page)
        write_problem_with_a_wrong_formula(page)
        links = import_roster(page)
        set_assignment(page)

        chloe, ben, ana = students = [open_page(browser, site, complaints) for _ in links]
        for student, link in zip(students, links, strict=True):
            student.goto(link)
            choose_password(student)
        resistance, power = solve(ana)
        expect_verdict(send(ana, 1, f"{resistance:.4g} K/W"), "Correct")
        expect_verdict(send(ana, 2, f"{power:.4g} W"), "Incorrect")
        resistance, power = solve(ben)
        expect_verdict(send(ben, 1, f"{resistance * 1.7:.4g} K/W"), "Incorrect")
        expect_verdict(send(ben, 1, f"{resistance:.4g} K/W"), "0.9 / 1 point")
        expect_verdict(send(ben, 2, f"{power / 2:.4g} W"), "3 / 3 points")

        resistance, power = solve(chloe)

        # The deadline moves into the past, and all but Chloé get more time.
        follow(page, "Dates and rules")
        page.get_by_label("Due", exact=True).fill(in_paris(days=-1))
        press(page, "Save")
        look(page)
        press(page, "Save the change")
        extend(page, "Ana", "Ben")
        expect_verdict(send(chloe, 1, f"{resistance * 1.3:.4g} K/W"), "after the deadline")
        extend(page, "Chloé")
        chloe.reload()
        expect_verdict(send(chloe, 2, f"{power / 1.3:.4g} W"), "Incorrect")

        mend_and_regrade(page)
        follow(page, "Insight")
        expect(page.locator("main")).to_contain_text("33 % lost or gained a factor of 2")
        look(page)
        open_tab(page, "Scores")
        follow(page, "Ben Brume")
        expect(page.locator("main")).to_contain_text("Earlier, with version 1: ✓ Correct")
        page.get_by_text("Override", exact=True).last.click()
        page.get_by_label("Points").last.fill("1,25")
        page.get_by_label("Reason").last.fill("Misled by the first version.")
        look(page)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        ben.reload()
        expect(ben.locator("#status-2")).to_contain_text("Misled by the first version.")
        expect(ben.locator("#summary")).to_contain_text("2.15 / 4")

        follow(page, "Heat", "Scores")
        look(page)
        page.get_by_role("button", name="Export").click()
        french = download(page, page.get_by_role("link", name="totals", exact=True).last, tmp_path)
        assert list(csv.reader(french.read_text("utf-8-sig").splitlines(), delimiter=";")) == [
            ["Last name", "First name", "Student number", "Username", "Sheet 1 (/4)", "Total (/4)"],
            ["'=Cime", "Chloé", "003", "chloe@example.org", "2,25", "2,25"],
            ["Brume", "Ben", "002", "ben@example.org", "2,15", "2,15"],
            ["Étang", "Ana", "001", "ana@example.org", "4", "4"],
        ]
        book = load_workbook(download(page, page.get_by_role("link", name="as xlsx"), tmp_path))
        assert [(row[0], row[7], row[8]) for row in list(book["Parts"].values)[1:]] == [
            ("=Cime", "R", 0),
            ("=Cime", "P", 2.25),
            ("Brume", "R", 0.9),
            ("Brume", "P", 1.25),
            ("Étang", "R", 1),
            ("Étang", "P", 3),
        ]

        for path in (
            "/courses/1/",
            "/courses/1/settings/",
            "/courses/1/people/2/",
            "/instructors/",
        ):
            page.goto(path)
            look(page)
        ana.locator(".avatar").click()
        press(ana, "Sign out")
        for path in ("/accounts/login/", "/join/", "/accounts/password/lost/"):
            ana.goto(path)
            look(ana)
        assert complaints == []
        assert "Traceback" not in site.output
