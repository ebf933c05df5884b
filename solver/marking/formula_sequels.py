"""Tell whether a wrong formula is right, given the student's wrong formulas in earlier parts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import combinations, islice, product

from solver.answers.equality import Comparison
from solver.answers.expression import ExpressionReading
from solver.answers.verdicts import Reading
from solver.formulas.dimensions import measure_formula
from solver.formulas.evaluation import FAILURES, choose_branches
from solver.formulas.factors import add, list_factors, list_terms, multiply
from solver.formulas.tree import Name, Node, names_in, substitute, swap, walk
from solver.parts.expression import ExpressionPart
from solver.templates.loading import Template

MAX_COMBINATIONS = 100
# With fewer symbols, a formula is found inside others by chance.
FEWEST_FOR_A_LAW = 3


def follow_formula(
    template: Template,
    part: ExpressionPart,
    reading: ExpressionReading,
    wrong: Iterable[tuple[str, Reading]],
) -> tuple[str, ...]:
    """The fewest earlier parts whose wrong formulas, in place of the right ones, give this one."""
    earlier = list(template.parts)[: list(template.parts).index(part.name)]
    swaps: dict[str, list[tuple[Node, Node]]] = {}
    for name, theirs in reversed(list(wrong)):
        source = template.parts[name]
        if (
            name in earlier
            and isinstance(source, ExpressionPart)
            and isinstance(theirs, ExpressionReading)
        ):
            with suppress(*FAILURES, KeyError):
                if pair := _find_swap(part, source, theirs):
                    swaps.setdefault(name, []).append(pair)
    names = [name for name in earlier if name in swaps]
    groups = (group for count in range(len(names)) for group in combinations(names, count + 1))
    trials = ((group, chosen) for group in groups for chosen in product(*(swaps[n] for n in group)))
    for group, chosen in islice(trials, MAX_COMBINATIONS):
        followed = swap(part.formula, dict(chosen))
        is_equal = part.domain.compare(reading.tree, followed) is Comparison.EQUAL
        if is_equal and part.is_an_attempt(reading):
            return group
    return ()


def _find_swap(
    part: ExpressionPart, source: ExpressionPart, theirs: ExpressionReading
) -> tuple[Node, Node] | None:
    """A piece of the later answer that holds the earlier one, and the same with the student's."""
    point = part.domain.points[0]
    if not source.is_an_attempt(theirs):
        return None
    for renaming in _list_renamings(part, source):
        right, written = (
            choose_branches(part.write_out(substitute(formula, renaming)), point)
            for formula in (source.formula, theirs.tree)
        )
        # Asked twice for one formula, a student would earn marks by repeating a wrong one.
        is_repeated = right == part.formula and not renaming
        if is_repeated or isinstance(right, Name) or not all(n in point for n in names_in(written)):
            continue
        for piece in walk(part.formula):
            for split, join in ((list_factors, multiply), (list_terms, add)):
                inside, wanted = Counter(split(piece)), Counter(split(right))
                if wanted <= inside:
                    return piece, join([(written, 1), *(inside - wanted).elements()])
    return None


def _list_renamings(part: ExpressionPart, source: ExpressionPart) -> Iterator[dict[str, Node]]:
    """A resistance from r1 to r2 serves again from r1 to r. The symbols as they are come first."""
    yield {}
    names = names_in(source.formula)
    if len(names) < FEWEST_FOR_A_LAW:
        return
    pieces = [
        (piece, measure_formula(piece, part.measures).dimension)
        for piece in dict.fromkeys(walk(part.formula))
        if isinstance(piece, Name) or len(list_terms(piece)) > 1
    ]
    options = [
        [piece for piece, d in pieces if d == source.measures[name].dimension] for name in names
    ]
    distinct = (
        nodes
        for nodes in islice(product(*options), 20 * MAX_COMBINATIONS)
        if len(set(nodes)) == len(nodes)
    )
    for nodes in islice(distinct, MAX_COMBINATIONS):
        yield {n: node for n, node in zip(names, nodes, strict=True) if node != Name(n)}
