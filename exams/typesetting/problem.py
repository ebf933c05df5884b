"""One variant as Typst: its questions with boxes to answer in, or its worked solution."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from exams.typesetting.maths import print_tex
from exams.typesetting.prose import print_line, print_markdown
from exams.typesetting.source import array, join, literal
from solver.language import NO_TEXT, phrase
from solver.notation.markdown import escape_markdown
from solver.solutions.working import Working, work_solution
from solver.variants.variant import Variant
from solver.variants.wording import draw_figures, fill

ANSWER_AS = phrase(en="Answer: {precision}.", fr="Réponse : {precision}.")
IN_SI = phrase(en="The values in SI units:", fr="Les données en unités SI :")


@dataclass(frozen=True)
class Margin:
    """What stands on either side of a part."""

    number: str
    points: str


def print_questions(*, variant: Variant, lang: str, margins: Sequence[Margin]) -> str:
    template = variant.template
    statement = print_markdown(fill(template.statement, variant, lang), lang)
    blocks = [f"block(sticky: true, width: 100%, {statement})"]
    blocks += [f"drawing({literal(figure.svg)})" for figure in draw_figures(variant, lang)]
    for (name, part), margin in zip(template.parts.items(), margins, strict=True):
        prompt = part.prompt(variant.references[name])
        body = [print_markdown(fill(part.ask, variant, lang), lang)]
        stated = escape_markdown(prompt.precision[lang])
        precision = ANSWER_AS.format(precision=stated) if stated else NO_TEXT
        if guidance := (prompt.on_paper or prompt.guidance).then(precision):
            body.append(f"aside({print_markdown(guidance[lang], lang, inline=True)})")
        if prompt.options:
            body.append(_options([fill(o.text, variant, lang) for o in prompt.options], lang))
        else:
            label = f"math.equation({print_tex(prompt.label[lang] + ' =')})"
            height = "15mm" if part.kind == "expression" else "10mm"
            body.append(f"answer-box({label if prompt.label else '[]'}, {height})")
        blocks.append(_part(margin, body, "false"))
    return join(blocks)


def print_solution(*, variant: Variant, lang: str, margins: Sequence[Margin]) -> str:
    solution = work_solution(variant, lang)
    blocks = [print_markdown(fill(variant.template.statement, variant, lang), lang)]
    if solution.conversions:
        blocks += [f"aside({literal(IN_SI[lang])})", *map(print_line, solution.conversions)]
    for part, margin in zip(solution.parts, margins, strict=True):
        body = [
            f"asked({print_markdown(part.ask, lang)})",
            *(block for working in part.workings for block in _print_working(working, lang)),
            f"result({print_markdown(part.answer, lang)})",
            print_markdown(part.explain, lang),
            *(
                f"drawing({literal(plot.svg)}, caption: {print_markdown(plot.caption, lang)})"
                for plot in part.plots
            ),
        ]
        blocks.append(_part(margin, body, "true"))
    return join(blocks)


def _print_working(working: Working, lang: str) -> Iterator[str]:
    yield print_markdown(working.explain, lang)
    yield from map(print_line, working.lines[:-1])
    if trials := working.trials:
        headings = array(print_markdown(text, lang, inline=True) for text in trials.headings)
        yield f"chart({array([headings, *(array(map(literal, row)) for row in trials.rows)])})"
    yield print_line(working.lines[-1])


def _options(texts: list[str], lang: str) -> str:
    return f"options({array(print_markdown(text, lang, inline=True) for text in texts)})"


def _part(margin: Margin, body: list[str], breakable: str) -> str:
    return f"part({literal(margin.number)}, {literal(margin.points)}, {breakable}, {join(body)})"
