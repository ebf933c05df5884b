"""Send a roster, then say how to read it. It travels in the page, and is stored nowhere."""

import re
import zlib
from typing import Any

from django import forms
from django.core import signing
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from courses.rosters.columns import Use
from courses.rosters.files import MAX_BYTES
from courses.rosters.previews import Choices

SECONDS_KEPT = 86_400


class RosterForm(forms.Form):
    file = forms.FileField(
        label=_("A CSV, xlsx, xls or ods file"),
        required=False,
        help_text=_(
            "With names, and e-mail addresses or student numbers. Send the export of your LMS or "
            "registrar as it is: you check its columns next."
        ),
    )
    text = forms.CharField(
        label=_("Or paste the list"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 8}),
    )

    def clean(self) -> dict[str, Any]:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "")
        if bool(file) == bool(text.strip()) and not self.errors:
            raise forms.ValidationError(_("Choose a file or paste a list, but not both."))
        data = file.read(MAX_BYTES + 1) if file else text.encode()
        return {"data": data, "is_pasted": not file}


def seal_list(*, data: bytes, course_id: int) -> str:
    return _signer(course_id).sign(signing.b64_encode(zlib.compress(data)).decode())


def unseal_list(*, sealed: str, course_id: int) -> bytes:
    """Raises BadSignature, also once it is a day old."""
    text = _signer(course_id).unsign(sealed, max_age=SECONDS_KEPT)
    return zlib.decompress(signing.b64_decode(text.encode()))


def _signer(course_id: int) -> signing.TimestampSigner:
    return signing.TimestampSigner(salt=f"roster-file:{course_id}")


def read_choices(posted: QueryDict) -> Choices:
    """A choice made for another sheet, or under other headings, is forgotten."""
    encoding, sheet, heading = (posted.get(name, "") for name in ("encoding", "sheet", "heading"))
    if sheet != posted.get("shown_sheet", sheet) or not re.fullmatch("[0-9]{1,7}", heading):
        return Choices(encoding, sheet)
    if heading != posted.get("shown_heading", heading):
        return Choices(encoding, sheet, int(heading))
    columns = {name: re.fullmatch("use-([0-9]{1,3})", name) for name in posted}
    # Only what was changed: in another encoding, the headings may give a better guess.
    is_reread = encoding != posted.get("shown_encoding", encoding)
    uses = {
        int(column[1]): Use(use)
        for name, column in columns.items()
        if column and (use := posted.get(name, "")) in Use.values
        if not (is_reread and use == posted.get(f"shown_{name}"))
    }
    return Choices(encoding, sheet, int(heading), uses)
