"""Call a platform, within bounds of time and size."""

import json
import time
from collections.abc import Iterator
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

import requests
from django.conf import settings
from urllib3.exceptions import HTTPError

from lms.lti.keys import sign
from lms.models import Platform
from solver.language import Text, phrase

MAX_BYTES = 20_000_000
MAX_PAGES = 500
MAX_REASON = 200


NOT_HTTPS = phrase(
    en="The platform named an address that is not HTTPS.",
    fr="La plateforme a indiqué une adresse qui n'est pas en HTTPS.",
)
BAD_STATUS = phrase(
    en="{host} answered with the status {status}.", fr="{host} a répondu avec le code {status}."
)
REASON = phrase(en="Its reason: “{reason}”", fr="Motif donné : « {reason} »")
ENDLESS = phrase(
    en="The reply of {host} is too long or too slow.",
    fr="La réponse de {host} est trop longue ou trop lente.",
)
SILENT = phrase(
    en="{host} did not answer within {limit:g} s.", fr="{host} n'a pas répondu en {limit:g} s."
)
UNREACHABLE = phrase(en="{host} cannot be reached ({kind}).", fr="{host} est injoignable ({kind}).")
PAGE_ELSEWHERE = phrase(
    en="The platform's next page is on another site.",
    fr="La page suivante de la plateforme est sur un autre site.",
)
TOO_MANY_PAGES = phrase(
    en=f"The platform's list has over {MAX_PAGES} pages.",
    fr=f"La liste de la plateforme dépasse {MAX_PAGES} pages.",
)
NO_KEYS = phrase(en="The reply is no key set.", fr="La réponse n'est pas un jeu de clés.")
NO_TOKEN = phrase(en="No access token:", fr="Pas de jeton d'accès :")
NONE_IN_REPLY = phrase(
    en="the platform's reply holds none.", fr="la réponse de la plateforme n'en contient pas."
)


class PlatformError(Exception):
    """The message names the cause, and holds no secret."""

    def __init__(self, message: Text, status: int = 0, reason: str = "") -> None:
        """`reason` is in the platform's words. It may quote a score, so the logs go without it."""
        super().__init__(message["en"][:300])
        self.message = message.then(REASON.format(reason=reason)) if reason else message
        self.status, self.reason = status, reason

    @property
    def is_missing(self) -> bool:
        return isinstance(self, RefusalError) and self.status in (404, 410)

    @property
    def by_language(self) -> dict[str, str]:
        return {lang: text[:600] for lang, text in self.message.by_language.items()}


class RefusalError(PlatformError):
    """The service read the request and turned it down, so it is running."""


class ClosedError(PlatformError):
    """The platform takes no call for now: it gives no token, or asks for fewer calls."""


def is_safe_url(url: str) -> bool:
    """HTTPS; or plain HTTP to this same machine, for trials."""
    try:
        parts = urlsplit(url)
        is_local = parts.scheme == "http" and (
            parts.hostname == "localhost" or ip_address(parts.hostname or "").is_loopback
        )
    except ValueError:
        return False
    is_plain = url.isprintable() and not set(" ;,'\"@") & set(parts.netloc)
    return is_plain and bool(parts.hostname) and (is_local or parts.scheme == "https")


def call(method: str, url: str, **options: Any) -> tuple[Any, str]:
    """The reply's JSON, if any, and the address of its next page."""
    if not is_safe_url(url):
        raise PlatformError(NOT_HTTPS)
    host, limit = urlsplit(url).netloc, settings.LMS_TIMEOUT
    deadline, body = time.monotonic() + 2 * limit, bytearray()
    try:
        with requests.request(
            method, url, timeout=limit, allow_redirects=False, stream=True, **options
        ) as reply:
            while chunk := reply.raw.read1(65536, decode_content=True):
                body += chunk
                if len(body) > MAX_BYTES or time.monotonic() > deadline:
                    raise PlatformError(ENDLESS.format(host=host))
    except requests.Timeout:
        raise PlatformError(SILENT.format(host=host, limit=limit)) from None
    except (requests.RequestException, HTTPError) as error:
        raise PlatformError(UNREACHABLE.format(host=host, kind=type(error).__name__)) from None
    try:
        content = json.loads(body)
    except (ValueError, RecursionError):
        content = None
    if not 200 <= reply.status_code < 300:
        raise _explain(host, reply, content, body)
    return content, "" if content is None else reply.links.get("next", {}).get("url", "")


def _explain(host: str, reply: requests.Response, content: Any, body: bytearray) -> PlatformError:
    """Moodle refuses a locked grade with a 500, but in JSON, as no failing server or proxy does."""
    status, is_text = reply.status_code, "text/plain" in reply.headers.get("Content-Type", "")
    said = _find_reason(content) or (body[:2000].decode(errors="replace") if is_text else "")
    words = "".join(filter(str.isprintable, " ".join((said or reply.reason or "").split())))
    kind = PlatformError
    if status == 429 or (status == 403 and "rate limit" in words.lower()):
        kind = ClosedError
    elif status in (400, 403, 404, 409, 410, 412, 422) or (
        status == 500 and isinstance(content, dict) and "reason" in content
    ):
        kind = RefusalError
    return kind(BAD_STATUS.format(host=host, status=status), status, words[:MAX_REASON])


def _find_reason(content: Any) -> str:
    """Where Canvas, Moodle and OAuth each put it."""
    match content:
        case (
            {"errors": {"message": str(reason)} | [{"message": str(reason)}, *_]}
            | {"reason": str(reason)}
            | {"error_description": str(reason)}
            | {"message": str(reason)}
            | {"error": str(reason)}
        ):
            return reason
    return ""


class Client:
    """A platform's services, under one access token that is asked for on first need."""

    def __init__(self, platform: Platform, *scopes: str) -> None:
        self._platform, self._scopes, self._token = platform, scopes, ""

    def post(self, url: str, kind: str, body: dict[str, Any]) -> Any:
        return call(
            "POST", url, data=json.dumps(body), headers=self._headers("Content-Type", kind)
        )[0]

    def pages(self, url: str, kind: str) -> Iterator[Any]:
        origin = urlsplit(url)[:2]
        for _ in range(MAX_PAGES):
            page, following = call("GET", url, headers=self._headers("Accept", kind))
            yield page
            if not (url := following or (isinstance(page, dict) and page.get("next")) or ""):
                return
            if not (isinstance(url, str) and is_safe_url(url) and urlsplit(url)[:2] == origin):
                raise PlatformError(PAGE_ELSEWHERE)
        raise PlatformError(TOO_MANY_PAGES)

    def _headers(self, name: str, kind: str) -> dict[str, str]:
        self._token = self._token or self._ask_for_token()
        return {"Authorization": f"Bearer {self._token}", name: f"application/vnd.ims.{kind}+json"}

    def _ask_for_token(self) -> str:
        url, client_id = self._platform.token_url, self._platform.client_id
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": sign(claims={"iss": client_id, "sub": client_id, "aud": url}),
            "scope": " ".join(self._scopes),
        }
        try:
            reply, _ = call("POST", url, data=form)
        except PlatformError as error:
            raise ClosedError(NO_TOKEN.then(error.message), error.status) from None
        if not (isinstance(reply, dict) and isinstance(reply.get("access_token"), str)):
            raise ClosedError(NO_TOKEN.then(NONE_IN_REPLY))
        return str(reply["access_token"])
