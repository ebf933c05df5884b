"""Small Moodle questions, and what they become."""

from xml.sax.saxutils import escape

from lms.moodle.bank_file import read_questions
from lms.moodle.importing import convert_questions
from solver.graph.model import Draw
from solver.marking.marks import Answer, mark_answer
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from solver.variants.variant import solve_variant


def question(kind, text="Q", *inner):
    holder = f'<questiontext format="html"><text>{escape(text)}</text></questiontext>'
    return f'<question type="{kind}"><name><text>N</text></name>{holder}{"".join(inner)}</question>'


def graded(text, percent=100, tolerance=0, kind=1, feedback=""):
    limits = f"<tolerance>{tolerance}</tolerance><tolerancetype>{kind}</tolerancetype>"
    told = f"<feedback><text>{feedback}</text></feedback>"
    return f'<answer fraction="{percent}"><text>{escape(text)}</text>{limits}{told}</answer>'


def dataset(name, *values):
    items = "".join(
        f"<dataset_item><number>{n}</number><value>{v}</value></dataset_item>"
        for n, v in reversed(list(enumerate(values, start=1)))
    )
    inside = f"<name><text>{name}</text></name><dataset_items>{items}</dataset_items>"
    return f"<dataset_definition>{inside}</dataset_definition>"


def convert(*questions):
    return list(
        convert_questions(
            questions=read_questions(data=f"<quiz>{''.join(questions)}</quiz>".encode())
        )
    )


def variant_of(*arguments):
    (outcome,) = convert(question(*arguments))
    assert outcome.source, outcome.notes
    return draw_variant(parse_template(outcome.source), 0)


def rows_of(template):
    givens = {name: g for name, g in template.graph.givens.items() if g.table}
    for row in range(len(template.graph.tables["dataset"].labels)):
        values = template.graph.derive({name: g.options[row] for name, g in givens.items()})
        yield solve_variant(template, Draw(values, {"dataset": row}))


def verdicts(variant, *texts, part="answer"):
    return [mark_answer(variant, Answer(part, text, "en")).verdict for text in texts]
