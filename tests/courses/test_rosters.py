import io
import zipfile

import pytest
from openpyxl import Workbook

from courses.models import Membership, Role, User
from courses.rosters.changes import import_roster, plan_import
from courses.rosters.files import RosterError
from courses.rosters.reading import Person, read_roster
from tests.support.factories import CourseFactory, answer, enrol, make_variant

ZOE = Person("Zoé", "Lefèvre", "zoe@example.org", "00123")
JO = Person("Jo", "O'Hara", "jo@example.org", "00456")
PLAIN = """First name,Last name,Email,Student number
Zoé,Lefèvre,zoe@example.org,00123
Jo,O'Hara,jo@example.org,00456
"""


def read(data):
    return read_roster(data=data.encode() if isinstance(data, str) else data)


def workbook():
    book = Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Class")
    for row in (["Group A"], [], ["NOM", "Prénom", "N° étudiant", "Courriel"]):
        sheet.append(row)
    sheet.append(["Lefèvre", "Zoé", 123, "zoe@example.org"])
    sheet.append(["O'Hara", "Jo", "00456", "jo@example.org"])
    sheet["C4"].number_format = "00000"
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize(
    "data",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        PLAIN.encode("utf-16-le"),
        PLAIN.replace(",", ";").encode("cp1252"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        PLAIN.replace("\n", "\r"),
        "Class list, autumn\n\n" + PLAIN.replace("\n", "\n,,,\n"),
        PLAIN.replace("00123", '"=""00123"""').replace("00456", "'00456").replace("zoe@", " ZOE@"),
        PLAIN.partition("\n")[2],
        PLAIN + PLAIN,
        "PRÉNOM;NOM;ADRESSE DE COURRIEL;NUMÉRO D’IDENTIFICATION\n"
        + PLAIN.partition("\n")[2].replace(",", ";"),
        '"First name","Last name","ID number","Email address",Groups\n'
        'Zoé,Lefèvre,00123,zoe@example.org,"A, B"\n'
        "Jo,O'Hara,00456,jo@example.org,\n",
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n"
        '"    Points Possible",,,,,10.00\n'
        '"Lefèvre, Zoé",81,00123,zoe@example.org,A,\n'
        '"O\'Hara, Jo",82,00456,jo@example.org,A,\n'
        '"Student, Test",99,,5f3a,A,\n',
        workbook(),
    ],
    ids=range(15),
)
def test_list_as_people_save_it(data):
    assert read(data).people == [ZOE, JO]


@pytest.mark.parametrize(
    ("text", "people"),
    [
        (
            "a@example.org; b@example.org",
            [Person(email="a@example.org"), Person(email="b@example.org")],
        ),
        ("Marie Curie <m@example.org>\n", [Person("Marie", "Curie", "m@example.org")]),
        ("Nom;Matricule\nDE LA TOUR Anne;007\n", [Person("Anne", "DE LA TOUR", number="007")]),
    ],
)
def test_short_lists(text, people):
    assert read(text).people == people


def test_every_bad_row_is_named():
    rows = [
        "A,B,not-an-address,1",
        "C,D,,",
        "E,F,e@example.org,00123",
        'G,H,g@example.org,"1,2E+11"',
        "I,J, Jr,i@example.org,9",
    ]
    with pytest.raises(RosterError) as caught:
        read(PLAIN + "\n".join(rows))
    expected = ["is not an e-mail", "neither", "of row 2", "has rounded", "more cells"]
    assert len(caught.value.messages) == 5
    for number, (message, cause) in enumerate(zip(caught.value.messages, expected, strict=True), 4):
        assert message.startswith(f"Row {number} (")
        assert cause in message


def bomb():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", bytes(50_000_000))
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "no student"),
        (lambda: b"Ann\nBob\n", "No column"),
        (lambda: b"\xd0\xcf\x11\xe0 old Excel", "Save it as CSV or xlsx"),
        (lambda: workbook()[:2000], "Save it as CSV or xlsx"),
        (lambda: PLAIN.encode() + PLAIN.encode("cp1252"), "is not text in"),
        (lambda: b"x" * 2_000_001, "over 2 MB"),
        (lambda: b"a@example.org\n" * 5001, "over 5000 rows"),
        (bomb, "too large"),
    ],
)
def test_unusable_file_is_refused(make, cause):
    with pytest.raises(RosterError, match=cause):
        read(make())


@pytest.mark.django_db
def test_import_reuses_accounts_and_a_second_one_changes_nothing():
    course, known = (
        CourseFactory(),
        enrol(CourseFactory(), email="Zoe@example.org", first_name="Z."),
    )
    teacher = enrol(course, Role.INSTRUCTOR, email="t@example.org")
    people = [ZOE, JO, Person(number="007"), Person(email="t@example.org")]
    assert len(plan_import(course=course, people=people).new) == 3
    assert course.memberships.count() == 1
    import_roster(course=course, people=people, drops_absent=True)
    assert len(import_roster(course=course, people=people, drops_absent=True).unchanged) == 4
    assert [(m.user.username, m.number, m.role) for m in course.memberships.order_by("pk")] == [
        (teacher.username, "", "instructor"),
        (known.username, "00123", "student"),
        ("jo@example.org", "00456", "student"),
        ("007", "007", "student"),
    ]
    assert User.objects.get(pk=known.pk).first_name == "Z."


@pytest.mark.django_db
def test_dropped_student_comes_back_with_their_work():
    variant = make_variant()
    answer(variant, "P", "200 W")
    course = variant.problem.assignment.course
    course.memberships.update(number="007")
    import_roster(course=course, people=[JO], drops_absent=True)
    assert not Membership.objects.get(number="007").is_active
    import_roster(course=course, people=[Person(number="007")], drops_absent=False)
    assert (
        Membership.objects.get(number="007", is_active=True).user.variants.get().submissions.count()
        == 1
    )


@pytest.mark.django_db
def test_clash_with_a_member_imports_nothing():
    course = CourseFactory()
    import_roster(course=course, people=[ZOE], drops_absent=False)
    with pytest.raises(RosterError, match="someone else"):
        import_roster(
            course=course,
            people=[JO, Person(email="x@example.org", number="00123")],
            drops_absent=True,
        )
    assert User.objects.count() == 1


@pytest.mark.parametrize(("name", "encoding"), [("Лура", "cp1251"), ("董钢", "gbk")])
def test_code_page_in_doubt_is_refused_where_nobody_can_be_asked(name, encoding):
    with pytest.raises(RosterError, match=f"in doubt.*{name}.*Save it as CSV UTF-8"):
        read_roster(data=f"Name,Email\n{name},a@example.org".encode(encoding))
