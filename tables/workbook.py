"""Reads the sheets of an .xlsx as rows of text."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import repeat
from pathlib import Path
from typing import Any

from .decimals import Stored
from .errors import InputError

MOST_UNPACKED_BYTES = 300_000_000
_WIDEST = 501  # one past the reader's limit on columns, so that it can refuse

Rows = Iterator[tuple[int, list[str]]]
Merged = dict[int, list[tuple[int, int]]]  # each range's column and last row, by its first row


def sheets(path: Path, data: bytes) -> list[tuple[str, Callable[[], Rows]]]:
    """Return each visible sheet's name, and a function that reads its rows."""
    import openpyxl

    @cache
    def book(values: bool) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
            return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values)

    def cells(name: str, values: bool) -> Iterator[tuple[object, ...]]:
        sheet = book(values)[name]
        sheet.reset_dimensions()  # the size that a file declares is often wrong
        return (row[:_WIDEST] for row in sheet.iter_rows(values_only=True))

    def texts(name: str) -> Rows:
        """A formula gives its saved result. One that has none stays as its text, so it is never a blank."""
        results = None
        for line, row in enumerate(cells(name, values=False), 1):
            if any(_is_formula(value) for value in row):
                results = results or enumerate(cells(name, values=True), 1)
                saved = next(each for number, each in results if number == line)
                row = tuple(map(_result, row, (*saved, *repeat(None, len(row)))))
            yield line, [_text(value) for value in row]

    @cache
    def merged(name: str) -> Merged:
        return _merged_down(archive.read(book(False)[name]._worksheet_path))

    def rows(name: str) -> Rows:
        try:
            yield from _filled_down(texts(name), merged(name))
        except Exception as error:  # openpyxl passes on whatever its XML and zip readers raise
            raise _damaged(path) from error

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        unpacked = sum(part.file_size for part in archive.infolist())
        visible = unpacked <= MOST_UNPACKED_BYTES and [
            s for s in book(False).worksheets if s.sheet_state == "visible"
        ]
    except Exception as error:
        raise _damaged(path) from error
    if visible is False:
        raise InputError(
            f"{path} unpacks to over {MOST_UNPACKED_BYTES // 10**6} MB, the limit. Save one sheet as CSV."
        )
    return [(sheet.title, partial(rows, sheet.title)) for sheet in visible]


def _merged_down(xml: bytes) -> Merged:
    """Find a sheet's merged ranges, which read-only openpyxl skips."""
    from openpyxl.utils import column_index_from_string

    merged: Merged = {}
    for column, first, last in re.findall(rb"mergeCell\s+ref=.([A-Z]+)(\d+):[A-Z]+(\d+)", xml):
        merged.setdefault(int(first), []).append((column_index_from_string(column.decode()) - 1, int(last)))
    return merged


def _filled_down(rows: Rows, merged: Merged) -> Rows:
    """A cell that is merged over several rows holds for each of them, as it appears to."""
    held: dict[int, tuple[str, int]] = {}  # by column: the merged text, and its last row
    for line, texts in rows:
        held = {i: (text, last) for i, (text, last) in held.items() if last >= line}
        for i, (text, _) in held.items() if any(texts) else ():
            texts += [""] * (i + 1 - len(texts))
            texts[i] = text
        held |= {i: (texts[i], last) for i, last in merged.get(line, ()) if i < len(texts)}
        yield line, texts


def _damaged(path: Path) -> InputError:
    return InputError(f"{path} is not an .xlsx workbook, or is damaged. Save it again as .xlsx or CSV.")


def _is_formula(value: object) -> bool:
    return value.startswith("=") if isinstance(value, str) else hasattr(value, "ref")


def _result(written: object, saved: object) -> object:
    return saved if _is_formula(written) and saved is not None else getattr(written, "text", written)


def _text(value: object) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    text = Stored(f"{value:.15g}" if isinstance(value, float) else value)
    text.value = value
    return text
