"""Each process's memory over 30,000 answers. Usage: python -m tests.benchmarks.memory"""

import asyncio
import tempfile
from pathlib import Path

from tests.benchmarks.rush import saturate, weigh
from tests.support.crowd import Tally
from tests.support.stacks import campus

STUDENTS = 2500
VISITS_AT_A_TIME = 1000


def main():
    with tempfile.TemporaryDirectory() as folder, campus(Path(folder), STUDENTS) as site:
        visits, tally = site.plan["visits"], Tally()
        for start in range(0, len(visits), VISITS_AT_A_TIME):
            work = saturate(site, visits[start : start + VISITS_AT_A_TIME], tally)
            asyncio.run(asyncio.wait_for(work, 900))
            print(len(tally.sent), "answers, MB:", weigh(site), flush=True)


if __name__ == "__main__":
    main()
