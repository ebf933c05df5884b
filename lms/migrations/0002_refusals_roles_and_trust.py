import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("lms", "0001_lms_and_moodle"),
    ]

    operations = [
        migrations.AddField(
            model_name="launch",
            name="network",
            field=models.CharField(blank=True, max_length=32),
        ),
        migrations.AddField(
            model_name="column",
            name="is_gone",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="delivery",
            name="failures",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="delivery",
            name="retry_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="delivery",
            name="sent_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="given_role",
            field=models.CharField(
                blank=True,
                choices=[
                    ("instructor", "Instructor"),
                    ("assistant", "Assistant"),
                    ("student", "Student"),
                ],
                max_length=20,
            ),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="has_left",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="launch_role",
            field=models.CharField(
                blank=True,
                choices=[
                    ("instructor", "Instructor"),
                    ("assistant", "Assistant"),
                    ("student", "Student"),
                ],
                max_length=20,
            ),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="roster_role",
            field=models.CharField(
                blank=True,
                choices=[
                    ("instructor", "Instructor"),
                    ("assistant", "Assistant"),
                    ("student", "Student"),
                ],
                max_length=20,
            ),
        ),
        migrations.AddField(
            model_name="identity",
            name="trusted_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="trusted",
                to="lms.platform",
            ),
        ),
        migrations.AddField(
            model_name="platform",
            name="trusts_instructors",
            field=models.BooleanField(default=True),
        ),
        # The next try tells each failure again, in both languages.
        migrations.RemoveField(model_name="delivery", name="failure"),
        migrations.AddField(
            model_name="delivery",
            name="failure",
            field=models.JSONField(default=dict),
        ),
    ]
