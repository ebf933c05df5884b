"""`ailette solve`: the givens and the answers of one variant."""

import json
import sys
from dataclasses import replace
from decimal import Decimal
from typing import Any

from problems.shipped import open_template
from solver.graph.drawing import has_textbook, is_met, textbook_draw
from solver.graph.model import Draw
from solver.graph.setting import read_setting
from solver.templates.loading import Template
from solver.variants.choosing import draw_variant
from solver.variants.variant import Variant, solve_variant


def solve(
    *, problem: str, textbook: bool, seed: int | None, settings: list[str], as_json: bool
) -> None:
    template = open_template(problem=problem)
    draw, seed = choose_draw(template, textbook=textbook, seed=seed)
    changes = dict(read_setting(template.graph, setting) for setting in settings)
    variant = solve_variant(template, replace(draw, givens={**draw.givens, **changes}), seed)
    for requirement in template.graph.requirements:
        if not is_met(requirement, variant.values):
            where = f"{template.origin.file}:{template.origin.line_of(requirement.place)}"
            print(
                f"{where}: warning: the condition {requirement.text['en']} is not met.",
                file=sys.stderr,
            )
    report = _report(variant)
    print(json.dumps(report, indent=2) if as_json else _as_text(variant, report))


def choose_draw(template: Template, *, textbook: bool, seed: int | None) -> tuple[Draw, int]:
    """With its seed. The textbook's values are the default, where there are some."""
    if seed is None and not (textbook or has_textbook(template.graph)):
        seed = 1
    if seed is not None:
        return draw_variant(template, seed).draw, seed
    with template.origin.reporting():
        return textbook_draw(template.graph), 0


def _report(variant: Variant) -> dict[str, dict[str, Any]]:
    givens = {
        name: {"value": _number(variant.draw.givens[name]), "unit": given.unit.ascii}
        for name, given in variant.template.graph.givens.items()
    }
    answers = {name: dict(reference) for name, reference in variant.references.items()}
    for name, part in variant.template.parts.items():
        for other in part.alternatives:
            if solved := other.solve(variant.references[name], variant.values):
                entry = {**solved.reference, "share": float(other.share)}
                answers[name].setdefault("also", []).append(entry)
    return {"givens": givens, "answers": answers}


def _number(value: Decimal) -> float:
    return (
        int(value) if value == value.to_integral_value() and abs(value) < 10**15 else float(value)
    )


def _as_text(variant: Variant, report: dict[str, dict[str, Any]]) -> str:
    width = max((len(name) for entries in report.values() for name in entries), default=0)
    lines = [variant.template.title["en"], "", "Givens"]
    for name, entry in report["givens"].items():
        lines.append(f"  {name:<{width}}  {entry['value']:.6g} {entry['unit']}".rstrip())
    lines += ["", "Answers"]
    for name, part in variant.template.parts.items():
        lines.append(f"  {name:<{width}}  {part.describe(variant.references[name])}")
        for other in part.alternatives:
            if solved := other.solve(variant.references[name], variant.values):
                answer = other.part.describe(solved.reference)
                lines.append(f"  {'':<{width}}  or {answer}, for {other.share:.0%}")
    return "\n".join(lines)
