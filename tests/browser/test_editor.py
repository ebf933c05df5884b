from playwright.sync_api import expect

from tests.support.pages import look, sign_in
from tests.support.teaching import fill_in_tutorial, follow, press


def test_second_editor_is_warned_and_overwrites_nothing(browser, shared_site):
    first = sign_in(browser, shared_site, "instructor")
    follow(first, "Problem bank")
    press(first, "New problem")
    second = first.context.new_page()
    second.goto(first.url)
    with first.expect_response(first.url):
        first.get_by_label("Title in English").fill("Mine")
    second.get_by_label("Title in English").fill("Theirs")
    expect(second.locator("#saving .warning")).to_be_visible()
    expect(second.get_by_label("Title in English")).to_have_value("Theirs")
    first.reload()
    expect(first.get_by_label("Title in English")).to_have_value("Mine")


def test_values_and_faults_show_at_their_rows_of_the_form(browser, shared_site):
    page = sign_in(browser, shared_site, "instructor")
    follow(page, "Problem bank")
    press(page, "New problem")
    fill_in_tutorial(page)
    step = page.get_by_role("group", name="Step 1", exact=True)
    expect(step.locator(".row-value")).to_contain_text("K/W")
    step.get_by_label("Formula").fill("nowhere")
    page.keyboard.press("Control+s")
    expect(step.locator(".row-fault")).to_contain_text("The name “nowhere” is unknown.")
    look(page)
    page.locator("#panel").get_by_role("button", name="Step 1").click()
    expect(step.get_by_label("Name")).to_be_focused()
