"""Templates and variants for tests."""

import json
from dataclasses import replace
from decimal import Decimal
from functools import cache
from pathlib import Path
from textwrap import dedent

from problems.shipped import open_template
from solver.graph.drawing import textbook_draw
from solver.marking.marks import Answer, mark_answer
from solver.templates.loading import parse_template
from solver.variants.variant import solve_variant

DATA = Path(__file__).parent.parent / "data"
SPHERE = (DATA / "hollow-sphere.yaml").read_text(encoding="utf-8")
EXERCISES = json.loads((DATA / "exercises.json").read_text(encoding="utf-8"))


def source_of(body, slug="trial"):
    """The body starts on line 5."""
    return f"format: 1\nslug: {slug}\ntitle: Trial\nstatement: Text.\n{dedent(body).lstrip()}"


def template_of(body):
    return parse_template(source_of(body), "trial.yaml")


@cache
def bank(slug):
    return open_template(problem=slug)


def textbook(template, **givens):
    draw = textbook_draw(template.graph)
    changes = {name: Decimal(str(value)) for name, value in givens.items()}
    return solve_variant(template, replace(draw, givens={**draw.givens, **changes}))


def mark_each(variant, part, texts, lang="en"):
    """The verdict on each of the texts, which bars separate."""
    return {t: mark_answer(variant, Answer(part, t, lang)).verdict for t in texts.split("|")}


def all_get(verdict, texts):
    return dict.fromkeys(texts.split("|"), verdict)
