"""Find how a text file may be read.

charset-normalizer lists the code pages that fit, but a few names are too little for it to choose
among them. So each reading is also judged on whether its words could be names.
"""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from charset_normalizer import from_bytes
from django.utils.translation import gettext_lazy as _

WESTERN = "cp1252"
CODE_PAGES = {
    WESTERN: _("Western European (Windows-1252)"),
    "mac_roman": _("Western European (Mac Roman)"),
    "cp1250": _("Central European (Windows-1250)"),
    "cp1254": _("Turkish (Windows-1254)"),
    "cp1257": _("Baltic (Windows-1257)"),
    "cp850": _("Western European (DOS)"),
    "iso8859_2": _("Central European (ISO 8859-2)"),
    "cp1251": _("Cyrillic (Windows-1251)"),
    "cp1253": _("Greek (Windows-1253)"),
    "cp932": _("Japanese (Shift-JIS)"),
    "cp949": _("Korean (EUC-KR)"),
    "gb18030": _("Simplified Chinese (GBK)"),
    "cp950": _("Traditional Chinese (Big5)"),
    "euc_jp": _("Japanese (EUC-JP)"),
    "cp1256": _("Arabic (Windows-1256)"),
    "cp1255": _("Hebrew (Windows-1255)"),
    "cp874": _("Thai (Windows-874)"),
}
"""Of two that read equally well, the earlier is proposed."""

_WORDS_JUDGED = 400
_EVERYDAY_WESTERN = set("àâäçéèêëîïôöùûüÿœßáíóúñãõ\u00a0’°ºµ²³½×·±€«»–")
_ALPHABETS = {
    "French": set("àâæçéèêëîïôùûüÿœ"),
    "German": set("äöüßé"),
    "Spanish": set("áéíóúñü"),
    "Portuguese": set("áâãàçéêíóôõú"),
    "Italian": set("àèéìòù"),
    "Catalan": set("àçèéíïòóú"),
    "Danish": set("æøåé"),
    "Swedish": set("åäöéšž"),
    "Estonian": set("õäöüšž"),
    "Icelandic": set("áðéíóúýþæö"),
    "Polish": set("ąćęłńóśźż"),
    "Czech": set("áčďéěíňóřšťúůýž"),
    "Slovak": set("áäčďéíĺľňóôŕšťúýž"),
    "Hungarian": set("áéíóöőúüű"),
    "Romanian": set("ăâîşţ"),
    "Croatian": set("čćđšž"),
    "Turkish": set("âçğıİîöşûü"),
    "Lithuanian": set("ąčęėįšųūž"),
    "Latvian": set("āčēģīķļņšūž"),
}
_SIGNS = set("\u00a0°ºªµ·×÷±€«»‘’“”–—…¹²³¼½¾№・　")
_MISPLACED_SIGN = re.compile(
    r"[^\W\d][«“‘–—…±×÷€ºª»”][a-z]|[a-z]{3}[¹²³¼½¾µº°ª±«“‘]|[¹²³¼½¾±][a-z]|[a-z]{2}’[ac-gi-z]"
    r"|\w№|ª\w|[^\0-\x7f][¹²³¼½¾]"
)
# For each, the first bytes of the characters in everyday use.
_COMMON_LEADS = {
    "cp932": (range(0x81, 0x84), range(0x88, 0x99)),
    "euc_jp": (range(0xA4, 0xA6), range(0xB0, 0xD0)),
    "cp949": (range(0xB0, 0xC9),),
    "gb18030": (range(0xB0, 0xD8),),
    "cp950": (range(0xA4, 0xC7),),
}


class MixedEncodingsError(ValueError):
    """Its arguments are a line that is in UTF-8, and one that is not."""


@dataclass(frozen=True)
class Reading:
    encoding: str
    sample: str = ""
    """Some words that other readings spell otherwise."""
    is_likely: bool = True

    @property
    def label(self) -> str:
        return str(CODE_PAGES.get(self.encoding, self.encoding))


def list_readings(*, data: bytes) -> list[Reading]:
    """The best first, and none for what is not text. With two likely ones, someone must choose."""
    if encoding := _find_unicode(data):
        return [Reading(encoding)] if _decodes(data, encoding) else []
    _refuse_mixture(data)
    pieces = (piece for piece in re.split(rb"[\x00-\x2f\x3a-\x3f]", data) if not piece.isascii())
    words = [word[:200] for word in dict.fromkeys(pieces)][:_WORDS_JUDGED]
    pages = [page for page in CODE_PAGES if _decodes(data, page)]
    matches = from_bytes(b" ".join(words), cp_isolation=pages, threshold=10, steps=1)
    chaos = {page: match.chaos for match in matches for page in match.could_be_from_charset}
    texts: dict[tuple[str, ...], str] = {}
    for page in pages:
        texts.setdefault(tuple(word.decode(page, "replace") for word in words), page)
    costs = {
        text: sum(_oddness(word, page) for word in text) / len(text) + chaos.get(page, 1) / 4
        for text, page in texts.items()
    }
    ranked = sorted(texts, key=lambda text: round(costs[text], 1))
    bound = min(costs.values(), default=0) * 1.5 + 0.3 / len(words) + 0.02
    likely = [text for text in ranked if costs[text] <= bound]
    if western := [text for text in ranked if texts[text] == WESTERN and _is_everyday(text)]:
        likely = western
    return [
        Reading(texts[text], ", ".join(text[:5])[:80], text in likely)
        for text in sorted(ranked, key=lambda text: text not in likely)
    ]


def _find_unicode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    odd, even = data[1::2].count(0), data[::2].count(0)
    if abs(odd - even) > len(data) / 5:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8" if _decodes(data, "utf-8") else ""


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _refuse_mixture(data: bytes) -> None:
    """Any one reading would spoil the names of some lines."""
    lines = [(n, line) for n, line in enumerate(data.splitlines(), start=1) if not line.isascii()]
    accented = re.compile(rb"[A-Za-z][\xc3-\xc5][\x80-\xbf]|\xc3[\x80-\xbf][A-Za-z]|^\xef\xbb\xbf")
    for number, line in lines:
        if accented.search(line) and _decodes(line, "utf-8"):
            other = next(n for n, line in lines if not _decodes(line, "utf-8"))
            raise MixedEncodingsError(number, other)


def _is_everyday(words: tuple[str, ...]) -> bool:
    text = " ".join(words).lower()
    # Central Europe's ś, ő and č would stand where French and Portuguese never put these.
    is_misplaced = re.search(r"œ(?!u|il)|õ(?!e)|è\b", text)
    signs = {sign for sign in text if not sign.isascii()}
    return signs <= _EVERYDAY_WESTERN and not (is_misplaced or max(map(_oddness, words)) >= 1)


def _oddness(word: str, page: str = WESTERN) -> float:
    """0 for what could be a name or a unit, and 1 or more for what could not."""
    signs = [sign for sign in word if not (sign.isascii() or sign in _SIGNS)]
    if any(unicodedata.category(sign)[0] not in "LM" for sign in signs):
        return 2
    if _MISPLACED_SIGN.search(word):
        return 1
    for run in re.findall(r"[^\W\d_ºªµ¹²³¼½¾]+", word):
        if not run.isascii() and (cost := _oddness_of_letters(run, page)):
            return cost
    return 0


def _oddness_of_letters(run: str, page: str) -> float:
    scripts = {_script(letter) for letter in run}
    foreign = [letter for letter in run if not letter.isascii()]
    if page in _COMMON_LEADS and "LATIN" not in scripts:
        return sum(not _is_common(letter, page) for letter in run) / len(run)
    if len(scripts) > 1:
        return 0.5 if page in _COMMON_LEADS and re.match("[A-Z]{2}", run) else 2
    for one, other in pairwise(run):
        if one.islower() and other.isupper() and not (one + other).isascii() and one != "ß":
            return 1
    if len(run) > 2 and run[1].isupper() and not (run.replace("ß", "").isupper() or run.isascii()):
        return 1
    if scripts == {"LATIN"}:
        letters = {letter if letter == "İ" else letter.lower() for letter in foreign}
        is_crowded = len(foreign) == len(run) > 1 or re.search(r"[^\0-\x7f]{4}", run)
        if is_crowded or not any(letters <= alphabet for alphabet in _ALPHABETS.values()):
            return 1
        return 0.4 if run[0].islower() and not run[0].isascii() else 0
    # A final letter only ends a word. A script without capitals is harder to fault.
    if re.search("[ςךםןףץة].|σ$|^[ъьыЪЬЫ]", run):
        return 1
    return 0 if run[0].isupper() else 0.25


@cache
def _script(letter: str) -> str:
    return unicodedata.name(letter, "?").split()[0]


def _is_common(letter: str, page: str) -> bool:
    lead, *rest = letter.encode(page, "replace")
    # Korean and simplified Chinese keep their rare characters under low second bytes.
    is_extension = page in ("cp949", "gb18030") and rest[:1] < [0xA1]
    return bool(rest) and not is_extension and any(lead in leads for leads in _COMMON_LEADS[page])
