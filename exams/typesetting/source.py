"""Write Typst expressions, and compile them."""

import re
import tempfile
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import typst

from solver.language import say

PRELUDE = (Path(__file__).parent / "prelude.typ").read_text(encoding="utf-8")

_NEEDS_ESCAPE = re.compile(r'["\\\x00-\x1f\ud800-\udfff]')


class PrintError(ValueError):
    """The message says what cannot be printed."""


def literal(text: str) -> str:
    r"""
    >>> print(literal('" #read("a") \\'))
    "\" #read(\"a\") \\"
    """
    return '"' + _NEEDS_ESCAPE.sub(_escape, text) + '"'


def _escape(match: re.Match[str]) -> str:
    return {'"': '\\"', "\\": "\\\\", "\n": "\\n"}.get(match[0], " ")


def join(expressions: Iterable[str]) -> str:
    return "[" + "".join(f"#{expression}" for expression in expressions if expression) + "]"


def array(expressions: Iterable[str]) -> str:
    return "(" + "".join(f"{expression}," for expression in expressions) + ")"


def make_pdf(source: str) -> bytes:
    """It can read no file. The same source gives the same bytes."""
    with tempfile.TemporaryDirectory(prefix="ailette-") as empty:
        try:
            compiler = typst.Compiler(source.encode(), root=empty, font_paths=_fonts())
            pdf = compiler.compile(format="pdf", timestamp=0, pdf_tags=False)
        except typst.TypstError as error:
            raise PrintError(
                say("Typst cannot print this: {message}.", message=error.message)
            ) from None
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, and the system's for names in other scripts."""
    return typst.Fonts()
