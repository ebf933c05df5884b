"""Mutate real input, and report what ends in anything but a clear refusal, or takes too long.

Usage: python -m tests.fuzzing answers|formulas|templates SECONDS [SEED]
"""

import json
import re
import signal
import sys
import time
import traceback
from contextlib import suppress
from random import Random

from exams.typesetting.problem import Margin, print_solution
from exams.typesetting.source import PrintError
from problems.rendering import render_markdown
from problems.shipped import list_bank, open_template
from solver.language import LANGUAGES
from solver.marking.marks import Answer, mark_answer
from solver.solutions.working import work_solution
from solver.templates.errors import TemplateError
from solver.templates.loading import parse_template
from solver.variants.choosing import draw_variant
from tests.support.templates import DATA, SPHERE, source_of

PIECES = [
    *"()[]{}^*/+-.,;:=<>|_'\"\\$#&!%~ \t\n°²³⁻½√πµΩ−×·\0\u202e\u0301٣９𝟗",
    *(
        "**",
        "e308",
        "e-324",
        "1e999",
        "9" * 40,
        "0",
        "-0",
        "nan",
        "inf",
        "ln(",
        "sqrt(",
        "exp(",
        "if(",
    ),
    *(
        "^0.5",
        "^-1",
        "^99",
        "/0",
        "[K]",
        "[degC]",
        "degC",
        " and ",
        "!!set ",
        "*a",
        "&a ",
        "<<: ",
        "? ",
        "[[",
        "]]",
    ),
    *(
        "null",
        "true",
        "[]",
        "{}",
        "- ",
        "1e-30",
        "1e30",
        "\\frac",
        "\\ud800",
        "asin(",
        "max(",
        "pi",
    ),
]
SECONDS_ALLOWED = {"answers": 1, "formulas": 5, "templates": 10}


def mutate(text, corpus, random):
    for _ in range(random.choice([1, 1, 1, 2, 3, 6])):
        tokens = [match.span() for match in re.finditer(r"[\w.]+|\W", text)] or [(0, 0)]
        start, end = random.choice(tokens)
        other = random.choice(corpus)
        at = random.randrange(len(other) + 1)
        new = random.choice(
            [
                "",
                random.choice(PIECES),
                text[start:end] + random.choice(PIECES),
                random.choice(PIECES) * random.choice([2, 30, 400]),
                other[at : at + random.randrange(30)],
                text[slice(*random.choice(tokens))],
            ]
        )
        text = text[:start] + new + text[end:]
    return text


def aim_at_answers(random):
    variants = [draw_variant(open_template(problem=slug), 1) for slug in list_bank()]
    parts = [
        (v, n, p.type_answer(v.references[n], "en"))
        for v in variants
        for n, p in v.template.parts.items()
    ]
    cases = [
        json.loads(line)["answer"]
        for line in (DATA / "answers.jsonl").read_text("utf-8").splitlines()
    ]
    corpus = cases + [right for _, _, right in parts]

    def run(variant, part, text, lang):
        earlier = [Answer(name, text, lang) for name in variant.template.parts]
        mark = mark_answer(variant, Answer(part, text, lang), earlier[:4])
        assert "bad-tex" not in render_markdown(mark.read_as[lang], lang, inline=True)
        assert not re.search("[\0\ud800-\udfff]", mark.message[lang] + mark.read_as[lang])

    while True:
        variant, part, right = random.choice(parts)
        text = mutate(random.choice([right, right, random.choice(cases)]), corpus, random)
        yield text, run, (variant, part, text, random.choice(LANGUAGES))


def use_template(source):
    with suppress(TemplateError, PrintError):
        variant = draw_variant(parse_template(source), 0)
        work_solution(variant, "en")
        print_solution(
            variant=variant, lang="fr", margins=[Margin("", "")] * len(variant.template.parts)
        )
        for name, part in variant.template.parts.items():
            for text in (part.type_answer(variant.references[name], "en"), "3"):
                mark_answer(variant, Answer(name, text, "en"))


def aim_at_formulas(random):
    corpus = [
        "a*b + c",
        "if(a < b and c > 0, ln(a/b), exp(c))",
        "(a - b)^2/sqrt(c)",
        "max(a, b, 2 [m]/1 [m])",
        "tanh(a)**c",
    ]
    while True:
        formula = json.dumps(mutate(random.choice(corpus), corpus, random), ensure_ascii=False)
        body = (
            "givens: {a: {min: 1, max: 9, step: 1}, b: {value: 2}, c: {values: [0, 0.5, 300]}}\n"
            f"steps: {{x: {formula}}}\nparts: [{{name: x, ask: A}}"
        )
        body += random.choice(
            ["]", ", {name: y, ask: B, kind: expression, answer: x, symbols: [a, b, c]}]"]
        )
        yield formula, use_template, (source_of(body),)


def aim_at_templates(random):
    corpus = [SPHERE] * 9 + [path.read_text("utf-8") for path in list_bank().values()]
    while True:
        lines = random.choice(corpus).split("\n")
        index = random.choice(
            [n for n, line in enumerate(lines) if ":" in line and len(line) < 110]
        )
        lines[index] = mutate(lines[index], corpus, random)
        yield lines[index], use_template, ("\n".join(lines),)


def give_up(*_):
    raise TimeoutError


def main(target, seconds, seed="0"):
    inputs, found, count = globals()[f"aim_at_{target}"](Random(seed)), set(), 0
    end = time.monotonic() + float(seconds)
    signal.signal(signal.SIGALRM, give_up)
    while time.monotonic() < end:
        shown, run, arguments = next(inputs)
        count += 1
        try:
            signal.alarm(SECONDS_ALLOWED[target])
            run(*arguments)
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (place := (type(error).__name__, frame.filename, frame.lineno)) not in found:
                found.add(place)
                print(*place, str(error)[:100], ascii(shown[:200]), flush=True)
        finally:
            signal.alarm(0)
    print(f"{count} inputs, {len(found)} kinds of failure")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
