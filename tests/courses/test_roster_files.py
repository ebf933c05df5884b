"""Invented people, in the exports of real and of made-up registrars."""

import io
import zipfile
from pathlib import Path

import pytest

from courses.rosters.files import RosterError, open_document
from courses.rosters.reading import Person, read_roster

ROSTERS = Path(__file__).parent.parent / "data/rosters"
ADA, BEN = "Ada|Sample|ada@example.org|", "Ben|Model|ben@example.org|"
ANAIS, BENOIT = "Anaïs|EXEMPLE|anais@example.org|", "Benoît|MODÈLE|benoit@example.org|"
CHLOE = "Chloé|TÉMOIN|chloe@example.org|"


def read(data):
    people = read_roster(data=data.encode() if isinstance(data, str) else data).people
    return [f"{p.first_name}|{p.last_name}|{p.email}|{p.number}" for p in people]


def numbered(one, other):
    return [f"{one}22001234", f"{other}22001235"]


@pytest.mark.parametrize(
    ("name", "people"),
    [
        ("brightspace.csv", numbered(ADA, BEN)),
        ("counter.csv", [ANAIS, BENOIT, CHLOE]),
        ("fenced.csv", [ADA, BEN]),
        ("mac-roman.csv", [BENOIT, CHLOE]),
        ("moodle-grades.csv", numbered(ADA, BEN)),
        ("registrar.csv", numbered(ANAIS, BENOIT)),
        ("scodoc.csv", numbered(ANAIS, BENOIT)),
        ("class.xls", numbered(ANAIS, BENOIT)),
        ("class.ods", [f"{ANAIS}22001234", f"{BENOIT}00123"]),
    ],
)
def test_export_gives_its_students(name, people):
    assert read((ROSTERS / name).read_bytes()) == people


@pytest.mark.parametrize(
    "heading",
    [
        "Lfd. Nr.;Schlüssel;Matrikelnummer;Name;Vorname;E-Mail-Adresse;Studiengang;Geboren",
        "N°;COD_IND;COD_ETU;LIB_NOM_PAT_IND;LIB_PR1_IND;Mél;Filière;Né le",
        "Nº;Id;Código de alumno;Apellidos;Nombre;Correo;Titulación;Fecha",
        "Eil.;Raktas;Kodas;Pavardė;Vardas;Paštas;Kryptis;Gimė",
        "ა;ბ;გ;დ;ე;ვ;ზ;თ",
        "",
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_columns_are_found_in_any_language_and_order(heading, order):
    rows = [
        heading,
        "1;5123;22001234;Sample;Ada;ada@example.org;Physics;20040131",
        "2;5877;22001235;Model;Ben;ben@example.org;Physics;20031205",
    ]
    assert read("\n".join(";".join(r.split(";")[::order]) for r in rows)) == numbered(ADA, BEN)


@pytest.mark.parametrize(
    ("heading", "one", "other"),
    [
        ("Number", "1", "2"),
        ("No.", "002", "001"),
        ("Numéro", "101", "102"),
        ("Sorszám", "17", "42"),
        ("id", "812", "4305"),
        ("user_id", "1234567", "1234999"),
        ("Code postal", "75005", "69003"),
        ("Kontakt", "0612345678", "0798765432"),
    ],
)
def test_counter_or_key_is_no_student_number(heading, one, other):
    text = (
        f"{heading},Name,Email\n{one},Ada Sample,ada@example.org\n{other},Ben Model,ben@example.org"
    )
    assert read(text) == [ADA, BEN]


def test_canvas_id_is_no_student_number_and_its_status_rows_are_named():
    roster = read_roster(
        data=b"Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n,,,,,Muted\n"
        b'    Punti possibili,,,,,10.00\n"Sample, Ada",8123456,,asample,A,3.00\n'
        b'"Student, Test",8123999,,5f3a,A,\n'
    )
    assert roster.people == [Person("Ada", "Sample", username="asample")]
    assert [row.number for row in roster.skipped] == [2, 3, 5]


@pytest.mark.parametrize(
    "last", [",Moyenne générale,,", ",Celkový průměr,,7.00", "Total: 2", "Printed on 3 May 2026"]
)
def test_closing_row_is_no_student(last):
    text = "First name,Last name,Email,Grade\nAda,Sample,ada@example.org,8.00\n"
    assert [row.number for row in read_roster(data=(text + last).encode()).skipped] == [3]


@pytest.mark.parametrize("last", ["Total,44002469", "Yhteensä,44002469", "Average,22001230"])
def test_row_that_adds_up_the_numbers_is_no_student(last):
    text = f"Name,Student number\nAda Sample,22001234\nBen Model,22001235\n{last}"
    assert read(text) == numbered("Ada|Sample||", "Ben|Model||")


def test_last_student_without_an_address_is_a_fault_and_no_closing_row():
    with pytest.raises(RosterError, match=r"Row 3 .*neither"):
        read("First name,Last name,Email,Grade\nAda,Sample,ada@example.org,8.00\nBen,Mean,,7.00")


@pytest.mark.parametrize(
    "text",
    [
        "Here:\n```\n| Name | Email |\n|---|:--|\n| Ada Sample | ada@example.org |\n```\nOk: yes",
        "<html><![x]><table><tr><th>Name<th>Email<tr><td>Ada&nbsp;<b>Sample</b><td>ada@example.org",
        '<?xml version="1.0"?><Table><Row><Cell><Data>Ada Sample</Data></Cell>'
        '<Cell ss:Index="3"><Data>ada@example.org</Data></Cell></Row></Table>',
        "Name,Email\nAda Sample\0,ada@example.org",
        "Name,Email tutor,Private email,Email\nAda Sample,t@x.example,p@x.example,ada@example.org",
    ],
    ids=range(5),
)
def test_other_forms_of_table(text):
    assert read(text) == [ADA]


@pytest.mark.parametrize(
    "number", ["22001234.0", "22.001.234", "22 001 234", '"22,001,234"', "#22001234"]
)
@pytest.mark.parametrize("heading", ["Student number", "Kodas"])
def test_number_as_a_spreadsheet_formats_it(heading, number):
    assert read(f"{heading},Name\n{number},Ada Sample") == ["Ada|Sample||22001234"]


def test_number_with_and_without_zeros_is_one_row():
    assert read("Student number,Name\n123,Ada Sample\n00123,Ada Sample") == ["Ada|Sample||00123"]


def test_open_quotation_mark_swallows_nobody():
    with pytest.raises(RosterError, match="Row 2 has a quotation mark"):
        read('Email,Name\nada@example.org,"Ada\nben@example.org,Ben\n')


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Lefèvre Müller Muñoz N’Diaye"),
        ("mac_roman", "Lefèvre Müller Muñoz Chloé"),
        ("cp850", "Lefèvre Müller Muñoz Chloé"),
        ("cp1250", "Łukasz Dvořák Michał Wiśniewski"),
        ("cp1253", "Παπαδόπουλος Νίκος Μαρία Ελένη"),
        ("cp932", "山田 太郎 佐藤 さくら"),
        ("cp950", "陳 大文 林 美玲"),
    ],
)
def test_code_page_is_told_from_a_few_names(encoding, names):
    rows = [f"{name},{n}@example.org" for n, name in enumerate(names.split())]
    people = read_roster(data="\n".join(["Name,Email", *rows]).encode(encoding)).people
    assert [person.name for person in people] == names.split()


def test_doubtful_code_page_offers_the_right_one():
    data = "Name,Email\nAyşe Yılmaz,a@example.org".encode("cp1254")
    assert "cp1254" in [reading.encoding for reading in open_document(data=data).doubts]
    assert open_document(data=data, encoding="cp1254").sheets[""][1].cells[0] == "Ayşe Yılmaz"


def test_utf8_that_went_through_excel_is_mended():
    assert read("Name,Email\nChloÃ© TÃ‰MOIN,chloe@example.org") == [CHLOE]


def test_small_workbook_with_a_far_cell_is_refused_and_harms_nothing():
    far = (
        '<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
        'table:number-columns-repeated="90" office:value-type="float" office:value="1"/>'
        "</table:table-row></table:table>"
    )
    file = io.BytesIO()
    with zipfile.ZipFile(ROSTERS / "class.ods") as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b"</table:table>", far.encode()))
    with pytest.raises(RosterError, match="too large"):
        read(file.getvalue())


@pytest.mark.parametrize("data", [b"\x89PNG\r\n", bytes(range(256)) * 4], ids=["png", "bytes"])
def test_what_is_no_text_is_refused(data):
    with pytest.raises(RosterError, match="cannot be read"):
        read(data)


@pytest.mark.parametrize(
    "answer", ["20 °C", "5 µm", "3 W/m²·K", "3,2×10³ kg/m³", "½", "2 ± 0,1", "12 m²", "à 20°C"]
)
def test_answer_saved_by_western_excel_keeps_its_signs(answer):
    document = open_document(data=f"copy;Q1.1\nA;{answer}".encode("cp1252"))
    assert (document.encoding, document.sheets[""][1].cells[1]) == ("cp1252", answer)
