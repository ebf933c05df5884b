"""What a column's heading suggests. Its contents then confirm it, or stand in for it."""

import re
import unicodedata
from dataclasses import dataclass
from enum import StrEnum, auto

from solver.notation.characters import strip_accents


class Hint(StrEnum):
    EMAIL = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    SECOND_SURNAME = auto()
    FULL_NAME = auto()
    REVERSED_NAME = auto()
    NAME = auto()
    """A whole name alone, and the other half beside a first or a last name."""
    NUMBER = auto()
    ANY_NUMBER = auto()
    """A student number, a row counter or a database's key."""
    USERNAME = auto()
    OTHER = auto()
    UNKNOWN = auto()


@dataclass(frozen=True)
class Meaning:
    hint: Hint
    rank: int = 1000
    """Of two columns that fit, the lower wins."""


def fold(heading: str) -> str:
    """Without case, accents, spaces or signs."""
    return re.sub(r"[\W_]", "", strip_accents(unicodedata.normalize("NFKC", heading)).casefold())


_WHOLE = {
    Hint.EMAIL: "email emailaddress adressedecourriel courriel adressecourriel adresseemail "
    "adressemail mail mel adresseelectronique studentemail emailetudiant mailetudiant primaryemail "
    "emailadresse emailadres correo correoelectronico direcciondecorreo epost eposta sahkoposti "
    "メールアドレス メール 邮箱 电子邮件 電子郵件 이메일 почта",
    Hint.FIRST_NAME: "firstname prenom prenoms givenname givennames forename forenames first "
    "prenomusuel libpr1ind fname vorname vornamen rufname nombres primeironome nomeproprio prenume "
    "voornaam roepnaam fornavn förnamn etunimi etunimet imię imiona jméno křestníjméno meno "
    "keresztnév utónév ime ad adı имя імя όνομα 名 名字 이름 tên preferredname",
    Hint.LAST_NAME: "lastname surname familyname nomdefamille nomdusage nomusuel nompatronymique "
    "nomdenaissance libnompatind last lname nachname familienname zuname apellidos apellido "
    "primerapellido apellidopaterno apellido1 cognoms cognome sobrenome apelido achternaam "
    "efternavn etternavn efternamn sukunimi nazwisko příjmení priezvisko vezetéknév családnév "
    "prezime priimek soyad soyadı фамилия прізвище επώνυμο 姓 姓氏 성 họ",
    Hint.SECOND_SURNAME: "segundoapellido apellidomaterno apellido2",
    Hint.FULL_NAME: "fullname nomcomplet studentname student etudiant etudiante eleve apprenant "
    "prenomnom prenometnom vollständigername vornamenachname nombrecompleto nombreyapellidos "
    "alumno estudiante nomecompleto aluno studente nomeecognome imięinazwisko adsoyad adısoyadı "
    "氏名 名前 学生氏名 姓名 성명",
    Hint.REVERSED_NAME: "nometprenom nomprenom nomprenoms nometprenoms lastnamefirstname "
    "sortablename namevorname nachnamevorname apellidosynombre apellidosynombres apellidosnombre "
    "cognomeenome cognomenome nazwiskoiimię фио піб ονοματεπώνυμο",
    Hint.NAME: "name nom nombre nome naam navn namn nimi név nume",
    Hint.NUMBER: "idnumber numerodidentification sisuserid studentsisid sisid orgdefinedid "
    "studentnumber studentno numeroetudiant numerodetudiant noetudiant netudiant ndetudiant "
    "numetudiant codeetudiant codenip nip codetu codeapprenant numeroapogee codeapogee matricule "
    "codepermanent studentid idetudiant matrikelnummer matrikelnr matrnr mtknr idnummer "
    "númerodeid nia niu numeralbumu nralbumu nrindeksu učo neptunkód opiskelijanumero öğrencino "
    "öğrencinumarası rollno rollnumber regno registrationnumber emplid sciper 学籍番号 学生番号 "
    "学号 學號 학번 ine codeine nine",
    Hint.ANY_NUMBER: "number numero num no n nr nummer id code codigo 番号 编号",
    Hint.USERNAME: "username nomdutilisateur sisloginid loginid login identifiant netid "
    "benutzername anmeldename benutzerkennung nombredeusuario usuario gebruikersnaam логин",
    Hint.OTHER: "etudid codind userid uid uuid guid pk key rowid recordid dbid index row line "
    "ligne rang rank ordre lfdnr lp cp plz tel sex dob td tp role status statut etat note total",
}
_MEANINGS = {
    fold(word): Meaning(hint, rank)
    for hint, words in _WHOLE.items()
    for rank, word in enumerate(words.split())
}
_STUDENT = "student|etudiant|etu$|apprenant|eleve|learner|studier|alumn|aluno|estudiant|candida"
_NUMBER = "num|code|codigo|^id|id$|no$|nr$|^n[od]?(?=etu)"
# For a heading that is not known whole. The first that is found in it holds.
_STEMS = [
    (re.compile(pattern), hint)
    for pattern, hint in (
        (
            "teacher|instructor|enseignant|tuteur|tutor|advis|parent|guardian|responsable|dozent|"
            "profess|emergency|group|grupp|grupo|section|cours|kurs|curso|class|modul|progra|"
            "diplom|formation|filiere|departe?ment|facult|school|institution|etablissement|middle|"
            "intern[ae]|integration|database|moodle|canvas",
            Hint.OTHER,
        ),
        ("mail|courriel|correo", Hint.EMAIL),
        ("username|login|utilisateur", Hint.USERNAME),
        (f"matri[ck]|apogee|^(?=.*(?:{_STUDENT}))(?=.*(?:{_NUMBER}))", Hint.NUMBER),
        ("firstname|givenname|forename|prenom|vorname", Hint.FIRST_NAME),
        (
            "lastname|surname|familyname|nachname|apellido|cognom|^nom(?:de?)?(?:fam|naiss|usa|pat)",
            Hint.LAST_NAME,
        ),
        (
            "phone|telef|mobil|portable|handy|postal|postcode|postleit|zip|birth|naissance|geburt|"
            "nacimiento|nascita|date|datum|fecha|year|annee|grade|score|points|gender|sexe|"
            "geschlecht|civilit|anrede|title|city|ville|country|pays|major|campus|studiengang",
            Hint.OTHER,
        ),
        (f"^(?=.*(?:{_STUDENT}))(?=.*(?:name|nom))", Hint.NAME),
    )
]


def read_heading(heading: str) -> Meaning:
    # “Prénom(s)” and “Email (required)” say no more than their first word.
    for text in (heading, re.sub(r"\s*[(\[].*", "", heading)):
        if meaning := _MEANINGS.get(fold(text)):
            return meaning
    folded = fold(heading[:80])
    hint = next((hint for stem, hint in _STEMS if stem.search(folded)), Hint.UNKNOWN)
    is_private = re.search("perso|priv|home|second|alt", folded)
    return Meaning(hint, 2000 if is_private else 1000)
