from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.utils import translation

from courses.models import Course
from courses.templatetags.course_formats import in_course_time, points


@pytest.mark.parametrize(
    ("lang", "month", "text"),
    [
        ("en", 1, "Friday 15 January 2027 at 23:30 (CET)"),
        ("fr", 7, "vendredi 16 juillet 2027 à 00:30 (CEST)"),
    ],
)
def test_time_is_that_of_the_course(lang, month, text):
    moment = datetime(2027, month, 15, 22, 30, tzinfo=UTC)
    with translation.override(lang):
        assert in_course_time(moment, Course(time_zone="Europe/Paris")) == text


@pytest.mark.parametrize(("value", "text"), [("100.000", "100"), ("1.125", "1,13"), ("0E-7", "0")])
def test_points_in_french(value, text):
    with translation.override("fr"):
        assert points(Decimal(value)) == text
