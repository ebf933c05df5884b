"""The kinds of part that are not plain quantities, as homework and in an exam."""

import os

import pytest
from playwright.sync_api import expect

from ailette.launcher.commands import manage_command
from tests.support.kinds import ALGEBRAIC, LIGHT
from tests.support.pages import expect_verdict, field, look, send, sign_in
from tests.support.stacks import run
from tests.support.teaching import press

SET_WORK = f"""
from datetime import timedelta
from django.utils import timezone
from courses.assignments import assign_problem
from courses.models import Course
from problems.publishing import publish_template

now = timezone.now()
hoist, heater = (publish_template(source=source) for source in {(LIGHT, ALGEBRAIC)!r})
for pk, exam, version in ((71, "", hoist), (72, "online", hoist), (73, "", heater)):
    work = Course.objects.get().assignments.create(
        pk=pk, title="Work", opens_at=now, due_at=now + timedelta(days=1), exam=exam, minutes=30,
        solutions="when_finished",
    )
    assign_problem(assignment=work, version=version)
"""


@pytest.fixture(scope="module")
def hoist_site(shared_site):
    variables = {"AILETTE_DATA_DIR": str(shared_site.data)}
    variables["DJANGO_SETTINGS_MODULE"] = "config.settings"
    run(manage_command("shell", "-c", SET_WORK), os.environ | variables)
    return shared_site


def test_homework_in_french(browser, hoist_site):
    page = sign_in(browser, hoist_site, "student1", locale="fr-FR")
    page.goto("/assignments/71/problems/1/")
    expect_verdict(send(page, 1, "1 056,00 $ par an"), "Une fois", "50")
    expect_verdict(send(page, 2, "vis sans fni"), "orthographe")
    expect_verdict(send(page, 3, "(0 ; 6,0 ; -3) kN"), "Valeurs justes", "composante 3")
    cells = field(page, 4)
    cells.last.fill("1,65 bar")
    expect(page.locator("#reading-4")).to_contain_text("1,65")
    page.reload()
    expect(cells.last).to_have_value("1,65 bar")
    cells.last.press("Enter")
    expect_verdict(page.locator("#status-4"), "ligne 2, colonne 1")
    look(page)
    cells.first.fill("450")
    cells.first.press("Enter")
    expect(cells.first).to_be_disabled()
    for number, text in enumerate(("528 $/an", "la vis sans fin", "6j + 3k kN"), start=1):
        expect_verdict(send(page, number, text), "✓")
    page.goto("/assignments/71/problems/1/solution/")
    expect(page.locator(".result table")).to_contain_text("450")
    look(page)


def test_exam_keeps_each_cell_of_a_table(browser, hoist_site):
    page = sign_in(browser, hoist_site, "student2")
    page.goto("/exams/72/")
    press(page, "Start the exam")
    cell = page.get_by_role("textbox", name="Hot").last
    cell.press_sequentially("165 kPa", delay=150)
    expect(page.locator(".reading").last).to_contain_text("Reads as")
    page.reload()
    expect(cell).to_have_value("165 kPa")
    expect(page.get_by_role("textbox", name="Hot").first).to_have_value("")
    look(page)


def test_equation_function_and_complex_quantity_in_french(browser, hoist_site):
    page = sign_in(browser, hoist_site, "student3", locale="fr-FR")
    page.goto("/assignments/73/problems/1/")
    expect(page.locator(".statement table")).to_contain_text("3,4")
    expect_verdict(send(page, 1, "q = h Ts"), "✗")
    for number, text in enumerate(("Ts = Ta + q/h", "100 - 250,0x", "50∠53,1° Ω"), start=1):
        expect_verdict(send(page, number, text), "✓")
    look(page)
    page.goto("/assignments/73/problems/1/solution/")
    expect(page.locator(".result").nth(1)).to_contain_text("250")
    look(page)
