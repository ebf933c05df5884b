"""The LMS's own record of a column: find it, make it, and tell when it has been deleted."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import urlsplit

from grader.reports.gradebook import count_points
from lms.lti.client import Client, PlatformError, RefusalError
from lms.models import Column
from solver.language import phrase

SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/"

NO_COLUMN = phrase(
    en="The platform gave no address for the column of grades.",
    fr="La plateforme n'a pas donné d'adresse pour la colonne de notes.",
)


class GoneError(Exception):
    """The activity, or its whole course, is no longer in the LMS."""


def find_scores_url(*, column: Column) -> str:
    if not column.url:
        try:
            column.url = _find_or_make(column)
        except PlatformError as error:
            if error.is_missing:
                raise GoneError from None
            raise
        Column.objects.filter(pk=column.pk).update(url=column.url)
    address = urlsplit(column.url)
    return address._replace(path=address.path.rstrip("/") + "/scores").geturl()


def check_line_item(*, column: Column) -> None:
    """After a score got a 404. From Moodle or Canvas that means a deleted activity, but another
    platform may mean an unknown student: it is believed if it still lists the column.
    """
    client, ours = Client(column.context.platform, SCOPE + "lineitem"), _without_query(column.url)
    try:
        items = _list_items(client, column) if column.list_url else ()
        if any(_without_query(str(item.get("id"))) == ours for item in items):
            return
    except PlatformError as error:
        if isinstance(error, RefusalError) or error.status in (400, 401):
            # The tool may lack the right to list columns.
            raise GoneError from None
        raise
    raise GoneError


def _without_query(url: str) -> str:
    return url.partition("?")[0].rstrip("/")


def _list_items(client: Client, column: Column) -> Iterator[dict[str, Any]]:
    for page in client.pages(column.list_url, "lis.v2.lineitemcontainer"):
        if isinstance(page, list):
            yield from (item for item in page if isinstance(item, dict))


def _find_or_make(column: Column) -> str:
    client = Client(column.context.platform, SCOPE + "lineitem")
    names = {"resourceId": f"ailette-{column.assignment_id}", "resourceLinkId": column.link_id}
    ours = (
        item
        for item in _list_items(client, column)
        if any(item.get(key) == name for key, name in names.items())
    )
    wanted = {
        "label": column.assignment.title,
        "scoreMaximum": float(count_points(assignment=column.assignment)),
    }
    item = next(ours, None) or client.post(column.list_url, "lis.v2.lineitem", wanted | names)
    if not (isinstance(item, dict) and isinstance(item.get("id"), str)):
        raise PlatformError(NO_COLUMN)
    return str(item["id"])
