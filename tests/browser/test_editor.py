from playwright.sync_api import expect

from tests.support.pages import sign_in
from tests.support.teaching import follow, press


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
