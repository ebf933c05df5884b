"""Find which column of a list holds what."""

import re
import unicodedata
from collections.abc import Callable

from courses.rosters.files import Row
from solver.notation.characters import strip_accents

Columns = dict[str, int]

TITLE_ROWS = 20

# Without case, accents, spaces or signs. Of two columns that fit, the earlier name wins.
_HEADINGS = {
    "email": "email emailaddress adressedecourriel courriel adressecourriel adresseemail "
    "adressemail mail mel adresseelectronique studentemail emailetudiant mailetudiant primaryemail",
    "first_name": "firstname prenom prenoms givenname givennames forename first prenomusuel",
    "last_name": "lastname surname familyname nomdefamille nomdusage nomusuel nompatronymique last",
    "number": "idnumber numerodidentification sisuserid studentsisid sisid studentnumber studentno "
    "numeroetudiant numerodetudiant noetudiant netudiant ndetudiant numetudiant codeetudiant "
    "matricule studentid idetudiant ine number numero id",
    "full_name": "fullname nomcomplet studentname student etudiant eleve prenomnom nometprenom "
    "nomprenom name nom",
    "username": "username nomdutilisateur sisloginid loginid login identifiant",
}


def fold(heading: str) -> str:
    return re.sub(r"[^a-z0-9]", "", strip_accents(unicodedata.normalize("NFKC", heading)).lower())


def find_heading(rows: list[Row]) -> tuple[int, Columns] | None:
    """The index of the row that names most columns, below any title."""
    found = [(index, _match(row)) for index, row in enumerate(rows[:TITLE_ROWS])]
    # A lone word such as “Student” above the list is a title.
    usable = [(i, c) for i, c in found if len(c) > 1 or c.keys() & {"email", "number", "username"}]
    return max(usable, key=lambda pair: len(pair[1]), default=None)


def is_name_heading(row: Row) -> bool:
    return _match(row) == {"full_name": 0}


def _match(row: Row) -> Columns:
    if any("@" in cell for cell in row.cells):
        return {}
    folded = [fold(cell) for cell in row.cells]
    columns = {}
    for field, names in _HEADINGS.items():
        if name := next((name for name in names.split() if name in folded), None):
            columns[field] = folded.index(name)
    if "first_name" in columns and "last_name" not in columns and "full_name" in columns:
        # Beside “Prénom”, “Nom” is the family name.
        columns["last_name"] = columns.pop("full_name")
    return columns


def guess_columns(rows: list[Row]) -> Columns:
    """For a list with no heading: by what the cells hold, with a first name before a last."""
    width = max((len(row.cells) for row in rows), default=0)
    filled = [[r.cells[i] for r in rows if i < len(r.cells) and r.cells[i]] for i in range(width)]
    free = [index for index, cells in enumerate(filled) if cells]

    def take(fits: Callable[[str], object]) -> list[int]:
        taken = [i for i in free if sum(map(bool, map(fits, filled[i]))) * 2 >= len(filled[i])]
        free[:] = [index for index in free if index not in taken]
        return taken

    emails = take(lambda cell: "@" in cell)
    numbers = take(re.compile(r"[A-Za-z]{0,3}\d{3,}\w*").fullmatch)
    names = take(re.compile(r"\D+").fullmatch)
    columns = dict(
        zip(("first_name", "last_name") if len(names) > 1 else ("full_name",), names, strict=False)
    )
    columns.update(zip(("email",), emails, strict=False))
    columns.update(zip(("number",), numbers, strict=False))
    return columns
