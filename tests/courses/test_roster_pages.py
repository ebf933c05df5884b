import pytest
from bs4 import BeautifulSoup
from django.core.files.uploadedfile import SimpleUploadedFile

from courses.models import Membership, Role, User
from courses.people.accounts import password_path
from tests.support.factories import CourseFactory, UserFactory, enrol

pytestmark = pytest.mark.django_db

HEADING = "First name,Last name,Email,Student number\n"
ADA = "Ada,Sample,ada@example.org,00123"


class Office:
    """An instructor at the roster's pages, who sends forms as a browser does."""

    def __init__(self, client):
        self.client, self.course = client, CourseFactory()
        self.teacher = enrol(self.course, Role.INSTRUCTOR)
        client.force_login(self.teacher)

    def send(self, data):
        fields = (
            {"text": data} if isinstance(data, str) else {"file": SimpleUploadedFile("a", data)}
        )
        return self.show(self.client.post(f"/courses/{self.course.pk}/roster/", fields))

    def submit(self, **changes):
        form, fields = self.page.select_one("form[action$='confirm/']"), {}
        for each in form.select("input[type=hidden], input[checked], option[selected]"):
            name = each.get("name") or each.parent["name"]
            fields.setdefault(name, []).append(each.get("value", "on"))
        fields |= {name.replace("use_", "use-"): value for name, value in changes.items()}
        return self.show(self.client.post(form["action"], fields, follow=True))

    def take(self, rows):
        self.send(HEADING + rows)
        return self.submit()

    def show(self, response):
        self.page = BeautifulSoup(response.text, "html.parser")
        return " ".join(self.page.main.get_text().split())

    @property
    def students(self):
        members = self.course.memberships.filter(role=Role.STUDENT).order_by("pk")
        return [
            f"{m.user.first_name},{m.user.last_name},{m.user.email},{m.number}" for m in members
        ]


@pytest.fixture
def office(client):
    return Office(client)


def test_columns_are_changed_without_a_new_upload_and_remembered(office):
    text = "Alpha,Beta,Gamma,Delta\nAda Sample,ada@example.org,22001234,55009876"
    assert "Columns left out: Delta" in office.send(text)
    assert "Nothing was imported yet" in office.submit(use_2="none", use_3="number")
    assert office.students == []
    office.submit()
    assert office.students == ["Ada,Sample,ada@example.org,55009876"]

    office.course = CourseFactory()
    Membership.objects.create(course=office.course, user=office.teacher, role=Role.INSTRUCTOR)
    shown = office.send("BETA;Gamma;Delta;Alpha\nben@example.org;22001235;55009877;Ben Model")
    assert "as chosen for an earlier list" in shown
    office.submit()
    assert office.students == ["Ben,Model,ben@example.org,55009877"]
    assert "Columns left out: Delta" in Office(office.client).send(text)


def test_list_with_no_known_column_can_still_be_mapped(office):
    assert "No column of" in office.send("Alpha,Beta\nAda Sample,as\nBen Model,bm")
    assert "Ben Model,bm" in office.page.textarea.text
    office.submit(heading="1", update="")
    office.submit(use_0="full_name", use_1="username", update="")
    office.submit()
    assert User.objects.get(username="bm").last_name == "Model"


def test_doubtful_encoding_is_asked(office):
    shown = office.send(f"{HEADING}Ayşe,Yılmaz,a@example.org,".encode("cp1254"))
    assert "Which of these spells the names right?" in shown
    office.submit(encoding="cp1254", update="")
    office.submit()
    assert office.students == ["Ayşe,Yılmaz,a@example.org,"]


def test_altered_list_is_not_imported(office):
    office.send(HEADING + ADA)
    assert "out of date" in office.submit(list="x")
    assert office.students == []


@pytest.mark.parametrize("numbers", [("00123", "123"), ("123", "00123")])
def test_number_is_one_student_and_keeps_its_zeros(office, numbers):
    for number in numbers:
        office.take(f"Ada,Sample,,{number}")
    assert office.students == ["Ada,Sample,,00123"]


def test_number_finds_whoever_has_it_as_a_username(office):
    enrol(office.course, username="22001234")
    office.take("Ada,Sample,,22001234")
    assert office.students == ["Ada,Sample,,22001234"]


def test_course_that_already_holds_both_numbers_still_imports(office):
    for number in ("00123", "123"):
        enrol(office.course, first_name="Ada", last_name="Sample").memberships.update(number=number)
    assert "same number, same name" in office.take("Ada,Sample,,123")
    assert len(office.students) == 2


def test_later_list_corrects_a_name_and_an_address(office, client):
    office.take("Ada,Sampel,old@example.org,00123")
    link = password_path(user=User.objects.get(first_name="Ada"))
    shown = office.send(f"{HEADING}Ada,Sample,ada@example.org,123")
    assert "Sampel, Ada → Sample, Ada" in shown
    assert "old@example.org → ada@example.org" in shown
    assert "2 names or addresses were corrected" in office.submit()
    assert office.students == [ADA]
    assert User.objects.get(first_name="Ada").username == "ada@example.org"
    assert client.get(link).status_code == 404


@pytest.mark.parametrize(
    ("row", "remark"),
    [
        ("ADA,SAMPLE,ada@example.org,00123", "same name another way"),
        ("Bob,Sample,bob@example.org,00123", "name differs too"),
        ("Jo,Other,,00123", "quite another"),
        (",,,00123", "already in the course"),
    ],
)
def test_doubtful_correction_is_shown_and_not_ticked(office, row, remark):
    office.take(ADA)
    assert remark in office.send(HEADING + row)
    office.submit()
    assert office.students == [ADA]


def test_whoever_typed_a_number_gets_its_address_only_by_a_tick(office):
    joiner = enrol(office.course, first_name="Ada", last_name="Sample", password="chosen")
    joiner.memberships.update(number="123")
    office.take(ADA)
    assert office.students == ["Ada,Sample,,00123"]
    office.send(HEADING + ADA)
    office.submit(accept=f"address-{joiner.pk}")
    assert office.students == [ADA]


def make_shared(user):
    Membership.objects.create(course=CourseFactory(), user=user, role=Role.STUDENT)


def make_assistant_elsewhere(user):
    Membership.objects.create(course=CourseFactory(), user=user, role=Role.ASSISTANT)


def make_staff(user):
    User.objects.filter(pk=user.pk).update(is_staff=True)


def take_the_address(user):
    UserFactory(email="New@example.org")


@pytest.mark.parametrize(
    "bar", [make_shared, make_assistant_elsewhere, make_staff, take_the_address]
)
def test_address_is_not_changed_where_it_would_open_more(office, client, bar):
    office.take(ADA)
    ada = User.objects.get(first_name="Ada")
    bar(ada)
    reason = "Another account has" if bar is take_the_address else "site's administrator"
    assert reason in office.send(f"{HEADING}Ada,Sample,new@example.org,00123")
    office.submit(accept=f"address-{ada.pk}")
    fields = {"first_name": "Ada", "last_name": "Sample", "email": "new@example.org"}
    client.post(f"/courses/{office.course.pk}/people/{ada.pk}/account/", fields)
    assert office.students == [ADA]


def test_page_corrects_a_shared_students_name_and_the_administrator_their_address(office, client):
    office.take(ADA)
    ada = User.objects.get(first_name="Ada")
    make_shared(ada)
    fields = {"first_name": "Adah", "last_name": "Sample", "email": "New@example.org"}
    client.post(f"/courses/{office.course.pk}/people/{ada.pk}/account/", fields)
    assert office.students == ["Adah,Sample,ada@example.org,00123"]
    client.force_login(UserFactory(is_superuser=True))
    page = client.post(f"/people/{ada.pk}/account/", fields, follow=True).text
    assert "They now sign in as new@example.org" in page


def test_number_cannot_be_given_twice_by_dropping_its_zeros(office, client):
    office.take(ADA)
    url = f"/courses/{office.course.pk}/people/{enrol(office.course).pk}/"
    assert "Someone else" in client.post(url, {"role": "student", "number": "123"}).text


def test_people_page_points_out_twins_but_not_namesakes(office):
    enrol(office.course, first_name="SAMPLE", last_name="Adá")
    shown = office.take(f"{ADA}\nBen,Model,b1@example.org,7001\nBen,Model,b2@example.org,7002")
    assert shown.count("Compare and merge") == 1
    assert "Ada Sample (ada@example.org), SAMPLE Adá" in shown
