"""How a part's answer varies from one student to the next."""

from dataclasses import dataclass
from statistics import median

from solver.audit.sampling import take_sample
from solver.notation.numerals import Numeral
from solver.parts.quantity import QuantityPart
from solver.templates.loading import Template

BINS = 20


@dataclass(frozen=True)
class Spread:
    part: str
    lowest: str
    median: str
    highest: str
    heights: list[int]
    """In hundredths of the tallest."""


def measure_spreads(*, template: Template, lang: str) -> list[Spread]:
    variants, spreads = take_sample(template).variants, []
    for name, part in template.parts.items():
        asking = [variant for variant in variants if name in variant.references]
        if isinstance(part, QuantityPart) and asking:
            values = [variant.references[name]["value"] for variant in asking]
            low, high, counts = min(values), max(values), [0] * BINS
            for value in values:
                share = (value - low) / (high - low) if high > low else 0.5
                counts[min(int(share * BINS), BINS - 1)] += 1
            lowest, middle, highest = (
                f"{Numeral.rounded(value, 3).plain(lang)} {part.unit.plain}"
                for value in (low, median(values), high)
            )
            heights = [round(100 * count / max(counts)) for count in counts]
            spreads.append(Spread(name, lowest, middle, highest, heights))
    return spreads
