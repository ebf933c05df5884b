"""Begin a launch, and verify the token that ends it. Its state is in the database, not a cookie."""

import hashlib
import logging
import secrets
from collections.abc import Mapping
from datetime import timedelta
from typing import Any
from urllib.parse import urlencode, urlsplit

import jwt
from django.core.cache import cache
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from pydantic import ValidationError

from courses.models import Role
from courses.people.limits import find_limit
from lms.lti.claims import Message
from lms.lti.client import NO_KEYS, PlatformError, call, is_safe_url
from lms.models import Launch, Platform

logger = logging.getLogger(__name__)

LIFETIME = timedelta(minutes=15)
CLOCK_SKEW = 60
KEYS_KEPT = 3600


class LaunchError(Exception):
    """The message tells the person why they were not let in."""


def begin_launch(*, asked: Mapping[str, Any], launch_url: str, network: str) -> tuple[Launch, str]:
    """The launch, and where to send the browser for its token."""
    known = [
        platform
        for platform in Platform.objects.filter(is_active=True)
        if platform.issuer == asked.get("iss")
        and asked.get("client_id", "") in ("", platform.client_id)
    ]
    if len(known) != 1 or not asked.get("login_hint"):
        raise LaunchError(
            _("This platform is not registered here. Ask the administrator of Ailette.")
        )
    launch = Launch.objects.create(
        platform=known[0], network=network, state=secrets.token_hex(24), nonce=secrets.token_hex(24)
    )
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": launch.platform.client_id,
        "redirect_uri": launch_url,
        "state": launch.state,
        "nonce": launch.nonce,
        **{name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked},
    }
    url = launch.platform.login_url
    return launch, f"{url}{'&' if '?' in url else '?'}{urlencode(query)}"


def verify_launch(*, state: str, token: str, launch_url: str) -> Launch:
    """Each state serves once. The launch then has its claims and its ticket."""
    waiting = _list_recent().filter(state=state.replace("\0", "")[:99], claims__isnull=True)
    spent = LaunchError(_("This launch was already used, or is too old. Open the activity again."))
    if (launch := waiting.first()) is None:
        raise spent
    claims = _decode(launch.platform, token)
    if claims["nonce"] != launch.nonce:
        raise spent
    try:
        message = Message.model_validate(claims)
    except ValidationError as error:
        name = "/".join(str(key).rpartition("/")[2] for key in error.errors()[0]["loc"])
        raise LaunchError(
            _("The launch has no usable “%(name)s”. Open it from within a course.") % {"name": name}
        ) from None
    _check_address(launch.platform, message, launch_url)
    launch.claims, launch.ticket = claims, secrets.token_hex(24)
    if not waiting.update(claims=claims, ticket=launch.ticket):
        raise spent
    return launch


def find_launch(*, ticket: str) -> tuple[Launch, Message]:
    if (launch := _list_recent().exclude(ticket="").filter(ticket=ticket).first()) is None:
        raise LaunchError(
            _("This launch was already used, or is too old. Open the activity again.")
        )
    return launch, Message.model_validate(launch.claims)


def is_too_often(*, network: str) -> bool:
    """Only the launches that are left unfinished count."""
    most, since = find_limit("launch")
    return Launch.objects.filter(network=network, started_at__gt=since).count() >= most


def forget_old_launches() -> None:
    Launch.objects.filter(started_at__lt=timezone.now() - LIFETIME).delete()


def _list_recent() -> QuerySet[Launch]:
    recent = Launch.objects.filter(
        started_at__gte=timezone.now() - LIFETIME, platform__is_active=True
    )
    return recent.select_related("platform")


def _decode(platform: Platform, token: str) -> dict[str, Any]:
    misaddressed = _("This launch is meant for another tool or deployment. Check the registration.")
    try:
        key = _find_key(platform, jwt.get_unverified_header(token).get("kid"))
        claims: dict[str, Any] = jwt.decode(
            token,
            key,
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=[platform.issuer],
            leeway=CLOCK_SKEW,
            options={"require": ["exp", "iat", "nonce"], "verify_sub": False},
        )
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise LaunchError(
            _("This launch has expired. Open the activity again; if it recurs, a clock is wrong.")
        ) from None
    except (jwt.InvalidAudienceError, jwt.InvalidIssuerError):
        raise LaunchError(misaddressed) from None
    except (jwt.PyJWTError, ValueError, TypeError):
        raise LaunchError(
            _("This launch is not signed by the platform, so it was refused.")
        ) from None
    except PlatformError as error:
        logger.warning("The keys of platform %s could not be read: %s", platform.pk, error)
        raise LaunchError(
            _("The platform's keys could not be read. Try again in a moment.")
        ) from None
    is_shared = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if (claims.get("azp") or ("" if is_shared else platform.client_id)) != platform.client_id:
        raise LaunchError(misaddressed)
    return claims


def _find_key(platform: Platform, kid: Any) -> Any:
    """The set is read again when it lacks this key, since platforms rotate theirs."""
    name = f"lms-keys:{platform.pk}:{_hash_url(platform.keys_url)}"
    keys = cache.get(name, [])
    if not any(key.get("kid") == kid for key in keys) and cache.get(f"{name}:fresh") is None:
        reply, _following = call("GET", platform.keys_url)
        if not (isinstance(reply, dict) and isinstance(reply.get("keys"), list)):
            raise PlatformError(NO_KEYS)
        keys = [key for key in reply["keys"] if isinstance(key, dict) and key.get("kty") == "RSA"]
        cache.set(name, keys, KEYS_KEPT)
        # Or a stranger's made-up keys would have us call the platform at will.
        cache.set(f"{name}:fresh", True, 10)
    for key in keys:
        if key.get("kid") == kid or (kid is None and len(keys) == 1):
            return jwt.PyJWK(key, "RS256").key
    raise jwt.InvalidKeyError


def _hash_url(url: str) -> str:
    return hashlib.sha256(url.encode()).hexdigest()[:16]


def _check_address(platform: Platform, message: Message, launch_url: str) -> None:
    is_ours = not message.target or (
        is_safe_url(message.target)
        and urlsplit(message.target).netloc == urlsplit(launch_url).netloc
    )
    if not is_ours or message.deployment_id not in platform.deployment_ids.split():
        raise LaunchError(
            _("This launch is meant for another tool or deployment. Check the registration.")
            + f" ({message.deployment_id[:80]})"
        )
    if message.role is None or (message.is_picking and message.role != Role.INSTRUCTOR):
        raise LaunchError(_("Your role in this course does not open this page of Ailette."))
    if message.is_picking and not is_safe_url(message.return_url):
        raise LaunchError(
            _("The launch has no usable “%(name)s”. Open it from within a course.")
            % {"name": "deep_link_return_url"}
        )
