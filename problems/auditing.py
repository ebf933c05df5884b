"""Audit a template's source: the solver's rules, and whether its TeX can be typeset and printed."""

from collections.abc import Callable, Iterator
from functools import partial

from problems.printing.problem import Margin, print_questions, print_solution
from problems.printing.prose import print_markdown
from problems.printing.source import PRELUDE, PrintError, join, make_pdf
from problems.rendering import find_tex_fault
from solver.audit.findings import Finding, Remark
from solver.audit.rules import audit_template, list_faults
from solver.audit.sampling import Sample
from solver.graph.fields import Place
from solver.language import LANGUAGES
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.variant import Variant
from solver.variants.wording import fill


def audit_source(*, source: str) -> list[Finding]:
    try:
        template = parse_template(source)
    except TemplateError as error:
        return list_faults(error, "invalid_template")
    return audit_template(template, [_check_typesetting])


def _check_typesetting(sample: Sample) -> list[Remark]:
    return list(_check_tex(sample)) or list(_check_printing(sample.variants[0]))


def _check_printing(variant: Variant) -> Iterator[Remark]:
    """Print the whole problem. Only if that fails, print its texts one by one, to say which."""
    margins = [Margin(name, "") for name in variant.template.parts]
    for lang in LANGUAGES:
        writers = (
            partial(write, variant=variant, lang=lang, margins=margins)
            for write in (print_questions, print_solution)
        )
        if whole := _find_print_fault(*writers):
            texts = (*_symbols(variant, lang), *_texts(variant, lang))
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


def _check_tex(sample: Sample) -> Iterator[Remark]:
    variant = sample.variants[0]
    # A bad symbol spoils every text that shows it, and is the one to mend.
    for group in (_symbols, _texts):
        faults = {
            place: fault
            for lang in LANGUAGES
            for place, text in group(variant, lang)
            if (fault := find_tex_fault(text))
        }
        if faults:
            yield from (Remark("bad_latex", place, fault) for place, fault in faults.items())
            return


def _symbols(variant: Variant, lang: str) -> Iterator[tuple[Place, str]]:
    graph = variant.template.graph
    for name, given in graph.givens.items():
        yield ("givens", name, "tex"), f"${given.tex[lang]}$"
    for step in graph.steps.values():
        yield (*step.place, "tex"), f"${step.tex[lang]}$"


def _texts(variant: Variant, lang: str) -> Iterator[tuple[Place, str]]:
    for place, text, _ in variant.template.texts():
        yield (*place, lang), fill(text, variant, lang)
    for name, part in variant.template.parts.items():
        prompt = part.prompt(variant.references[name])
        if prompt.label:
            yield (*part.place, "tex"), f"${prompt.label[lang]}$"
        yield part.place, prompt.guidance[lang]
