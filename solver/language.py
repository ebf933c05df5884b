"""Text in several languages."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

LANGUAGES = ("en", "fr")

_BEFORE_HIGH_MARK = re.compile(r" (?=[;?!])")
_BESIDE_OTHER_MARK = re.compile(r" (?=[:»%])|(?<=«) ")
_APOSTROPHE = re.compile(r"(?<=\w)'(?=\w|$)")


def apply_french_typography(text: str) -> str:
    """Tie punctuation to its word with no-break spaces, and curl apostrophes."""
    text = _BEFORE_HIGH_MARK.sub("\u202f", text)
    return _APOSTROPHE.sub("’", _BESIDE_OTHER_MARK.sub("\u00a0", text))


@dataclass(frozen=True)
class Text:
    """One text by language. A missing language falls back to English, then to any."""

    by_language: Mapping[str, str]

    def __getitem__(self, lang: str) -> str:
        texts = self.by_language
        return texts.get(lang) or texts.get("en") or next(iter(texts.values()), "")

    def __bool__(self) -> bool:
        return any(self.by_language.values())

    def format(self, **values: object) -> "Text":
        """Fill in `{name}` fields. A value that is itself a Text follows the language."""
        return Text(
            {
                lang: text.format_map(
                    {k: v[lang] if isinstance(v, Text) else v for k, v in values.items()}
                )
                for lang, text in self.by_language.items()
            }
        )

    def then(self, other: "Text") -> "Text":
        """Append a sentence."""
        if not (self and other):
            return self or other
        return Text({lang: f"{self[lang]} {other[lang]}" for lang in LANGUAGES})


NO_TEXT = Text({})


def phrase(*, en: str, fr: str) -> Text:
    """One of the product's own messages."""
    return Text({"en": en, "fr": apply_french_typography(fr)})


LANGUAGE_NAMES = {
    "en": phrase(en="English", fr="anglais"),
    "fr": phrase(en="French", fr="français"),
}


def in_any_language(text: str) -> Text:
    return Text(dict.fromkeys(LANGUAGES, text))


@dataclass
class Reader:
    """Whoever a message to an author is for. The site plugs in its catalogue and its language."""

    translate: Callable[[str], str] = str
    find_language: Callable[[], str] = lambda: "en"


reader = Reader()


def say(message: str, /, **values: object) -> str:
    """A message to an author, in their language. Nothing that is stored or cached may hold one."""
    translated = reader.translate(message)
    if not values:
        return translated
    lang = reader.find_language()
    return translated.format_map(
        {name: value[lang] if isinstance(value, Text) else value for name, value in values.items()}
    )


def in_percent(share: float, decimals: int = 0) -> Text:
    number = f"{100 * share:.{decimals}f}"
    return phrase(en=f"{number}%", fr=f"{number.replace('.', ',')} %")


class UnreadableError(ValueError):
    """Text has no single reading. The message names the cause to whoever typed it."""

    def __init__(self, message: Text, **values: object) -> None:
        self.message = message.format(**values) if values else message
        super().__init__(self.message[reader.find_language()])
