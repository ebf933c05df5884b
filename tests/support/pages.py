"""Use the site as a person would."""

import math
import re
import unicodedata

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PIPE = "/assignments/1/problems/1/"


def sign_in(browser, site, username, **options):
    page = browser.new_context(base_url=site.url, **{"locale": "en-GB", **options}).new_page()
    page.goto("/")
    fill_sign_in(page, site, username)
    page.wait_for_url("/")
    return page


def fill_sign_in(page, site, username):
    page.locator("[name=login]").fill(username)
    page.locator("[name=password]").fill(site.passwords[username])
    page.keyboard.press("Enter")


def field(page, number):
    return page.locator(f"#part-{number} input[type=text]")


def send(page, number, text):
    field(page, number).fill(text)
    field(page, number).press("Enter")
    return page.locator(f"#status-{number}")


def expect_verdict(status, *texts):
    for text in texts:
        expect(status.locator("> .verdict, > .tally").filter(has_text=text)).to_have_count(1)


def read_givens(page):
    """The numbers that the statement shows, by symbol."""
    formulas = page.locator(".statement math").all_text_contents()
    pairs = (re.match(r"(\w+)=([\d.,]+)", unicodedata.normalize("NFKC", f)) for f in formulas)
    return {pair[1]: float(pair[2].replace(",", ".")) for pair in pairs if pair}


def solve_pipe(page):
    """The resistance and the power, from the statement alone and without the solver."""
    given = read_givens(page)
    steel, insulation = (given.get(en) or given[fr] for en, fr in (("ks", "λa"), ("ki", "λi")))
    logs = math.log(given["r2"] / given["r1"]) / steel
    logs += math.log(1 + given["e"] / given["r2"]) / insulation
    resistance = logs / (2 * math.pi * given["L"])
    return resistance, (given["Tint"] - given["Text"]) / resistance


def look(page):
    """Every page on the way is accessible, and fits a phone."""
    results = Axe().run(page)
    assert results.violations_count == 0, f"{page.url}\n{results.generate_report()}"
    size = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360, page.url
    page.set_viewport_size(size)
