from collections import Counter
from datetime import timedelta

import pytest
from django.db.models import F
from django.template import Context, Template
from django.utils import timezone

from courses.deadlines import find_terms
from courses.models import AssignedProblem, Assignment, Course, User
from demo import filling, tasks
from demo.classmates import CLASSMATES, WITH_ACCOUNTS
from demo.course import SLUGS, load_demo
from demo.models import Filling
from demo.plan import plan_term
from demo.term import CURRENT, FINS, FIRST, MID_TERM, PRACTICE, UNITS, open_term
from exams.models import Sitting
from grader.adjusting import delete_assignment
from grader.answers.marking import claim_overdue_submissions
from grader.models import Grade, MarkQuestion, Score, Submission, Working
from grader.reports.gradebook import list_failing_submissions
from grader.scoring.records import Records
from grader.scoring.scores import score_record
from grader.scoring.table import derive_rows
from grader.variants import find_or_draw_variant
from operations.personal_data import erase_person
from tests.support.demo import fill_demo
from tests.support.factories import CourseFactory, UserFactory, answer

pytestmark = pytest.mark.django_db

BASILE = "basile.bouilloire@example.org"


@pytest.fixture
def keep(settings, monkeypatch):
    """A class with one classmate, of whose work only the chosen pieces are done."""

    def keep(is_kept):
        settings.DEMO_CLASSMATES = 1
        pieces = [piece for piece in plan_term(classmates=CLASSMATES[:1]) if is_kept(piece)]
        monkeypatch.setattr(filling, "plan_term", lambda classmates: pieces)
        monkeypatch.setattr(filling, "BATCH_SIZE", 1)

    return keep


def is_current(piece):
    return piece.assignment == CURRENT.key and piece.student.key in ("student1", CLASSMATES[0].key)


def show_progress(course):
    page = Template("{% load demo_tags %}{% demo_progress course %}")
    return " ".join(page.render(Context({"course": course})).split())


def test_workers_fill_a_term_that_holds_together(keep, clock):
    keep(
        lambda piece: (
            is_current(piece)
            or (piece.student.key, piece.assignment)
            in {("student1", PRACTICE), ("student1", FINS.key), ("student2", MID_TERM.key)}
        )
    )
    printed = load_demo()
    clock(seconds=5)
    tasks.sweep_task()

    now, visitor = timezone.now(), User.objects.get(username="student1")
    assert not Filling.objects.exists()
    assert load_demo() == printed
    assert not Filling.objects.exists()
    assert not User.objects.get(username=BASILE).has_usable_password()
    assert not Submission.objects.filter(grades=None).exists()
    assert not Working.objects.filter(grades=None).exists()
    assert not Submission.objects.exclude(
        received_at__range=(F("variant__problem__assignment__opens_at"), now)
    ).exists()

    records = Records(AssignedProblem.objects.all()).list_drawn()
    parts = [part for record in records for part in score_record(record=record).parts.values()]
    assert {e.standing for part in parts for e in part.entries} <= {"counted", "unreadable"}
    derived = [row for record in records for row in derive_rows(record=record)]
    assert {(r.problem_id, r.student_id, r.part): r.score for r in Score.objects.all()} == {
        (r.problem_id, r.student_id, r.part): r.score for r in derived
    }

    this_week = Grade.objects.filter(
        submission__variant__student=visitor, submission__received_at__gt=now - timedelta(days=7)
    )
    slips = Counter(
        this_week.filter(verdict="incorrect", follows=[]).values_list("slip", flat=True)
    )
    assert (slips["radius_diameter"], slips.total()) == (3, 4)
    replied = MarkQuestion.objects.get(replied_at__lt=now)
    assert (replied.variant.student, replied.part, replied.is_reply_read) == (
        visitor,
        "Q_rad",
        False,
    )
    assert [
        (q.variant.student.username, q.part) for q in MarkQuestion.objects.filter(replied_at=None)
    ] == [(BASILE, "U_out")]

    sitting = Sitting.objects.get()
    exam = sitting.assignment
    assert exam.opens_at < sitting.started_at < sitting.closed_at <= sitting.ends_at < exam.due_at
    assert (exam.attendances.get().has_sat, exam.shows_marks, exam.is_frozen) == (True, True, True)
    assert sitting.answers.count() == 10
    current = Assignment.objects.get(title=CURRENT.title)
    due_at = find_terms(assignment=current, student_id=visitor.pk).due_at
    assert (due_at - now).days in (1, 2, 3)


def test_lost_batch_is_marked_later_and_never_stored_twice(keep, clock):
    keep(is_current)
    load_demo()
    course, stored = Course.objects.get(), Filling.objects.get()
    lost = filling.advance_filling(filling_id=stored.pk, done=0)
    assert "handing in its work: 25% so far" in show_progress(course)
    assert filling.advance_filling(filling_id=stored.pk, done=0) is None

    Filling.objects.update(done=0)
    assert filling.advance_filling(filling_id=stored.pk, done=0) == lost
    assert Assignment.objects.count() == 2 + len(UNITS)
    clock(days=1)
    assert claim_overdue_submissions() == []
    assert not list_failing_submissions(course=course).exists()

    tasks.sweep_task()
    assert not Submission.objects.filter(grades=None).exists()
    assert show_progress(course) == ""


def test_filling_gives_way_to_what_visitors_have_done(keep):
    keep(lambda piece: is_current(piece) or piece.assignment == FINS.key)
    load_demo()
    stored = Filling.objects.get()
    open_term(filling=stored, classmates=CLASSMATES[:1])
    problem = AssignedProblem.objects.get(assignment__title=CURRENT.title, position=1)
    variant = find_or_draw_variant(problem=problem, student=User.objects.get(username="student1"))
    answer(variant, "q_line", "1 W/m")
    erase_person(user=User.objects.get(username=BASILE))
    delete_assignment(assignment=Assignment.objects.get(title=FINS.title))
    fill_demo()
    assert list(Submission.objects.values_list("text", flat=True)) == ["1 W/m"]
    assert not Filling.objects.exists()


def test_classmate_never_takes_over_an_account(keep):
    keep(lambda piece: False)
    owner = UserFactory(username=BASILE)
    fill_demo()
    assert not owner.memberships.exists()


def test_course_of_an_earlier_release_stays_bare(settings, django_assert_num_queries):
    load_demo()
    settings.DEMO_CLASSMATES = len(CLASSMATES)
    fill_demo()
    assert (User.objects.count(), Assignment.objects.count()) == (4, 2)
    demo, other = Course.objects.get(), CourseFactory()
    with django_assert_num_queries(1):
        assert (show_progress(demo), show_progress(other)) == ("", "")


def test_plan_leaves_the_first_assignment_free():
    slugs = [*SLUGS, *(slug for unit in UNITS for slug in unit.slugs)]
    assert len(set(slugs)) == len(slugs)
    pieces = plan_term(classmates=CLASSMATES)
    assert not [p for p in pieces if p.assignment == FIRST and p.student in WITH_ACCOUNTS]
    assert len({piece.student for piece in pieces}) == 40
    assert len({piece.student for piece in pieces if piece.assignment == CURRENT.key}) == 34
    assert max(piece.day for piece in pieces) == -1
