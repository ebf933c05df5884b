"""What changed between two sources."""

from difflib import unified_diff

_KINDS = {"+": "added", "-": "removed", "@": "place", " ": "kept"}


def list_differences(*, old: str, new: str) -> list[tuple[str, str]]:
    """Each line with its kind. A picture's data is cut short."""
    lines = list(unified_diff(old.splitlines(), new.splitlines(), lineterm="", n=2))[2:]
    return [(_KINDS[line[0]], line if len(line) < 400 else f"{line[:400]}…") for line in lines]
