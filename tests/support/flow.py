"""Answers that keep coming while a test does its worst."""

import asyncio
from datetime import UTC, datetime
from threading import Event, Thread

from tests.support.crowd import Browser, Tally, count_faults
from tests.support.servers import wait_for

UNMARKED = "SELECT count(*) FROM grader_submission WHERE retry_at IS NOT NULL"


class Flow(Thread):
    """Students who answer without waiting for verdicts, and try again when they are refused."""

    def __init__(self, site):
        super().__init__(daemon=True)
        self.site, self.tally, self.is_over = site, Tally(), Event()

    def run(self):
        async def student():
            while not self.is_over.is_set():
                visit = self.site.plan["visits"].pop()
                browser = Browser(self.site.port, visit["session"], self.tally)
                await browser.visit(visit, pauses=(0.2,) * 3, waits=False)

        async def students():
            await asyncio.gather(student(), student())

        asyncio.run(students())

    def wait_for_more(self, count=4):
        target = len(self.tally.sent) + count + 2
        wait_for(lambda: len(self.tally.sent) >= target, "answers to be acknowledged")

    def __enter__(self):
        self.start()
        self.wait_for_more()
        return self

    def __exit__(self, kind, *_):
        try:
            if kind is None:
                self.wait_for_more()
        finally:
            self.is_over.set()
            self.join(60)
        if kind is None:
            assert_all_marked_once(self.site, self.tally.sent)


def assert_all_marked_once(site, sent):
    wait_for(lambda: site.query(UNMARKED) == [(0,)], "every answer to be marked")
    assert all(each.acknowledged_at for each in sent)
    assert count_faults(site, sent) == (0, 0)
    rows = site.query("SELECT variant_id, part, CAST(received_at AS TEXT) FROM grader_submission")
    times = {row[:2]: datetime.fromisoformat(row[2]) for row in rows}
    for each in sent:
        stored = times[each.variant, each.part]
        assert (
            each.sent_at
            <= stored.replace(tzinfo=stored.tzinfo or UTC).timestamp()
            <= each.acknowledged_at
        )
