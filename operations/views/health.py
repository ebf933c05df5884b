"""GET /healthz."""

from contextlib import suppress

from celery import current_app
from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe


@login_not_required
@require_safe
@never_cache
def show_health(request: HttpRequest) -> JsonResponse:
    health = {"database": False, "broker": False, "worker": False}
    with suppress(Error), connection.cursor() as cursor:
        cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
        health["database"] = True
    # Each transport has errors of its own, and any of them means the same here.
    with suppress(Exception), current_app.connection_for_write() as broker:
        broker.ensure_connection(max_retries=0)
        health["broker"] = True
        health["worker"] = bool(
            current_app.control.ping(
                timeout=2, limit=1, connection=broker, pattern="marking@*", matcher="glob"
            )
        )
    response = JsonResponse(health, status=200 if all(health.values()) else 503)
    # Django would log each 503 as an error, and every start begins with a few.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response
