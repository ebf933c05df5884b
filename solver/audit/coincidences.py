"""Whether a wrong way to an answer can be told from the right one, and from follow-through."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, product
from math import isclose

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.formulas.evaluation import Values
from solver.language import Text, in_percent, say
from solver.marking.follow_through import DRIFT
from solver.marking.suspects import Role, Suspect, line_up
from solver.parts.quantity import QuantityPart, list_quantities
from solver.variants.variant import Variant

DRAWS = 30
MOST_PASSED = 0.25
MOST_CONFUSED = 0.3
COMMON = 0.004
"""A slip that causes fewer of a part's wrong answers than this is left out."""

_COMMON_PAIR = 1e-4
_SAME_ERROR = 0.03
_FARTHEST = 0.45


@dataclass(frozen=True)
class _Trial:
    variant: Variant
    part: QuantityPart
    earlier: list[QuantityPart]
    outcomes: list[tuple[Suspect, Values]]


def check_coincidences(sample: Sample) -> Iterator[Remark]:
    parts = list_quantities(sample.template.parts.values())
    for index, part in enumerate(parts):
        earlier = [each for each in parts[:index] if each.step != part.step]
        lineup = line_up(sample.template, part).keep_common(COMMON)
        trials = {
            seed: _Trial(
                v,
                part,
                [each for each in earlier if each.name in v.references],
                list(lineup.work_out(v.values)),
            )
            for seed, v in islice(_list_asking(sample, part), DRAWS)
        }
        for rule, find, most in _SEARCHES:
            seeds = defaultdict(list)
            for seed, trial in trials.items():
                for names in sorted(set(find(trial))):
                    seeds[names].append(seed)
            names, found = max(seeds.items(), key=lambda pair: len(pair[1]), default=((), []))
            if len(found) > most * len(trials):
                message = _word(rule, names, part.name, in_percent(len(found) / len(trials)))
                example = say("The draw of seed {seed} is one.", seed=found[0])
                yield Remark(rule, part.place, f"{message} {example}", part.name)


def _list_asking(sample: Sample, part: QuantityPart) -> Iterator[tuple[int, Variant]]:
    return (pair for pair in enumerate(sample.variants) if part.name in pair[1].references)


def _word(rule: str, names: tuple[str, ...], part: str, share: Text) -> str:
    if rule == "skipped_step":
        return say(
            "Stopping at “{name}” passes “{part}” in {share} of variants. Require the two to "
            "differ, or tighten the tolerance.",
            name=names[0].strip("()"),
            part=part,
            share=share,
        )
    if rule == "passing_slip":
        return say(
            "The slip “{name}” passes “{part}” in {share} of variants. Change the ranges, or "
            "tighten the tolerance.",
            name=names[0],
            part=part,
            share=share,
        )
    return say(
        "In {share} of variants, the slip “{slip}” in “{part}” gives what follows from the slip "
        "“{first}” in “{source}”, and may earn its marks. Vary the givens whose ratio is fixed.",
        share=share,
        part=part,
        **dict(zip(("slip", "source", "first"), names, strict=True)),
    )


def _list_skips(trial: _Trial) -> Iterator[tuple[str, ...]]:
    """The steps on the way whose own value would pass."""
    graph, values, part = trial.variant.template.graph, trial.variant.values, trial.part
    own = graph.measures[part.step]
    for name in graph.upstream(part.needs)[:-1]:
        measure = graph.measures[name]
        is_alike = (measure.dimension, measure.level == 1) == (own.dimension, own.level == 1)
        # A step that only gives another its name skips nothing.
        is_another = name in graph.steps and values[name] != values[part.step]
        if is_alike and is_another and part.passes(values[name], values):
            yield (name,)


def _list_passing(trial: _Trial) -> Iterator[tuple[str, ...]]:
    """The author's slips that this part is the first to meet, and lets through."""
    seen = trial.variant.template.graph.upstream(each.step for each in trial.earlier)
    for suspect, values in trial.outcomes:
        is_new = suspect.role is Role.AUTHOR and not any(name in seen for name in suspect.changes)
        if is_new and trial.part.passes(values[trial.part.step], trial.variant.values):
            yield (suspect.name,)


def _list_confusions(trial: _Trial) -> Iterator[tuple[str, ...]]:
    """Each slip that spoils no earlier answer, yet gives what follows from one that is spoilt."""
    right, step = trial.variant.values, trial.part.step
    outcomes = [pair for pair in trial.outcomes if _is_believable(trial.part, pair[1], right)]
    for source in trial.earlier:
        spoilt = [pair for pair in outcomes if _is_believable(source, pair[1], right)]
        fresh = [pair for pair in outcomes if pair[1][source.step] == right[source.step]]
        # Where a slip always gives the very same value, it is one mistake, made early or late.
        fresh = [
            pair for pair in fresh if not any(isclose(pair[1][step], v[step]) for _, v in spoilt)
        ]
        for (old, followed), (new, values) in product(spoilt, fresh):
            error, gap = abs(values[step] - right[step]), abs(values[step] - followed[step])
            is_common = old.name != new.name and old.share * new.share >= _COMMON_PAIR
            if is_common and gap <= min(_SAME_ERROR * error, 2 * DRIFT * abs(values[step])):
                yield new.name, source.name, old.name


def _is_believable(part: QuantityPart, values: Values, right: Values) -> bool:
    """Wrong, but not so far off that many slips would end at the same limit."""
    value, key = values[part.step], right[part.step]
    return abs(value - key) < _FARTHEST * abs(key) and not (
        part.unit.is_temperature or part.passes(value, right)
    )


_SEARCHES = (
    ("skipped_step", _list_skips, MOST_PASSED),
    ("passing_slip", _list_passing, MOST_PASSED),
    ("chance_follow_through", _list_confusions, MOST_CONFUSED),
)
