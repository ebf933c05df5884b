"""The sheet of lines in a browser, with a real worker."""

import os

import pytest
from playwright.sync_api import expect

from ailette.launcher.commands import manage_command
from tests.support.pages import PIPE, expect_verdict, look, sign_in
from tests.support.stacks import run
from tests.support.teaching import press

STEEL, LAGGING = "R_s = ln(r2/r1)/(2π k_s L)", "R_i = ln((r2 + e)/r2)/(2π k_i L)"
SET_TERMS = """
from datetime import timedelta
from django.utils import timezone
from courses.assignments import assign_problem
from courses.models import Assignment

now, homework = timezone.now(), Assignment.objects.get(pk=1)
Assignment.objects.filter(pk=1).update(method_share=0.5, rung_cost=0.05)
exam = homework.course.assignments.create(
    pk=72, title="Quiz", opens_at=now, due_at=now + timedelta(days=1), exam="online", minutes=30,
    working="calculator",
)
assign_problem(assignment=exam, version=homework.problems.first().version)
"""


@pytest.fixture(scope="module")
def site(shared_site):
    variables = {"AILETTE_DATA_DIR": str(shared_site.data)}
    variables["DJANGO_SETTINGS_MODULE"] = "config.settings"
    run(manage_command("shell", "-c", SET_TERMS), os.environ | variables)
    return shared_site


def type_lines(page, *lines):
    page.locator(".row input").last.focus()
    for line in lines:
        page.keyboard.insert_text(line)
        page.keyboard.press("Enter")


def test_homework_from_a_slip_to_the_answer(browser, site):
    page = sign_in(browser, site, "student1")
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(PIPE)
    pills, saved = page.locator(".row .pill"), page.locator("#working .saved")
    type_lines(page, STEEL, LAGGING.replace("2π", "π"), "R = R_s + R_i")
    expect(pills).to_have_text(["✓ Right", "✗ Look again", "↳ Follows"])
    page.locator("#stuck-4").click()
    expect(page.locator(".rung")).to_contain_text("Find")
    look(page)

    page.context.route("**/working/", lambda route: route.abort())
    page.locator(".row input").nth(1).fill(LAGGING)
    expect(saved).to_have_text("✗ Not saved")
    page.reload()
    expect(page.locator(".row input").nth(1)).to_have_value(LAGGING)
    page.context.unroute("**/working/")
    expect(pills).to_have_text(["✓ Right"] * 3)
    expect(saved).to_have_text("✓ Saved")

    page.get_by_role("button", name="Send for part 4").click()
    expect_verdict(page.locator("#status-4"), "Correct")
    expect(page.locator("#stuck-4")).to_be_hidden()
    teacher = sign_in(browser, site, "instructor")
    teacher.goto("/assignments/1/scores/")
    teacher.locator("a[href*='/students/']").first.click()
    expect(teacher.locator(".excerpt .pill")).to_contain_text(["✓ Right"] * 3)
    look(teacher)


def test_exam_sheet_is_a_calculator_that_fills_an_answer(browser, site):
    page = sign_in(browser, site, "student2")
    page.goto("/exams/72/")
    press(page, "Start the exam")
    type_lines(page, STEEL, LAGGING, "R = R_s + R_i")
    page.get_by_role("button", name="Use for part 1.4").click()
    expect(page.locator("[data-number='1.4'] .reading")).to_contain_text("K/W")
    expect(page.locator(".row .pill")).to_have_count(0)
    page.reload()
    expect(page.locator(".row .value math")).to_have_count(3)
    look(page)
