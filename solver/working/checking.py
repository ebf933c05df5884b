"""Work out a student's lines, and check them if that is allowed."""

from collections.abc import Collection, Sequence

from solver.language import UnreadableError, phrase
from solver.variants.variant import Variant
from solver.working.lines import MAX_LINES, Line
from solver.working.recent import RECENT
from solver.working.sheet import Sheet

TOO_MANY_LINES = phrase(
    en="A working holds {limit} lines at most.", fr="La feuille contient au plus {limit} lignes."
).format(limit=MAX_LINES)


def check_working(
    variant: Variant,
    texts: Sequence[str],
    lang: str,
    *,
    is_checked: bool = True,
    solved: Collection[str] = (),
) -> list[Line]:
    """An entry for each line that is neither blank nor a remark.

    Unless `is_checked`, nothing in the result depends on the solution. The steps that are `solved`
    can be used without a line of their own. Raises UnreadableError where the lines are too many.
    """
    if len(texts) > MAX_LINES:
        raise UnreadableError(TOO_MANY_LINES)
    typed = tuple(texts)
    while typed and not typed[-1]:
        typed = typed[:-1]
    if not typed:
        return []
    setting = (variant.template, tuple(variant.values.values()), lang, is_checked, tuple(solved))
    sheets = RECENT.list_starts(setting, typed)
    sheets = sheets or [Sheet.start(variant, lang, is_checked=is_checked, solved=solved)]
    for text in typed[len(sheets[-1].texts) :]:
        sheets = [sheets[-1], sheets[-1].then(text)]
    # The next save most often adds a line, or else changes the last.
    RECENT.keep(setting, sheets)
    return sheets[-1].list_lines()
