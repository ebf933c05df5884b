"""Keep what sympy has said of one template.

A published version is stored with its notebook. It then loads without sympy, and an upgrade of
sympy changes neither its solution nor its numbers.
"""

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from solver.algebra.process import run_job
from solver.formulas.scope import BrokenNameError
from solver.formulas.tree import FormulaError
from solver.language import say

MAX_SECONDS = 15


class Notebook:
    def __init__(self, entries: Mapping[str, Any] | None = None) -> None:
        self.entries = dict(entries or {})
        self._seconds = 0.0
        self._has_refused = False

    def ask(self, *job: Any) -> Any:
        """None where sympy finds nothing. Raises FormulaError once the template's time is up."""
        key = hashlib.sha256(json.dumps(job).encode()).hexdigest()[:20]
        if key not in self.entries:
            self._check_time()
            self.entries[key], seconds = run_job(list(job))
            self._seconds += seconds
        return self.entries[key]

    def _check_time(self) -> None:
        if self._has_refused:
            raise BrokenNameError
        if self._seconds >= MAX_SECONDS:
            self._has_refused = True
            raise FormulaError(
                say(
                    "This template needs over {seconds} seconds of algebra. Write some results as "
                    "formulas, or split the problem.",
                    seconds=MAX_SECONDS,
                )
            )


_open: ContextVar[Notebook] = ContextVar("notebook")


def get_notebook() -> Notebook:
    return _open.get(None) or Notebook()


@contextmanager
def use_notebook(notebook: Notebook) -> Iterator[Notebook]:
    token = _open.set(notebook)
    try:
        yield notebook
    finally:
        _open.reset(token)
