from typing import Any

from django.db import migrations


def note_attendance(apps: Any, schema_editor: Any) -> None:
    Attendance, place = apps.get_model("grader", "Attendance"), ("assignment", "student")
    overrides = apps.get_model("grader", "Override").objects.exclude(
        variant__problem__assignment__exam=""
    )
    copies = apps.get_model("exams", "Copy").objects.exclude(marked_at=None).exclude(student=None)
    sittings = apps.get_model("exams", "Sitting").objects.exclude(started_at=None)
    sat = [
        *overrides.values_list("variant__problem__assignment", "variant__student"),
        *copies.values_list("run__assignment", "student"),
        *sittings.values_list(*place),
    ]
    writing = set(sittings.filter(closed_at=None).values_list(*place))
    Attendance.objects.bulk_create(
        (
            Attendance(
                assignment_id=each[0],
                student_id=each[1],
                state="writing" if each in writing else "sat",
            )
            for each in sorted(set(sat))
        ),
        batch_size=200,
    )


class Migration(migrations.Migration):
    dependencies = [("exams", "0001_exams"), ("grader", "0005_disclosures_and_attendance")]

    operations = [migrations.RunPython(note_attendance, migrations.RunPython.noop)]
