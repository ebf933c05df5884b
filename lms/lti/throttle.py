"""Bound the launches that one network address begins and leaves unfinished.

The rate is with allauth's others, but not its counter: that one ignores a GET, and refuses whoever
waits a second for its lock, as a class does that clicks all at once.
"""

from datetime import timedelta
from ipaddress import IPv6Address, ip_address, ip_network

from allauth.account.adapter import get_adapter
from django.conf import settings
from django.http import HttpRequest
from django.utils import timezone
from django.utils.crypto import salted_hmac

from lms.models import Launch


def name_network(request: HttpRequest) -> str:
    """It stands for the address, which is not stored. In IPv6, one machine has a whole /64."""
    address = ip_address(get_adapter().get_client_ip(request))
    is_wide = isinstance(address, IPv6Address) and not address.ipv4_mapped
    network = ip_network((address, 64), strict=False) if is_wide else address
    return salted_hmac("ailette.lti_login", str(network), algorithm="sha256").hexdigest()[:32]


def is_too_often(*, network: str) -> bool:
    most = int(settings.ACCOUNT_RATE_LIMITS["launch"].removesuffix("/m/ip"))
    since = timezone.now() - timedelta(minutes=1)
    return Launch.objects.filter(network=network, started_at__gt=since).count() >= most
