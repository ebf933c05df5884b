"""Workings made from the bank's solutions, as text, apart from the code that checks them."""

import math
import re
from dataclasses import dataclass, field

from solver.formulas.evaluation import FAILURES, choose_branches, evaluate
from solver.formulas.factors import ONE, list_factors, list_terms
from solver.formulas.plain import to_plain
from solver.formulas.tree import (
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    Root,
    apply,
    count_nodes,
    names_in,
    rewrite,
    substitute,
    swap,
    walk,
)
from solver.parts.quantity import list_quantities
from solver.physics.catalogue import SHARED
from solver.templates.placeholders import list_values_shown

STYLES = ("plain", "reordered", "merged", "split", "renamed", "numbers", "mixed")
VISIBLE = 0.03
"""A slip counts when it moves its line by this much."""


@dataclass
class Row:
    name: str
    formula: Node
    label: str = "right"
    slip: str = ""
    is_number: bool = False


@dataclass
class Working:
    lines: list = field(default_factory=list)
    labels: list = field(default_factory=list)
    slips: list = field(default_factory=list)


def write_working(variant, source, style, slips):
    """None where these slips cannot be made to show."""
    styles = {style} if style != "mixed" else set(source.sample(STYLES[1:6], 3))
    rows = _list_rows(variant)
    if "merged" in styles:
        rows = _merge(rows, variant, source)
    if "split" in styles:
        rows = _split(rows, source)
    if "reordered" in styles:
        rows = _reorder(rows, source)
    bound = set() if "renamed" in styles else _list_asked(variant)
    if not rows or not _spoil(rows, variant, source, slips, bound):
        return None
    names = {row.name: row.name.strip("()") for row in rows}
    if "renamed" in styles:
        names = {row.name: f"z{index}" for index, row in enumerate(rows, 1)}
    values, working = _work_out(rows, variant), Working()
    for row in rows:
        value, formula = values[row.name], row.formula
        if row.is_number:
            text = _write_number(value, row.name, variant)
        elif "numbers" in styles and (style == "numbers" or source.random() < 0.5):
            text = _write(formula, lambda name: _write_number(values[name], name, variant))
        else:
            text = _write(formula, lambda name: names.get(name, name))
        working.lines.append(f"{names[row.name]} = {text}")
        working.labels.append(row.label)
        working.slips.append(row.slip)
    return working if max(map(len, working.lines)) <= 300 else None


def _list_rows(variant):
    """A root, or a reading of a chart, is found off the sheet and written as a number."""
    template = variant.template
    shown = list_values_shown(" ".join(text["en"] for _, text, early in template.texts() if early))
    wanted = template.graph.upstream(part.step for part in list_quantities(template.parts.values()))
    rows = []
    for name in wanted:
        if name in template.graph.steps and name not in shown:
            formula = choose_branches(template.graph.steps[name].formula, variant.values)
            is_off_sheet = any(
                isinstance(node, Root | Call) or getattr(node, "operator", "") in (*SHARED, "ceil")
                for node in walk(formula)
            )
            rows.append(Row(name, formula, is_number=is_off_sheet))
    return rows


def _merge(rows, variant, source):
    asked = _list_asked(variant)
    for row in list(rows):
        users = [other for other in rows if row.name in names_in(other.formula)]
        is_short = all(count_nodes(row.formula) + count_nodes(u.formula) < 30 for u in users)
        if row.name not in asked and not row.is_number and is_short and source.random() < 0.7:
            rows.remove(row)
            for user in users:
                user.formula = substitute(user.formula, {row.name: row.formula})
    return rows


def _split(rows, source):
    found = []
    for row in rows:
        inner = [n for n in list(walk(row.formula))[1:] if len(names_in(n)) > 1]
        if inner and not row.is_number and source.random() < 0.7:
            piece, name = source.choice(inner), f"y{len(found)}"
            found.append(Row(name, piece))
            row.formula = swap(row.formula, {piece: Name(name)})
        found.append(row)
    return found


def _reorder(rows, source):
    def turn(node):
        is_free = isinstance(node, Operation) and node.operator in ("+", "*")
        return (
            apply(node.operator, *node.arguments[::-1])
            if is_free and source.random() < 0.5
            else node
        )

    waiting, found = list(rows), []
    while waiting:
        names = {row.name for row in waiting}
        row = source.choice([r for r in waiting if names.isdisjoint(names_in(r.formula))])
        row.formula = row.formula if row.is_number else rewrite(row.formula, turn)
        waiting.remove(row)
        found.append(row)
    return found


def _list_slips(formula, variant):
    graph = variant.template.graph
    yield "factor 2", apply("*", Number("2"), formula)
    yield "factor 2", apply("/", formula, Number("2"))
    for node in walk(formula):
        match node:
            case Operation("+" | "-" as sign, (left, right)):
                yield "sign", swap(formula, {node: apply("-" if sign == "+" else "+", left, right)})
                if sign == "+":
                    yield "term", swap(formula, {node: left})
                else:
                    yield "sign", swap(formula, {node: apply("-", right, left)})
            case Operation("/", (top, bottom)) if names_in(bottom):
                yield "upside down", swap(formula, {node: apply("/", bottom, top)})
            case Operation("*", (left, Name() | Constant())):
                yield "factor left out", swap(formula, {node: left})
            case Operation("^", (base, Number())):
                yield "exponent", swap(formula, {node: base})
            case Operation("sqrt", (inside,)):
                yield "exponent", swap(formula, {node: inside})
            case Operation("ln", arguments):
                yield "log10", swap(formula, {node: apply("log10", *arguments)})
            case Name(name) if name in graph.givens:
                own = graph.givens[name]
                for other in graph.givens.values():
                    is_alike = other.unit == own.unit and other is not own and own.unit.factors
                    if is_alike and len(other.options) > 1 and other.name in _list_printed(variant):
                        yield "swapped", swap(formula, {node: Name(other.name)})


def _list_printed(variant):
    return list_values_shown(variant.template.statement["en"])


def _list_asked(variant):
    return {part.step for part in list_quantities(variant.template.parts.values())}


def _is_a_piece(spoilt, formula):
    """Some of its terms or factors, or their reciprocal: right, under a name that is free."""
    for split in (list_terms, list_factors):
        own, whole = (
            [(str(node), side) for node, side in split(f) if node != ONE] for f in (spoilt, formula)
        )
        if any(all((node, turn * side) in whole for node, side in own) for turn in (1, -1)):
            return True
    return False


def _spoil(rows, variant, source, count, bound):
    for _ in range(count):
        before = _work_out(rows, variant)
        for _ in range(30):
            row = source.choice(rows)
            if row.is_number or row.label == "wrong":
                continue
            by_kind, kept = {}, row.formula
            for kind, formula in _list_slips(kept, variant):
                if row.name in bound or not _is_a_piece(formula, kept):
                    by_kind.setdefault(kind, []).append(formula)
            kind = source.choice(sorted(by_kind))
            row.formula = source.choice(by_kind[kind])
            if names_in(row.formula) and _shows(rows, row, before, variant):
                row.label, row.slip = "wrong", kind
                break
            row.formula = kept
        else:
            return False
    spoilt = set()
    for row in rows:
        if row.label == "wrong" or (spoilt & set(names_in(row.formula)) and not row.is_number):
            row.label = "wrong" if row.label == "wrong" else "follows"
            spoilt.add(row.name)
    return True


def _shows(rows, row, before, variant):
    try:
        after = _work_out(rows, variant)
    except FAILURES:
        return False
    measure = variant.template.graph.measures.get(row.name)
    origin = 273.15 if measure and measure.level == 1 else 0
    is_finite = all(
        math.isfinite(value) and 1e-30 < abs(value) < 1e30
        for value in (after[r.name] for r in rows)
    )
    moved = not math.isclose(after[row.name] - origin, before[row.name] - origin, rel_tol=VISIBLE)
    return is_finite and moved


def _work_out(rows, variant):
    values = dict(variant.values)
    for row in rows:
        if not row.is_number:
            values[row.name] = evaluate(row.formula, values)
    return values


def _write_number(value, name, variant):
    """Givens in SI units with all their figures, and results with four."""
    figures = 8 if name in variant.template.graph.givens else 4
    measure = variant.template.graph.measures.get(name)
    text = f"{value:.{figures + 2 * bool(measure and measure.level == 1)}g}"
    return f"({text})" if value < 0 else text


def _write(formula, spell):
    def change(node):
        if isinstance(node, Number) and node.unit.factors:
            is_whole = all(isinstance(power, int) for _, power in node.unit.factors)
            return Name(f"({node.digits} {node.unit.plain})") if is_whole else Number(repr(node.si))
        return Name(spell(node.name)) if isinstance(node, Name) else node

    return re.sub(r"\s+", " ", to_plain(rewrite(formula, change)))
