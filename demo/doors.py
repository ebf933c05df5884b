"""Enter a demonstration with one click, from the machine that runs it."""

from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest
from django.http.request import split_domain_port

from courses.models import User
from demo.course import derive_password

DOORS = ("instructor", "student1")
PROXY_HEADERS = ("forwarded", "x-forwarded", "x-real-ip", "via", "x-original-", "cf-", "tailscale-")
"""How their names begin."""


def list_doors(*, request: HttpRequest) -> dict[str, User]:
    """By username, the accounts that this request may enter without their password."""
    if not (_is_loopback(settings.DEMO_HOST) and _is_from_this_machine(request)):
        return {}
    users = User.objects.filter(username__in=DOORS, is_active=True)
    return {u.username: u for u in users if u.check_password(derive_password(u.username))}


def _is_from_this_machine(request: HttpRequest) -> bool:
    """A proxy or a tunnel also connects from loopback, but names another host, or says so."""
    host, _port = split_domain_port(request.headers.get("Host", ""))
    return (
        _is_loopback(request.META.get("REMOTE_ADDR", ""))
        and _is_loopback(host.strip("[]"))
        and not any(name.lower().startswith(PROXY_HEADERS) for name in request.headers)
    )


def _is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host == "localhost"
