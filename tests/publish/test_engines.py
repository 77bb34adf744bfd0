"""PDF with a browser, and on a machine without Pango."""

import os
import subprocess
import sys

import pytest
from pypdf import PdfReader

from support import build, page_texts, written


def without_pango(tmp_path, *args, **environment):
    """Run where importing WeasyPrint fails as it does without Pango."""
    written(tmp_path / "weasyprint.py", "raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    return subprocess.run(
        [sys.executable, "-m", "columnbook", *map(str, args)],
        env=os.environ | {"PYTHONPATH": str(tmp_path)} | environment,
        capture_output=True,
        text=True,
        check=False,
    )


def test_both_engines_give_the_same_pages_and_numbers(browser_path, sampler, stock, tmp_path):
    build(tmp_path, "--pdf-engine browser --shapes", stock)
    ours, theirs = (folder / "360-22" / "handbook.pdf" for folder in (sampler, tmp_path))
    assert b"Skia" not in ours.read_bytes() and ours.read_bytes() != theirs.read_bytes()
    for number, (a, b) in enumerate(zip(page_texts(ours), page_texts(theirs), strict=True), 1):
        assert sorted("".join(a.split())) == sorted("".join(b.split())), number
        rows = [line for line in a.splitlines() if len(line) > 9 and set(line) <= set("0123456789. ")]
        assert set(rows[: len(rows) * (number > 4)]) <= set(b.splitlines()), number
    assert len(PdfReader(theirs).pages[1]["/Annots"]) >= len(PdfReader(ours).outline)


def test_a_browser_stands_in_and_the_build_says_so(browser_path, tmp_path, one_shape):
    result = without_pango(tmp_path, "build", "--edition", "360-10", "--shapes", one_shape, "--out", tmp_path / "o")
    assert result.returncode == 0 and f"printed with {browser_path}" in result.stderr
    assert "W14×90" in page_texts(tmp_path / "o/360-10/handbook.pdf")[4]


@pytest.mark.parametrize("jobs", [1, 2])
def test_with_no_engine_the_rest_is_written(tmp_path, one_shape, jobs):
    args = "build", "--jobs", jobs, "--shapes", one_shape, "--out", tmp_path / "o"
    result = without_pango(tmp_path, *args, COLUMNBOOK_BROWSER=str(tmp_path / "absent"))
    step = {"win32": "pacman", "darwin": "brew install pango"}.get(sys.platform, "apt install libpango")
    assert result.returncode == 2 and step in result.stderr and "Traceback" not in result.stderr
    assert {path.suffix for path in (tmp_path / "o/360-22").iterdir()} == {".csv", ".html", ".json"}
