"""Print runs: draw each copy, store its values, and build its files."""

import logging
import secrets
from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import timedelta
from decimal import Decimal

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.assignments import choose_version
from courses.models import AssignedProblem, Assignment, Membership, User
from courses.spreadsheets import write_csv, write_xlsx
from exams.files import delete_files, open_file, store_files
from exams.models import Copy, PrintedProblem, PrintRun
from exams.paper.answer_table import tabulate_answers
from exams.paper.codes import make_code
from exams.paper.copies import Cover, Paper, SetProblem
from exams.paper.documents import bind_copies, write_copy, write_key
from exams.typesetting.source import PrintError, make_pdf
from grader.models import Variant
from grader.variants import draw_unseen
from jobs.queueing import claim_overdue
from problems.models import ProblemVersion
from solver.templates.errors import TemplateError
from solver.variants.apart import identify_draw
from solver.variants.restating import CannotRestateError, restate_variant
from solver.variants.variant import Variant as SolvedVariant
from solver.variants.variant import restore_variant

logger = logging.getLogger(__name__)

BATCH = 10
RETRY_AFTER = timedelta(seconds=60)


class RunError(Exception):
    """The message says why nothing was done."""


def make_cover(*, assignment: Assignment, lang: str, size: str, address: str) -> Cover:
    return Cover(
        title=assignment.title,
        lang=lang,
        size=size,
        subtitle=assignment.course.title,
        minutes=assignment.minutes,
        instructions=assignment.instructions,
        address=address,
    )


@transaction.atomic
def start_run(
    *, assignment: Assignment, cover: Cover, members: Sequence[Membership], spares: int, by: User
) -> PrintRun:
    Assignment.objects.filter(pk=assignment.pk).update(is_frozen=True)
    outline = {str(p.pk): [p.section, str(p.points)] for p in assignment.problems.all()}
    if not outline:
        raise RunError(_("Add a problem first."))
    run = assignment.print_runs.create(
        cover=asdict(cover), outline=outline, asked_by=by, retry_at=timezone.now() + RETRY_AFTER
    )
    last = Copy.objects.filter(run__assignment=assignment).aggregate(n=Max("number"))["n"] or 0
    copies = [Copy(student=m.user, name=str(m.user), student_number=m.number) for m in members]
    copies += [Copy() for _spare in range(spares)]
    for number, (copy, code) in enumerate(zip(copies, _free_codes(len(copies)), strict=True), 1):
        copy.run, copy.number, copy.code = run, last + number, code
    Copy.objects.bulk_create(copies, batch_size=500)
    return run


def _free_codes(count: int) -> set[str]:
    codes: set[str] = set()
    while len(codes) < count:
        codes |= {make_code(seed=secrets.token_hex()) for _ in range(count - len(codes))}
        codes -= set(Copy.objects.filter(code__in=codes).values_list("code", flat=True))
    return codes


@transaction.atomic
def rebuild_run(*, run: PrintRun) -> None:
    """The copies come out the same. Their keys follow any regrade."""
    run.failure, run.retry_at = "", timezone.now() + RETRY_AFTER
    run.save(update_fields=["failure", "retry_at"])
    delete_files(run=run)


@transaction.atomic
def discard_run(*, run: PrintRun) -> None:
    assignment = Assignment.objects.select_for_update().get(pk=run.assignment_id)
    if run.copies.exclude(marked_at=None).exists():
        raise RunError(_("Some of these copies are marked, so they stay."))
    delete_files(run=run)
    run.delete()
    assignment.is_frozen = assignment.print_runs.exists()
    assignment.save(update_fields=["is_frozen"])


def claim_overdue_runs() -> list[int]:
    return claim_overdue(PrintRun.objects.all(), retry_after=RETRY_AFTER)


def advance_run(*, run_id: int) -> bool:
    """Build one batch. Return whether more is to do."""
    unbuilt = PrintRun.objects.filter(pk=run_id, retry_at__isnull=False)
    if not unbuilt.update(retry_at=timezone.now() + RETRY_AFTER):
        return False
    run = unbuilt.select_related("assignment").get()
    built = set(run.files.values_list("name", flat=True))
    copies = list(run.copies.order_by("number"))
    batch = [copy for copy in copies if f"keys/{name_file(copy)}" not in built][:BATCH]
    try:
        if batch:
            _draw(run, batch)
            store_files(run=run, files=_typeset(run, batch))
        else:
            store_files(run=run, files=_collate(run, copies))
            unbuilt.update(retry_at=None)
    except (PrintError, TemplateError) as error:
        logger.error("Print run %s failed: %s", run_id, error)
        unbuilt.update(retry_at=None, failure=str(error))
        return False
    return bool(batch)


def name_file(copy: Copy) -> str:
    return Paper(copy.number, copy.code, ()).file_name


def list_printed(*, copy: Copy) -> QuerySet[PrintedProblem]:
    related = copy.problems.select_related("version", "problem__version", "problem__assignment")
    return related.order_by("problem__position")


def list_asked_parts(*, printed: PrintedProblem) -> list[str]:
    """In the order that numbers them on the copy."""
    parts = printed.problem.template_of(printed.version).parts
    return [name for name in parts if name in printed.references]


def bring_up_to_date(*, printed: PrintedProblem) -> tuple[ProblemVersion, SolvedVariant]:
    """Its values under the version that the exam now has, where a regrade has changed it."""
    solved = restore_variant(printed.version.template, printed.draw, printed.references)
    for version in printed.problem.candidates:
        if version.problem_id == printed.version.problem_id and version != printed.version:
            try:
                return version, restate_variant(solved, version.template, printed.seed)
            except CannotRestateError as error:
                logger.warning("Copy %s keeps its version: %s", printed.copy_id, error)
    return printed.version, solved


def set_problem(
    *, problem: AssignedProblem, version: ProblemVersion, solved: SolvedVariant
) -> SetProblem:
    return SetProblem(
        replace(solved, template=problem.template_of(version)), problem.points, problem.section
    )


def _draw(run: PrintRun, copies: list[Copy]) -> None:
    """Apart from the other copies, and from everyone's homework, since anyone may get a spare."""
    undrawn = [copy for copy in copies if not copy.problems.exists()]
    fresh = []
    for problem in run.assignment.problems.all() if undrawn else ():
        homework = Variant.objects.filter(
            problem__assignment__course=run.assignment.course_id,
            problem__assignment__is_practice=False,
            version__problem__in=[version.problem_id for version in problem.candidates],
        )
        sources = (homework, PrintedProblem.objects.filter(problem=problem))
        taken = {identify_draw(d) for each in sources for d in each.values_list("draw", flat=True)}
        for copy in undrawn:
            version = choose_version(problem=problem, student_id=copy.code)
            seed, drawn = draw_unseen(
                problem=problem,
                version=version,
                student_id=copy.student_id,
                salt=copy.code,
                taken=taken,
            )
            taken.add(identify_draw(drawn.stored_draw()))
            values = {"seed": seed, "draw": drawn.stored_draw(), "references": drawn.references}
            fresh.append(PrintedProblem(copy=copy, problem=problem, version=version, **values))
    PrintedProblem.objects.bulk_create(fresh, ignore_conflicts=True)


def _paper(run: PrintRun, copy: Copy, *, as_printed: bool) -> Paper:
    problems = []
    for printed in list_printed(copy=copy):
        if as_printed:
            version = printed.version
            solved = restore_variant(version.template, printed.draw, printed.references)
        else:
            version, solved = bring_up_to_date(printed=printed)
        problem = set_problem(problem=printed.problem, version=version, solved=solved)
        section, points = run.outline[str(printed.problem_id)]
        problems.append(
            replace(problem, section=section, points=Decimal(points)) if as_printed else problem
        )
    return Paper(copy.number, copy.code, problems, copy.name, copy.student_number)


def _typeset(run: PrintRun, copies: list[Copy]) -> dict[str, bytes]:
    cover = Cover(**run.cover)
    return {
        f"{folder}/{name_file(copy)}": make_pdf(
            write(cover=cover, paper=_paper(run, copy, as_printed=folder == "copies"))
        )
        for copy in copies
        for folder, write in (("copies", write_copy), ("keys", write_key))
    }


def _collate(run: PrintRun, copies: list[Copy]) -> dict[str, bytes]:
    table = list(tabulate_answers(papers=(_paper(run, c, as_printed=False) for c in copies)))
    pdfs = (_read_copy(run, copy) for copy in copies)
    return {
        "print.pdf": bind_copies(pdfs=pdfs),
        "answers.csv": write_csv(table=table, in_french=run.cover["lang"] == "fr"),
        "answers.xlsx": write_xlsx(sheets={"answers": table}),
    }


def _read_copy(run: PrintRun, copy: Copy) -> bytes:
    """One that another machine's disk holds comes out the same when it is typeset again."""
    name = f"copies/{name_file(copy)}"
    try:
        with open_file(file=run.files.get(name=name)) as file:
            return file.read()
    except FileNotFoundError:
        return _typeset(run, [copy])[name]
