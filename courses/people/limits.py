"""Bound how often something is tried, as the setting TRY_LIMITS says.

Each try is a row, so none waits for another. allauth's limiter takes a lock for each address, and
refuses whoever waits a second for it, as a class does that signs in all at once.
"""

from collections.abc import Mapping
from datetime import datetime, timedelta
from ipaddress import IPv6Address, ip_address, ip_network
from uuid import uuid4

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from courses.models import Try


def name_network(request: HttpRequest) -> str:
    """It stands for the address, which is not stored. In IPv6, one machine has a whole /64."""
    address = ip_address(get_adapter().get_client_ip(request))
    is_wide = isinstance(address, IPv6Address) and not address.ipv4_mapped
    return _disguise(str(ip_network((address, 64), strict=False) if is_wide else address))


def find_limit(action: str) -> tuple[int, datetime]:
    """How many tries it allows, and since when they count."""
    most, minutes = settings.TRY_LIMITS[action]
    return most, timezone.now() - timedelta(minutes=minutes)


def count_try(**sources: str) -> QuerySet[Try] | None:
    """For each action, who tries it. Return the rows that count it, or None if it is refused.

    They are stored first, so that tries made all at once cannot slip under a limit together.
    """
    if _is_past(sources, margin=0):
        return None
    key, now = uuid4(), timezone.now()
    Try.objects.bulk_create(
        Try(key=key, action=action, source=_disguise(source), at=now)
        for action, source in sources.items()
    )
    counted = Try.objects.filter(key=key)
    if _is_past(sources, margin=1):
        counted.delete()
        return None
    return counted


def forget_old_tries() -> None:
    oldest = min(find_limit(action)[1] for action in settings.TRY_LIMITS)
    if (old := Try.objects.filter(at__lte=oldest)).exists():
        old.delete()


def _is_past(sources: Mapping[str, str], *, margin: int) -> bool:
    for action, source in sources.items():
        most, since = find_limit(action)
        tries = Try.objects.filter(action=action, source=_disguise(source), at__gt=since)
        if tries.count() >= most + margin:
            return True
    return False


def _disguise(source: str) -> str:
    data = source.encode(errors="replace")
    return salted_hmac("ailette.limits", data, algorithm="sha256").hexdigest()[:32]
