import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.pages import (
    PIPE,
    expect_verdict,
    field,
    fill_sign_in,
    look,
    send,
    sign_in,
    solve_pipe,
)
from tests.support.servers import wait_for
from tests.support.teaching import follow, press, unfold


def send_without_script(page, number, text):
    """A worker that is still warming up leaves a link to the verdict, as a student would see."""
    status = send(page, number, text)
    expect(status.locator("> .verdict")).to_contain_text(text.split()[0])
    wait_for(lambda: not status.locator(".pending").count() or look_again(status), "the verdict")
    return status


def look_again(status):
    address = status.locator("noscript a").get_attribute("href")
    status.page.goto("/")
    status.page.goto(address)


def test_answering_works_without_javascript(browser, shared_site):
    page = sign_in(browser, shared_site, "student1", java_script_enabled=False)
    page.goto(PIPE)
    expect_verdict(send_without_script(page, 5, "12"), "The unit is missing", "3 attempts left")
    expect_verdict(send_without_script(page, 5, f"{solve_pipe(page)[1]:.4g} W"), "Correct")
    page.get_by_label("The state is steady").check()
    page.locator("#part-1 button").click()
    expect_verdict(page.locator("#status-1"), "Correct")
    expect(page.locator("#summary")).to_contain_text("2 / 14")


def test_reading_shows_while_typing_and_costs_nothing(browser, shared_site):
    page = sign_in(browser, shared_site, "student2")
    page.goto(PIPE)
    field(page, 12).fill("1,5.10^3 kcal.h-1")
    expect(page.locator("#reading-12 math")).to_have_text("1.5×103kcal/h")
    field(page, 12).fill("12 mw")
    expect(page.locator("#reading-12")).to_contain_text("could be mW or MW")
    field(page, 3).fill("ln(r2/r1)/2πk_sL")
    expect(page.locator("#reading-3 mfrac")).to_have_count(2)
    page.reload()
    expect(field(page, 12)).to_have_value("12 mw")
    expect(page.locator(".verdict")).to_have_count(0)
    expect_verdict(send(page, 3, "2πk_sL/ln(r2/r1)"), "is in W/K; a resistance is in K/W")
    expect_verdict(send(page, 3, "ln(r2/r1)/2πk_sL"), "1 / 1 point")
    expect(page.locator("#part-3:not([open]) > summary")).to_be_focused()


def test_wrong_answer_to_an_earlier_part_updates_a_later_one(browser, shared_site):
    page = sign_in(browser, shared_site, "student2")
    page.goto(PIPE)
    resistance, power = solve_pipe(page)
    later = send(page, 5, f"{power / 1.41:.4g} W")
    expect_verdict(later, "Incorrect")
    send(page, 4, f"{resistance * 1.41:.4g} K/W")
    expect_verdict(later, "your wrong answer to part 4", "0.75 / 1")


def test_text_outlives_a_lost_connection_and_a_lost_session(browser, shared_site):
    page = sign_in(browser, shared_site, "student3")
    page.goto(PIPE)
    page.context.set_offline(True)
    send(page, 11, "123 K/W")
    expect(page.locator("#part-11 .trouble")).to_contain_text("No reply came")
    page.context.set_offline(False)
    page.context.clear_cookies(name="sessionid")
    field(page, 11).press("Enter")
    expect(page.locator("#part-11 .trouble")).to_contain_text("no longer signed in")
    page.reload()
    fill_sign_in(page, shared_site, "student3")
    expect(field(page, 11)).to_have_value("123 K/W")
    field(page, 11).press("Enter")
    expect_verdict(page.locator("#status-11"), "Incorrect", "2 attempts left")


@pytest.mark.parametrize(
    ("locale", "scheme", "width"), [("en-GB", "light", 1100), ("fr-FR", "dark", 360)]
)
def test_pages_are_accessible_and_fit_the_screen(browser, shared_site, locale, scheme, width):
    viewport = {"width": width, "height": 800}
    page = sign_in(
        browser, shared_site, "instructor", locale=locale, color_scheme=scheme, viewport=viewport
    )
    complaints = []
    page.on("console", lambda m: m.type == "error" and complaints.append(m.text))
    page.on("pageerror", lambda error: complaints.append(error))
    page.goto(PIPE)
    resistance, power = solve_pipe(page)
    for number, text in ((4, f"{resistance * 2} K/W"), (5, f"{power / 2} W"), (9, "what")):
        expect(send(page, number, text).locator("> .verdict:not(.pending)")).to_be_visible()
    problems = [f"/assignments/1/problems/{n}/{end}" for n in (1, 4) for end in ("", "solution/")]
    for path in (
        "/",
        "/courses/1/",
        "/courses/1/scores/",
        "/courses/1/practice/",
        "/bank/",
        "/bank/12/?seed=3",
        "/assignments/2/problems/1/",
        "/accounts/password/change/",
        *problems,
        "/accounts/logout/",
    ):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") <= width, path
        results = Axe().run(page)
        assert results.violations_count == 0, f"{path}\n{results.generate_report()}"
    assert complaints == []


def test_statement_and_working_stay_in_view_and_keys_type(browser, shared_site):
    page = sign_in(browser, shared_site, "student3", viewport={"width": 1366, "height": 768})
    sizes = []
    page.on(
        "requestfinished", lambda r: r.resource_type in ("script", "stylesheet") and sizes.append(r)
    )
    page.route("**/*", lambda route: route.continue_())
    page.goto(PIPE)
    assert 20_000 < sum(request.sizes()["responseBodySize"] for request in sizes) < 150_000

    field(page, 9).click()
    for selector in (".statement", ".brief figure", ".values", "#part-9 .keys"):
        expect(page.locator(selector)).to_be_in_viewport(ratio=0.9)
    page.keyboard.type("12")
    for name in ("W", "/", "( )", "m", "x²", "K"):
        page.locator(".keys").get_by_role("button", name=name, exact=True).click()
    expect(field(page, 9)).to_have_value("12 W/(m^2 K)")

    line = page.locator("#part-9 + .dock .row input").first
    line.click()
    page.get_by_role("button", name="r1 =").click()
    page.locator(".dock .keys [tabindex='0']").focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(line).to_have_value("r1 r2")
    page.get_by_role("button", name="Send for part").click()
    expect(page.locator("#status-4 .verdict")).to_be_visible()

    page.set_viewport_size({"width": 360, "height": 700})
    field(page, 12).click()
    expect(page.locator("#part-12 .keys")).to_be_visible()
    expect(page.locator(".statement")).not_to_be_in_viewport()
    page.get_by_role("button", name="Statement and values").click()
    expect(page.locator(".statement")).to_be_in_viewport()
    page.keyboard.press("Escape")
    expect(field(page, 12)).to_be_in_viewport()


def test_questioned_mark_is_overridden_from_the_queue(browser, shared_site):
    page, teacher = (sign_in(browser, shared_site, name) for name in ("student1", "instructor"))
    page.goto(PIPE)
    send(page, 11, "987 K/W").get_by_role("link", name="Question this mark").click()
    expect(page.get_by_label("Why do you think")).to_be_focused()
    page.keyboard.type("I took the air as still.")
    page.get_by_role("button", name="Send the question").click()
    expect(page.locator("#thread-11")).to_contain_text("Sent")
    teacher.reload()
    follow(teacher, "Reply")
    expect(teacher.locator(".case")).to_contain_text("987 K/W")
    teacher.get_by_label("Your reply").fill("Half, then.")
    unfold(teacher, "Override the mark")
    teacher.get_by_label("New points").fill("0.5")
    look(teacher)
    press(teacher, "Send the reply")
    page.goto("/")
    follow(page, "Read the reply")
    look(page)
    follow(page, "Insulated hot-water pipe, part 11")
    expect_verdict(page.locator("#status-11"), "0.5 / 1 point")
    expect(page.locator("#thread-11")).to_contain_text("Half, then.")


def test_assignment_is_published_from_the_bank_in_six_clicks(browser, shared_site):
    page = sign_in(browser, shared_site, "instructor")
    follow(page, "Bank")
    page.get_by_label("Choose Wall of a building").check()
    page.get_by_label("Words").fill("fin")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.get_by_label("Choose Pin fins").check()
    expect(page.locator("#ticked")).to_have_text("2")
    press(page, "Make an assignment")
    press(page, "Save")
    press(page, "Publish")
    expect(page.locator(".assigned > li")).to_contain_text(["Wall of a building", "Pin fins"])
