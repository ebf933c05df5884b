from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Extension, Membership, Role, User
from courses.practice import set_practice
from exams.keying import key_in_copy, unmark_copy
from exams.sittings import Edit, add_time, close_sitting, save_answers, start_sitting
from grader.models import Submission
from grader.practice import draw_new_values, find_or_draw_practice
from grader.scoring.scores import score_variant
from grader.variants import find_or_draw_variant, find_variant
from lms.models import Identity
from operations.merging.accounts import merge_accounts, preview_merge
from operations.merging.rows import list_relations, list_unique_keys, name_relation
from operations.merging.rules import RULES, MergeError
from problems.authoring.drafts import BLANK, start_problem
from solver.marking.marks import Answer
from tests.support.exams import make_exam, print_copies
from tests.support.factories import CourseFactory, UserFactory, answer, assign, enrol
from tests.support.reading import read_all

pytestmark = pytest.mark.django_db


def test_every_foreign_key_to_user_has_a_rule():
    """A new one needs its line in operations/merging/rules.py, with a `join` if it is unique."""
    relations = {name_relation(relation): relation for relation in list_relations(User)}
    assert relations.keys() == RULES.keys()
    unique = {name for name, relation in relations.items() if list_unique_keys(relation)}
    assert unique == {name for name, rule in RULES.items() if rule.join}


class Pair:
    """Ada came by roster, and then from the LMS."""

    def __init__(self):
        self.problem = assign()
        self.course = self.problem.assignment.course
        self.by = enrol(self.course, Role.INSTRUCTOR)
        name = {"first_name": "Ada", "last_name": "Sample"}
        address = {"username": "ada@example.org", "email": "ada@example.org"}
        self.kept = enrol(self.course, **name, **address, password="!none")
        self.other = enrol(self.course, **name, username="lms-1", password="lms$1")
        self.url = f"/courses/{self.course.pk}/people/merge/"
        self.url += f"?keep={self.kept.pk}&absorb={self.other.pk}"

    def draw(self, user):
        return find_or_draw_variant(problem=self.problem, student=user)

    def merge(self, **options):
        return merge_accounts(kept=self.kept, other=self.other, by=self.by, **options)

    def sit(self, exam, user, closes=True):
        sitting = start_sitting(assignment=exam, member=user.memberships.get())
        edit = Edit(exam.problems.get().pk, Answer("P", "200 W", "en"), timezone.now())
        save_answers(sitting=sitting, edits=[edit], at=timezone.now())
        if closes:
            close_sitting(sitting_id=sitting.pk, early=True)


@pytest.fixture
def pair():
    return Pair()


def test_page_says_what_will_move_and_then_moves_it(client, pair):
    pair.draw(pair.kept)
    answer(pair.draw(pair.other), "P", "200 W")
    Identity.objects.create(issuer="https://lms.example", subject="7", user=pair.other)
    pair.kept.memberships.update(number="123")
    pair.other.memberships.update(number="00123", extra_time=Decimal("0.25"))
    later = timezone.now() + timedelta(days=30)
    homework = pair.problem.assignment
    Extension.objects.create(assignment=homework, student=pair.kept, extra_attempts=2)
    Extension.objects.create(assignment=homework, student=pair.other, due_at=later)
    client.force_login(pair.by)
    assert {"Answers 1", "LMS identities 1"} <= set(read_all(client.get(pair.url), ".facts div"))
    assert (pair.other.variants.count(), pair.kept.variants.count()) == (1, 1)

    assert "The accounts are merged" in client.post(pair.url, follow=True).text
    assert not User.objects.filter(pk=pair.other.pk).exists()
    assert score_variant(variant=pair.kept.variants.get()).score == 2
    member, extension = pair.kept.memberships.get(), Extension.objects.get()
    assert (member.number, member.extra_time) == ("00123", Decimal("0.25"))
    assert (extension.student, extension.due_at, extension.extra_attempts) == (pair.kept, later, 2)
    assert Identity.objects.get().user.username == "ada@example.org"


def test_work_answered_twice_is_kept_and_needs_a_word(client, pair):
    answer(pair.draw(pair.kept), "R", "0.4 K/W")
    answer(pair.draw(pair.other), "P", "200 W")
    client.force_login(pair.by)
    page = client.post(pair.url).text
    assert "Nothing was merged" in page
    assert "keep the score of 1, and set aside the score of 2" in page
    client.post(pair.url, {"accept": pair.problem.pk})
    assert Submission.objects.filter(variant__student=pair.kept).count() == 2
    assert score_variant(variant=pair.draw(pair.kept)).score == 1


def test_practice_of_both_is_kept(pair):
    set_practice(course=pair.course, version=pair.problem.version, is_open=True)
    problem = pair.course.assignments.get(is_practice=True).problems.get()
    for user in (pair.kept, pair.other):
        first = find_or_draw_practice(problem=problem, student=user)
        for variant in (first, draw_new_values(current=first)):
            answer(variant, "P", "1 W")
    assert pair.merge().contests == []
    rounds = problem.variants.filter(student=pair.kept).order_by("round")
    assert [(each.round, each.submissions.count()) for each in rounds] == [(n, 1) for n in range(4)]


def test_sitting_replaces_one_that_only_held_extra_time(pair):
    exam = make_exam("online", course=pair.course)
    add_time(assignment=exam, student_ids=[pair.kept.pk], minutes=5, reopens=False)
    find_or_draw_variant(problem=exam.problems.get(), student=pair.kept)
    pair.sit(exam, pair.other)
    pair.merge()
    assert pair.kept.sittings.get().answers.get().text == "200 W"
    variant = find_variant(problem=exam.problems.get(), student=pair.kept)
    assert variant.submissions.get().text == "200 W"


def test_exam_under_way_or_sat_twice_is_refused(pair):
    exam = make_exam("online", course=pair.course)
    pair.sit(exam, pair.other, closes=False)
    with pytest.raises(MergeError, match="is sitting “Final”"):
        pair.merge()
    close_sitting(sitting_id=pair.other.sittings.get().pk, early=True)
    pair.sit(exam, pair.kept)
    with pytest.raises(MergeError, match="Both accounts have sat “Final”"):
        pair.merge()


def test_marked_copy_counts_once_the_other_is_unmarked(pair):
    exam = make_exam("paper", course=pair.course)
    print_copies(exam, named=True)
    problem = exam.problems.get()
    for user, text in ((pair.kept, "1 W"), (pair.other, "2 W")):
        key_in_copy(copy=user.copies.get(), student_id=user.pk, texts={(problem.pk, "P"): text})
    with pytest.raises(MergeError, match="Unmark one"):
        pair.merge()
    unmark_copy(copy=pair.kept.copies.get())
    pair.merge()
    assert find_variant(problem=problem, student=pair.kept).submissions.get().text == "2 W"
    assert (pair.kept.copies.count(), Submission.objects.count()) == (2, 2)


def test_whoever_had_a_password_still_signs_in_with_it(pair):
    pair.other.username = "ada7"
    pair.other.set_password("a long phrase")
    pair.other.save()
    pair.merge()
    user = User.objects.get(pk=pair.kept.pk)
    assert (user.username, user.email) == ("ada7", "ada@example.org")
    assert user.check_password("a long phrase")


@pytest.mark.parametrize("which", ["kept", "other"])
def test_account_that_opens_anothers_course_is_the_administrators_to_merge(client, pair, which):
    Membership.objects.create(course=CourseFactory(), user=getattr(pair, which), role=Role.STUDENT)
    client.force_login(pair.by)
    assert "administrator can merge" in client.post(pair.url).text
    client.force_login(UserFactory(is_superuser=True))
    client.post("/people/merge/?keep=ada@example.org&absorb=lms-1")
    assert pair.kept.memberships.count() == 2
    assert not User.objects.filter(pk=pair.other.pk).exists()


def test_stranger_to_the_course_cannot_be_chosen(client, pair):
    client.force_login(pair.by)
    stranger = UserFactory()
    client.post(pair.url.replace(f"absorb={pair.other.pk}", f"absorb={stranger.pk}"))
    assert User.objects.filter(pk=stranger.pk).exists()


def test_administrator_merges_two_instructors_with_their_problems(pair):
    admin, twin = UserFactory(is_superuser=True), UserFactory()
    problem = start_problem(source=BLANK, owner_id=pair.by.pk)
    with pytest.raises(MergeError, match="must be the one that is kept"):
        preview_merge(kept=twin, other=admin, by=admin)
    with pytest.raises(MergeError, match="two different"):
        preview_merge(kept=twin, other=twin, by=admin)
    assert merge_accounts(kept=twin, other=pair.by, by=admin).user.is_staff
    problem.refresh_from_db()
    assert (problem.owner, twin.memberships.get().role) == (twin, Role.INSTRUCTOR)
