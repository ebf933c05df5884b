"""Students over HTTP, sending what their browsers would. It is light, as it shares the cores."""

import asyncio
import time
from collections import Counter
from dataclasses import dataclass, field
from urllib.parse import urlencode
from uuid import uuid4

CSRF = "a" * 32
PASSWORD = "the same for the whole class"
# As templates/grader/waiting.html asks for a verdict.
FIRST_POLL, NEXT_POLL = 0.1, 0.6


@dataclass
class Sent:
    variant: int
    part: str
    text: str
    sent_at: float
    acknowledged_at: float = 0.0
    verdict_at: float = 0.0


@dataclass
class Tally:
    sent: list = field(default_factory=list)
    errors: Counter = field(default_factory=Counter)


class Browser:
    def __init__(self, port, session, tally=None):
        self.port, self.tally, self.streams = port, tally or Tally(), None
        self.headers = (
            f"Host: 127.0.0.1:{port}\r\nCookie: sessionid={session}; csrftoken={CSRF}\r\n"
            f"X-CSRFToken: {CSRF}\r\nContent-Type: application/x-www-form-urlencoded\r\n"
        )

    async def request(self, path, data=None, by_script=True):
        """The status, 0 if there is no reply, and the body."""
        body = urlencode(data or {})
        head = f"{'GET' if data is None else 'POST'} {path} HTTP/1.1\r\n{self.headers}"
        head += "HX-Request: true\r\n" * by_script + f"Content-Length: {len(body)}\r\n\r\n"
        # A kept connection may have been closed meanwhile, and a browser then opens another.
        for _ in range(1 + bool(self.streams)):
            try:
                async with asyncio.timeout(30):
                    return await self._exchange((head + body).encode())
            except (OSError, EOFError):
                self.close()
        return 0, ""

    async def _exchange(self, message):
        self.streams = self.streams or await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.streams
        writer.write(message)
        head = (await reader.readuntil(b"\r\n\r\n")).lower()
        length = head.partition(b"content-length:")[2].partition(b"\r")[0]
        return int(head[9:12]), (await reader.readexactly(int(length or 0))).decode()

    def close(self):
        if self.streams:
            self.streams[1].close()
        self.streams = None

    async def insist(self, path, data=None, by_script=True):
        """Try again after any failure, as a student would. Each is counted."""
        while (reply := await self.request(path, data, by_script))[0] not in (200, 204):
            self.tally.errors[reply[0]] += 1
            await asyncio.sleep(NEXT_POLL)
        return reply

    async def answer(self, visit, answer, urls=None, waits=True):
        base = f"{visit['url']}parts/{answer['number']}/"
        post, poll = urls or (base + "answer/", base + "verdict/")
        sent = Sent(visit["variant"], answer["part"], answer["text"], time.time())
        self.tally.sent.append(sent)
        status, page = await self.insist(
            post, {"answer": sent.text, "language": "en", "key": uuid4()}
        )
        sent.acknowledged_at, pause = time.time(), FIRST_POLL
        while waits and (status == 204 or "hx-get" in page):
            await asyncio.sleep(pause)
            (status, page), pause = await self.insist(poll), NEXT_POLL
        sent.verdict_at = time.time()

    async def write(self, visit, pause):
        """Its working, saved as each line is added. Return how long each save took."""
        waits, writer = [], uuid4().hex
        for count in range(1, len(visit["lines"]) + 1):
            await asyncio.sleep(pause)
            form = [("line", line) for line in visit["lines"][:count]]
            start = time.time()
            await self.insist(
                visit["url"] + "working/", [*form, ("writer", writer), ("sequence", count)]
            )
            waits.append(time.time() - start)
        self.close()
        return waits

    async def visit(self, visit, pauses=(0, 0, 0), waits=True):
        await self.insist(visit["url"], by_script=False)
        for answer, pause in zip(visit["answers"], pauses, strict=True):
            await asyncio.sleep(pause)
            await self.answer(visit, answer, waits=waits)
        self.close()


def count_faults(site, sent):
    """How many acknowledged answers have no grade, and how many were stored or marked twice."""
    rows = site.query(
        "SELECT s.variant_id, s.part, s.text, s.id, g.id, CAST(g.follows AS TEXT) "
        "FROM grader_submission s LEFT JOIN grader_grade g ON g.submission_id = s.id "
        f"AND g.regrade_id IS NULL WHERE s.variant_id >= {min(each.variant for each in sent)}"
    )
    marked = {row[:3] for row in rows if row[4]}
    lost = sum((s.variant, s.part, s.text) not in marked for s in sent if s.acknowledged_at)
    # A second grade is right only where an answer has come to follow through.
    stored, graded = (
        Counter(row[:3] for row in {row[:4] for row in rows}),
        Counter((r[3], r[5]) for r in rows),
    )
    return lost, sum(count - 1 for count in (*stored.values(), *graded.values()))
