"""Tell a page's script from a plain form or link."""

from django.http import HttpRequest, HttpResponse


def is_from_script(request: HttpRequest) -> bool:
    return request.headers.get("HX-Request") == "true"


def ask_to_wait() -> HttpResponse:
    """The reply to a script that asks too often."""
    return HttpResponse(status=429, headers={"Retry-After": "60"})
