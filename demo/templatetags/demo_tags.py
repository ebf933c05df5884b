from django.http import HttpRequest
from django.template import Library
from django.template.loader import render_to_string

from courses.models import Course
from demo.course import TITLE
from demo.doors import list_doors
from demo.models import Filling

register = Library()


@register.simple_tag
def demo_doors(request: HttpRequest) -> list[str]:
    return list(list_doors(request=request))


@register.simple_tag
def demo_progress(course: Course) -> str:
    """Nothing, unless the course is being filled. Another course costs no query."""
    filling = Filling.objects.filter(course=course).first() if course.title == TITLE else None
    if filling is None:
        return ""
    percent = 100 * filling.done // (filling.total + 1)
    return render_to_string("demo/progress.html", {"percent": percent})
