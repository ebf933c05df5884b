"""The Typst source of a copy and of its key, and the one file for the printer."""

import io
from collections.abc import Callable, Iterable
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

import pypdfium2
import segno

from exams.paper.copies import SIZES, Cover, Paper
from exams.typesetting.problem import Margin, print_questions, print_solution
from exams.typesetting.prose import print_markdown
from exams.typesetting.source import PRELUDE, join, literal
from solver.language import apply_french_typography, phrase
from solver.notation.numerals import Numeral

_LAYOUT = PRELUDE + (Path(__file__).parent / "layout.typ").read_text(encoding="utf-8")

WORDS = {
    "copy": phrase(en="Copy", fr="Copie"),
    "page": phrase(en="Page", fr="Page"),
    "of": phrase(en="of", fr="sur"),
    "name": phrase(en="Name", fr="Nom et prénom"),
    "number": phrase(en="Student number", fr="Numéro d'étudiant"),
}
KEY = phrase(en="Key: {title}", fr="Corrigé : {title}")
PROBLEM = phrase(en="Problem {number}. {title}", fr="Problème {number}. {title}")
DURATION = phrase(en="Time allowed: {minutes} min", fr="Durée : {minutes} min")
ADVICE = phrase(
    en="The values on this copy are your own. Write each result in its box, with its unit, and "
    "keep four figures as you work.",
    fr="Les valeurs de cette copie vous sont propres. Écrivez chaque résultat dans son cadre, avec "
    "son unité, et gardez quatre chiffres dans vos calculs.",
)


def write_copy(*, cover: Cover, paper: Paper) -> str:
    """Raises PrintError."""
    advice = [print_markdown(text, cover.lang) for text in (cover.instructions, ADVICE[cover.lang])]
    qr = segno.make_qr(cover.address + paper.code, error="m", mask=3)
    svg = qr.svg_inline(border=0, omitsize=True).replace(
        "<svg", '<svg xmlns="http://www.w3.org/2000/svg"'
    )
    return _write(cover, paper, cover.title, literal(svg), advice, print_questions)


def write_key(*, cover: Cover, paper: Paper) -> str:
    title = KEY[cover.lang].format(title=cover.title)
    return _write(cover, paper, title, "none", [], print_solution)


def bind_copies(*, pdfs: Iterable[bytes]) -> bytes:
    """Each starts on a sheet of its own when both sides are printed."""
    whole, file = pypdfium2.PdfDocument.new(), io.BytesIO()
    for pdf in pdfs:
        copy = pypdfium2.PdfDocument(pdf)
        whole.import_pages(copy)
        if len(copy) % 2:
            whole.new_page(*copy.get_page_size(0)).close()
        copy.close()
    whole.save(file)
    whole.close()
    return file.getvalue()


def _write(
    cover: Cover, paper: Paper, title: str, qr: str, advice: list[str], show: Callable[..., str]
) -> str:
    lang, blocks, section = cover.lang, [], ""
    for number, problem in enumerate(paper.problems, start=1):
        if problem.section != section and (section := problem.section):
            blocks.append(f"section({_words(section, lang)})")
        template = problem.variant.template
        heading = PROBLEM[lang].format(number=number, title=template.title[lang])
        margins = [
            Margin(f"{number}.{index}", _points(problem.points_of(name), lang, "pt"))
            for index, name in enumerate(template.parts, start=1)
        ]
        blocks += [
            f"problem({_words(heading, lang)}, {literal(_points(problem.points, lang))})",
            show(variant=problem.variant, lang=lang, margins=margins),
        ]
    facts = [
        DURATION[lang].format(minutes=cover.minutes) if cover.minutes else "",
        _points(sum((problem.points for problem in paper.problems), Decimal(0)), lang),
    ]
    texts = {
        "size": SIZES[cover.size],
        "lang": lang,
        "code": paper.code,
        "name": paper.name,
        "number": paper.student_number,
        "facts": " · ".join(filter(None, facts)),
    }
    settings = [
        *(f"{key}: {literal(text)}" for key, text in texts.items()),
        f"title: {_words(title, lang)}, subtitle: {_words(cover.subtitle, lang)}",
        f"words: ({', '.join(f'{key}: {literal(text[lang])}' for key, text in WORDS.items())})",
        f"qr: {qr}, advice: {join(advice)}",
    ]
    return f"{_LAYOUT}\n#exam(({', '.join(settings)}), {join(blocks)})"


def _words(text: str, lang: str) -> str:
    return literal(apply_french_typography(text) if lang == "fr" else text)


def _points(points: Decimal, lang: str, word: str = "point") -> str:
    rounded = points.quantize(Decimal("0.01"), ROUND_HALF_UP)
    is_plural = rounded >= 2 if lang == "fr" else rounded != 1
    return f"{Numeral.exact(rounded).plain(lang)}\u00a0{word}{'s' * is_plural}"
