"""Make a course, from nothing or from last term's."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from django.db import transaction

from courses.models import Assignment, Course, Role, User


@transaction.atomic
def create_course(*, title: str, time_zone: str, instructor: User) -> Course:
    course = Course.objects.create(title=title, time_zone=time_zone)
    course.memberships.create(user=instructor, role=Role.INSTRUCTOR)
    return course


@transaction.atomic
def copy_course(*, course: Course, title: str, first_day: date, instructor: User) -> Course:
    """Its assignments as drafts, moved so that the first opens on that day, and its practice.

    Times keep their hour on the course's clock, whatever daylight saving does in between.
    """
    copy = create_course(title=title, time_zone=course.time_zone, instructor=instructor)
    zone = ZoneInfo(course.time_zone)
    first = course.assignments.filter(is_practice=False).order_by("opens_at").first()
    shift = first_day - first.opens_at.astimezone(zone).date() if first else timedelta()
    for assignment in course.assignments.order_by("pk"):
        _copy_assignment(assignment, copy, zone, timedelta() if assignment.is_practice else shift)
    return copy


def _copy_assignment(
    original: Assignment, course: Course, zone: ZoneInfo, shift: timedelta
) -> None:
    copy = Assignment.objects.get(pk=original.pk)
    copy.pk, copy._state.adding = None, True
    copy.course, copy.is_published = course, original.is_practice
    copy.is_frozen = copy.shows_marks = False
    previous: datetime | None = None
    for name in ("opens_at", "due_at", "late_until"):
        if moment := getattr(original, name):
            moved = (moment.astimezone(zone) + shift).astimezone(moment.tzinfo)
            # An hour that the clocks skip could otherwise put two times out of order.
            previous = max(moved, previous + timedelta(minutes=1)) if previous else moved
            setattr(copy, name, previous)
    copy.save()
    pools = {pool.pk: copy.pools.create() for pool in original.pools.all()}
    for pool in original.pools.all():
        pools[pool.pk].versions.set(pool.versions.all())
    for problem in original.problems.filter(is_open=True):
        copy.problems.create(
            version_id=problem.version_id,
            position=problem.position,
            points=problem.points,
            pool=pools[problem.pool_id] if problem.pool_id else None,
            pick=problem.pick,
            section=problem.section,
            parts=problem.parts,
        )
