import re

import pytest
from babel.messages.pofile import read_po
from django.utils import translation

from bin.update_messages import CATALOGUE, extract_messages
from exams.typesetting.auditing import audit_source


def forms(text):
    return text if isinstance(text, tuple | list) else (text,)


def fields(text):
    return set(re.findall(r"%\(\w+\)|\{\w+(?::\w+)?\}", text))


def test_every_message_of_the_site_is_in_french_with_the_same_fields():
    with CATALOGUE.open("rb") as file:
        french = {forms(m.id)[0]: forms(m.string) for m in read_po(file) if m.id}
    wanted = {forms(message.id)[0] for message in extract_messages() if message.id}
    assert french.keys() == wanted
    for english, translations in french.items():
        for text in translations:
            assert text, english
            assert fields(text) == fields(english)
            assert not re.search(r" [:;?!»]|\w'\w", text), f"French typography: {text}"


@pytest.mark.parametrize(
    ("lines", "english", "french"),
    [
        ("steps: {y: x + 1}", "is in m but “1” is a pure number", "est un nombre sans dimension"),
        ("steps: {y: x}\nrequire: [x < 0]", "“x < 0” is not met", "« x < 0 » n’est pas remplie"),
        ("steps: {y: {formula: x, unit: xyz}}", "unit", "unité"),
        ("steps: [y]", "must be keys with", "doit être des clés"),
        ("steps: {y: 1.001*x}", "in 100% of variants", "dans 100 % des variantes"),
    ],
)
def test_author_is_told_in_their_language_whoever_came_before(lines, english, french):
    source = (
        "format: 1\nslug: a\ntitle: A\nstatement: '[[x]]'\nparts: [{name: y, unit: m, ask: Y}]\n"
        f"givens: {{x: {{unit: m, min: 1, max: 9, step: 1}}}}\n{lines}"
    )
    for lang, expected in (("en", english), ("fr", french), ("en", english)):
        with translation.override(lang):
            told = " ".join(finding.message for finding in audit_source(source=source))
        assert expected in told.replace("\u00a0", " ")
