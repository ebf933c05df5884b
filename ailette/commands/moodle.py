"""`ailette import-moodle` and `ailette export-moodle`."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from tqdm import tqdm

from lms.moodle.bank_file import MAX_BYTES, read_questions
from lms.moodle.exporting import list_losses, write_bank
from lms.moodle.importing import Outcome, convert_questions
from problems.shipped import open_template

REPORT = "report.txt"


def import_bank(*, file: Path, out: Path, force: bool) -> None:
    if not settings.configured:
        settings.configure(USE_I18N=False)
    with _reporting(), file.open("rb") as stream:
        questions = read_questions(data=stream.read(MAX_BYTES + 1))
        _refuse_overwriting(out / REPORT, force)
        converted = convert_questions(questions=questions)
        outcomes = list(tqdm(converted, total=len(questions), file=sys.stderr, disable=None))
        sources = {out / f"{each.slug}.yaml": each.source for each in outcomes if each.source}
        for path in sources:
            _refuse_overwriting(path, force)
        out.mkdir(parents=True, exist_ok=True)
        report = "\n".join(_report(outcomes)) + "\n"
        for path, text in {**sources, out / REPORT: report}.items():
            path.write_text(text, encoding="utf-8")
    encoding = sys.stdout.encoding or "utf-8"
    print(report.encode(encoding, "replace").decode(encoding), end="")


def export_bank(
    *, problems: list[str], variants: int, out: Path, lang: str, seed: int, force: bool
) -> None:
    templates = [open_template(problem=problem) for problem in problems]
    with _reporting():
        _refuse_overwriting(out, force)
        bank = write_bank(templates=templates, variants=variants, lang=lang, seed=seed)
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(bank)
    print(f"Questions: {variants * len(templates)}, in {out}.")
    print(*list_losses(templates=templates, lang="en"), sep="\n")


def _report(outcomes: list[Outcome]) -> Iterator[str]:
    for each in outcomes:
        result = f"{each.slug}.yaml" if each.source else "NOT IMPORTED"
        yield f"{each.number}. {each.name} ({each.kind}): {result}"
        yield from (f"    {note}" for note in each.notes)
    imported = Counter(each.kind for each in outcomes if each.source)
    shares = (f"{k} {imported[k]}/{n}" for k, n in Counter(each.kind for each in outcomes).items())
    yield f"\nImported {imported.total()} of {len(outcomes)}: {', '.join(shares)}."


def _refuse_overwriting(path: Path, force: bool) -> None:
    if path.exists() and not force:
        raise ValueError(f"{path} is already there. Choose another --out, or add --force.")


@contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ValueError(f"{error.filename} cannot be used: {error.strerror}.") from None
