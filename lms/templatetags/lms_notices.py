from django.db.models import Q
from django.template import Library

from courses.models import Course

register = Library()


@register.filter
def has_lms_failure(course: Course) -> bool:
    return course.contexts.filter(~Q(failure={}) | Q(columns__failures__gt=0)).exists()
