"""Exams in a browser, with a real worker and the server's own clock."""

import re

from playwright.sync_api import expect

from tests.support.exams import read_pages
from tests.support.pages import look, sign_in, solve_pipe
from tests.support.servers import wait_for
from tests.support.teaching import follow, open_tab, press, set_exam

VERDICTS = re.compile("correct|follows through|verdict-", re.IGNORECASE)


def answer_field(page, number):
    return page.locator(".entry input").nth(number - 1)


def test_sitting_outlives_a_lost_connection_a_reload_and_the_browser(browser, shared_site):
    teacher = sign_in(browser, shared_site, "instructor")
    set_exam(teacher, "Quiz", "online", **{"Duration": "1", "Access code": "fin"})
    # One student types one answer, and closes the browser.
    gone = sign_in(browser, shared_site, "student2")
    follow(gone, "Go to the exam")
    gone.get_by_label("Access code").fill("fin")
    press(gone, "Start the exam")
    answer_field(gone, 2).fill(f"{solve_pipe(gone)[1]:.4g} W")
    expect(gone.locator(".reading").nth(1)).to_contain_text("Reads as")
    gone.context.close()

    page, bodies = sign_in(browser, shared_site, "student1"), []
    page.context.on(
        "requestfinished", lambda r: "/save/" in r.url and bodies.append(r.response().text())
    )
    page.on("dialog", lambda dialog: dialog.accept())
    follow(page, "Go to the exam")
    page.get_by_label("Access code").fill("fin")
    look(page)
    press(page, "Start the exam")
    (resistance, power), progress = solve_pipe(page), page.locator("#progress")
    answer_field(page, 1).fill(f"{resistance * 1.3:.4g} K/W")
    expect(page.locator(".reading").first).to_contain_text("Reads as")
    expect(progress).to_contain_text("Everything is saved")

    page.context.route("**/save/", lambda route: route.abort())
    answer_field(page, 2).fill(f"{power / 1.3:.4g} W")
    expect(progress).to_contain_text("Not saved (1)")
    page.reload()
    expect(answer_field(page, 2)).to_have_value(f"{power / 1.3:.4g} W")
    expect(page.locator("#trouble")).to_contain_text("The server does not answer")
    page.context.unroute("**/save/")
    expect(progress).to_contain_text("Everything is saved")

    tab = page.context.new_page()
    tab.goto(page.url)
    expect(answer_field(tab, 2)).to_have_value(f"{power / 1.3:.4g} W")
    answer_field(tab, 3).fill("40 K")
    expect(tab.locator(".reading").nth(2)).to_contain_text("Reads as")
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(answer_field(page, 3)).to_have_value("40 K")
    tab.close()

    look(page)
    follow(teacher, "Sitting")
    expect(teacher.locator("tbody tr").last).to_contain_text("Not started")
    look(teacher)

    expect(page.locator("#over")).to_be_visible(timeout=90_000)
    expect(answer_field(page, 1)).to_be_disabled()
    assert len(bodies) > 3
    assert not VERDICTS.search(" ".join([*bodies, page.locator("main").inner_text()]))
    follow(page, "Ailette")
    wait_for(lambda: page.reload() and page.locator(".past").count(), "the worker to hand it in")
    expect(page.locator(".past", has_text="Quiz").locator(".score")).to_have_text("6 points")

    open_tab(teacher, "Scores")
    totals = teacher.locator("tbody strong")
    wait_for(lambda: teacher.reload() and totals.all_inner_texts() == ["2.25", "3", "–"], "marks")
    follow(teacher, "Problems")
    press(teacher, "Release the marks")
    page.reload()
    page.locator(".past summary", has_text="Quiz").click()
    page.locator(".past", has_text="Quiz").get_by_role("link").click()
    expect(page.locator("#status-2")).to_contain_text("Follows through")
    look(page)
    assert "Traceback" not in shared_site.output


def test_paper_is_printed_by_a_worker_and_marked_by_keyboard(browser, shared_site):
    page = sign_in(browser, shared_site, "instructor")
    set_exam(page, "Final", "paper")
    follow(page, "Preview a copy")
    look(page)
    follow(page, "Printing")
    page.get_by_label("A copy with their name").uncheck()
    page.get_by_label("Copies with no name").fill("2")
    press(page, "Make the copies")
    expect(link := page.get_by_role("link", name="One file for the printer")).to_be_visible()
    look(page)
    text = read_pages(page.request.get(link.get_attribute("href")).body())[0]
    table = page.request.get(page.get_by_role("link", name="CSV").get_attribute("href")).text()
    code = re.search(r"Copy (\w{4}-\w{4})", text)[1]
    resistance, power = (
        float(v) for v in re.findall(rf"{code},.*,[RP],quantity,\d,([\d.]+)", table)
    )
    follow(page, "Marking")
    look(page)
    page.reload()
    expect(page.get_by_label("Copy code", exact=True)).to_be_focused()
    with page.expect_navigation():
        page.keyboard.type(f"{code.lower()}\n")
    expect(page.get_by_label("Student", exact=True)).to_be_focused()
    page.keyboard.type(f"student3\n{resistance * 1.3:.4g} K/W\n{power / 1.3:.4g} W\n")
    page.get_by_role("link", name="Scores").click()
    page.wait_for_url("**/scores/")
    page.goto(f"/c/{code}")
    expect(page.locator("#restored")).to_contain_text("not saved yet")
    expect(answer_field(page, 2)).to_have_value(f"{power / 1.3:.4g} W")
    answer_field(page, 3).press("Tab")
    with page.expect_navigation():
        page.keyboard.type("0.5\n")
    expect(page.get_by_role("status")).to_have_text("student3 2.75 / 6")
    expect(page.get_by_label("Next copy code")).to_be_focused()
    look(page)
    follow(page, "Final")
    open_tab(page, "Scores")
    assert page.locator("tbody strong").all_inner_texts() == ["–", "–", "2.75"]
