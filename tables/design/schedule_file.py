"""Reads a schedule of columns: finds its headings, and gives each row's values as a user would type them."""

import difflib
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from ..decimals import decimal_mark, with_point
from ..errors import InputError, shown
from ..spreadsheet import BLANKS, read_table
from ..units import bare_word, plain_text, unit_size

# Each field's quantity (None for text) and spellings, in lower case and without spaces or punctuation.
FIELDS = {
    "mark": (None, "mark id column col member tag columnmark colmark columnid memberid"),
    "shape": (None, "shape section size shapename sectionname membersize profile"),
    "series": (None, "series"),
    "fy": ("stress", "fy yield yieldstress yieldstrength"),
    "kl": ("length", "kl lc effectivelength"),
    "klx": ("length", "klx lcx kxlx"),
    "kly": ("length", "kly lcy kyly"),
    "klz": ("length", "klz lcz kzlz"),
    "dead": ("force", "dead deadload dl pd pdead"),
    "live": ("force", "live liveload ll pl plive"),
    "pu": ("force", "pu factoredload pulrfd"),
    "pa": ("force", "pa serviceload paasd"),
}
_SPELLINGS = {word: name for name, (_, words) in FIELDS.items() for word in words.split()}
_WITH_UNIT = re.compile(
    r"(.*?)\s*[(\[{]\s*(?:in )?(.*?)\s*[)\]}]\W*|(.*?)(?: in |[\s,_/:-]+)(\S+)", re.DOTALL
)
_DESIGN_WORDS = re.compile(
    r"load|dead|live|snow|wind|seism|axial|force|moment|eccen|length|height|grade|kip|\bkn\b", re.IGNORECASE
)
_DESIGN_SYMBOLS = re.compile(r"[dlswep]|[kl][xyz]?|m[ua]?[xy]?|p[sweruanl]|s?dl|(roof|floor)[dl]l|lr")
_SPLIT_THOUSANDS = re.compile(r"(?:^|,)\d{1,3},\d{3}(?:,|$)")


def _field(text: str) -> str | None:
    return _SPELLINGS.get(bare_word(text))


def _heading(cell: str) -> tuple[str | None, str]:
    """Return the field that a heading names, and its unit.

    >>> _heading("Lcy (ft)"), _heading("pu_kn"), _heading("Notes")
    (('kly', 'ft'), ('pu', 'kn'), (None, ''))
    """
    if len(cell) > 80:
        return None, ""
    if name := _field(cell):
        return name, ""
    match = _WITH_UNIT.fullmatch(plain_text(cell))
    name = _field(match[1] or match[3] or "") if match else None
    if not (match and name):
        return None, ""
    quantity = FIELDS[name][0]
    if match[2] is not None:  # in brackets, so an unknown unit is an error rather than another heading
        return name, match[2] if quantity else ""
    return (name, match[4]) if _is_unit(match[4], name) else (None, "")


def _is_unit(text: str, name: str) -> bool:
    try:
        return bool(unit_size(text, FIELDS[name][0] or "", ""))
    except InputError:
        return False


def _with_units(header: list[str], cells: list[str]) -> list[str] | None:
    """Return the header with the next row's units in it, or None if that is not a row of units."""
    under = [cell.strip(" ()[]") for cell in cells] + [""] * len(header)
    fields = [(*_heading(heading), unit) for heading, unit in zip(header, under, strict=False)]
    typed = [(name, own, unit) for name, own, unit in fields if name and unit]
    if not typed or not all(_is_unit(unit, name) and own in ("", unit) for name, own, unit in typed):
        return None
    return [
        f"{h} ({unit})" if unit and not own else h for h, (_, own, unit) in zip(header, fields, strict=True)
    ]


def _may_matter(heading: str) -> bool:
    """Whether a heading that is not understood looks like a load, a length or a grade, or a slip for one."""
    if heading.startswith(("asd_", "lrfd_")):  # the results of an earlier run
        return False
    stem = bare_word(re.split(r"[(\[]", heading)[0])
    return bool(_DESIGN_WORDS.search(heading) or _DESIGN_SYMBOLS.fullmatch(stem)) or bool(
        difflib.get_close_matches(stem[:20], ("dead", "live", "shape"), cutoff=0.72)
    )


def _score(cells: list[str]) -> int:
    known = {_heading(cell)[0] for cell in cells} - {None}
    return len(known) if len(known) > 1 else 0


class ScheduleFile:
    def __init__(self, path: Path, encoding: str | None = None) -> None:
        wanted = f"Its headings are {', '.join(FIELDS)}; it needs a length, and a shape or a load."
        table = read_table(path, _score, wanted, encoding)
        self.header, self.rows, self.notes = table.header, table.rows, table.notes
        if self.rows and (header := _with_units(self.header, self.rows[0][1])):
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
        self._doubtful = [i for i in unread if _may_matter(self.header[i])]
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
        name, unit = _heading(cell)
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
