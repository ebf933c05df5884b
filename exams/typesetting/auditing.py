"""The whole audit of a template, which ends by printing it."""

from collections.abc import Callable, Iterator
from functools import partial

from exams.typesetting.problem import Margin, print_questions, print_solution
from exams.typesetting.prose import print_markdown
from exams.typesetting.source import PRELUDE, PrintError, join, make_pdf
from problems.auditing import audit_template_source, list_symbols, list_texts
from solver.audit.findings import Finding, Remark
from solver.language import LANGUAGES
from solver.variants.variant import Variant


def audit_source(*, source: str, report: Callable[[int, int], None] | None = None) -> list[Finding]:
    return audit_template_source(source=source, check_printing=_check_printing, report=report)


def _check_printing(variant: Variant) -> Iterator[Remark]:
    """Print the whole problem. Only if that fails, print its texts one by one, to say which."""
    margins = [Margin(name, "") for name in variant.template.parts]
    for lang in LANGUAGES:
        writers = (
            partial(write, variant=variant, lang=lang, margins=margins)
            for write in (print_questions, print_solution)
        )
        if whole := _find_print_fault(*writers):
            texts = (*list_symbols(variant, lang), *list_texts(variant, lang))
            faults = ((p, _find_print_fault(partial(print_markdown, t, lang))) for p, t in texts)
            place, fault = next((pair for pair in faults if pair[1]), (("figures",), whole))
            yield Remark("unprintable", place, fault)
            return


def _find_print_fault(*writers: Callable[[], str]) -> str:
    try:
        make_pdf(f"{PRELUDE}\n#{join(write() for write in writers)}")
    except PrintError as error:
        return str(error)
    return ""
