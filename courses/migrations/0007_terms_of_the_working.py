from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0006_tries_without_locks"),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="method_share",
            field=models.DecimalField(decimal_places=4, default=0, max_digits=5),
        ),
        migrations.AddField(
            model_name="assignment",
            name="rung_cost",
            field=models.DecimalField(decimal_places=4, default=0, max_digits=5),
        ),
        migrations.AddField(
            model_name="assignment",
            name="working",
            field=models.CharField(
                choices=[
                    ("off", "None"),
                    ("calculator", "A calculator, which works each line out"),
                    ("checked", "Checked line by line, with help for whoever is stuck"),
                ],
                default="off",
                max_length=10,
            ),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.CheckConstraint(
                condition=models.Q(("method_share__range", (0, 1)), ("rung_cost__range", (0, 1))),
                name="working_terms_are_shares",
            ),
        ),
    ]
