import io
import zipfile
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from courses.assignments import choose_parts
from courses.models import Role
from exams.answer_import import import_answers
from exams.keying import KeyingError
from exams.pile import Pile, measure_pile
from exams.printing import name_file, rebuild_run
from grader.models import Variant
from grader.regrading import advance_regrade, confirm_regrade, start_regrade
from grader.reports.gradebook import tabulate_scores
from problems.publishing import publish_template
from tests.support.exams import build, make_exam, print_copies, read_pages
from tests.support.factories import WALL, enrol
from tests.support.reading import parse, read_all

pytestmark = pytest.mark.django_db


@pytest.fixture
def exam(client):
    exam = make_exam("paper")
    exam.ana, exam.ben = (enrol(exam.course, username=name) for name in ("ana", "ben"))
    client.force_login(enrol(exam.course, Role.ASSISTANT))
    return exam


def scores(exam):
    return [row.score for row in tabulate_scores(course=exam.course).rows]


def key_in(client, copy, student, by_hand=(), **texts):
    item = copy.run.assignment.problems.get().pk
    data = {f"a-{item}-{part}": text for part, text in texts.items()}
    data |= {f"points:a-{item}-{part}": points for part, points in dict(by_hand).items()}
    return client.post(f"/c/{copy.code}", {**data, "student": student.pk}, follow=True).text


def regrade(exam, source):
    version = publish_template(source=source)
    started = start_regrade(assignment=exam, version=version, by=exam.ana)
    for _ in range(2):
        while advance_regrade(regrade_id=started.pk):
            pass
        confirm_regrade(regrade=started, nobody_loses=False, reason="", by=exam.ana)


def test_keyed_answers_follow_through_until_the_markers_typo_is_mended(client, exam):
    copy = print_copies(exam, spares=1, lang="fr").copies.get()
    assert "Follows through" in key_in(client, copy, exam.ana, R="0,5 K/W", P="160 W")
    assert scores(exam) == [Decimal("1.5"), 0]
    key_in(client, copy, exam.ana, R="0,4 K/W")
    assert scores(exam) == [1, 0]
    key_in(client, copy, exam.ana, by_hand={"E": "0,5"})
    assert scores(exam) == [Decimal("1.5"), 0]


def test_next_copy_is_the_first_unmarked_one_further_down_the_pile(client, exam):
    first, second, third = print_copies(exam, spares=1, named=True).copies.order_by("number")
    key_in(client, second, exam.ben)
    assert measure_pile(assignment_id=exam.pk) == Pile(3, 1, first.code)
    assert measure_pile(assignment_id=exam.pk, after=second) == Pile(3, 1, third.code)
    key_in(client, third, enrol(exam.course))
    assert measure_pile(assignment_id=exam.pk, after=third) == Pile(3, 2, first.code)
    key_in(client, first, exam.ana)
    assert measure_pile(assignment_id=exam.pk, after=first) == Pile(3, 3, "")


def test_marker_is_shown_what_is_unreadable_and_what_is_left(client, exam):
    first, second, _ = print_copies(exam, spares=1, named=True).copies.order_by("number")
    key_in(client, first, exam.ana, R="0.4 K/W", P="200 wats)")
    key_in(client, second, exam.ben, R="0.4 K/W")
    page = client.get(f"/c/{first.code}?saved")
    assert read_all(page, ".marked .notice") == ["Unreadable, so check what was typed: 1.2"]
    assert read_all(page, ".verdict strong") == ["✓ Correct", "? Unreadable"]
    assert read_all(page, ".pile") == ["Copies marked: 2 of 3"]
    listing = client.get(f"/exams/{exam.pk}/copies/")
    assert read_all(listing, "tbody .pill") == ["1 unreadable answer", "Copy marked", "To mark"]


def test_focus_is_where_the_marker_types_next(client, exam):
    named, _, spare = print_copies(exam, spares=1, named=True).copies.order_by("number")
    paths = (f"/exams/{exam.pk}/copies/", f"/c/{spare.code}", f"/c/{named.code}")
    focused = [
        [field["name"] for field in parse(client.get(path)).select("[autofocus]")]
        for path in (*paths, f"/c/{named.code}?saved")
    ]
    assert focused == [["code"], ["student"], [f"a-{exam.problems.get().pk}-R"], ["code"]]


def test_printing_says_how_many_students_have_no_copy(client, exam):
    print_copies(exam, named=True)
    enrol(exam.course)
    client.force_login(enrol(exam.course, Role.INSTRUCTOR))
    assert read_all(client.get(f"/exams/{exam.pk}/printing/"), ".lead-in") == [
        "1 student has no copy yet. Each copy has its own values."
    ]


def test_refused_copy_stores_nothing_and_keeps_what_was_typed(client, exam):
    copy = print_copies(exam, spares=1).copies.get()
    page = key_in(client, copy, exam.ana, by_hand={"P": "9"}, R="0.4 K/W")
    assert "1.2. Give between 0" in page
    assert 'value="0.4 K/W"' in page
    assert Variant.objects.count() == 0


def test_copy_given_to_the_wrong_student_can_be_moved(client, exam):
    first, second = print_copies(exam, spares=2).copies.all()
    key_in(client, first, exam.ana, P="200 W")
    assert f"already has the copy {first.code}" in key_in(client, second, exam.ana, R="1 K/W")
    key_in(client, first, exam.ben)
    assert scores(exam) == [0, 2]
    client.post(f"/c/{first.code}", {"unmark": ""})
    assert scores(exam) == [0, 0]


def test_code_is_found_as_typed_and_a_typo_is_named(client, exam):
    code = print_copies(exam, spares=1).copies.get().code
    url = f"/exams/{exam.pk}/copies/"
    assert client.get(url, {"code": code.lower().replace("-", "")})["Location"] == f"/c/{code}"
    assert "mistyped" in client.get(url, {"code": code[:-1]}).text


def test_reprint_is_the_same_while_keys_and_marks_follow_a_regrade(client, exam):
    problem = exam.problems.get()
    choose_parts(problem=problem, version=problem.version, points={"P": Decimal(5)})
    run = print_copies(exam, named=True)
    first, second = run.copies.order_by("number")
    before = {file.name: bytes(file.data) for file in run.files.all()}
    key_in(client, first, exam.ana, P="400 W")
    regrade(exam, WALL.replace("dT/R", "2*dT/R").replace("Power.", "Mended."))
    key_in(client, second, exam.ben, P="400 W")
    assert scores(exam) == [5, 5]
    rebuild_run(run=run)
    after = {file.name: bytes(file.data) for file in build(run).files.all()}
    assert after[f"copies/{name_file(first)}"] == before[f"copies/{name_file(first)}"]
    assert "400" in read_pages(after[f"keys/{name_file(first)}"])[0]
    archive = client.get(f"/exams/{exam.pk}/printing/{run.pk}/keys.zip").getvalue()
    assert sorted(zipfile.ZipFile(io.BytesIO(archive)).namelist()) == [
        f"keys/{name_file(copy)}" for copy in (first, second)
    ]


def test_filled_blank_table_reaches_the_gradebook(client, exam, django_capture_on_commit_callbacks):
    print_copies(exam, spares=2)
    book = load_workbook(io.BytesIO(client.get(f"/exams/{exam.pk}/copies/blank.xlsx").content))
    for place, text in {
        "F1": "Remarks",
        "F2": "Neat",
        "B2": "Ben",
        "C2": "0.5 K/W",
        "D2": "160 W",
        "E2": "6",
    }.items():
        book.active[place] = text
    book.save(file := io.BytesIO())
    file.seek(0)
    with django_capture_on_commit_callbacks(execute=True):
        client.post(f"/exams/{exam.pk}/copies/", {"file": file})
    assert scores(exam) == [0, Decimal("1.5")]
    assert "1 unreadable answer" in client.get(f"/exams/{exam.pk}/copies/").text


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("AAAA-AAAB,ben,1 W,", "mistyped"),
        ("{first},ben,1 W,", "repeated"),
        ("{second},nobody,1 W,", "Name one student"),
        ("{second},,1 W,", "Name one student"),
        ("{second},ana,1 W,", "already has the copy"),
        ("{second},ben,,1 W", "no question Q2.1"),
        ("{second},ben,,1,5 W", "more cells"),
    ],
)
def test_bad_row_is_named_and_nothing_is_imported(exam, row, cause):
    first, second = (copy.code for copy in print_copies(exam, spares=2).copies.all())
    table = (
        f"Copie,Étudiant,Q1.2,Q2.1\n{first},ana,200 W,\n{row.format(first=first, second=second)}"
    )
    with pytest.raises(KeyingError, match=f"Row 3 .*{cause}"):
        import_answers(assignment=exam, data=table.encode("cp1252"))
    assert Variant.objects.count() == 0


@pytest.mark.parametrize("data", [b"x" * 2_000_001, b"a,b\n" * 5001], ids=["bytes", "rows"])
def test_oversize_table_gets_advice_of_its_own(exam, data):
    with pytest.raises(KeyingError, match=r"^The table of answers is over 2 MB or 5000 rows"):
        import_answers(assignment=exam, data=data)


def test_student_is_found_by_a_number_that_lost_its_zeros(exam):
    exam.course.memberships.filter(user__username="ana").update(number="00123")
    copy = print_copies(exam, spares=1).copies.get()
    import_answers(assignment=exam, data=f"copy,student,Q1.2\n{copy.code},123,200 W".encode())
    copy.refresh_from_db()
    assert copy.student.username == "ana"
