import io

import pytest
from openpyxl import load_workbook

from courses.spreadsheets import write_xlsx


@pytest.mark.parametrize(
    "text", ["=1+1", "{=A1}", "007", "https://a.example", "<r><t>a</t></r>", "<r>&</r>", " a "]
)
def test_text_stays_text_in_a_workbook(text):
    book = load_workbook(io.BytesIO(write_xlsx(sheets={"Marks": [["Name"], [text]]})))
    cell = book["Marks"]["A2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (text, "s", None)
