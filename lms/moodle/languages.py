"""Keep one language of a text that is marked up for Moodle's multi-language filters."""

import re

from solver.language import LANGUAGES, reader

_BLOCK = re.compile(
    r"(?is)\{mlang\s+(?P<codes>[\w,\s-]{2,80})\}(?P<text>.{0,20000}?)\{mlang\s*\}"
    r"|<span(?=[^<>]{0,200}\bmultilang\b)[^<>]{0,200}?\blang=.(?P<code>[\w-]+)[^<>]{0,200}>"
    r"(?P<inner>.{0,20000}?)</span>"
)


def choose_language(text: str) -> str:
    """The reader's, one of ours or else the first. Nothing if the text has no such marks."""
    offered = [code for block in _BLOCK.finditer(text) for code in _codes(block)]
    wanted = (reader.find_language(), *LANGUAGES, *offered)
    return next((code for code in wanted if code in offered), "")


def keep_language(text: str, language: str) -> str:
    """A text that lacks this language keeps its own best."""
    if not any(language in _codes(block) for block in _BLOCK.finditer(text)):
        language = choose_language(text)
    return _BLOCK.sub(
        lambda block: (block["text"] or block["inner"] or "") * (language in _codes(block)), text
    )


def _codes(block: re.Match[str]) -> list[str]:
    return re.findall(r"(?<![\w-])[a-z]+", (block["codes"] or block["code"]).lower())
