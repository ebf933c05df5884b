from playwright.sync_api import expect

from tests.support.pages import look, sign_in
from tests.support.teaching import follow, press
from tests.support.templates import source_of

NAMES = """\
givens:
  T_in: {unit: degC}
  T_out: {unit: K, left open
tables:
  metal: {shared: conductivities}
data:
  oil: |
    T (°C)  rho_oil (kg/m**3)  cp_oil (J/(kg*K))
    20      888                1880
"""
# Before the cursor, after it, what is typed, and what Enter then makes of that.
COMPLETIONS = [
    ("steps:\n  q: ", "", "2*T_o", "2*T_out"),
    ("steps:\n  q: ", "", "fin_eff", "fin_efficiency(m, L)"),
    ("steps:\n  q: ", "", "cp_o", "cp_oil(T)"),
    ("unknowns: {T_wall: K}\nequations:\n  - ", "", "T_in = T_w", "T_in = T_wall"),
    ("steps:\n  T(depth): ", "", "dep", "depth"),
    ("steps:\n  q: {formula: ", "}", "2*max", "2*max"),
    ("steps:\n  q: {formula: ", "}", "2*ma", '"2*max(a, b)"'),
    ("steps:\n  q: ", "", "2 [kP", "2 [kPa]"),
    ("steps:\n  q:\n    unit: ", "", "W/(m*", "W/(m*K)"),
    ("steps:\n  q:\n    unit: ", "", "m", "m\n    "),
    ("steps:\n  q:\n    ", "", "ex", "explain: "),
    ("parts:\n- name: a\n- name: b\n  ", "\n  kind: expression", "sy", "symbols: "),
    ("parts:\n  - {name: a, kind: ", "}", "mu", "multiple_choice"),
    ("parts:\n  - also:\n      - answer: ", "", "T_i", "T_in"),
    ("statement: |\n  Note: ", "", "[[me", "[[metal]]"),
    ("statement: At ", "", "[[T_in:s", "[[T_in:symbol]]"),
    ("statement: |\n  Note: ", "", "T_", "T_\n  "),
]


def open_source(browser, site):
    page = sign_in(browser, site, "instructor", viewport={"width": 1400, "height": 1100})
    follow(page, "Problem bank")
    press(page, "New problem")
    press(page, "Edit the source")
    return page


def write(page, before, after=""):
    page.evaluate(
        """([before, after]) => {
            editor.setValue(before + after);
            editor.moveCursorToPosition(editor.session.doc.indexToPosition(before.length));
            editor.clearSelection();
            editor.focus();
        }""",
        [before, after],
    )


def test_completion_follows_the_context_in_a_faulty_source_and_traps_no_keyboard(
    browser, shared_site
):
    page = open_source(browser, shared_site)
    for before, after, typed, completed in COMPLETIONS:
        write(page, NAMES + before, after)
        page.keyboard.type(typed)
        page.keyboard.press("Enter")
        assert page.locator("#source").input_value() == NAMES + before + completed + after
    write(page, NAMES + "require:\n  - ")
    page.keyboard.press("Control+Space")
    expect(page.locator(".ace_autocomplete")).to_contain_text("T_out")
    look(page)
    for key in ("Escape", "Escape", "Tab"):
        page.keyboard.press(key)
    expect(page.get_by_text("Figures", exact=True)).to_be_focused()


def expect_beside(page, value, line):
    """Ace draws on the next frame."""
    page.wait_for_function(
        """([value, line]) => {
            const top = (selector, text) => [...document.querySelectorAll(selector)]
                .find((each) => each.textContent.includes(text))?.getBoundingClientRect().top;
            return Math.abs(top(".line-values span", value) - top(".ace_line", line)) < 3;
        }""",
        arg=[value, line],
    )


def test_values_and_faults_stay_with_their_lines(browser, shared_site):
    page = open_source(browser, shared_site)
    write(
        page,
        source_of("givens:\n  e: {unit: mm, value: 3}\nsteps:"),
        "\n  d: 2*e\n  A: d**2\nparts:\n  - {name: A, unit: mm**2, ask: Area?}\n",
    )
    values = page.locator(".line-values span")
    expect(values).to_have_text(["= 3 mm", "= 0.006 m", "= 36 mm²", "→ 36 mm²"])
    page.keyboard.insert_text("\n  x: nowhere\n  y: 2 +")
    expect_beside(page, "= 0.006 m", "d: 2*e")
    expect(page.locator(".ace_gutter-cell.ace_error")).to_have_text(["8", "9"])
    expect(page.locator(".line-values.is-stale")).to_be_visible()
    press(page, "Use the guided form")
    follow(page, "Line 9")
    page.keyboard.press("End")
    page.keyboard.type(" 1")
    expect(page.locator(".ace_gutter-cell.ace_error")).to_have_text(["8"])
    page.get_by_role("link", name="Line 8").click()
    page.keyboard.press("Shift+End")
    page.keyboard.insert_text("x: 5*d")
    expect_beside(page, "= 0.03 m", "x: 5*d")
    expect(page.locator(".ace_gutter-cell.ace_error, .is-stale")).to_have_count(0)
