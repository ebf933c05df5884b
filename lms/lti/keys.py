"""The site's own key, made on first use."""

import hashlib
import time
from functools import lru_cache
from typing import Any
from uuid import uuid4

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from lms.models import ToolKey

BACKDATING = 60
"""In seconds. Moodle refuses a token issued in its future, and Canvas one over five minutes old."""


def list_public_keys() -> list[dict[str, Any]]:
    return [_load(_find_pem())[1]]


def sign(*, claims: dict[str, Any]) -> str:
    key, public = _load(_find_pem())
    now = int(time.time())
    dated = {"iat": now - BACKDATING, "exp": now + 300, "jti": uuid4().hex, **claims}
    return jwt.encode(dated, key, "RS256", {"kid": public["kid"]})


def _find_pem() -> str:
    return ToolKey.objects.get_or_create(pk=1, defaults={"private_pem": _make_pem})[0].private_pem


def _make_pem() -> str:
    layout = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    return key.private_bytes(*layout, serialization.NoEncryption()).decode()


@lru_cache(maxsize=1)
def _load(pem: str) -> tuple[rsa.RSAPrivateKey, dict[str, Any]]:
    key = serialization.load_pem_private_key(pem.encode(), None)
    assert isinstance(key, rsa.RSAPrivateKey)
    numbers = jwt.algorithms.RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
    kid = hashlib.sha256(numbers["n"].encode()).hexdigest()[:32]
    return key, {
        "kty": "RSA",
        "alg": "RS256",
        "use": "sig",
        "kid": kid,
        "n": numbers["n"],
        "e": numbers["e"],
    }
