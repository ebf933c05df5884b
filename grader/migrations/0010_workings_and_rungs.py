import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grader", "0009_feedback_on_grades"),
        ("problems", "0005_keep_algebra_with_versions"),
    ]

    operations = [
        migrations.CreateModel(
            name="Working",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("lines", models.JSONField(default=list)),
                ("language", models.CharField(max_length=10)),
                ("saved_at", models.DateTimeField()),
                ("writer", models.CharField(blank=True, max_length=40)),
                ("sequence", models.PositiveIntegerField(default=0)),
                ("retry_at", models.DateTimeField(null=True)),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="workings",
                        to="grader.variant",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="WorkingGrade",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("lines", models.JSONField()),
                ("steps", models.JSONField()),
                ("counts", models.JSONField()),
                ("marked_at", models.DateTimeField(auto_now_add=True)),
                (
                    "regrade",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="grader.regrade",
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="problems.problemversion",
                    ),
                ),
                (
                    "working",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="grades",
                        to="grader.working",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Rung",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("asked_in", models.CharField(max_length=40)),
                ("part", models.CharField(max_length=40)),
                ("step", models.CharField(max_length=200)),
                ("height", models.PositiveSmallIntegerField()),
                ("text", models.JSONField()),
                ("taken_at", models.DateTimeField(auto_now_add=True)),
                (
                    "variant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="rungs",
                        to="grader.variant",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("variant", "step", "height"), name="one_rung_each"
                    )
                ],
            },
        ),
        migrations.AddIndex(
            model_name="working",
            index=models.Index(
                condition=models.Q(("retry_at__isnull", False)),
                fields=["retry_at"],
                name="unmarked_working",
            ),
        ),
    ]
