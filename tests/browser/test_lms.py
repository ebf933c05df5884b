"""From another site's frame, where the browser gives the tool no cookie."""

import pytest
from playwright.sync_api import expect

from tests.support.pages import expect_verdict, look, send, sign_in, solve_pipe
from tests.support.platform import INSTRUCTOR, LEARNER, Lms
from tests.support.servers import wait_for
from tests.support.teaching import follow, press

BANK = b"""<quiz><question type="numerical"><name><text>Six</text></name><questiontext><text>2 x 3?
</text></questiontext><answer fraction="100"><text>6</text></answer></question>
<question type="essay"><name><text>Why</text></name></question></quiz>"""
LABELS = {
    "name": "Name of the platform",
    "issuer": "Issuer",
    "client_id": "Client ID",
    "deployment_ids": "Deployment IDs",
    "login_url": "Authentication request URL",
    "token_url": "Access token URL",
    "keys_url": "Public keyset URL",
}


@pytest.fixture
def lms(shared_site, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with Lms(shared_site.url, host="127.0.0.2") as lms:
        yield lms


def open_window(page):
    with page.context.expect_page() as opened:
        page.frame_locator("iframe").get_by_role("button", name="Open Ailette").click()
    opened.value.wait_for_load_state()
    return opened.value


def test_register_link_pick_launch_and_get_the_grade_back(browser, shared_site, lms):
    page = sign_in(browser, shared_site, "instructor")
    page.locator(".avatar").click()
    follow(page, "LMS platforms")
    for name, label in LABELS.items():
        page.get_by_label(label).fill(lms.settings[name])
    page.get_by_label("Its instructors may create courses").check()
    look(page)
    press(page, "Save")
    lms.members = [
        {"user_id": n, "roles": r, "name": f"{n} Lms"}
        for n, r in (("ida", INSTRUCTOR), ("Ana", LEARNER), ("Zoé", LEARNER))
    ]

    page.goto(lms.in_frame(lms.begin("ida", INSTRUCTOR, picks=True)))
    window = open_window(page)
    look(window)
    press(window, "Use the account of instructor")
    look(window)
    with window.expect_navigation():
        window.locator("main").get_by_role("button", name="Heat transfer").click()
    frame = page.frame_locator("iframe")
    frame.get_by_role("link", name="Refresh").click()
    frame.get_by_role("button", name="Conduction & convection 1").click()
    expect(frame.get_by_text("Added")).to_be_visible()
    (item,) = lms.picked

    student = browser.new_context(locale="en-GB").new_page()
    student.goto(lms.in_frame(lms.begin("Ana", custom=item["custom"])))
    expect(student.frame_locator("iframe").get_by_text("Ana Lms")).to_be_visible()
    assert student.context.cookies() == []
    student = open_window(student)
    student.get_by_role("link", name="Insulated hot-water pipe").click()
    student.wait_for_url("**/problems/1/")
    expect_verdict(send(student, 5, f"{solve_pipe(student)[1]:.4g} W"), "Correct")
    assert wait_for(lambda: lms.scores, "the grade") == [
        ("c1", "Ana", 1, item["lineItem"]["scoreMaximum"])
    ]

    # In a window of its own, a launch needs no click.
    student.context.clear_cookies()
    student.goto(lms.begin("Ana", custom=item["custom"]))
    expect(student.locator("#account")).to_contain_text("Ana Lms")
    follow(window, "Settings", "LMS")
    expect(window.locator("main")).to_contain_text("Grades sent: 1")
    look(window)

    lms.flavour.locked.add("Ana")
    student.get_by_role("link", name="Insulated hot-water pipe").click()
    student.wait_for_url("**/problems/1/")
    expect_verdict(send(student, 4, f"{solve_pipe(student)[0]:.4g} K/W"), "Correct")
    wait_for(lambda: "locked in its gradebook" in window.reload().text(), "the refusal")
    expect(window.locator(".notice li")).to_contain_text("Ana Lms")
    look(window)
    follow(window, "People")
    expect(window.locator("main")).to_contain_text("Zoé Lms")
    assert "Traceback" not in shared_site.output


def test_moodle_bank_comes_in_by_a_worker_and_a_problem_goes_out(browser, shared_site):
    page = sign_in(browser, shared_site, "instructor")
    page.locator(".avatar").click()
    for name in ("Status", "Personal data"):
        follow(page, name)
        look(page)
    follow(page, "Bank", "Import from Moodle")
    page.get_by_label("A Moodle XML file").set_input_files(
        {"name": "b.xml", "mimeType": "text/xml", "buffer": BANK}
    )
    look(page)
    press(page, "Import")
    expect(page.get_by_role("status")).to_have_text("Imported: 1 of 2.")
    look(page)
    follow(page, "Six", "Export to Moodle")
    look(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.path().read_text("utf-8").count("{1:NUMERICAL:=6:") == 30
