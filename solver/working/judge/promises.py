"""Which quantity the name of a line promises."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import lru_cache

from solver.language import LANGUAGES, Text
from solver.notation.symbols import spell_out, tex_to_plain
from solver.working.judge.key import Key
from solver.working.shown import find_shown


@dataclass(frozen=True, slots=True)
class Promise:
    """What the names of a line say of it."""

    bound: tuple[str, ...] = ()
    """The quantities whose symbol it bears."""
    hinted: frozenset[str] = frozenset()
    """Those that its name only suggests."""
    borrowed: tuple[str, ...] = ()
    """Shown steps whose name in the template it bears, letter for letter."""


@lru_cache(maxsize=512)
def read_promise(key: Key, lang: str, names: tuple[tuple[str, str, str], ...]) -> Promise:
    """Each name comes as typed, in its one spelling, and with what the statement means by it."""
    graph, symbols = key.template.graph, find_shown(key.template, lang).table.tex
    bound, borrowed, hinted = [], [], set[str]()
    for name, spelt, meant in names:
        typed = _plain(spelt)
        for other, tex in symbols.items() if meant else ():
            is_complex = other in graph.steps and graph.steps[other].components
            if tex[lang] != symbols[meant][lang] or other not in graph.quantities or is_complex:
                continue
            if not _is_private(typed, other, tex):
                bound.append(other)
            elif name == other and other in graph.steps:
                borrowed.append(other)
            hinted.add(other)
        hinted.update(_index_names(key).get(typed, ()))
    return Promise(tuple(bound), frozenset(hinted), tuple(borrowed))


@lru_cache(maxsize=32)
def _index_names(key: Key) -> dict[str, set[str]]:
    """The steps that each spelling suggests: by their author's name, or by their symbol."""
    index = defaultdict(set)
    for name, step in key.template.graph.steps.items():
        for spelling in (name, *(tex_to_plain(step.tex[lang]) for lang in LANGUAGES)):
            index[_plain(spelling)].add(name)
    for name, tex in key.labels.items():
        for lang in LANGUAGES:
            index[_plain(re.sub(r"\\(mathrm|left|right)?|[{}, ]", "", tex[lang]))].add(name)
    return dict(index)


def _is_private(typed: str, name: str, tex: Text) -> bool:
    """Whether it is only the author's name for a symbol, which a student may hit on by chance."""
    symbols = {_plain(tex_to_plain(tex[lang])) for lang in LANGUAGES}
    symbols |= {symbol.replace("Delta", "d") for symbol in symbols}
    return typed == _plain(name) and typed not in symbols and all(symbols)


def _plain(name: str) -> str:
    return re.sub(r"[_()]", "", spell_out(name))
