"""Work that reopens after its solution was read, with a real worker and the server's own clock."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from playwright.sync_api import expect

from tests.support.pages import PIPE, expect_verdict, look, read_givens, send, sign_in, solve_pipe
from tests.support.teaching import follow, press, set_exam


def moment(**delta):
    return f"{datetime.now(ZoneInfo('Europe/Paris')) + timedelta(**delta):%Y-%m-%dT%H:%M}"


def test_extension_gives_fresh_values_to_whoever_read_the_solution(browser, shared_site):
    teacher, page = (sign_in(browser, shared_site, name) for name in ("instructor", "student1"))
    page.goto(PIPE)
    givens, (resistance, power) = read_givens(page), solve_pipe(page)
    expect_verdict(send(page, 4, f"{resistance:.4g} K/W"), "Correct")
    teacher.goto("/assignments/1/terms/")
    teacher.get_by_label("Opens").fill(moment(days=-3))
    teacher.get_by_label("Due", exact=True).fill(moment(days=-1))
    press(teacher, "Save")
    expect(teacher.get_by_role("status")).to_contain_text("Losses: 1")
    look(teacher)
    press(teacher, "Save the change")
    page.reload()
    follow(page, "Worked solution")

    follow(teacher, "Extensions")
    teacher.get_by_label("student1").check()
    teacher.get_by_label("New deadline").fill(moment(days=2))
    press(teacher, "Grant")
    expect(teacher.locator(".warning")).to_contain_text("parts 1, 2, 3, 6, 7, 8")
    look(teacher)
    press(teacher, "Save the change")
    page.goto(PIPE)
    assert read_givens(page) != givens
    expect_verdict(page.locator("#status-4"), "With your earlier values", "2 / 2 points")
    expect_verdict(send(page, 5, f"{power:.4g} W"), "Incorrect")
    expect_verdict(send(page, 5, f"{solve_pipe(page)[1]:.4g} W"), "Correct")
    look(page)
    teacher.goto("/assignments/1/scores/")
    follow(teacher, "student1")
    expect(teacher.get_by_text("The solution for these values was shown")).to_have_count(1)
    look(teacher)


def test_open_page_follows_a_make_up_to_its_fresh_values(browser, shared_site):
    teacher, page = (sign_in(browser, shared_site, name) for name in ("instructor", "student2"))
    set_exam(teacher, "Quiz", "online", Duration="30")
    page.reload()
    follow(page, "Go to the exam")
    press(page, "Start the exam")
    givens = read_givens(page)
    page.get_by_text("Finish now").click()
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator("#over")).to_be_visible()
    teacher.reload()
    press(teacher, "Release the marks")
    follow(teacher, "Make-ups")
    teacher.get_by_label("student2").check()
    teacher.get_by_label("Opens").fill(moment(days=-1))
    teacher.get_by_label("Closes").fill(moment(days=1))
    press(teacher, "Save")
    look(teacher)
    other = page.context.new_page()
    other.goto("/")
    look(other)
    follow(other, "Go to the exam")
    press(other, "Start the exam")
    expect(page.locator("#time")).to_be_visible()
    assert read_givens(page) == read_givens(other) != givens
