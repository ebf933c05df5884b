"""`ailette paper`: copies, keys and a marking table, with no server."""

import secrets
import shutil
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

from django.conf import settings
from tqdm import tqdm

from courses.rosters.columns import Use
from courses.rosters.files import MAX_BYTES, Document, RosterError, open_document, refuse_doubt
from courses.rosters.reading import Person, Roster, read_people
from courses.rosters.tables import Table, find_table
from courses.spreadsheets import write_csv, write_xlsx
from exams.paper.answer_table import tabulate_answers
from exams.paper.codes import make_code
from exams.paper.copies import MAX_COPIES, Cover, Paper, SetProblem
from exams.paper.documents import bind_copies, write_copy, write_key
from exams.typesetting.source import make_pdf
from problems.shipped import open_template
from solver.audit.figures import check_figures
from solver.audit.sampling import Sample
from solver.graph.fields import Fault, SpecError
from solver.language import phrase
from solver.templates.loading import Template
from solver.variants.apart import draw_apart, identify_draw
from solver.variants.choosing import draw_variant

OUTPUTS = ("copies", "keys", "print.pdf", "answers.csv", "answers.xlsx")
TITLE = phrase(en="Exam", fr="Examen")


def print_papers(
    *,
    problems: list[str],
    copies: int | None,
    roster: Path | None,
    out: Path,
    lang: str,
    seed: int | None,
    size: str,
    title: str | None,
    force: bool,
) -> None:
    templates = [open_template(problem=problem) for problem in problems]
    people = _read_people(roster) if roster else [Person()] * min(copies or 0, MAX_COPIES + 1)
    if not 1 <= len(people) <= MAX_COPIES:
        raise ValueError(f"Ask for 1 to {MAX_COPIES} copies.")
    if not force and (found := [name for name in OUTPUTS if (out / name).exists()]):
        raise ValueError(
            f"{out / found[0]} is already there. Choose another --out, or add --force to replace "
            "that run."
        )
    seed = secrets.randbelow(10**9) if seed is None else seed
    papers = list(draw_papers(templates, people, seed))
    for template in templates:
        with template.origin.reporting():
            remarks = check_figures(Sample(template, [draw_variant(template, seed)]))
            if faults := [Fault(remark.place, remark.message) for remark in remarks]:
                raise SpecError(*faults)
    try:
        out.mkdir(parents=True, exist_ok=True)
        # An earlier run stays whole until this one is.
        with tempfile.TemporaryDirectory(prefix=".ailette-", dir=out) as name:
            _write(Cover(title or TITLE[lang], lang, size), papers, Path(name))
            for output in OUTPUTS:
                if (out / output).is_dir():
                    shutil.move(out / output, Path(name) / f"old-{output}")
                (Path(name) / output).replace(out / output)
    except OSError as error:
        raise ValueError(f"{out} cannot be written to: {error.strerror}.") from None
    print(f"Copies: {len(papers)}, in {out}. To print the same ones again, add --seed {seed}.")


def draw_papers(templates: list[Template], people: list[Person], seed: int) -> Iterator[Paper]:
    taken: set[str] = set()
    slugs = " ".join(template.slug for template in templates)
    for number, person in enumerate(people, start=1):
        problems = []
        for place, template in enumerate(templates):
            random = Random(f"{seed}:{number}:{place}")
            seeds = (int(share * 2**53) for share in iter(random.random, None))
            variant = draw_apart(template, seeds, taken)[1]
            taken.add(identify_draw(variant.stored_draw()))
            problems.append(SetProblem(variant, template.points))
        code = make_code(seed=f"{seed}:{slugs}:{number}")
        yield Paper(number, code, problems, person.name or person.email, person.number)


def _read_people(roster: Path) -> list[Person]:
    if not settings.configured:
        settings.configure(USE_I18N=False)
    try:
        with roster.open("rb") as file:
            document = open_document(data=file.read(MAX_BYTES + 1))
        refuse_doubt(document=document)
        table = find_table(document=document)
        found = read_people(table=table, names_suffice=True)
    except OSError as error:
        raise ValueError(f"{roster} cannot be read: {error.strerror}.") from None
    except RosterError as error:
        raise ValueError("\n".join(f"{roster}: {line}" for line in error.messages)) from None
    for line in _describe(document, table, found):
        print(f"{roster}: {line}", file=sys.stderr)
    return found.people


def _describe(document: Document, table: Table, roster: Roster) -> Iterator[str]:
    """What a preview would have shown."""
    if document.doubts:
        sample = document.doubts[0].sample
        yield f"Its encoding is in doubt. If “{sample}” is wrong, save it as CSV UTF-8."
    used = [index for index in table.shown if table.uses[index] != Use.LEFT_OUT]
    yield "Columns: " + "; ".join(f"{table.title(i)} = {table.uses[i].label}" for i in used)
    if table.left_out:
        yield f"Columns left out: {', '.join(table.left_out)}"
    yield from (f"Row {row.number} is no student: {row}" for row in roster.skipped)


def _write(cover: Cover, papers: list[Paper], folder: Path) -> None:
    writers = {"copies": write_copy, "keys": write_key}
    for name in writers:
        (folder / name).mkdir()
    for paper in tqdm(papers, unit=" copies", file=sys.stderr, mininterval=0.5):
        for name, write in writers.items():
            (folder / name / paper.file_name).write_bytes(make_pdf(write(cover=cover, paper=paper)))
    pdfs = ((folder / "copies" / paper.file_name).read_bytes() for paper in papers)
    (folder / "print.pdf").write_bytes(bind_copies(pdfs=pdfs))
    table = list(tabulate_answers(papers=papers))
    (folder / "answers.csv").write_bytes(write_csv(table=table, in_french=False, encoding="utf-8"))
    (folder / "answers.xlsx").write_bytes(write_xlsx(sheets={"answers": table}))
