"""See how a course's rosters and grades travel."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courses.access import find_teacher
from lms.lti.overview import find_gaps, list_links
from lms.lti.rosters import read_again
from lms.lti.sending import send_again
from lms.models import Context


@require_http_methods(["GET", "POST"])
@never_cache
def show_links(request: HttpRequest, course_id: int) -> HttpResponse:
    membership = find_teacher(request, course_id, leading=request.method == "POST")
    course = membership.course
    if request.method == "POST":
        for link in course.contexts.all():
            if str(link.pk) == request.POST.get("context"):
                _act(request, link)
        return redirect("lms_links", course_id)
    links = list_links(course=course)
    gaps = find_gaps(course=course) if links else None
    return render(
        request, "lms/links.html", {"membership": membership, "contexts": links, "gaps": gaps}
    )


def _act(request: HttpRequest, link: Context) -> None:
    if "unlink" in request.POST:
        link.delete()
    elif "forget" in request.POST:
        chosen = [each.pk for each in link.columns.all() if str(each.pk) == request.POST["forget"]]
        link.columns.filter(pk__in=chosen).delete()
    else:
        read_again(context=link)
        send_again(context=link)
        messages.success(request, _("A worker will do so within a few seconds."))
