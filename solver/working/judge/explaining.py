"""Find the slip that turns a step of the solution, or a piece of one, into a student's line."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import islice

from solver.formulas.tree import FormulaError, substitute
from solver.graph.model import Step
from solver.language import Text, phrase
from solver.marking.suspects import MAX_PER_KIND, Lineup, Role, Suspect, line_up, set_scene
from solver.slips.base import Scene
from solver.slips.factor import FactorPi, FactorTwo
from solver.slips.kinds import KINDS
from solver.slips.power_of_ten import PowerOfTen
from solver.slips.radius_diameter import RadiusDiameter
from solver.slips.reciprocal import Reciprocal
from solver.slips.sign import Sign
from solver.working.judge.key import Key, Piece
from solver.working.vectors import TOLERANCE, Index, Vector, are_equal, find_ratio, try_each

A_FACTOR = phrase(
    en="A numerical factor seems to be wrong.", fr="Un facteur numérique semble faux."
)

# They speak of what a part asks for, which a line is free to ignore.
_OF_ANSWERS = ("other_quantity", "extra_factor", "rounding")
_LOST = (2.0, 0.5, math.pi, 1 / math.pi, math.tau, 1 / math.tau)
ANY_FACTOR = "factor"
_DOUBTFUL = (
    ANY_FACTOR,
    *("swapped_value", "plain_mean", "missing_factor", "missing_term", "wrong_area"),
    *("sibling_correlation", "linear_for_logarithmic", "infinite_length", "series_parallel"),
)

_Effect = tuple[tuple[bool, float], float, tuple[str, Lineup]]
"""A slip's rank, the value that it gives a step, and the two themselves."""


@dataclass(frozen=True, slots=True)
class Explanation:
    step: str
    slip: str
    message: Text
    is_telling: bool
    """Whether nobody would write the line for another purpose."""

    piece: Vector | None = None
    """What the line should have been, where that is only a piece of the step."""

    is_twofold: bool = False
    """Whether two slips would as well give it: a factor of 4, or of -2."""

    @property
    def is_far_fetched(self) -> bool:
        return self.slip == ANY_FACTOR

    @property
    def strain(self) -> int:
        """How little it proves: 0 for one plain slip."""
        return 2 if self.is_far_fetched else int(self.is_doubtful or self.is_twofold)

    @property
    def is_doubtful(self) -> bool:
        """Whether the line is as likely to be some other quantity, rightly worked out."""
        return self.slip in _DOUBTFUL


def explain_step(key: Key, vector: Vector, *, is_temperature: bool) -> list[Explanation]:
    """Each step that one slip turns into this vector on every draw; the likeliest slip first."""
    found: dict[str, Explanation] = {}
    for name, lineup in _index_slips(key).near(vector[0]):
        suspect = lineup.suspects[0][0]
        if name in found:
            continue
        wrong = try_each(lambda point: _work_out(lineup, point)[name], key.points)  # noqa: B023
        if are_equal(vector, wrong, is_temperature=is_temperature):
            found[name] = _word(name, suspect)
    turned = try_each(lambda value: 1 / value, vector)
    for name in key.formulas:
        gap, cause = explain_gap(vector, key.vectors[name], name), found.get(name)
        if not (gap or cause) and are_equal(turned, key.vectors[name]):
            found[name] = Explanation(name, Reciprocal.name, Reciprocal.message, False)
        elif gap and (not cause or (cause.is_doubtful and not gap.strain)):
            found[name] = gap
        elif gap and cause and cause.slip == RadiusDiameter.name and gap.slip == FactorTwo.name:
            # Nothing tells the two apart, and the plainer one is surely true.
            found[name] = replace(gap, message=gap.message.then(cause.message))
    return sorted(found.values(), key=lambda each: (each.step not in key.asked, each.step))


def explain_gap(wrong: Vector, right: Vector, step: str) -> Explanation | None:
    """Where the two are in one ratio on every draw."""
    ratio = find_ratio(wrong, right)
    if ratio is None or math.isclose(ratio, 1, rel_tol=TOLERANCE):
        return None
    size = max(abs(ratio), 1 / abs(ratio))
    for kind, factors in (
        (Sign, (1,)),
        (FactorTwo, (2, 4)),
        (FactorPi, (math.pi, math.tau)),
        (PowerOfTen, (10 ** round(math.log10(size)),)),
    ):
        if any(math.isclose(size, factor, rel_tol=TOLERANCE) for factor in factors):
            is_named = not math.isclose(size, 4, rel_tol=TOLERANCE)
            is_twofold = not is_named or (ratio < 0 and kind is not Sign)
            message = kind.message if is_named else A_FACTOR
            return Explanation(step, kind.name, message, False, is_twofold=is_twofold)
    return Explanation(step, ANY_FACTOR, A_FACTOR, False)


def list_near_pieces(key: Key, vector: Vector) -> Iterator[Explanation]:
    """Those that it would be, but for a factor of 2, π or 2π."""
    for factor in _LOST:
        for turn in (1, -1):
            scaled = try_each(partial(_scale, factor, turn), vector)
            piece = next((each for each in key.find(scaled) if turn < 0 or not each.is_whole), None)
            mended = try_each(partial(_scale, factor, 1), vector)
            if piece and (gap := explain_gap(vector, mended, piece.step)):
                yield replace(gap, piece=mended)


def _scale(factor: float, power: int, value: float) -> float:
    return math.pow(factor * value, power)


def explain_piece(key: Key, piece: Piece, vector: Vector) -> Explanation | None:
    if piece.is_whole:
        found = explain_step(key, vector, is_temperature=False)
        if own := next((each for each in found if each.step == piece.step), None):
            return own
    gap = explain_gap(vector, piece.vector, piece.step)
    if piece.is_whole or (gap and not gap.is_far_fetched):
        return gap
    return next(_miswrite(key, piece, vector), gap)


def explain_named(key: Key, vector: Vector, steps: list[str]) -> list[Explanation]:
    """The index of slips lacks formula parts, and the steps that lead to no answer."""
    formulas = ((step, key.formulas[step]) for step in steps if step in key.unindexed)
    pieces = (Piece(step, formula, key.vectors[step]) for step, formula in formulas)
    return [slip for piece in pieces for slip in islice(_miswrite(key, piece, vector), 1)]


def _miswrite(key: Key, piece: Piece, vector: Vector) -> Iterator[Explanation]:
    graph = key.template.graph
    parts = list(key.parts.values())
    scene = Scene(graph.measures, set_scene(key.template, parts[0]).symbols if parts else {})
    opened = substitute(piece.formula, {n: key.formulas[n] for n in graph.steps})
    for formula in dict.fromkeys((piece.formula, opened)):
        for kind in KINDS:
            try:
                drafts = list(islice(kind.miswrite(formula, scene), MAX_PER_KIND))
            except (FormulaError, KeyError):
                continue
            for draft in drafts:
                if are_equal(vector, key.vector(draft.formula)):
                    is_telling = kind.name not in _DOUBTFUL
                    yield Explanation(piece.step, kind.name, kind.message, is_telling)


def _word(step: str, suspect: Suspect) -> Explanation:
    # Some details speak of "your answer".
    speaks_of_line = suspect.name != "temperature_difference"
    message = (speaks_of_line and suspect.detail) or suspect.message
    is_telling = suspect.role is Role.CAUSE and not suspect.is_a_symptom
    return Explanation(step, suspect.name, message, is_telling and suspect.name not in _DOUBTFUL)


def _work_out(lineup: Lineup, point: dict[str, float]) -> dict[str, float]:
    return next((dict(values) for _, values in lineup.work_out(point)), {})


@lru_cache(maxsize=16)
def _index_slips(key: Key) -> Index[tuple[str, Lineup]]:
    """What each slip makes of each step that it moves, the commonest slips first."""
    graph, point = key.template.graph, key.points[0]
    entries: list[_Effect] = []
    inner = {name for step in key.parts for name in graph.upstream([step]) if name != step}
    for step, part in key.parts.items():
        for suspect, moved in () if step in inner else line_up(key.template, part).suspects:
            if suspect.role is not Role.EFFECT and suspect.name not in _OF_ANSWERS:
                entries += _list_effects(suspect, moved, point)
    entries.sort(key=lambda entry: entry[0])
    return Index((value, found) for _, value, found in entries)


def _list_effects(
    suspect: Suspect, moved: tuple[tuple[str, Step | None], ...], point: dict[str, float]
) -> Iterator[_Effect]:
    lineup = Lineup([(suspect, moved)])
    values = _work_out(lineup, point)
    rank = (suspect.role is not Role.AUTHOR, -suspect.share * (0.3 if suspect.is_a_symptom else 1))
    for name, step in moved:
        if step and name in values and not math.isclose(values[name], point[name], rel_tol=1e-4):
            yield rank, values[name], (name, lineup)
