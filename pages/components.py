"""The repeated pieces of the pages, as tags that every template has.

Each renders its namesake in `templates/components/`, with nothing but its own arguments. Any other
keyword becomes an attribute, with hyphens for underscores.
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

from django.core.paginator import Page
from django.forms import BaseForm, BoundField
from django.forms.utils import flatatt
from django.template import Context, Library
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.safestring import SafeString

register = Library()

Values = dict[str, Any]
block_tag: Callable[..., Any] = register.simple_block_tag


def _render(name: str, attributes: Mapping[str, Any], /, **values: Any) -> SafeString:
    return render_to_string(f"components/{name}.html", {**values, **_as_attributes(attributes)})


def _as_attributes(keywords: Mapping[str, Any]) -> Values:
    return {"attributes": flatatt({name.replace("_", "-"): v for name, v in keywords.items()})}


@block_tag
def card(
    content: str,
    title: str = "",
    *,
    note: str = "",
    link: str = "",
    link_text: str = "",
    look: str = "",
    **attributes: Any,
) -> SafeString:
    """With the look `flush`, a table or a list of rows runs from edge to edge."""
    head = {"title": title, "note": note, "link": link, "link_text": link_text}
    return _render("card", attributes, content=content, look=look, **head)


@block_tag
def table(content: str, label: str, *, look: str = "listing", **attributes: Any) -> SafeString:
    """It scrolls by itself where it is too wide."""
    return _render("table", attributes, content=content, label=label, look=look)


@block_tag
def blank_page(content: str, title: str) -> SafeString:
    """The content says what to do next."""
    return _render("blank_page", {}, content=content, title=title)


@block_tag
def notice(content: str, tone: str = "", **attributes: Any) -> SafeString:
    return _render("notice", attributes, content=content, tone=tone)


@block_tag
def fold(content: str, title: str, *, look: str = "", **attributes: Any) -> SafeString:
    attributes["open"] = bool(attributes.get("open"))
    return _render("fold", attributes, content=content, title=title, look=look)


@block_tag
def pill(content: str, tone: str = "") -> SafeString:
    """The tones are `right`, `wrong`, `doubt` and `calm`."""
    return _render("pill", {}, content=content, tone=tone)


@block_tag
def verdict(content: str, outcome: str) -> SafeString:
    return _render("verdict", {}, content=content, outcome=outcome)


@register.inclusion_tag("components/verdict_name.html")
def verdict_name(outcome: str) -> Values:
    return {"outcome": outcome}


@register.inclusion_tag("components/button.html")
def button(label: str, *, look: str = "", **attributes: Any) -> Values:
    """The looks are `primary`, `small`, `link` and `danger`."""
    return {"label": label, "look": look, **_as_attributes(attributes)}


@register.inclusion_tag("components/button.html")
def link_button(
    label: str, route: str, *arguments: object, look: str = "", end: str = ""
) -> Values:
    """A link to a route, which looks like a button. `end` is a query or an anchor."""
    return {"label": label, "look": look, "href": reverse(route, args=arguments) + end}


@register.inclusion_tag("components/tab.html", takes_context=True)
def tab(context: Context, label: str, route: str, *arguments: object) -> Values:
    href = reverse(route, args=arguments)
    return {"label": label, "href": href, "is_current": href == context["request"].path}


@register.inclusion_tag("components/field.html")
def field(bound: BoundField) -> Values:
    return {"field": bound}


@register.inclusion_tag("components/fields.html")
def fields(form: BaseForm, *names: str) -> Values:
    """Those that are named; or else all, below the errors that belong to none."""
    chosen = [form[name] for name in names or form.fields if name in form.fields]
    return {"fields": chosen, "errors": () if names else form.non_field_errors()}


@register.filter
def has_errors(form: BaseForm, names: str) -> bool:
    """Whether a fold that holds these fields must open."""
    return any(name in form.errors for name in names.split())


@register.inclusion_tag("components/meter.html")
def meter(value: float | Decimal, whole: float | Decimal = 1) -> Values:
    """Only a picture: its figure must stand beside it."""
    return {"percent": str(round(100 * min(float(value) / float(whole), 1)) if whole else 0)}


@register.inclusion_tag("components/stat.html")
def stat(label: str, value: object, note: str = "") -> Values:
    """One figure of a `<dl class="stats">`."""
    return {"label": label, "value": value, "note": note}


@register.inclusion_tag("components/pager.html", takes_context=True)
def pager(context: Context, page: "Page[Any]", name: str = "page") -> Values:
    """`name` is that of the page's number in the address."""

    def link(number: int) -> str:
        query = context["request"].GET.copy()
        query[name] = str(number)
        return f"{context.get('return_to', '')}?{query.urlencode()}"

    return {
        "page": page,
        "previous": page.has_previous() and link(page.number - 1),
        "next": page.has_next() and link(page.number + 1),
    }
