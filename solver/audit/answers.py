"""Whether a right answer passes, and whether one passes without the work."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from math import isclose
from typing import Any

from solver.answers.verdicts import Verdict
from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.formulas.evaluation import FAILURES, choose_branches, evaluate
from solver.formulas.tree import Name, Node, Operation
from solver.graph.model import run_step
from solver.graph.readings import reads_rows
from solver.language import LANGUAGE_NAMES, LANGUAGES, in_percent, say
from solver.marking.marks import Answer, mark_answer
from solver.parts.base import Part
from solver.parts.quantity import QuantityPart, list_quantities
from solver.variants.variant import Variant
from solver.variants.wording import display_unit

SELF_TESTED = 20
CLASSMATES = 120
MOST_SHARED = 0.20
MOST_COPIED = 0.05
MOST_MISSED = 0.02


def check_references(sample: Sample) -> Iterator[Remark]:
    """Each part's own answer, typed as the solution shows it, must be marked correct."""
    for name, part in sample.template.parts.items():
        if not (asking := list_asking(sample, part)):
            message = say(
                "None of {count} variants asks “{name}”. Mend its condition, or the ranges.",
                count=len(sample.variants),
                name=name,
            )
            yield Remark("unasked_part", (*part.place, "when"), message, name)
        for variant, lang in ((v, x) for v in asking[:SELF_TESTED] for x in LANGUAGES):
            text = part.type_answer(variant.references[name], lang)
            mark = mark_answer(variant, Answer(name, text, lang))
            if mark.verdict is not Verdict.CORRECT:
                yield Remark(
                    "refused_reference",
                    part.place,
                    say(
                        "The reference “{text}” of “{name}” is marked {verdict} in {lang}. {why} "
                        "Change the part's answer, symbols or tolerance.",
                        text=text[:80],
                        name=name,
                        verdict=say("invalid")
                        if mark.verdict is Verdict.INVALID
                        else say("incorrect"),
                        lang=LANGUAGE_NAMES[lang],
                        why=mark.message,
                    ),
                    name,
                )
                break


def check_sharing(sample: Sample) -> Iterator[Remark]:
    for part in sample.template.parts.values():
        cells, asking = list_quantities([part]), list_asking(sample, part)[:CLASSMATES]
        share = share_passed_by_classmates(asking, cells) if cells and len(asking) > 1 else 0
        if share > MOST_SHARED:
            yield Remark(
                "shared_answer",
                part.place,
                say(
                    "A classmate's answer to “{name}” passes in {share} of pairs. Vary the "
                    "givens that it depends on, or tighten its tolerance.",
                    name=part.name,
                    share=in_percent(share),
                ),
                part.name,
            )


def share_passed_by_classmates(variants: Sequence[Variant], parts: Sequence[QuantityPart]) -> float:
    """The share of pairs of students where one's answers pass all these parts for the other."""
    keys = [[(v.values[part.step], part.margin_at(v.values)) for part in parts] for v in variants]
    passes = [
        all(abs(theirs - own) <= margin for (theirs, _), (own, margin) in zip(a, b, strict=True))
        for a, b in permutations(keys, 2)
    ]
    return sum(passes) / len(passes)


def check_copying(sample: Sample) -> Iterator[Remark]:
    for part, asking in _quantities(sample):
        # A reaction that balances a load is that load, however its formula gets there.
        if any(
            all(isclose(v.values[name], v.values[part.step]) for v in asking)
            for name, given in sample.template.graph.givens.items()
            if given.unit.dimension == part.unit.dimension
        ):
            continue
        variants = [variant for variant in asking if not _is_a_given(variant, part.step)]
        for name, given in sample.template.graph.givens.items():
            if (
                given.unit.dimension != part.unit.dimension
                or given.unit.is_temperature != part.unit.is_temperature
            ):
                continue
            passes = [part.passes(v.values[name], v.values) for v in variants]
            if (share := sum(passes) / len(asking)) > MOST_COPIED:
                yield Remark(
                    "copied_given",
                    part.place,
                    say(
                        "Copying the given “{name}” passes “{part}” in {share} of "
                        "variants. Require the two to differ, or ask for their difference.",
                        name=name,
                        part=part.name,
                        share=in_percent(share),
                    ),
                    part.name,
                )


def _is_a_given(variant: Variant, name: str) -> bool:
    """Whether its formula hands a given on, perhaps as one of several cases or as a limit."""
    graph, values = variant.template.graph, variant.values
    node: Node = Name(name)
    while True:
        match node:
            case Name(step) if step in graph.steps:
                node = choose_branches(graph.steps[step].formula, values)
            case Operation("min" | "max" | "abs" as extreme, arguments):
                pick = min if extreme == "min" else max
                node = pick(arguments, key=lambda each: evaluate(each, values))
            case _:
                return isinstance(node, Name)


def check_rounding(sample: Sample) -> Iterator[Remark]:
    for part, asking in _quantities(sample):
        misses = [not _survives_rounding(variant, part) for variant in asking]
        if (share := sum(misses) / len(misses)) > MOST_MISSED:
            yield Remark(
                "tight_tolerance",
                part.place,
                say(
                    "Rounding each intermediate result to three figures misses “{name}” in "
                    "{share} of variants. Widen its tolerance.",
                    name=part.name,
                    share=in_percent(share),
                ),
                part.name,
            )


def _survives_rounding(variant: Variant, part: QuantityPart) -> bool:
    graph, values = variant.template.graph, dict(variant.values)
    # Enthalpies are read to five figures, and nobody rounds them to three before subtracting.
    form = ".5g" if reads_rows(graph) else ".3g"
    try:
        for step in (
            graph.steps[name] for name in graph.upstream(part.needs) if name in graph.steps
        ):
            values[step.name] = run_step(step, step.compute, values)
            if step.name != part.step and not float(values[step.name]).is_integer():
                unit = display_unit(step, variant.template)
                values[step.name] = unit.to_si(float(f"{unit.from_si(values[step.name]):{form}}"))
    except FAILURES:
        return False
    return part.passes(values[part.step], variant.values)


def list_asking(sample: Sample, part: Part[Any]) -> list[Variant]:
    return [variant for variant in sample.variants if part.name in variant.references]


def _quantities(sample: Sample) -> Iterator[tuple[QuantityPart, list[Variant]]]:
    for part in list_quantities(sample.template.parts.values()):
        if asking := list_asking(sample, part):
            yield part, asking
