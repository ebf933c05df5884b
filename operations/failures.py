"""Refuse what is too large before reading it, and say so when the database is down."""

import sys
from collections.abc import Callable

from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import Resolver404, resolve
from django.views.defaults import server_error

MAX_REQUEST_BYTES = 21_000_000

Handler = Callable[[HttpRequest], HttpResponse]


def refuse_large_requests(get_response: Handler) -> Handler:
    """Django would spool an upload of any size to disk, even a stranger's."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH", ""))
        if length.isdecimal() and int(length[:20]) > MAX_REQUEST_BYTES:
            return _refuse_size(request, is_text=False)
        return get_response(request)

    return middleware


def show_refusal(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django gives one status to causes that have nothing in common."""
    if isinstance(exception, RequestDataTooBig | TooManyFieldsSent):
        return _refuse_size(request, is_text=True)
    context = {"is_unknown_host": isinstance(exception, DisallowedHost)}
    return HttpResponse(render_to_string("400.html", context), status=400)


def _refuse_size(request: HttpRequest, *, is_text: bool) -> HttpResponse:
    """A page whose own limit is lower gives that one."""
    try:
        route = resolve(request.path_info).url_name
    except Resolver404:
        route = None
    page = render_to_string("413.html", {"route": route, "is_text": is_text})
    return HttpResponse(page, status=413)


def show_failure(request: HttpRequest) -> HttpResponse:
    """Answers that could not be stored come back in a form, to be sent again."""
    if not isinstance(sys.exception(), OperationalError | InterfaceError):
        return server_error(request)
    is_answer = request.method == "POST" and request.path.endswith(("/answer/", "/save/"))
    fields = [(name, text) for name, texts in request.POST.lists() for text in texts if is_answer]
    typed = [text for name, text in fields if text and name.startswith(("answer", "a-"))]
    page = render_to_string("503.html", {"fields": fields, "typed": typed})
    return HttpResponse(page, status=503, headers={"Retry-After": "5"})
