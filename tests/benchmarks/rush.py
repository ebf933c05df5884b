"""A deadline rush on the production stack.

Usage: python -m tests.benchmarks.rush [--quick] --json
"""

import argparse
import asyncio
import json
import tempfile
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path
from random import Random
from statistics import quantiles
from uuid import uuid4

import psutil

from tests.support.crowd import Browser, Tally, count_faults
from tests.support.stacks import campus, one_machine

AT_ONCE = 100
"""Enough students, each sending as soon as they have a verdict, to keep the cores busy."""
LINE_EVERY = 2.0
FLOOR_TABLE = "CREATE TABLE floor_row (id uuid PRIMARY KEY, user_id bigint, is_done boolean)"


async def visit_floor(browser, visit):
    for answer in visit["answers"]:
        await browser.answer(visit, answer, urls=[f"/floor/{uuid4()}/"] * 2)
    browser.close()


async def saturate(site, visits, tally, make_visit=Browser.visit):
    """The seconds that these visits take."""
    queue, start = iter(visits), time.perf_counter()

    async def student():
        for visit in queue:
            await make_visit(Browser(site.port, visit["session"], tally), visit)

    await asyncio.gather(*(student() for _ in range(AT_ONCE)))
    return time.perf_counter() - start


async def rush(site, visits, seconds, tally, saves=None):
    """Each student opens their problem at a random time, and answers three times soon after.

    Given a list for the times of their `saves`, a third of them type a working meanwhile.
    """
    random, before = Random(1), len(tally.sent)

    async def typist(visit):
        if saves is not None:
            saves.extend(await Browser(site.port, visit["session"], tally).write(visit, LINE_EVERY))

    async def student(visit, start, pauses):
        await asyncio.sleep(start)
        browser = Browser(site.port, visit["session"], tally)
        await asyncio.gather(browser.visit(visit, pauses), typist(visit))

    await asyncio.gather(
        *(
            student(
                v,
                random.uniform(0, 0.9 * seconds),
                [random.uniform(0, seconds / 40) for _ in "123"],
            )
            for v in visits
        )
    )
    waits = [sent.verdict_at - sent.sent_at for sent in tally.sent[before:]]
    return round(quantiles(waits, n=20)[-1], 3)


def weigh(site):
    """The resident memory of each of Ailette's processes, in MB."""
    return {
        name: [
            round(p.memory_info().rss / 1e6) for p in (psutil.Process(s.process.pid), *s.family())
        ]
        for name, s in site.servers.items()
    }


def read_clocks(site):
    """The processor seconds that each server has used, and this process too."""
    servers = {**site.servers, **({"database": site.database} if hasattr(site, "database") else {})}
    clocks = Counter(students=time.process_time())
    for name, server in servers.items():
        for process in (psutil.Process(server.process.pid), *server.family()):
            with suppress(psutil.NoSuchProcess):
                clocks[name] += sum(process.cpu_times()[:4])
    return clocks


async def measure(site, students, seconds, has_floor=True):
    visits, tally, floor = site.plan["visits"], Tally(), Tally()
    warming, rushing, flat_out, last = (visits[n * students : (n + 1) * students] for n in range(4))
    await saturate(site, warming[:AT_ONCE], tally)
    result, memory, times = {"students": students}, weigh(site), [0, 0]
    if has_floor:
        site.query(FLOOR_TABLE)
        # A term's rows are not all written in the minute before its deadline.
        site.query("VACUUM")
        site.query("CHECKPOINT")
        await saturate(site, warming[:AT_ONCE], Tally(), visit_floor)
    busy = Counter()
    # In turns, so that a change in the machine's speed falls on both.
    for half in (flat_out[::2], flat_out[1::2]):
        start = read_clocks(site)
        times[0] += await saturate(site, half, tally)
        busy += read_clocks(site) - start
        times[1] += await saturate(site, half * 2, floor, visit_floor) if has_floor else 0
    result["ms_per_answer"] = {name: round(s / students / 0.003, 1) for name, s in busy.items()}
    result["marked_per_s"] = round(3 * students / times[0], 1)
    if has_floor:
        result["floor_per_s"] = round(len(floor.sent) / times[1], 1)
    result["p95_s"] = await rush(site, rushing, seconds, tally)
    result["p95_at_half_the_pace_s"] = await rush(site, last[: students // 4], seconds / 2, tally)
    # So that no process meets a problem's first working during the rush.
    typists = (Browser(site.port, v["session"], tally).write(v, 0) for v in warming[: AT_ONCE // 2])
    await asyncio.gather(*typists)
    saves, typing = [], [*last[students // 4 :], *warming[-(students // 4) :]]
    result["p95_with_workings_s"] = await rush(site, typing, seconds, tally, saves)
    result["saves"], result["p95_of_saves_s"] = len(saves), round(quantiles(saves, n=20)[-1], 3)
    typing = warming[AT_ONCE:][: students // 4]
    result["p95_with_workings_at_half_s"] = await rush(
        site, typing, seconds / 2, tally, saves := []
    )
    result["p95_of_saves_at_half_s"] = round(quantiles(saves, n=20)[-1], 3)
    result["memory_mb"] = {"warm": memory, "end": weigh(site)}
    result["lost"], result["duplicated"] = count_faults(site, tally.sent)
    result["errors"] = tally.errors.total() + floor.errors.total()
    result["locked"] = site.output.count("database is locked")
    result["stored_answers"] = site.query("SELECT count(*) FROM grader_submission")[0][0]
    return result


def run(stack, students, seconds, past_courses=1):
    with tempfile.TemporaryDirectory() as folder:
        settings = {"settings": "tests.benchmarks.floor.settings"} if stack is campus else {}
        with stack(Path(folder), students, past_courses, **settings) as site:
            work = measure(site, students, seconds, has_floor=stack is campus)
            return asyncio.run(asyncio.wait_for(work, 900))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="400 students, at the same rate")
    parser.add_argument("--seconds", type=int, default=24, help="that the quick rush lasts")
    parser.add_argument("--json", action="store_true", help="print one line")
    options = parser.parse_args()
    if options.quick:
        result = run(campus, 400, options.seconds, past_courses=0)
    else:
        result = run(campus, 1000, 60)
        result["ten_times"] = run(campus, 1000, 60, past_courses=14)
        result["sqlite"] = run(one_machine, 200, 12)
    print(json.dumps(result, indent=None if options.json else 2))


if __name__ == "__main__":
    main()
