from celery import shared_task

from tests.benchmarks.floor.models import Row


@shared_task(name="floor.update", acks_late=True)
def update_task(key):
    Row.objects.filter(pk=key).update(is_done=True)
