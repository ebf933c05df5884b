"""Scores derive from templates, which a migration must not read, so a worker fills the table."""

from typing import Any

from django.db import migrations
from django.utils import timezone


def ask_for_scores(apps: Any, schema_editor: Any) -> None:
    rebuild = apps.get_model("grader", "ScoreRebuild")
    graded = apps.get_model("courses", "Assignment").objects.filter(is_practice=False)
    rebuild.objects.bulk_create(
        rebuild(assignment_id=pk, retry_at=timezone.now())
        for pk in graded.order_by("-pk").values_list("pk", flat=True)
    )


class Migration(migrations.Migration):
    dependencies = [("grader", "0007_table_of_scores")]
    operations = [migrations.RunPython(ask_for_scores, migrations.RunPython.noop)]
