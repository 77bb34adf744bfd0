"""Reads a schedule of columns, and gives each row's values as a user would type them."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ..decimals import decimal_mark, with_point
from ..errors import InputError, shown
from ..spreadsheet import BLANKS, read_table
from ..units import unit_size
from .headings import FIELDS, header_score, may_matter, read_heading, with_units

_SPLIT_THOUSANDS = re.compile(r"(?:^|,)\d{1,3},\d{3}(?:,|$)")


class ScheduleFile:
    def __init__(self, path: Path, encoding: str | None = None) -> None:
        wanted = f"Its headings are {', '.join(FIELDS)}; it needs a length, and a shape or a load."
        table = read_table(path, header_score, wanted, encoding)
        self.header, self.rows, self.notes = table.header, table.rows, table.notes
        if self.rows and (header := with_units(self.header, self.rows[0][1])):
            self.header, self.rows = header, self.rows[1:]
        self._columns: dict[str, tuple[int, str]] = {}
        for i, cell in enumerate(self.header):
            self._add_heading(path, i, cell)
        have = set(self._columns)
        if not ("kl" in have or {"klx", "kly"} <= have):
            raise InputError(
                f"{path} has no effective length for both axes. Add a column kl, or klx and kly."
            )
        if not have & {"shape", "dead", "live", "pu", "pa"}:
            raise InputError(
                f"{path} has neither shapes nor loads. Add a column shape, or dead and live, or pu or pa."
            )
        if not self.rows:
            raise InputError(f"{path} has a header but no rows. Add one row for each column of the building.")
        used = {i for i, _ in self._columns.values()}
        unread = [i for i, cell in enumerate(self.header) if cell and i not in used]
        self.unread = [self.header[i] for i in unread]
        self._doubtful = [i for i in unread if may_matter(self.header[i])]
        self.notes += self.ignored(self.header)
        numeric = [i for name, (i, _) in self._columns.items() if FIELDS[name][0]]
        self._mark = decimal_mark(
            (row[i] for _, row in self.rows for i in numeric if i < len(row)), table.separator
        )
        widths = Counter(len(row) for _, row in self.rows)
        # Every row may end in a separator that the header lacks.
        self._width = max(len(self.header), min(widths) if len(self.rows) > 1 else 0)
        self._commas = table.separator == ","
        self.is_text = bool(table.separator)

    def _add_heading(self, path: Path, position: int, cell: str) -> None:
        name, unit = read_heading(cell)
        if name in self._columns and name != "mark":
            first = self.header[self._columns[name][0]]
            raise InputError(
                f"{path} has two columns for {name}: {shown(first)} and {shown(cell)}. Rename one."
            )
        if name and unit:
            unit_size(unit, FIELDS[name][0] or "", f"{path}: the column {shown(cell)}")
        if name and (name not in self._columns or cell.lower() == "mark"):
            self._columns[name] = (position, unit)

    def ignored(self, cells: list[str]) -> list[str]:
        """Warn of a row's values that look as if they bear on the design, but are not read."""
        filled = [i for i in self._doubtful if i < len(cells) and cells[i].strip().lower() not in BLANKS]
        names = ", ".join(shown(self.header[i]) for i in filled[:12])
        return [f"NOT USED in the design, because the heading is not understood: {names}."] * bool(filled)

    def mark(self, cells: list[str]) -> str:
        position = self._columns["mark"][0] if "mark" in self._columns else len(cells)
        return cells[position].strip() if position < len(cells) else ""

    def values(self, cells: list[str]) -> Iterator[tuple[str, str]]:
        """Yield a row's filled fields. A number that has no unit of its own takes its heading's."""
        if self.is_text and len(cells) > len(self.header):
            split = self._commas and len(cells) > self._width and _SPLIT_THOUSANDS.search(",".join(cells))
            if split or any(cell.strip() for cell in cells[len(self.header) :]):
                raise InputError(
                    "it has more cells than the header. Put quotes around 1,200 and text with commas."
                )
        for name, (i, unit) in self._columns.items():
            cell = cells[i] if i < len(cells) else ""
            if cell.strip().lower() in BLANKS:
                continue
            if FIELDS[name][0]:
                cell = with_point(cell, self._mark, self.header[i])
                yield (
                    name,
                    f"{cell} {unit}"
                    if unit and (cell[-1].isdigit() or cell[-1] == ".") and "'" not in cell
                    else cell,
                )
            else:
                yield name, cell.strip()
