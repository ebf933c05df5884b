"""Turn the bytes of a template into text."""

import codecs
import unicodedata
from pathlib import Path

from solver.language import say
from solver.templates.errors import TemplateError
from solver.templates.pasting import remove_fence

MAX_BYTES = 500_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_source(path: Path) -> str:
    with path.open("rb") as file:
        return decode_source(file.read(MAX_BYTES + 1), str(path))


def decode_source(data: bytes, file: str) -> str:
    """Decode UTF-8, 16 or 32. A legacy code page is refused, since it could only be guessed."""
    if len(data) > MAX_BYTES:
        raise TemplateError(
            file,
            (
                1,
                say(
                    "The file is over {max_bytes} kB. Make it smaller.", max_bytes=MAX_BYTES // 1000
                ),
            ),
        )
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        message = say(
            "The file is not in UTF-8: byte 0x{data:02X} cannot be read. Save it again with the "
            "encoding UTF-8.",
            data=data[error.start],
        )
        raise TemplateError(file, (line, message)) from None
    text = text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    return remove_fence(unicodedata.normalize("NFC", text))
