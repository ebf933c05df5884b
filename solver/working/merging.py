"""Join two edits of one working, so that neither loses a line."""

from collections.abc import Sequence


def merge_lines(*, base: Sequence[str], ours: Sequence[str], theirs: Sequence[str]) -> list[str]:
    """Their lines, less those that we removed, with each line that we added after its neighbour.

    >>> merge_lines(base=["a", "b"], ours=["a", "x"], theirs=["a", "b", "y"])
    ['a', 'x', 'y']
    """
    if list(theirs) == list(base):
        return list(ours)
    merged = [line for line in theirs if line in ours or line not in base]
    place = 0
    for line in ours:
        if line in merged:
            place = merged.index(line) + 1
        elif line not in base:
            merged.insert(place, line)
            place += 1
    return merged
