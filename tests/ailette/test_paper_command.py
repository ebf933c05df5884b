import csv
import math
import re
import unicodedata
from pathlib import Path

import pypdfium2
import pytest
import zxingcpp
from openpyxl import load_workbook

from ailette.cli import main
from exams.paper.codes import read_code
from tests.support.exams import read_pages


def paper(out, *arguments):
    return main(["paper", *map(str, arguments), "--out", str(out)])


def read_givens(pdf):
    text = unicodedata.normalize("NFKC", " ".join(read_pages(pdf)))
    pairs = re.findall(r"((?:[Tkλr]\s*(?:int|ext|[12sia])|\b[Le]))\s*=\s*([\d.,]+)", text)
    return {"".join(name.split()): float(number.replace(",", ".")) for name, number in pairs}


def decode_qr(page):
    bitmap = page.render(scale=2, grayscale=True)
    pixels = memoryview(bytes(bitmap.buffer)).cast("B", (bitmap.height, bitmap.stride))
    return [found.text for found in zxingcpp.read_barcodes(pixels)]


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_givens_read_from_each_copy_solve_to_its_key(tmp_path, lang):
    assert paper(tmp_path, "pipe-insulation", "--copies", 4, "--lang", lang, "--seed", 7) == 0
    rows = list(csv.DictReader((tmp_path / "answers.csv").read_text("utf-8").splitlines()))
    powers = {row["copy"]: row for row in rows if row["part"] == "P"}
    copies = sorted((tmp_path / "copies").iterdir())
    assert len(copies) == len({row["value"] for row in powers.values()}) == 4
    for path in copies:
        given, row = read_givens(path), powers[path.stem[4:]]
        steel, insulation = (given.get(en) or given[fr] for en, fr in (("ks", "λa"), ("ki", "λi")))
        logs = math.log(given["r2"] / given["r1"]) / steel
        logs += math.log(1 + given["e"] / given["r2"]) / insulation
        power = (given["Tint"] - given["Text"]) * 2 * math.pi * given["L"] / logs
        assert [float(row[name]) for name in ("low", "value", "high")] == pytest.approx(
            [0.98 * power, power, 1.02 * power]
        )
        key = " ".join(read_pages(tmp_path / "keys" / path.name)).replace(",", ".")
        assert f"{power:.4g}" in key
        assert f"{power:.4g}" not in " ".join(read_pages(path)).replace(",", ".")


def test_every_page_has_its_code_its_qr_and_its_number(tmp_path):
    paper(tmp_path, "pipe-insulation", "pin-fins", "--copies", 1, "--size", "letter")
    (path,) = (tmp_path / "copies").iterdir()
    code, pages = read_code(text=path.stem[4:]), pypdfium2.PdfDocument(path)
    for number, (page, text) in enumerate(zip(pages, read_pages(path), strict=True), start=1):
        assert (decode_qr(page), page.get_size()) == ([code], (612, 792))
        assert code in text
        assert f"Page {number} of {len(pages)}" in text


def test_file_for_the_printer_starts_each_copy_on_a_new_sheet(tmp_path):
    source = "format: 1\nslug: s\ntitle: T\nstatement: S\nparts: [{name: a, answer: '2', ask: A}]"
    (tmp_path / "short.yaml").write_text(source)
    paper(tmp_path, tmp_path / "short.yaml", "--copies", 2)
    assert ["Page 1 of 1" in text for text in read_pages(tmp_path / "print.pdf")] == [
        True,
        False,
    ] * 2


def test_earlier_run_is_only_replaced_on_request(tmp_path, capsys):
    def files():
        return {p.relative_to(tmp_path): p.read_bytes() for p in tmp_path.glob("*/*.pdf")}

    paper(tmp_path, "pin-fins", "--copies", 2, "--seed", 1)
    before = files()
    assert paper(tmp_path, "pin-fins", "--copies", 1) == 1
    assert "--force" in capsys.readouterr().err
    assert files() == before
    assert paper(tmp_path, "pin-fins", "--copies", 1, "--seed", 1, "--force") == 0
    assert files() == {path: data for path, data in before.items() if path.name.startswith("001")}


def test_names_and_titles_stay_text(tmp_path):
    hostile = '=#panic("x") \\ ] $y$'
    (tmp_path / "class.csv").write_text(f"Name\n{hostile}\nZoé Étang\n", "cp1252")
    paper(tmp_path, "pin-fins", "--roster", tmp_path / "class.csv", "--title", hostile)
    first, second = (read_pages(p)[0] for p in sorted((tmp_path / "copies").iterdir()))
    assert (first.count(hostile), second.count("Zoé Étang")) == (4, 2)
    cell = load_workbook(tmp_path / "answers.xlsx").active["B2"]
    assert (cell.value, cell.data_type) == (hostile, "s")


@pytest.mark.parametrize("count", [0, -1, 10**12])
def test_number_of_copies_is_bounded(tmp_path, capsys, count):
    assert paper(tmp_path, "pin-fins", "--copies", count) == 1
    assert capsys.readouterr().err == "Ask for 1 to 1000 copies.\n"


def test_roster_says_what_it_took_and_left(tmp_path, capsys):
    roster = Path(__file__).parent.parent / "data/rosters/scodoc.csv"
    assert paper(tmp_path, "pin-fins", "--roster", roster) == 0
    first = read_pages(min((tmp_path / "copies").iterdir()))[0]
    assert ("Anaïs EXEMPLE" in first, "22001234" in first) == (True, True)
    told = capsys.readouterr().err
    assert "code_nip = Student number" in told
    assert "Columns left out: etudid, nom_usuel" in told
