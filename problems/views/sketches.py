"""A problem's first figure, for its card."""

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.cache import patch_cache_control
from django.utils.translation import get_language

from problems.models import ProblemVersion
from solver.language import LANGUAGES
from solver.templates.errors import TemplateError
from solver.variants.sketching import sketch_figure

KEPT_FOR = 7 * 24 * 3600
POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox"


def send_sketch(request: HttpRequest, version: ProblemVersion) -> HttpResponse:
    """A version never changes, and the address names the language, so browsers may keep it."""
    language = request.GET.get("language", "")
    if not version.template.figures:
        raise Http404
    try:
        svg = sketch_figure(version.template, language if language in LANGUAGES else get_language())
    except TemplateError:
        raise Http404 from None
    response = HttpResponse(svg, "image/svg+xml", headers={"Content-Security-Policy": POLICY})
    patch_cache_control(response, private=True, max_age=KEPT_FOR)
    return response
