"""Try an answer against the others that its part accepts."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from solver.answers.verdicts import Judgement, Reading, Verdict
from solver.language import UnreadableError
from solver.parts.base import Alternative
from solver.variants.variant import Variant


class Trial(NamedTuple):
    alternative: Alternative
    reading: Reading
    judgement: Judgement


def try_alternatives(variant: Variant, name: str, text: str, lang: str) -> Iterator[Trial]:
    """Those that can read the text, the largest share first."""
    for other in sorted(variant.template.parts[name].alternatives, key=lambda each: -each.share):
        if solved := other.solve(variant.references[name], variant.values):
            with suppress(UnreadableError):
                reading = other.part.read(text, lang, solved.reference)
                yield Trial(other, reading, other.part.judge(reading, *solved))


def find_accepting(trials: list[Trial]) -> Trial | None:
    return next((each for each in trials if each.judgement.verdict is Verdict.CORRECT), None)
