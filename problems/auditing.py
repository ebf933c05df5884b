"""Audit a template's source: the solver's rules, and whether its TeX can be typeset."""

from collections.abc import Callable, Iterable, Iterator

from problems.rendering import find_tex_fault
from solver.audit.branches import cover_branches
from solver.audit.findings import Finding, Remark
from solver.audit.rules import audit_template, list_faults
from solver.audit.sampling import Sample
from solver.graph.fields import Place
from solver.language import LANGUAGES
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.variant import Variant
from solver.variants.wording import fill


def audit_template_source(
    *,
    source: str,
    check_printing: Callable[[Variant], Iterable[Remark]],
    report: Callable[[int, int], None] | None,
) -> list[Finding]:
    """Only TeX that can be shown on a page is tried on paper."""

    def check_typesetting(sample: Sample) -> list[Remark]:
        variants = dict.fromkeys([*cover_branches(sample), *sample.cover_parts()])
        for check in (_check_tex, check_printing):
            for variant in variants:
                if remarks := list(check(variant)):
                    return remarks
        return []

    try:
        template = parse_template(source)
    except TemplateError as error:
        return list_faults(error, "invalid_template")
    return audit_template(template, [check_typesetting], report)


def _check_tex(variant: Variant) -> Iterator[Remark]:
    # A bad symbol spoils every text that shows it, and is the one to mend.
    for group in (list_symbols, list_texts):
        faults = {
            place: fault
            for lang in LANGUAGES
            for place, text in group(variant, lang)
            if (fault := find_tex_fault(text))
        }
        if faults:
            yield from (Remark("bad_latex", place, fault) for place, fault in faults.items())
            return


def list_symbols(variant: Variant, lang: str) -> Iterator[tuple[Place, str]]:
    graph = variant.template.graph
    for name, given in graph.givens.items():
        yield ("givens", name, "tex"), f"${given.tex[lang]}$"
    for step in graph.steps.values():
        yield (*step.place, "tex"), f"${step.tex[lang]}$"


def list_texts(variant: Variant, lang: str) -> Iterator[tuple[Place, str]]:
    for place, text, _ in variant.template.texts():
        yield (*place, lang), fill(text, variant, lang)
    for name, part in variant.template.parts.items():
        prompt = part.prompt(variant.references[name])
        if prompt.label:
            yield (*part.place, "tex"), f"${prompt.label[lang]}$"
        yield part.place, prompt.guidance[lang]
