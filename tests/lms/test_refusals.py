"""One student's refusal, a platform that is down, and an activity that is gone."""

from datetime import timedelta

import pytest
from django.utils import timezone

from grader.variants import find_or_draw_variant
from lms.lti.batches import MAX_FAULTS, MAX_REFUSALS
from lms.models import Column, Identity
from tests.lms.steps import ask_now, is_warned, only, sent, show_tab, work
from tests.support.factories import answer, enrol
from tests.support.platform import LEARNER


@pytest.fixture(autouse=True)
def wait(time_machine, lms):
    """Let time pass under a worker's sweeps. Return the scores that the LMS took."""
    time_machine.move_to(timezone.now(), tick=False)

    def wait(seconds, step=5):
        taken = []
        for _ in range(seconds // step):
            time_machine.shift(timedelta(seconds=step))
            taken += sent(lms)
        return taken

    return wait


def fill_class(lms, linked, size):
    """The first comes by a launch, which makes the column."""
    names, context = [f"s{n}" for n in range(size)], linked.course.contexts.get()
    work(lms, linked, names[0])
    for name in names[1:]:
        user = enrol(linked.course)
        identity = Identity.objects.create(issuer=lms.url, subject=name, user=user)
        context.enrolments.create(identity=identity)
        lms.members.append({"user_id": name, "roles": LEARNER})
        answer(find_or_draw_variant(problem=linked.problem, student=user), "P", "200 W")
    return names


def tries(lms, name):
    return sum(post["userId"] == name for post in lms.posts)


def test_refused_student_backs_off_alone_and_is_named_with_the_reason(lms, linked, wait):
    lms.unknown.add("ana")
    work(lms, linked)
    ben = work(lms, linked, "ben")
    assert sent(lms) == [("c1", "ben", 2, 4)]
    wait(300, step=30)
    # At 0, 30, 90 and 210 seconds.
    assert tries(lms, "ana") == 4
    answer(ben, "R", "0.4 K/W")
    assert (sent(lms), tries(lms, "ana")) == ([("c1", "ben", 3, 4)], 4)
    tab = show_tab(linked)
    assert ("Ana Lms" in tab, lms.flavour.unknown_reason in tab, "Ben Lms" in tab) == (1, 1, 0)
    assert is_warned(linked)
    lms.unknown.clear()
    assert (wait(150, step=30), is_warned(linked)) == ([("c1", "ana", 2, 4)], False)


@only("moodle")
def test_any_number_of_locked_grades_delay_nobody(lms, linked, wait):
    *locked, last = fill_class(lms, linked, MAX_REFUSALS + 3)
    lms.flavour.locked = set(locked)
    assert sent(lms) == [("c1", last, 2, 4)]
    assert show_tab(linked).count("locked in its gradebook") == len(locked)
    lms.flavour.locked.remove(locked[-1])
    lms.posts.clear()
    assert (wait(30, step=30), len(lms.posts)) == ([], MAX_REFUSALS)
    assert wait(60, step=30) == [("c1", locked[-1], 2, 4)]
    lms.flavour.locked.clear()
    assert "could not be sent" not in ask_now(linked)
    assert len(lms.scores) == len(locked) - 1


@pytest.mark.parametrize("status", [401, 404, 500, 503])
def test_score_that_always_breaks_the_platform_delays_no_other(lms, linked, wait, status):
    lms.faults["ana"], lms.line_items = status, [{"id": f"{lms.url}/items/c1"}]
    work(lms, linked)
    ben = work(lms, linked, "ben")
    assert sent(lms) == [("c1", "ben", 2, 4)]
    wait(120, step=30)
    answer(ben, "R", "0.4 K/W")
    assert sent(lms) == [("c1", "ben", 3, 4)]
    assert f"status {status}" in show_tab(linked)


@pytest.mark.parametrize(("path", "each"), [("/token", 1), ("/items/c1/scores", 1 + MAX_FAULTS)])
def test_platform_that_is_down_gets_a_few_calls_ever_more_seldom(lms, linked, wait, path, each):
    names = fill_class(lms, linked, 12)
    lms.broken, lms.calls = {path}, []
    assert (sent(lms), len(lms.calls), is_warned(linked)) == ([], each, True)
    work(lms, linked, "late")
    assert (wait(25), len(lms.calls)) == ([], each)
    wait(1800, step=60)
    assert len(lms.calls) <= 10 * each
    lms.broken = set()
    assert sorted(score[1] for score in wait(3600, step=600)) == sorted([*names, "late"])
    assert not is_warned(linked)


@only("canvas")
def test_throttling_stops_the_batch_and_blames_no_student(lms, linked, wait):
    fill_class(lms, linked, 3)
    lms.flavour.is_throttling = True
    assert (sent(lms), len(lms.posts)) == ([], 1)
    assert ("Rate Limit Exceeded" in (tab := show_tab(linked)), "S0 Lms" in tab) == (True, False)
    lms.flavour.is_throttling = False
    assert len(wait(30)) == 3


@only("canvas")
def test_refusals_that_outlast_a_batch_end_and_are_shown(lms, linked, wait, time_machine):
    fill_class(lms, linked, 6)
    lms.flavour.is_published, take = False, lms.flavour.take

    def take_slowly(*arguments):
        time_machine.shift(timedelta(seconds=7))
        take(*arguments)

    lms.flavour.take = take_slowly
    sent(lms), sent(lms)
    assert [post["userId"] for post in lms.posts] == [f"s{n}" for n in range(6)]
    assert show_tab(linked).count("still unpublished") == 6


def test_warning_ends_with_the_student_who_left(lms, linked):
    lms.unknown.add("ana")
    work(lms, linked)
    assert (sent(lms), is_warned(linked)) == ([], True)
    lms.members.pop()
    ask_now(linked)
    assert not is_warned(linked)


def test_refused_student_who_launches_is_tried_at_once(lms, linked):
    lms.unknown.add("ana")
    work(lms, linked)
    sent(lms)
    lms.unknown.clear()
    lms.launch("ana", custom=linked.custom)
    assert sent(lms) == [("c1", "ana", 2, 4)]


def test_reason_stays_text_and_short(lms, linked):
    lms.unknown.add("ana")
    lms.flavour.unknown_reason = "<b>{no}</b>" + "x" * 5000
    work(lms, linked)
    sent(lms)
    assert "&lt;b&gt;{no}&lt;/b&gt;" + "x" * 189 + "”" in show_tab(linked)


def test_deleted_activity_is_called_once_then_left_until_it_is_restored(lms, linked, wait):
    fill_class(lms, linked, 4)
    lms.line_items, lms.deleted = [{"id": f"{lms.url}/items/c1"}], {"c1"}
    assert (wait(7200, step=600), len(lms.posts)) == ([], 1)
    assert ("no longer has this activity" in show_tab(linked), is_warned(linked)) == (True, False)
    lms.deleted.clear()
    lms.launch("s0", custom=linked.custom)
    assert (len(sent(lms)), "no longer has" in show_tab(linked)) == (4, False)


def test_deleted_activity_gives_way_to_its_successor(lms, linked):
    work(lms, linked)
    lms.deleted.add("c1")
    sent(lms)
    lms.launch("ana", custom=linked.custom, link="second", item=f"{lms.url}/items/second")
    assert (sent(lms), Column.objects.count()) == ([("second", "ana", 2, 4)], 1)


def test_instructor_forgets_a_deleted_activity(lms, linked):
    work(lms, linked)
    lms.deleted.add("c1")
    sent(lms)
    column = Column.objects.get()
    form = {"context": column.context_id, "forget": column.pk}
    page = linked.client.post(f"/courses/{linked.course.pk}/lms/", form, follow=True)
    assert "No activity takes grades yet" in page.text
