"""Bound how often one person asks for readings. Each process counts apart, in memory."""

import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager

PER_MINUTE = 300
EACH_TAKES = 0.05
"""Seconds of the processor. Slower work counts as several."""

_minute = [0]
_counts: Counter[int] = Counter()


def is_too_often(*, user_id: int) -> bool:
    if (minute := int(time.time() // 60)) != _minute[0]:
        _minute[0] = minute
        _counts.clear()
    _counts[user_id] += 1
    return _counts[user_id] > PER_MINUTE


@contextmanager
def charging_time(*, user_id: int) -> Iterator[None]:
    start = time.thread_time()
    yield
    _counts[user_id] += int((time.thread_time() - start) / EACH_TAKES)
