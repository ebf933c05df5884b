"""Whether a figure still draws once its placeholders are filled."""

from collections.abc import Iterator

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.language import LANGUAGES, say
from solver.variants.wording import draw_figures


def check_figures(sample: Sample) -> Iterator[Remark]:
    drawings = [draw_figures(sample.variants[0], lang) for lang in LANGUAGES]
    for index, figure in enumerate(sample.template.figures):
        if faults := [
            f for each in drawings if (f := figure.find_broken_geometry(each[index].svg))
        ]:
            message = say(
                "In this figure, {attribute} does not become a number, so its shape would not be "
                "drawn. There, write a given's name alone, as [[L]].",
                attribute=faults[0],
            )
            yield Remark("broken_figure", ("figures", index, "svg"), message)
