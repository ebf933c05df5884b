import pytest

from courses.models import Role, User
from exams.keying import key_in_copy
from grader.models import Submission
from grader.variants import find_or_draw_variant
from operations.personal_data import ErasureError, erase_person, export_person
from tests.support.exams import build, make_exam, print_copies, read_pages
from tests.support.factories import UserFactory, answer, assign, enrol
from tests.support.reading import read_all

pytestmark = pytest.mark.django_db


def test_export_then_erasure_cover_one_student_and_no_other(client):
    homework = assign()
    course = homework.assignment.course
    ana, ben = (enrol(course, first_name=name, last_name="Zed") for name in ("Anastasia", "Ben"))
    for student, text in ((ana, "1 W"), (ben, "2 W")):
        answer(find_or_draw_variant(problem=homework, student=student), "P", text)
    exam = make_exam("paper", course=course)
    run = print_copies(exam, named=True)
    key_in_copy(
        copy=ana.copies.get(), student_id=ana.pk, texts={(exam.problems.get().pk, "P"): "3 W"}
    )
    client.force_login(UserFactory(is_superuser=True))
    url = f"/people/{ana.pk}/"
    assert url in client.get("/people/?q=zed").text
    data = client.get(url).json()
    assert [row["text"] for row in data["submissions"]] == ["1 W", "3 W"]
    assert (data["account"]["first_name"], len(data["grades"]), len(data["copies"])) == (
        "Anastasia",
        1,
        1,
    )

    assert "nothing was erased" in client.post(url, {"username": ben.username}, follow=True).text
    client.post(url, {"username": ana.username})
    assert not User.objects.filter(pk=ana.pk).exists()
    assert [submission.text for submission in Submission.objects.all()] == ["2 W"]
    printed = " ".join(read_pages(bytes(build(run).files.get(name="print.pdf").data)))
    assert ("Anastasia" in printed, "Ben Zed" in printed) == (False, True)


def test_search_reaches_every_match_page_by_page(client):
    for number in range(21):
        UserFactory(username=f"zed{number:02}")
    client.force_login(UserFactory(is_superuser=True))
    assert len(read_all(client.get("/people/?q=zed"), ".list .main")) == 20
    assert read_all(client.get("/people/?q=zed&page=2"), ".list .main") == ["zed20 zed20"]


def test_instructor_is_not_erased():
    teacher = enrol(assign().assignment.course, Role.INSTRUCTOR)
    with pytest.raises(ErasureError):
        erase_person(user=teacher)
    assert len(export_person(user=teacher)["memberships"]) == 1
