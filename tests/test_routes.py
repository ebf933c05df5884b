"""Every route, as everyone who should and should not reach it. A route not listed here fails."""

import pytest
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from tests.support.routes import ANYONE, ROUTES, make_world

pytestmark = pytest.mark.django_db


def list_names(patterns):
    for pattern in patterns:
        yield from (
            list_names(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern.name]
        )


def test_every_route_is_known():
    assert sorted(list_names(get_resolver().url_patterns)) == sorted(ROUTES)


@pytest.fixture
def world():
    return make_world()


def is_let_in(client, user, method, url):
    client.logout()
    with transaction.atomic():
        if user:
            client.force_login(user)
        response = getattr(client, method)(url, {"part": "P"})
        transaction.set_rollback(True)
    is_sent_to_sign_in = response.get("Location", "").startswith("/accounts/login/?next=")
    return response.status_code not in (403, 404, 405) and not is_sent_to_sign_in


@pytest.mark.parametrize("name", ROUTES)
def test_route_lets_in_only_whom_it_should(client, world, name):
    words, *allowed = ROUTES[name]
    url = reverse(name, args=[world.arguments[word] for word in words.split()])
    found = [
        {who for who in ANYONE if is_let_in(client, world.people.get(who), method, url)}
        for method in ("get", "post")
    ]
    assert found == allowed
