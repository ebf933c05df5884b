"""Is a right line ever called wrong, and is the first wrong line found?

Usage: python -m tests.benchmarks.workings [VARIANTS] [--show]
"""

import json
import random
import sys
from collections import Counter, defaultdict
from functools import cache

from problems.shipped import list_bank
from solver.variants.choosing import draw_variant
from solver.working.checking import check_working
from tests.benchmarks.generated_workings import STYLES, write_working
from tests.support.cookbook import RECIPES, recipe
from tests.support.templates import DATA, bank


@cache
def _draw(slug, seed):
    return draw_variant(recipe(slug) if slug in RECIPES else bank(slug), seed)


def tally(variant, texts, labels, lang="en", *, show=False):
    lines = check_working(variant, texts, lang)
    pairs = [(labels[line.number - 1], line) for line in lines]
    counts = Counter(f"{label} as {line.verdict}" for label, line in pairs)
    counts.update(label for label, _ in pairs)
    first = next((line for label, line in pairs if label == "wrong"), None)
    found = next((line for line in lines if line.verdict == "wrong"), None)
    counts["workings"] = 1
    counts["with a slip"], counts["first found"] = bool(first), bool(first) and found is first
    counts["flagged"] = bool(first and found)
    counts["first called right"] = bool(first) and first.verdict == "right"
    if show and (found is not first or counts["right as wrong"] or counts["right as invalid"]):
        print(variant.template.slug)
        for label, line in pairs:
            print(f"  {label:8}{line.verdict:8}{line.text}   {line.message['en']}")
    return counts


def measure_generated(slugs, seeds, *, show=False):
    by_style = defaultdict(Counter)
    for slug in slugs:
        for seed in seeds:
            variant, source = _draw(slug, seed), random.Random(f"{slug}:{seed}")
            for style in STYLES:
                for slips in (0, 1, 2):
                    if working := write_working(variant, source, style, slips):
                        by_style[style] += tally(variant, working.lines, working.labels, show=show)
    return by_style


def measure_labelled(name, *, every=1, show=False):
    counts = Counter()
    for row in map(json.loads, (DATA / "workings" / name).read_text("utf-8").splitlines()[::every]):
        texts, labels = ([line[key] for line in row["lines"]] for key in ("text", "label"))
        counts += tally(_draw(row["problem"], row["seed"]), texts, labels, row["lang"], show=show)
    return counts


def describe(name, counts):
    def share(part, whole):
        return f"{counts[part]}/{counts[whole]} ({counts[part] / max(1, counts[whole]):.1%})"

    return (
        f"{name:14} right called wrong {counts['right as wrong']}/{counts['right']}, "
        f"called right {share('right as right', 'right')}, "
        f"first wrong line found {share('first found', 'with a slip')}, "
        f"taken for a piece {counts['first called right']}, "
        f"some line flagged {share('flagged', 'with a slip')}, "
        f"follows called wrong {counts['follows as wrong']}/{counts['follows']}"
    )


def main(variants=5, *, show=False):
    by_style = measure_generated(list_bank(), range(1, variants + 1), show=show)
    for style, counts in {**by_style, "generated": sum(by_style.values(), Counter())}.items():
        print(describe(style, counts))
    for path in sorted((DATA / "workings").glob("*.jsonl")):
        print(describe(path.stem, measure_labelled(path.name)))


if __name__ == "__main__":
    main(*(int(word) for word in sys.argv[1:] if word.isdigit()), show="--show" in sys.argv)
