"""A formula of several readings is picked with a click, in practice and in an exam."""

from playwright.sync_api import expect

from tests.support.pages import expect_verdict, field, look, send, sign_in
from tests.support.teaching import follow, press, set_exam

TITLE = "Dimensional analysis of forced convection"
# The key is 1 - e.
TYPED, MEANT = "1/2(2-2e)", "1/2*(2 - 2*e)"


def test_student_picks_a_reading_after_the_verdict_or_before(browser, shared_site):
    page = sign_in(browser, shared_site, "student1")
    follow(page, "Practice")
    page.get_by_role("link", name="Forced convection").click()
    follow(page, TITLE)
    status = send(page, 1, TYPED)
    expect_verdict(status, "Unreadable", "This cost no attempt")
    expect(status.locator(".picks math")).to_have_count(2)
    look(page)
    status.get_by_role("button", name=MEANT).click()
    expect_verdict(status, "Correct")
    expect(field(page, 1)).to_have_value(MEANT)

    field(page, 2).fill(TYPED)
    reading = page.locator("#reading-2")
    reading.get_by_role("button", name=MEANT).click()
    expect(field(page, 2)).to_have_value(MEANT)
    expect(reading.locator(".picks")).to_have_count(0)
    expect(page.locator("#status-2 .verdict")).to_have_count(0)


def test_exam_asks_for_a_pick_and_saves_it(browser, shared_site):
    teacher = sign_in(browser, shared_site, "instructor")
    set_exam(teacher, "Quiz", "online", Duration="30")
    follow(teacher, "Add problems")
    teacher.get_by_label(TITLE).check()
    press(teacher, "Add")
    page = sign_in(browser, shared_site, "student2")
    follow(page, "Go to the exam")
    press(page, "Start the exam")
    part = page.locator(".part").nth(3)
    part.get_by_role("textbox").fill(TYPED)
    expect(part.locator(".picks button")).to_have_count(2)
    look(page)
    part.get_by_role("button", name=MEANT).click()
    expect(part.locator(".reading")).to_contain_text("Reads as")
    page.locator(".entry input").first.fill("12 wats")
    expect(page.locator("#unread")).to_have_text("1.1")
    expect(page.locator("#blank")).to_contain_text("1.2, 1.3, 2.2")
    page.reload()
    expect(part.get_by_role("textbox")).to_have_value(MEANT)
