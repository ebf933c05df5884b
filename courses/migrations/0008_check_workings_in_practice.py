"""Practice has no terms to edit, so it gets its sheet here. Other assignments stay as they were."""

from typing import Any

from django.db import migrations


def check_workings(apps: Any, schema_editor: Any) -> None:
    practice = apps.get_model("courses", "Assignment").objects.filter(is_practice=True)
    practice.update(working="checked")


class Migration(migrations.Migration):
    dependencies = [("courses", "0007_terms_of_the_working")]
    operations = [migrations.RunPython(check_workings, migrations.RunPython.noop)]
