from django.db.models import Q
from django.template import Library

from courses.models import Course
from lms.models import Delivery

register = Library()


@register.filter
def has_lms_failure(course: Course) -> bool:
    refused = Delivery.objects.filter(column__context__course=course, retry_at__isnull=False)
    failing = course.contexts.filter(
        ~Q(failure={}) | Q(columns__failures__gt=0) | Q(columns__in=refused.values("column"))
    )
    return failing.exists()
