"""How useful is the feedback on unforeseen mistakes? Usage: python -m tests.benchmarks.mistakes

A model that saw only the statements wrote the wrong answers of tests/data/mistakes.jsonl. Another
labelled what Ailette `told` of each. Feedback that has changed since counts as `unlabelled`.
"""

import json
from collections import Counter
from functools import cache

from solver.language import NO_TEXT
from solver.marking.marks import Answer, mark_answer
from solver.variants.choosing import draw_variant
from tests.support.templates import DATA, bank

LABELS = ("useful", "vague", "wrong", "nothing", "unlabelled")


@cache
def _draw(slug, seed):
    return draw_variant(bank(slug), seed)


def mark_case(case):
    """A student who does not go on from an earlier wrong answer has mended it."""
    variant = _draw(case["problem"], case["seed"])
    wrong = [Answer(part, text, "en") for part, text in case["earlier"]]
    mended = () if case["follows"] else [answer.part for answer in wrong]
    return mark_answer(variant, Answer(case["part"], case["answer"], "en"), wrong, mended=mended)


def tell(mark):
    return mark.message.then(mark.slip.message if mark.slip else NO_TEXT)["en"]


def measure():
    """The labels of new mistakes, and how answers that do or do not follow through are marked."""
    labels, follows = Counter(), Counter()
    for line in (DATA / "mistakes.jsonl").read_text("utf-8").splitlines():
        mark = mark_case(case := json.loads(line))
        if mark.verdict != "incorrect":
            continue
        if case["earlier"]:
            follows[case["follows"], bool(mark.follows)] += 1
        if not case["follows"]:
            labels[case["label"] if tell(mark) == case["told"] else "unlabelled"] += 1
    return labels, follows


def main():
    labels, follows = measure()
    print(f"Of {labels.total()} mistakes:")
    for label in LABELS:
        print(f"  {label}: {labels[label]} ({labels[label] / labels.total():.1%})")
    for does, name in ((True, "follow from an earlier one"), (False, "come after one, by chance")):
        found = follows[does, True]
        print(
            f"Of {found + follows[does, False]} answers that {name}, {found} earn follow-through."
        )


if __name__ == "__main__":
    main()
