"""The term's assignments and exams, and the class that takes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.contrib.auth.hashers import make_password

from courses.assignments import assign_problem, grant_extensions
from courses.models import Assignment, Course, ExamMode, Role, User, WorkingMode
from demo.classmates import EXCUSED, EXTENDED, WITH_ACCOUNTS, Student
from demo.models import Filling
from grader.models import Attendance
from problems.models import Problem
from problems.publishing import list_latest_versions

MORNING, NOON, MIDNIGHT = time(8), time(12), time(23, 59)
EXAM_MINUTES = 90
EXCUSE = "Medical certificate · Certificat médical"

CHECKED = {"working": WorkingMode.CHECKED, "method_share": Decimal("0.3")}
STRICT = {**CHECKED, "attempt_penalty": Decimal("0.2"), "rung_cost": Decimal("0.05")}
ONLINE = {"exam": ExamMode.ONLINE, "minutes": EXAM_MINUTES, "working": WorkingMode.CALCULATOR}

VISITORS = {
    "instructor": ("Professor", "Demo"),
    "student1": ("Student", "One"),
    "student2": ("Student", "Two"),
    "student3": ("Student", "Three"),
}
"""Names for the printed accounts, which would stand out in the class without."""


@dataclass(frozen=True)
class Unit:
    key: str
    title: str
    slugs: Sequence[str]
    opens: int
    due: int
    """Both in days from the present."""
    terms: Mapping[str, object] = field(default_factory=dict)
    late_days: int = 0
    ease: float = 1
    """It scales each student's ability."""


# No problem is set twice, since unfinished work on one holds back its solution everywhere else.
WALLS = Unit("walls", "Walls · Murs", ("building-wall", "variable-conductivity"), -36, -29, CHECKED)
SHELLS = Unit(
    "shells", "Tubes & spheres", ("lagged-pipe", "hollow-sphere"), -29, -22, STRICT, late_days=2
)
MID_TERM = Unit(
    "mid-term",
    "Mid-term · Partiel",
    ("electric-furnace", "heated-slab"),
    -18,
    -18,
    {**ONLINE, "shows_marks": True},
)
FINS = Unit(
    "fins",
    "Fins · Ailettes",
    ("rectangular-fin", "bare-pipe-in-room"),
    -15,
    -8,
    STRICT,
    late_days=2,
    ease=0.8,
)
CURRENT = Unit(
    "current", "Networks · Réseaux", ("composite-pipe", "contact-resistance"), -8, 2, STRICT
)
DRAFT = Unit(
    "draft",
    "Exchangers · Échangeurs",
    ("exchanger-sizing", "fouled-tube"),
    3,
    12,
    {**STRICT, "is_published": False},
)
FINAL = Unit("final", "Final exam · Examen final", ("steam-heater", "laminar-tube"), 35, 35, ONLINE)
UNITS = (WALLS, SHELLS, MID_TERM, FINS, CURRENT, DRAFT, FINAL)

FIRST = "first"
PRACTICE = "practice"
"""The keys of the two assignments that the course has from the start."""
FIRST_OPENS = -3


def open_term(*, filling: Filling, classmates: Sequence[Student]) -> None:
    """Within a transaction. It notes in `filling` all that it makes."""
    course = filling.course
    printed = User.objects.filter(
        username__in=[each.key for each in WITH_ACCOUNTS], memberships__course=course
    )
    filling.students = dict(printed.values_list("username", "pk")) | _enrol(course, classmates)
    for key, day in ((FIRST, FIRST_OPENS), (PRACTICE, WALLS.opens)):
        own = course.assignments.filter(pk=filling.assignments.get(key))
        own.update(opens_at=find_moment(filling, day, MORNING))
    filling.assignments |= {unit.key: _set_unit(filling, unit).pk for unit in UNITS}
    if student_id := filling.students.get(EXCUSED.key):
        Attendance.objects.create(
            assignment_id=filling.assignments[MID_TERM.key], student_id=student_id, excuse=EXCUSE
        )
    if student_id := filling.students.get(EXTENDED.key):
        grant_extensions(
            assignment=course.assignments.get(pk=filling.assignments[CURRENT.key]),
            student_ids=[student_id],
            due_at=find_moment(filling, CURRENT.due + 4, MIDNIGHT),
            extra_attempts=0,
        )
    filling.save(update_fields=["students", "assignments"])


def find_moment(filling: Filling, day: int, hour: time) -> datetime:
    """So many days from the present, on the course's clock."""
    zone = ZoneInfo(filling.course.time_zone)
    today = filling.present.astimezone(zone).date()
    return datetime.combine(today + timedelta(days=day), hour, zone)


def _enrol(course: Course, classmates: Sequence[Student]) -> dict[str, int]:
    """An account that exists is someone else's, and is left alone."""
    nameless = User.objects.filter(memberships__course=course, first_name="", last_name="")
    for username, (first_name, last_name) in VISITORS.items():
        nameless.filter(username=username).update(first_name=first_name, last_name=last_name)
    ids = {}
    for number, student in enumerate(classmates, start=1001):
        address = f"{student.key}@example.org"
        first_name, last_name = student.name.split()
        user, is_new = User.objects.get_or_create(
            username=address,
            defaults={
                "email": address,
                "first_name": first_name,
                "last_name": last_name,
                "language": student.language,
                "password": make_password(None),
            },
        )
        if is_new:
            course.memberships.create(user=user, role=Role.STUDENT, number=f"D{number}")
            ids[student.key] = user.pk
    return ids


def _set_unit(filling: Filling, unit: Unit) -> Assignment:
    is_exam = "exam" in unit.terms
    late_until = find_moment(filling, unit.due + unit.late_days, MIDNIGHT)
    assignment = filling.course.assignments.create(
        title=unit.title,
        opens_at=find_moment(filling, unit.opens, MORNING),
        due_at=find_moment(filling, unit.due, NOON if is_exam else MIDNIGHT),
        late_until=late_until if unit.late_days else None,
        late_penalty=Decimal("0.25") if unit.late_days else 0,
        **unit.terms,
    )
    shipped = Problem.objects.filter(owner=None, slug__in=unit.slugs)
    versions = {each.problem.slug: each for each in list_latest_versions(problems=shipped)}
    for slug in unit.slugs:
        assign_problem(assignment=assignment, version=versions[slug])
    if assignment.shows_marks:
        assignment.is_frozen = True
        assignment.save(update_fields=["is_frozen"])
    return assignment
