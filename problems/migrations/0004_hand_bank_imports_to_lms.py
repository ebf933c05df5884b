from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("problems", "0003_lms_and_moodle")]

    operations = [
        migrations.SeparateDatabaseAndState(state_operations=[migrations.DeleteModel("BankImport")])
    ]
