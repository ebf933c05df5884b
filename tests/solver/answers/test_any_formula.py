"""Random formulas, written as people write them. sympy judges, on trees that it is handed."""

import random
from functools import cache

import pytest
import sympy

from solver import check_expression

NAMES = ["a", "b", "k", "L", "m", "x", "T1", "omega"]
SYMBOLS = {name: sympy.Symbol(name, positive=True) for name in NAMES}
FUNCTIONS = {
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tanh", "exp", "sqrt", "ln", "cot")},
    "sech": sympy.sech,
}
OPERATORS = {"+": sympy.Add, "-": lambda a, b: a - b, "*": sympy.Mul, "/": lambda a, b: a / b}
RANK = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}


def grow(source, depth):
    """A name, a number, or a tuple of an operator and its arguments."""
    if depth == 0 or source.random() < 0.15:
        return source.choice([*NAMES, *NAMES, "2", "3", "4", "pi"])
    kind = source.choice([*"++--*****////^^", *source.sample(sorted(FUNCTIONS), 2)])
    if kind in FUNCTIONS:
        return (kind, grow(source, min(depth - 1, 1)))
    if kind == "^":
        return (kind, grow(source, min(depth - 1, 1)), source.choice(["2", "3", "m"]))
    return (kind, grow(source, depth - 1), grow(source, depth - 1))


def to_sympy(tree):
    if isinstance(tree, str):
        return SYMBOLS.get(tree) or (sympy.pi if tree == "pi" else sympy.Integer(tree))
    return {**OPERATORS, **FUNCTIONS, "^": sympy.Pow}[tree[0]](*map(to_sympy, tree[1:]))


def rank(tree):
    return RANK.get(tree[0], 4) if isinstance(tree, tuple) else 4


def in_full(tree):
    if isinstance(tree, str):
        return tree
    if tree[0] in FUNCTIONS:
        return f"{tree[0]}({in_full(tree[1])})"
    return f"({in_full(tree[1])}{tree[0]}{in_full(tree[2])})"


def typed(tree, times=None):
    """With the fewest brackets. With `times`, products lose their sign where they can, and a
    denominator that is such a product loses its brackets.
    """

    def operand(node, least):
        return typed(node, times) if rank(node) >= least else f"({typed(node, times)})"

    if isinstance(tree, str):
        return {"pi": "π", "omega": "ω"}.get(tree, tree) if times == "" else tree
    sign, left, right = tree[0], tree[1], tree[-1]
    if sign in FUNCTIONS:
        return f"{sign}({typed(left, times)})"
    if sign == "^":
        return f"{operand(left, 4)}^{right}"
    after = operand(right, RANK[sign] + (sign in "-/"))
    if times is not None and sign == "*" and not after[0].isdigit():
        sign = times
    if times is not None and sign == "/" and right[0] == "*" and not set("*/+-") & set(after):
        after = after[1:-1]
    return operand(left, RANK[tree[0]]) + sign + after


def latex(tree):
    def operand(node, least):
        is_held = rank(node) >= least or (node[0] == "/" and least < 4)
        return latex(node) if is_held else rf"\left({latex(node)}\right)"

    if isinstance(tree, str):
        return {"pi": r"\pi ", "omega": r"\omega ", "T1": "T_{1}"}.get(tree, tree)
    sign, left, right = tree[0], tree[1], tree[-1]
    match sign:
        case "/":
            return rf"\frac{{{latex(left)}}}{{{latex(right)}}}"
        case "^":
            return f"{operand(left, 5 if left[0] in FUNCTIONS else 4)}^{{{right}}}"
        case "sqrt":
            return rf"\sqrt{{{latex(left)}}}"
        case "exp":
            return f"e^{{{latex(left)}}}"
        case "*":
            after = operand(right, 2)
            return operand(left, 2) + (r"\cdot " if after[0].isdigit() else " ") + after
        case "+" | "-":
            return latex(left) + sign + operand(right, 1 + (sign == "-"))
    return rf"\operatorname{{{sign}}}\left({latex(left)}\right)"


def mutate(source, tree):
    if isinstance(tree, str):
        return source.choice([each for each in (*NAMES, "2", "5") if each != tree])
    index = source.randrange(len(tree))
    if index:
        return (*tree[:index], mutate(source, tree[index]), *tree[index + 1 :])
    kin = sorted(FUNCTIONS) if tree[0] in FUNCTIONS else list(OPERATORS)
    return (source.choice([each for each in kin if each != tree[0]]), *tree[1:])


@cache
def values_of(tree):
    """At three points, by sympy; or None unless every piece is real, and of a usual size."""
    if isinstance(tree, tuple) and not all(map(values_of, tree[1:])):
        return None
    source, formula = random.Random(1), to_sympy(tree)
    points = [{s: sympy.Float(source.uniform(0.6, 1.7)) for s in SYMBOLS.values()} for _ in "123"]
    values = [formula.xreplace(point).evalf() for point in points]
    return values if all(v.is_real and 1e-4 < abs(v) < 1e6 for v in values) else None


def write_all(tree):
    return [typed(tree), latex(tree), typed(tree, ""), typed(tree, " ")]


def list_trees(seed, count):
    source = random.Random(seed)
    trees = (grow(source, source.choice([2, 3, 3, 4])) for _ in range(count))
    return source, [tree for tree in trees if rank(tree) < 4 and values_of(tree)]


@pytest.mark.parametrize("seed", range(4))
def test_right_formula_is_never_incorrect(seed):
    source, trees = list_trees(seed, 150)
    faults, asked = [], 0
    for tree in trees:
        lang, key = source.choice(["en", "fr"]), in_full(tree)
        echo = check_expression(key, key, NAMES, lang).read_as
        *exact, close, spaced = (echo, *write_all(tree))
        faults += [t for t in exact if check_expression(t, key, NAMES, lang).verdict != "correct"]
        for text in (close, spaced):
            result = check_expression(text, key, NAMES, lang)
            asked += result.verdict == "invalid"
            faults += [text] * (result.verdict == "incorrect")
    assert faults == []
    assert asked < 0.25 * 2 * len(trees)
    assert len(trees) > 60


@pytest.mark.parametrize("seed", range(4))
def test_mutant_is_never_correct(seed):
    source, trees = list_trees(seed, 150)
    faults, tried = [], 0
    for tree in trees:
        mutant = mutate(source, tree)
        pairs = zip(values_of(tree), values_of(mutant) or (), strict=False)
        if any(abs(right / wrong - 1) > 1e-6 for right, wrong in pairs):
            tried += 1
            # With no signs, a/b times c is written as a over bc is.
            is_alike = in_full(mutant).replace("/", "*") == in_full(tree).replace("/", "*")
            texts = write_all(mutant)[: 2 if is_alike else 4]
            key = in_full(tree)
            faults += [
                (t, key) for t in texts if check_expression(t, key, NAMES).verdict == "correct"
            ]
    assert faults == []
    assert tried > 40
