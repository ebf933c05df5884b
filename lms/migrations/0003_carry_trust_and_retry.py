from typing import Any

from django.db import migrations
from django.utils import timezone


def note_trust(apps: Any, schema_editor: Any) -> None:
    """An account that a launch made can only have become staff on its platform's word."""
    platforms = apps.get_model("lms", "Platform").objects.order_by("pk")
    for identity in apps.get_model("lms", "Identity").objects.filter(
        user__username__regex=r"^lms-[0-9a-f]{10}$", user__is_staff=True, user__is_superuser=False
    ):
        theirs = platforms.filter(issuer=identity.issuer)
        enrolling = theirs.filter(contexts__enrolments__identity=identity)
        identity.trusted_by = enrolling.first() or theirs.first()
        identity.save(update_fields=["trusted_by"])


def retry_failing_columns(apps: Any, schema_editor: Any) -> None:
    """Their wait may be one student's doing. A new try gives each failure to whom it belongs."""
    failing = apps.get_model("lms", "Column").objects.filter(failures__gt=0)
    failing.update(failures=0, check_at=timezone.now())


class Migration(migrations.Migration):
    dependencies = [("lms", "0002_refusals_roles_and_trust")]

    operations = [
        migrations.RunPython(note_trust, migrations.RunPython.noop),
        migrations.RunPython(retry_failing_columns, migrations.RunPython.noop),
    ]
