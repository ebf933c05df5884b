"""What a score tells the LMS of the work behind it."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from exams.keying import key_in_copy, unmark_copy
from exams.sittings import set_release
from grader.adjusting import override_part
from grader.answers.marking import mark_submission
from grader.attendance import set_excuse
from grader.variants import find_or_draw_variant
from lms.models import Delivery
from tests.lms.steps import is_warned, only, sent, show_tab, work
from tests.support.exams import make_exam, print_copies
from tests.support.factories import answer
from tests.support.flavours import EXTENSION


@pytest.fixture(autouse=True)
def start(time_machine):
    time_machine.move_to(moment := timezone.now().replace(microsecond=0), tick=False)
    return moment


def give(linked, variant, points):
    override_part(variant=variant, part="R", points=Decimal(points), reason="R", by=linked.teacher)


@only("canvas")
def test_score_is_dated_by_the_last_answer_and_takes_one_attempt(lms, linked, time_machine, start):
    lms.flavour.allowed_attempts = 1
    variant = work(lms, linked)
    time_machine.shift(timedelta(hours=1))
    answer(variant, "R", "0.4 K/W")
    time_machine.shift(timedelta(days=10))
    assert sent(lms) == [("c1", "ana", 3, 4)]
    give(linked, variant, "0.5")
    assert sent(lms) == [("c1", "ana", 2.5, 4)]
    result, answered_at = lms.results["c1", "ana"], start + timedelta(hours=1)
    assert (result.score, result.attempts, result.submitted_at) == (2.5, 1, answered_at)
    assert [post[EXTENSION]["new_submission"] for post in lms.posts] == [True, False]
    assert lms.posts[0]["submission"] == lms.posts[1]["submission"]


@only("canvas")
def test_grade_sent_by_the_first_release_is_no_new_submission(lms, linked, time_machine, start):
    variant = work(lms, linked)
    sent(lms)
    Delivery.objects.update(sent_at=None)
    time_machine.shift(timedelta(days=10))
    assert sent(lms) == []
    give(linked, variant, 1)
    assert (sent(lms), lms.results["c1", "ana"].attempts) == ([("c1", "ana", 3, 4)], 1)
    assert lms.posts[-1]["submission"]["submittedAt"] == start.isoformat(timespec="milliseconds")


@only("canvas")
def test_score_passes_when_canvas_has_a_submission_that_we_do_not_know_of(lms, linked):
    lms.flavour.allowed_attempts = lms.results["c1", "ana"].attempts = 1
    work(lms, linked)
    assert (sent(lms), is_warned(linked)) == ([("c1", "ana", 2, 4)], False)


@only("canvas")
def test_points_given_by_hand_after_the_deadline_are_not_late(lms, linked, time_machine):
    user = lms.launch("ana", custom=linked.custom).wsgi_request.user
    time_machine.shift(timedelta(days=10))
    give(linked, find_or_draw_variant(problem=linked.problem, student=user), 1)
    assert sent(lms) == [("c1", "ana", 1, 4)]
    early = linked.problem.assignment.due_at - lms.results["c1", "ana"].submitted_at
    assert timedelta() <= early < timedelta(milliseconds=1)


def test_excused_student_has_no_grade(lms, linked):
    variant = work(lms, linked)
    sent(lms)
    student = variant.student
    set_excuse(
        assignment=linked.problem.assignment, student_id=student.pk, reason="Ill", by=student
    )
    assert sent(lms) == [("c1", "ana", None, None)]


def test_two_scores_within_a_second_are_both_taken(lms, linked):
    variant = work(lms, linked)
    sent(lms)
    give(linked, variant, 1)
    assert sent(lms) == [("c1", "ana", 3, 4)]


def test_paper_is_dated_by_its_exam_and_an_unmarked_copy_leaves_no_zero(lms, linked, time_machine):
    exam = make_exam("paper", course=linked.course)
    user = lms.launch("ana", custom={"assignment": str(exam.pk)}).wsgi_request.user
    copy = print_copies(exam, spares=1).copies.get()
    time_machine.shift(timedelta(days=10))
    texts = {(exam.problems.get().pk, "P"): "200 W"}
    keyed = key_in_copy(copy=copy, student_id=user.pk, texts=texts)
    mark_submission(submission_id=keyed.unmarked[0])
    set_release(assignment=exam, shows_marks=True)
    assert sent(lms) == [("c1", "ana", 2, 4)]
    assert lms.posts[0]["submission"]["submittedAt"] == exam.due_at.isoformat("T", "milliseconds")
    unmark_copy(copy=copy)
    assert (sent(lms), sent(lms)) == ([("c1", "ana", None, None)], [])
    assert lms.results["c1", "ana"].score is None


@pytest.mark.parametrize("skew", [-55, 0, 200])
def test_platform_whose_clock_differs_gives_a_token(lms, linked, skew):
    lms.skew = skew
    work(lms, linked)
    assert sent(lms) == [("c1", "ana", 2, 4)]


@only("moodle")
def test_refused_token_is_shown_with_its_reason(lms, linked):
    lms.skew = -600
    work(lms, linked)
    assert (sent(lms), "invalid_client" in show_tab(linked)) == ([], True)
