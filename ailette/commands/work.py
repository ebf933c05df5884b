"""`ailette work`: check a student's lines against a template."""

import json
import re
from pathlib import Path
from typing import Any

from ailette.commands.solve import choose_draw
from problems.shipped import open_template
from solver.notation.symbols import tex_to_plain
from solver.templates.files import read_source
from solver.variants.variant import solve_variant
from solver.working.checking import check_working
from solver.working.lines import Line


def work(
    *, problem: str, file: Path, textbook: bool, seed: int | None, lang: str, as_json: bool
) -> None:
    template = open_template(problem=problem)
    draw, seed = choose_draw(template, textbook=textbook, seed=seed)
    variant = solve_variant(template, draw, seed)
    try:
        texts = read_source(file).rstrip().split("\n")
    except OSError as error:
        raise ValueError(f"{file} cannot be read: {error.strerror}.") from None
    lines = check_working(variant, texts, lang)
    if as_json:
        print(json.dumps({"lines": [_report(line, lang) for line in lines]}, indent=2))
        return
    for line in lines:
        print(f"{line.number:>2}  {line.verdict:<8} {line.text.strip()}")
        for detail in filter(None, (line.as_answer(lang), _as_plain(line.message[lang]))):
            print(f"{'':13}{detail}")


def _report(line: Line, lang: str) -> dict[str, Any]:
    return {
        "line": line.number,
        "text": line.text,
        "verdict": line.verdict.value,
        "value": line.value,
        "unit": None if line.value is None else line.unit.ascii,
        "message": _as_plain(line.message[lang]),
    }


def _as_plain(markdown: str) -> str:
    text = re.sub(r"(?<!\\)\$([^$]+)\$", lambda tex: tex_to_plain(tex[1]) or tex[0], markdown)
    return re.sub(r"\\([^\w\s])", r"\1", text)
