"""Whether a figure still draws once its placeholders are filled."""

from collections.abc import Iterator

from solver.audit.branches import cover_branches
from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.language import LANGUAGES
from solver.variants.wording import filling_of


def check_figures(sample: Sample) -> Iterator[Remark]:
    covering = [(variant, lang) for variant in cover_branches(sample) for lang in LANGUAGES]
    every = [(variant, LANGUAGES[0]) for variant in sample.variants]
    for index, figure in enumerate(sample.template.figures):
        cases = covering + every if figure.has_moving_parts else covering
        faults = (figure.find_fault(filling_of(variant, lang)) for variant, lang in cases)
        if fault := next(filter(None, faults), ""):
            yield Remark("broken_figure", ("figures", index, "svg"), fault)
