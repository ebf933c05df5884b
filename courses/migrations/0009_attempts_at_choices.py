from django.db import migrations, models


def _field(default: str) -> "models.CharField[str, str]":
    return models.CharField(
        choices=[
            ("by_options", "Fewer with few options, so that elimination cannot win"),
            ("as_others", "The same as for other parts"),
        ],
        default=default,
        max_length=10,
    )


class Migration(migrations.Migration):
    """The assignments that exist keep their scores, and only new ones get the new default."""

    dependencies = [("courses", "0008_check_workings_in_practice")]

    operations = [
        migrations.AddField("assignment", "choice_attempts", _field("as_others")),
        migrations.AlterField("assignment", "choice_attempts", _field("by_options")),
    ]
