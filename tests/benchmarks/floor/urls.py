from django.http import HttpResponse
from django.urls import path

from config.urls import urlpatterns as site_patterns
from jobs.waiting import Waiter
from tests.benchmarks.floor.models import Row
from tests.benchmarks.floor.tasks import update_task

waiter = Waiter()


def floor(request, key):
    """It waits and is polled just as an answer is."""

    def is_done():
        return Row.objects.get(pk=key, user_id=request.user.pk).is_done

    if request.method == "POST":
        Row.objects.create(pk=key, user_id=request.user.pk)
        update_task.delay(str(key))
        return HttpResponse("" if waiter.wait(is_done) else "hx-get")
    return HttpResponse(status=200 if is_done() else 204)


urlpatterns = [path("floor/<uuid:key>/", floor), *site_patterns]
