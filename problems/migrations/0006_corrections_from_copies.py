import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("problems", "0005_keep_algebra_with_versions"),
    ]

    operations = [
        migrations.AddField(
            model_name="problem",
            name="corrects",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="problems.problem",
            ),
        ),
        migrations.AddField(
            model_name="problemversion",
            name="is_correction",
            field=models.BooleanField(default=False),
        ),
    ]
