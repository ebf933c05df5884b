"""A rush while the site does something else. Usage: python -m tests.benchmarks.busy [STUDENTS]

STUDENTS answer within a minute, 1000 by default.
"""

import asyncio
import json
import re
import sys
import tempfile
import time
from pathlib import Path
from random import Random

from tests.benchmarks.rush import AT_ONCE, rush, saturate
from tests.support.crowd import PASSWORD, Browser, Tally, count_faults
from tests.support.stacks import campus

SECONDS = 60
SIGNING_IN = 200


def write_heavy_template():
    """With all the steps and parts that the format allows, in one long chain."""
    steps = {"x0": "a"} | {f"x{n}": f"sqrt(x{n - 1}*b) + ln(1 + a/{n})" for n in range(1, 100)}
    template = {
        "format": 1,
        "slug": "heavy",
        "title": "Heavy",
        "statement": "Take [[a]] and [[b]].",
        "givens": {name: {"min": 1, "max": 900, "step": 0.01} for name in "ab"},
        "steps": steps,
        "parts": [{"name": f"x{n}", "ask": "Find it."} for n in range(60, 100)],
    }
    return json.dumps(template, indent=1)


async def sign_in(site):
    """All from one address, within the first half of the rush. Return how many are refused."""

    async def student(number, start):
        await asyncio.sleep(start)
        browser = Browser(site.port, "none")
        await browser.request("/accounts/login/", by_script=False)
        form = {"login": f"u{site.plan['course']}-{number}", "password": PASSWORD}
        status, _ = await browser.request("/accounts/login/", form, by_script=False)
        browser.close()
        return status != 302

    random = Random(2)
    starts = [random.uniform(0, SECONDS / 2) for _ in range(SIGNING_IN)]
    return sum(await asyncio.gather(*(student(n, s) for n, s in enumerate(starts, start=1))))


async def check(site, source):
    """The seconds from asking for the check of a new draft to reading it."""
    browser = Browser(site.port, site.plan["instructor"])
    await browser.request("/bank/new/", {"new": ""})
    ((problem,),) = site.query("SELECT max(problem_id) FROM problems_draft")
    start, form = time.perf_counter(), {"source": source, "revision": 1, "action": "check"}
    _, page = await browser.insist(f"/bank/{problem}/edit/source/", form)
    while waiting := re.search(r'hx-get="(/jobs/[^"]+)"', page):
        await asyncio.sleep(0.7)
        _, page = await browser.insist(waiting[1])
    browser.close()
    assert "Spread of the answers" in page, page
    return round(time.perf_counter() - start, 1)


async def start_printing(site):
    """Set the slow worker on 1000 copies of an exam."""
    browser = Browser(site.port, site.plan["instructor"])
    terms = {"title": "Final", "exam": "paper", "opens_at": "2030-01-01T09:00", "minutes": 90}
    terms |= {"follow_through_share": 75, "solutions": "never"}
    await browser.request(f"/courses/{site.plan['course']}/exams/new/", terms)
    ((exam,),) = site.query("SELECT id FROM courses_assignment WHERE exam = 'paper'")
    await browser.request(f"/assignments/{exam}/add/", {"versions": 1})
    await browser.request(f"/exams/{exam}/printing/", {"spares": 1000, "lang": "en", "size": "a4"})
    browser.close()


async def measure(site, students):
    visits, tally, result = site.plan["visits"], Tally(), {"students": students}
    warming, *turns = (visits[n * students : (n + 1) * students] for n in range(4))
    await saturate(site, warming[: 2 * AT_ONCE], tally)
    usual = site.query("SELECT source FROM problems_problemversion WHERE id = 1")[0][0]
    result["check_s"] = min([await check(site, usual) for _ in range(2)])
    result["p95_while_signing_in_s"], result["refused"] = await asyncio.gather(
        rush(site, turns[0], SECONDS, tally), sign_in(site)
    )
    result["p95_while_checking_s"], result["heavy_check_s"] = await asyncio.gather(
        rush(site, turns[1], SECONDS, tally), check(site, write_heavy_template())
    )
    await start_printing(site)
    result["check_while_printing_s"] = await check(site, usual)
    result["p95_while_printing_s"] = await rush(site, turns[2], SECONDS, tally)
    result["printed"] = site.query("SELECT count(*) FROM exams_paperfile")[0][0] // 2
    result["lost"], result["duplicated"] = count_faults(site, tally.sent)
    return result | {"errors": tally.errors.total()}


def main(students=1000):
    with tempfile.TemporaryDirectory() as folder, campus(Path(folder), students) as site:
        print(json.dumps(asyncio.run(asyncio.wait_for(measure(site, students), 900))))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
