"""The processor time of a sheet of 20 lines, against that of ten answers.

Usage: python -m tests.benchmarks.working_cost

Both go through the running production stack, and count the time of all its processes.
"""

import asyncio
import json
import tempfile
from itertools import cycle, islice
from pathlib import Path
from uuid import uuid4

from tests.benchmarks.rush import read_clocks
from tests.support.crowd import Browser
from tests.support.stacks import campus

LINES = 20


async def send_sheet(site, visit):
    form = [("line", line) for line in islice(cycle(visit["lines"]), LINES)]
    browser = Browser(site.port, visit["session"])
    await browser.insist(visit["url"] + "working/", [*form, ("writer", uuid4().hex)])
    browser.close()


async def send_answers(site, visit):
    browser = Browser(site.port, visit["session"])
    for answer in visit["answers"]:
        await browser.answer(visit, answer)
    browser.close()


async def spend(site, send, visits):
    """Milliseconds for each visit."""
    start = read_clocks(site)
    for visit in visits:
        await send(site, visit)
    used = read_clocks(site) - start
    return 1000 * (used.total() - used["students"]) / len(visits)


async def measure(site):
    visits = [visit for visit in site.plan["visits"] if visit["lines"]]
    warming, timed = visits[::2], visits[1::2]
    await spend(site, send_answers, warming)
    ten_answers = 10 / 3 * await spend(site, send_answers, timed)
    await spend(site, send_sheet, warming)
    sheet = await spend(site, send_sheet, timed)
    return {
        "ten_answers_ms": round(ten_answers),
        "sheet_ms": round(sheet),
        "ratio": round(sheet / ten_answers, 2),
    }


def main():
    with tempfile.TemporaryDirectory() as folder, campus(Path(folder), 120, 0) as site:
        print(json.dumps(asyncio.run(measure(site))))


if __name__ == "__main__":
    main()
