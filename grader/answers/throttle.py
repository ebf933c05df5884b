"""Bound how often one person asks for readings. Each process counts apart, in memory."""

import time
from collections import Counter

PER_MINUTE = 300

_minute = [0]
_counts: Counter[int] = Counter()


def is_too_often(*, user_id: int) -> bool:
    if (minute := int(time.time() // 60)) != _minute[0]:
        _minute[0] = minute
        _counts.clear()
    _counts[user_id] += 1
    return _counts[user_id] > PER_MINUTE
