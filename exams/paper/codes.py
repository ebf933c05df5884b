"""The code of a copy. Its last character catches any one typing error, and any two swapped."""

import hashlib

# No 0, O, 1, I or L. There are 31, and the check relies on that being prime.
LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"


def make_code(*, seed: str) -> str:
    digest = int.from_bytes(hashlib.sha256(seed.encode()).digest())
    body = "".join(LETTERS[digest // len(LETTERS) ** n % len(LETTERS)] for n in range(7))
    return _spell(body + _check(body))


def read_code(*, text: str) -> str | None:
    """None if it is mistyped. A scanner that types the QR's whole address does as well."""
    last = text.strip().rstrip("/").rpartition("/")[2]
    code = "".join(filter(str.isalnum, last)).upper()
    is_sound = len(code) == 8 and set(code) <= set(LETTERS) and code[7] == _check(code[:7])
    return _spell(code) if is_sound else None


def _check(body: str) -> str:
    total = sum(weight * LETTERS.index(letter) for weight, letter in enumerate(body, start=2))
    return LETTERS[-total % len(LETTERS)]


def _spell(code: str) -> str:
    return f"{code[:4]}-{code[4:]}"
