from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("grader", "0008_ask_for_scores"),
    ]

    operations = [
        migrations.AddField(
            model_name="grade",
            name="feedback",
            field=models.JSONField(default=dict),
        ),
    ]
