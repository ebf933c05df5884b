"""Whether students are told all that they need, in their language."""

import re
from collections.abc import Iterator

from solver.audit.findings import Remark
from solver.audit.sampling import Sample
from solver.graph.fields import Place
from solver.language import LANGUAGE_NAMES, LANGUAGES, Text, say
from solver.templates.loading import Template
from solver.templates.placeholders import list_values_shown
from solver.templates.selection import list_unknown_givens

MOST_LISTED = 5

_NOT_PROSE = re.compile(r"\$\$.*?\$\$|\$.*?\$|\[\[.*?\]\]", re.DOTALL)


def check_givens_are_shown(sample: Sample) -> Iterator[Remark]:
    """By the time a part is asked, and not in a hint, which may be turned off."""
    template, told = sample.template, set()
    for lang in LANGUAGES:
        shown = list_values_shown(template.statement[lang])
        for part in template.parts.values():
            for place, text in part.texts():
                shown |= list_values_shown(text[lang]) if place[-1] != "hint" else set()
            for name in list_unknown_givens(template.graph, part.needs, shown):
                if name not in told:
                    told.add(name)
                    yield Remark(
                        "hidden_given",
                        ("givens", name),
                        say(
                            "“{part}” depends on “{name}”, which is not yet shown in "
                            "{language}. Put [[{name}]] in the statement or a "
                            "question.",
                            part=part.name,
                            name=name,
                            language=LANGUAGE_NAMES[lang],
                        ),
                        part.name,
                    )


def check_translations(sample: Sample) -> Iterator[Remark]:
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
