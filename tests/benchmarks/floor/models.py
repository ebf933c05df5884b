from django.db import models


class Row(models.Model):
    id = models.UUIDField(primary_key=True)
    user_id = models.BigIntegerField()
    is_done = models.BooleanField(default=False)

    def __str__(self):
        return str(self.pk)
