"""The way of an answer, from a browser to a real worker and back, on both stacks."""

from playwright.sync_api import expect

from tests.support.compose import ComposeSite
from tests.support.pages import PIPE, expect_verdict, field, read_givens, send, sign_in, solve_pipe
from tests.support.servers import get_health, postgresql_server, redis_server, wait_for


def scores_of(browser, site):
    page = sign_in(browser, site, "instructor")
    page.get_by_role("link", name="Scores").first.click()
    page.get_by_role("link", name="Details").click()
    page.wait_for_url("/assignments/1/scores/")
    return [row.split()[:3] for row in page.locator("tbody tr").all_inner_texts()]


def live_the_flow(browser, site):
    french = sign_in(browser, site, "student1", locale="fr-FR")
    english = sign_in(browser, site, "student2")
    french.get_by_role("link", name="Conduite d’eau chaude").click()
    english.get_by_role("link", name="Insulated hot-water pipe").click()
    for page in (french, english):
        page.wait_for_url(PIPE)
    givens = read_givens(french)
    assert len(givens) == 8
    assert list(givens.values()) != list(read_givens(english).values())

    french.evaluate("window.neverReloaded = true")
    kilowatts = f"{solve_pipe(french)[1] / 1000:.4g}".replace(".", ",")
    status = send(french, 5, kilowatts)
    expect_verdict(status, "Illisible", "Il manque l’unité", "3 essais restants")
    status = send(french, 5, f"{kilowatts} kW")
    expect_verdict(status, "Juste", "1 / 1 point")
    expect(status.locator("> .verdict math")).to_contain_text(kilowatts)
    expect(field(french, 5)).to_be_disabled()
    expect(french.locator("#summary")).to_contain_text("1 / 14")
    assert french.evaluate("window.neverReloaded")

    resistance, power = solve_pipe(english)
    field(english, 4).fill(f"{resistance * 1.37:.4g} K/W")
    english.locator("#controls-4 button").dblclick()
    expect_verdict(english.locator("#status-4"), "Incorrect", "2 attempts left")
    expect_verdict(send(english, 5, f"{power / 1.37:.4g} W"), "Follows through", "0.75 / 1")
    expect_verdict(send(english, 4, f"{resistance:.4g} °C/W"), "2 / 2 points")
    expect(english.locator("#status-4 .verdict")).to_have_count(2)

    expected = [["student1", "1", "1"], ["student2", "2.75", "2.75"], ["student3", "–", "–"]]
    assert scores_of(browser, site) == expected

    passwords = site.passwords
    site.stop()
    site.start()
    assert site.passwords == passwords
    assert scores_of(browser, site) == expected
    french.reload()
    assert read_givens(french) == givens
    expect_verdict(send(french, 4, f"{solve_pipe(french)[0]:.4g} K.W-1"), "Juste")


def test_flow_on_one_machine(browser, site):
    live_the_flow(browser, site.start())
    assert "Traceback" not in site.output


def test_flow_on_postgresql_and_redis_with_the_commands_of_compose(browser, tmp_path):
    with (
        postgresql_server() as database,
        redis_server(tmp_path) as redis,
        ComposeSite(tmp_path, database.url, redis.url) as site,
    ):
        live_the_flow(browser, site.start())
        assert not (tmp_path / "data/ailette.sqlite3").exists()
        assert site.passes_health_check("worker")

        site.worker.stop()
        assert get_health(site.port) == (503, {"database": True, "broker": True, "worker": False})
        redis.stop()
        assert get_health(site.port) == (503, {"database": True, "broker": False, "worker": False})

        page = sign_in(browser, site, "student3")
        page.goto(PIPE)
        status = send(page, 5, f"{solve_pipe(page)[1]:.4g} W")
        expect_verdict(status, "Being marked", "3 attempts left")
        redis.launch()
        site.worker.launch()
        wait_for(lambda: get_health(site.port)[0] == 200, "the worker to be back")
        expect_verdict(status, "Correct")

        database.stop()
        wait_for(lambda: get_health(site.port)[1]["database"] is False, "the database to be down")
        send(page, 4, "0.5 K/W")
        expect(page.locator("#part-4 .trouble")).to_contain_text("database is not answering")
        expect(field(page, 4)).to_have_value("0.5 K/W")
