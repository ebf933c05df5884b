from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from exams.keying import key_in_copy
from exams.sittings import set_release
from grader.adjusting import override_part
from grader.answers.marking import mark_submission
from grader.regrading import advance_regrade, confirm_regrade, start_regrade
from lms.models import Column
from problems.publishing import publish_template
from tests.lms.steps import ask_now, is_warned, sent, work
from tests.support.exams import make_exam, print_copies
from tests.support.factories import WALL, answer, enrol
from tests.support.platform import LEARNER


def test_grade_is_sent_once_and_again_only_when_it_changes(lms, linked):
    variant = work(lms, linked)
    lms.launch("idle", custom=linked.custom)
    assert sent(lms) == [("c1", "ana", 2, 4)]
    answer(variant, "R", "9 K/W")
    assert sent(lms) == []
    override_part(
        variant=variant, part="R", points=Decimal("0.5"), reason="Near", by=linked.teacher
    )
    assert sent(lms) == [("c1", "ana", 2.5, 4)]
    version = publish_template(source=WALL.replace("dT/R", "3*dT/R"))
    regrade = start_regrade(
        assignment=linked.problem.assignment, version=version, by=linked.teacher
    )
    for _ in range(2):
        while advance_regrade(regrade_id=regrade.pk):
            pass
        confirm_regrade(regrade=regrade, nobody_loses=False, reason="", by=linked.teacher)
    assert (sent(lms), sent(lms)) == ([("c1", "ana", 0.5, 4)], [])


def test_exam_is_not_sent_before_its_release(lms, linked):
    exam = make_exam("paper", course=linked.course)
    user = lms.launch("ana", custom={"assignment": str(exam.pk)}).wsgi_request.user
    copy, texts = (
        print_copies(exam, spares=1).copies.get(),
        {(exam.problems.get().pk, "P"): "200 W"},
    )
    mark_submission(
        submission_id=key_in_copy(copy=copy, student_id=user.pk, texts=texts).unmarked[0]
    )
    assert sent(lms) == []
    set_release(assignment=exam, shows_marks=True)
    assert sent(lms) == [("c1", "ana", 2, 4)]


def test_deferred_homework_is_not_sent_before_it_closes(lms, linked):
    linked.course.assignments.update(feedback="after_due")
    work(lms, linked)
    assert (sent(lms), Column.objects.get().is_held) == ([], True)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [("down", "cannot be reached"), ("slow", "did not answer"), ("failing", "status 503")],
)
def test_failed_send_is_shown_and_retried(lms, linked, settings, fault, cause):
    work(lms, linked)
    column = Column.objects.get()
    if fault == "down":
        lms.__exit__()
    settings.LMS_TIMEOUT, lms.delay = (0.2, 1) if fault == "slow" else (2, 0)
    lms.broken = {"/items/c1/scores"}
    assert sent(lms) == []
    assert cause in linked.client.get(f"/courses/{linked.course.pk}/lms/").text
    assert is_warned(linked)
    column.refresh_from_db()
    assert timedelta(seconds=20) < column.check_at - timezone.now() <= timedelta(seconds=30)
    if fault != "down":
        settings.LMS_TIMEOUT, lms.delay, lms.broken = 2, 0, set()
        assert sent(lms) == []
        assert "could not be sent" not in ask_now(linked)
        assert lms.scores == [("c1", "ana", 2, 4)]


def test_one_refused_student_holds_back_no_other(lms, linked):
    lms.unknown.add("ana")
    work(lms, linked)
    work(lms, linked, "ben")
    assert sent(lms) == [("c1", "ben", 2, 4)]
    assert "Ana Lms" in linked.client.get(f"/courses/{linked.course.pk}/lms/").text


@pytest.mark.parametrize("exists", [True, False])
def test_column_is_found_on_a_later_page_or_made(lms, linked, exists):
    lms.line_items = [{"id": f"{lms.url}/items/{n}", "resourceId": str(n)} for n in range(5)]
    lms.line_items[4]["resourceId"] = f"ailette-{linked.problem.assignment_id}" * exists
    work(lms, linked, item=None)
    assert sent(lms) == [("4" if exists else "new", "ana", 2, 4)]


def test_roster_is_read_in_pages_and_a_half_read_one_changes_nothing(lms, linked):
    def students():
        active = linked.course.memberships.filter(role="student", is_active=True)
        return sorted(active.values_list("user__last_name", "number"))

    enrol(linked.course, last_name="Local")
    lms.members += [
        {"user_id": n, "roles": LEARNER, "family_name": n, "lis_person_sourcedid": f"0{n}"}
        for n in "abcd"
    ]
    ask_now(linked)
    everyone = [("Local", ""), *((n, f"0{n}") for n in "abcd")]
    assert students() == everyone
    lms.members[1]["status"], lms.broken = "Inactive", {"/members?limit=2&page=2"}
    del lms.members[2]
    assert "roster could not be read" in ask_now(linked)
    assert students() == everyone
    lms.broken = set()
    ask_now(linked)
    assert students() == [("Local", ""), ("c", "0c"), ("d", "0d")]
    assert lms.launch("c").wsgi_request.user.last_name == "c"
