import re

from babel.messages.pofile import read_po

from bin.update_messages import CATALOGUE, extract_messages


def forms(text):
    return text if isinstance(text, tuple | list) else (text,)


def test_every_message_of_the_site_is_in_french_with_the_same_fields():
    with CATALOGUE.open("rb") as file:
        french = {forms(m.id)[0]: forms(m.string) for m in read_po(file) if m.id}
    wanted = {forms(message.id)[0] for message in extract_messages() if message.id}
    assert french.keys() == wanted
    for english, translations in french.items():
        for text in translations:
            assert text, english
            assert set(re.findall(r"%\(\w+\)", text)) == set(re.findall(r"%\(\w+\)", english))
            assert not re.search(r" [:;?!»]|\w'\w", text), f"French typography: {text}"
