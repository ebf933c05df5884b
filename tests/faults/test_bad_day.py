"""Real processes fail while answers flow. Each acknowledged one must end up marked exactly once."""

import asyncio
import re
import signal
from uuid import uuid4

import psycopg
import pytest
from celery import Celery

from tests.support.crowd import Browser
from tests.support.flow import UNMARKED, Flow
from tests.support.servers import get_health, wait_for
from tests.support.stacks import campus, one_machine


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with campus(tmp_path_factory.mktemp("campus"), students=250) as site:
        yield site


def ask(site, session, path, data=None, by_script=True):
    async def once():
        browser = Browser(site.port, session)
        reply = await browser.request(path, data, by_script)
        browser.close()
        return reply

    return asyncio.run(once())


def pick_part(site):
    """A fresh variant's session and id, and the address of a part that takes a number."""
    visit = site.plan["visits"].pop()
    return visit["session"], visit["variant"], f"{visit['url']}parts/{visit['quantity']}/"


def restart_dead_workers(site):
    """As Compose and `ailette serve` do."""
    for server in site.servers.values():
        if server.process.poll() is not None:
            print("Started again, after:", server.output[-2000:])
            server.launch()


def test_worker_is_killed_in_the_middle_of_a_task(site):
    with Flow(site) as flow, psycopg.connect(site.database.url) as holder:
        # Held up by this lock, a worker has claimed an answer and not yet stored its grade.
        holder.execute("LOCK grader_grade IN SHARE MODE")
        blocked = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'grader_grade'::regclass"
        wait_for(lambda: site.query(blocked), "a worker to be mid-task")
        site.servers["marking"].kill()
        holder.rollback()
        flow.wait_for_more()
        status = ask(site, site.plan["instructor"], "/status/", by_script=False)[1]
        assert "start one" in status
        assert re.search(r"Unmarked answers</dt>\s*<dd[^>]*>\s*[1-9]", status)
        site.servers["marking"].launch()


def test_broker_hangs_then_is_killed_and_comes_back_empty(site):
    with Flow(site) as flow:
        site.redis.process.send_signal(signal.SIGSTOP)
        flow.wait_for_more()
        site.redis.kill()
        flow.wait_for_more()
        assert "broker is not answering" in ask(site, site.plan["instructor"], "/status/")[1]
        site.redis.launch()
        flow.wait_for_more()
        restart_dead_workers(site)
    assert not flow.tally.errors


def test_database_is_restarted_and_students_are_told_meanwhile(site):
    session, _, url = pick_part(site)
    with Flow(site) as flow:
        site.database.process.send_signal(signal.SIGQUIT)
        site.database.process.wait(30)
        wait_for(lambda: flow.tally.errors, "students to be refused")
        status, page = ask(site, session, url + "answer/", {"answer": "<1,5 kW>"}, by_script=False)
        site.database.launch()
    assert (status, set(flow.tally.errors)) == (503, {503})
    assert "This was not stored" in page
    assert 'name="answer" value="&lt;1,5 kW&gt;"' in page


def test_task_is_delivered_many_times_at_once(site):
    app = Celery(broker=site.redis.url, set_as_current=False)
    app.conf.update(broker_write_url=site.redis.url, task_always_eager=False)
    with Flow(site), app, psycopg.connect(site.database.url) as holder:
        holder.execute("LOCK grader_grade IN SHARE MODE")
        unmarked = "SELECT id FROM grader_submission WHERE retry_at IS NOT NULL"
        for (pk,) in 5 * wait_for(lambda: site.query(unmarked), "an unmarked answer"):
            app.send_task("grader.mark_submission", kwargs={"submission_id": pk}, queue="marking")


def test_many_answers_race_for_the_last_attempt(site):
    session, variant, url = pick_part(site)

    async def send(*texts):
        browsers = [Browser(site.port, session) for _ in texts]
        await asyncio.gather(
            *(
                b.request(url + "answer/", {"answer": t, "key": uuid4()})
                for b, t in zip(browsers, texts, strict=True)
            )
        )
        for browser in browsers:
            browser.close()
        wait_for(lambda: site.query(UNMARKED) == [(0,)], "the verdicts")

    asyncio.run(send("1 kg", "2 kg"))
    asyncio.run(send(*(f"{n} kg" for n in range(3, 9))))
    page = ask(site, session, url + "verdict/")[1]
    ((stored,),) = site.query(
        f"SELECT count(*) FROM grader_submission WHERE variant_id = {variant}"
    )
    assert (page.count("verdict incorrect"), page.count("verdict surplus")) == (3, stored - 3)
    assert "No attempt left" in page


def test_answer_whose_marking_always_fails_stays_pending_with_its_reason(site):
    session, variant, url = pick_part(site)
    site.query(
        "CREATE FUNCTION refuse() RETURNS trigger AS $$ BEGIN "
        f"IF (SELECT variant_id FROM grader_submission WHERE id = NEW.submission_id) = {variant} "
        "THEN RAISE 'cursed'; END IF; RETURN NEW; END $$ LANGUAGE plpgsql; "
        "CREATE TRIGGER curse BEFORE INSERT ON grader_grade FOR EACH ROW EXECUTE FUNCTION refuse()"
    )
    with Flow(site):
        ask(site, session, url + "answer/", {"answer": "1 kg"})
        wait_for(
            lambda: site.query("SELECT 1 FROM grader_submission WHERE failures > 0"), "a failure"
        )
        page = ask(site, session, url.partition("parts/")[0])[1]
        assert "Being marked" in page
        assert (
            "cursed"
            in ask(site, site.plan["instructor"], f"/courses/{site.plan['course']}/scores/")[1]
        )
        site.query("DROP TRIGGER curse ON grader_grade")


def test_serve_is_killed_outright_and_started_again(tmp_path):
    with one_machine(tmp_path, students=60) as site, Flow(site) as flow:
        site.process.kill()
        site.process.wait()
        site.start()
        flow.wait_for_more()
        site.kill()
        site.start()
        assert get_health(site.port)[0] == 200
