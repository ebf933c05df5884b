"""Nothing recorded who read a solution, so each one that is open now is taken for read."""

from collections import Counter
from datetime import datetime
from typing import Any

from django.db import migrations
from django.utils import timezone


def is_finished(variant: Any, attempts: int | None) -> bool:
    """Whether every part is right, or out of attempts."""
    verdicts = {}
    for submission in variant.submissions.all():
        for grade in sorted(submission.grades.all(), key=lambda grade: grade.pk):
            verdicts[submission.pk] = submission.part, grade.verdict
    right = {part for part, verdict in verdicts.values() if verdict == "correct"}
    used = Counter(part for part, verdict in verdicts.values() if verdict != "invalid")
    return all(
        part in right or (attempts and used[part] >= attempts) for part in variant.references
    )


def is_open(assignment: Any, variant: Any, extension: Any, now: datetime) -> bool:
    if assignment.exam:
        return bool(assignment.shows_marks)
    closes_at, attempts = assignment.late_until or assignment.due_at, assignment.attempts
    if extension and extension.due_at and assignment.due_at:
        closes_at = max(closes_at, extension.due_at + (closes_at - assignment.due_at))
    if extension and attempts:
        attempts += extension.extra_attempts
    if closes_at and closes_at < now:
        return True
    when_finished = assignment.solutions == "when_finished" and assignment.feedback == "at_once"
    return when_finished and is_finished(variant, attempts)


def presume(apps: Any, schema_editor: Any) -> None:
    Disclosure, now = apps.get_model("grader", "Disclosure"), timezone.now()
    assignments = apps.get_model("courses", "Assignment").objects.filter(is_practice=False)
    for assignment in assignments.exclude(solutions="never"):
        extensions = {each.student_id: each for each in assignment.extensions.all()}
        variants = apps.get_model("grader", "Variant").objects.filter(
            problem__assignment=assignment
        )
        if assignment.solutions == "when_finished":
            variants = variants.prefetch_related("submissions__grades")
        shown = (
            Disclosure(variant=variant, shown_at=now)
            for variant in variants.iterator(chunk_size=200)
            if is_open(assignment, variant, extensions.get(variant.student_id), now)
        )
        Disclosure.objects.bulk_create(shown, batch_size=200)


class Migration(migrations.Migration):
    dependencies = [("grader", "0005_disclosures_and_attendance")]

    operations = [migrations.RunPython(presume, migrations.RunPython.noop)]
