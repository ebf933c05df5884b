"""`ailette paper` against Typst alone. Usage: python -m tests.benchmarks.paper [COPIES]"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import typst

from ailette.commands.paper import draw_papers
from courses.rosters.reading import Person
from exams.paper.copies import Cover
from exams.paper.documents import write_copy, write_key
from problems.shipped import open_template

SLUGS = ["pipe-insulation", "pin-fins"]


def time_command(copies):
    """The whole command, from its start to the last file."""
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, "-m", "ailette", "paper", *SLUGS, "--seed=1", "--out", out]
        start = time.perf_counter()
        subprocess.run([*command, f"--copies={copies}"], check=True, capture_output=True)
        return time.perf_counter() - start


def time_typst(copies):
    """The same sources, ready in memory, through one compiler with its fonts already loaded."""
    papers = draw_papers([open_template(problem=slug) for slug in SLUGS], [Person()] * copies, 1)
    cover = Cover("Exam", "en")
    sources = [w(cover=cover, paper=p).encode() for p in papers for w in (write_copy, write_key)]
    with tempfile.TemporaryDirectory() as out:
        compiler = typst.Compiler(root=out, font_paths=typst.Fonts())
        start = time.perf_counter()
        for number, source in enumerate(sources):
            pdf = compiler.compile(source, format="pdf", timestamp=0, pdf_tags=False)
            (Path(out) / f"{number}.pdf").write_bytes(pdf)
        return time.perf_counter() - start


def main(most=300):
    print(
        "| Copies | `ailette paper` | For each copy | Typst alone | Ratio |\n|--:|--:|--:|--:|--:|"
    )
    for copies in (most // 10, most // 3, most):
        ours, alone = time_command(copies), time_typst(copies)
        each = 1000 * ours / copies
        print(f"| {copies} | {ours:.1f} s | {each:.0f} ms | {alone:.1f} s | {ours / alone:.2f} |")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
