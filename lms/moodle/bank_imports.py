"""Import a Moodle bank as one author's private problems, a few questions at a time."""

from datetime import timedelta
from itertools import islice

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone, translation

from lms.models import BankImport
from lms.moodle.bank_file import read_questions
from lms.moodle.importing import convert_questions
from problems.authoring.drafts import start_problem
from problems.publishing import publish_template

BATCH = 20
RETRY_AFTER = timedelta(minutes=2)


def start_import(*, data: bytes, name: str, owner_id: int) -> BankImport:
    """Raises ValueError if the file cannot be read."""
    return BankImport.objects.create(
        owner_id=owner_id,
        name=name[:200],
        data=data,
        language=translation.get_language(),
        total=len(read_questions(data=data)),
        retry_at=timezone.now() + RETRY_AFTER,
    )


def claim_overdue_imports() -> list[int]:
    overdue = BankImport.objects.filter(retry_at__lte=timezone.now())
    ids = list(overdue.values_list("pk", flat=True))
    overdue.filter(pk__in=ids).update(retry_at=timezone.now() + RETRY_AFTER)
    return ids


def advance_import(*, import_id: int) -> bool:
    """Return whether more is to do."""
    unfinished = BankImport.objects.filter(pk=import_id, retry_at__isnull=False)
    if (job := unfinished.first()) is None:
        return False
    with translation.override(job.language):
        return _convert_batch(job, unfinished)


def _convert_batch(job: BankImport, unfinished: QuerySet[BankImport]) -> bool:
    questions = read_questions(data=bytes(job.data))
    for outcome in islice(convert_questions(questions=questions, start=len(job.report)), BATCH):
        with transaction.atomic():
            report = unfinished.select_for_update().values_list("report", flat=True).first()
            if report is None or len(report) != outcome.number - 1:
                return False
            entry = {
                "name": outcome.name,
                "kind": outcome.kind,
                "notes": outcome.notes,
                "problem": 0,
            }
            if outcome.source:
                problem = start_problem(source=outcome.source, owner_id=job.owner_id)
                publish_template(source=outcome.source, problem=problem, by=job.owner_id)
                entry["problem"] = problem.pk
            unfinished.update(report=[*report, entry], retry_at=timezone.now() + RETRY_AFTER)
            if outcome.number == job.total:
                unfinished.update(retry_at=None, data=b"")
    return unfinished.exists()
