"""Whether a template that is written in two languages has every text in both."""

import re
from collections.abc import Iterator

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.graph.fields import Place
from solver.language import LANGUAGE_NAMES, Text, say
from solver.templates.loading import Template

MOST_LISTED = 5

_NOT_PROSE = re.compile(r"\$\$.*?\$\$|\$.*?\$|\[\[.*?\]\]", re.DOTALL)


def is_in_one_language(template: Template) -> bool:
    """A plain string is in no language of its own. A table's rows may come translated."""
    languages: set[str] = set()
    for place, text in _all_texts(template):
        written = {lang: words for lang, words in text.by_language.items() if words}
        if place[0] != "tables" and (len(written) == 1 or len(set(written.values())) > 1):
            languages.update(written)
    return len(languages) <= 1


def check_translations(sample: Sample) -> Iterator[Remark]:
    is_waived = any(waiver.rule == "missing_translation" for waiver in sample.template.waivers)
    if is_in_one_language(sample.template) and not is_waived:
        return
    gaps = [(place, gap) for place, text in _all_texts(sample.template) if (gap := _find_gap(text))]
    for index, (place, gap) in enumerate(gaps[:MOST_LISTED], start=1):
        message = say("This text {gap}. Give it en: and fr:.", gap=gap)
        if index == MOST_LISTED < len(gaps):
            message += " " + say("{count} more texts are like it.", count=len(gaps) - index)
        yield Remark("missing_translation", place, message)


def _find_gap(text: Text) -> str:
    if not text:
        return ""
    missing = [name for lang, name in LANGUAGE_NAMES.items() if not text.by_language.get(lang)]
    if len(missing) > 1:
        return say("has no English or French")
    if missing:
        return say("has no {language}", language=missing[0])
    # A name or a formula may well be the same in both languages; a sentence is not.
    words = re.findall(r"[^\W\d]{2,}", _NOT_PROSE.sub(" ", text["en"]))
    return say("is in one language only") if text["en"] == text["fr"] and len(words) > 2 else ""


def _all_texts(template: Template) -> Iterator[tuple[Place, Text]]:
    yield ("title",), template.title
    yield from ((place, text) for place, text, _ in template.texts())
    for name, table in template.graph.tables.items():
        yield from ((("tables", name, "rows", n), label) for n, label in enumerate(table.labels))
    for index, figure in enumerate(template.figures):
        yield ("figures", index, "alt"), figure.alt
        yield from ((("figures", index, "labels", n), label) for n, label in figure.labels.items())
    for index, plot in enumerate(template.plots):
        labels = (
            plot.x.label,
            plot.y.label,
            *(c.label for c in plot.curves),
            *(p.label for p in plot.points),
        )
        yield from ((("plots", index), label) for label in labels)
