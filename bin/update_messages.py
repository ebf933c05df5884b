"""Bring the French catalogue in step with the source, with no need of gettext.

Usage: .venv/bin/python bin/update_messages.py, then fill in the empty `msgstr` lines.
"""

import re
from io import BytesIO
from pathlib import Path

import django
from babel.messages import Catalog
from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po
from django.conf import settings
from django.utils.translation import templatize

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "locale/fr/LC_MESSAGES/django.po"
ROOMS = (
    "courses",
    "demo",
    "exams",
    "grader",
    "jobs",
    "lms",
    "operations",
    "pages",
    "problems",
    "solver",
)
SOURCES = [f"{room}/**/*.py" for room in ROOMS]
KEYWORDS = {"_": None, "gettext": None, "gettext_lazy": None, "ngettext": (1, 2), "say": None}
HEADER = r"""msgid ""
msgstr ""
"Language: fr\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\n"
"Content-Type: text/plain; charset=utf-8\n"

"""


def extract_messages() -> Catalog:
    catalogue = Catalog()
    for pattern in (*SOURCES, "templates/**/*.*"):
        for path in sorted(ROOT.glob(pattern)):
            code = path.read_text(encoding="utf-8")
            if path.suffix != ".py":
                code = re.sub(r"(?m)^[ \t]+", "", templatize(code))
            for _, message, _, _ in extract("python", BytesIO(code.encode()), KEYWORDS):
                catalogue.add(message)
    return catalogue


def main() -> None:
    settings.configure()
    django.setup()
    with CATALOGUE.open("rb") as file:
        french = read_po(file, locale="fr")
    french.update(extract_messages(), no_fuzzy_matching=True, update_creation_date=False)
    body = BytesIO()
    write_po(body, french, width=100, ignore_obsolete=True, omit_header=True)
    # Babel's own header is a form with blanks for a team and its addresses.
    CATALOGUE.write_bytes(HEADER.encode() + body.getvalue())
    for message in french:
        if not (all(message.string) if message.pluralizable else message.string):
            print("To translate:", message.id)


if __name__ == "__main__":
    main()
