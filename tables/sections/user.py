"""The user's own files of shapes: a stock list of names, or properties under AISC's headings."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..decimals import decimal_mark, with_point
from ..errors import InputError, shown
from ..spreadsheet import BLANKS, Row, Table, find_table, read_cells
from ..units import amount, bare_word
from .catalogue import Catalogue, aisc_catalogue, pair_properties
from .consistency import refuse_inconsistent
from .names import Name, name_key, parse_name
from .section import HEADINGS, Section

ShapeFiles = str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None

MOST_SHAPES = 10_000

_NAME_HEADINGS = (
    "aiscmanuallabel",
    "shape",
    "shapes",
    "name",
    "names",
    "section",
    "designation",
    "label",
    "size",
)
_PROPERTY_NAMES = {heading: name for name, heading in HEADINGS.items()} | {
    "tan(α)": "tan_a",
    "tan(?)": "tan_a",
}
# AISC's workbook also has h beside H, and T beside t. These, and B and b, differ by letter case alone.
_BY_CASE = {"b", "h", "t"}
_FOLDED = {
    heading.lower(): name for heading, name in _PROPERTY_NAMES.items() if heading.lower() not in _BY_CASE
}


def open_catalogue(version: str, files: ShapeFiles, units: str) -> Catalogue:
    """Return AISC's shapes with the user's added, and limited to the user's lists if there are any."""
    aisc = aisc_catalogue(version)
    paths = [Path(files)] if isinstance(files, str | os.PathLike) else [Path(file) for file in files or ()]
    if not paths:
        return aisc
    own: dict[Name | str, Section] = {}
    lists, warnings = [], []
    for path in paths:
        table = find_table(path, _header_score)
        if table and len(_property_columns(table.header)) > 2:
            own |= {name_key(section.name): section for section in _sections(path, table, aisc)}
            warnings += table.notes
        else:
            lists.append((path, _name_cells(path, table)))
            if table and sum(map(bool, table.header)) > 1:
                warnings.append(f"{path.name}: only the shapes' names are read. Give any grade with --fy.")

    merged = {name_key(section.name): section for section in aisc.sections}
    if replaced := [own[key].name for key in own if key in merged]:
        warnings.append(
            f"Your properties replace AISC's for {len(replaced)} shape(s), such as {replaced[0]}."
        )
    for key in own.keys() & merged.keys():
        if own[key].metric_name == own[key].name:
            own[key].metric_name = merged[key].metric_name
    source = f"{aisc.source}, with {', '.join(path.name for path in paths)}"
    catalogue = Catalogue((merged | own).values(), source)
    if lists:
        listed = {s.name: s for path, rows in lists for s in _listed(path, rows, catalogue, units, warnings)}
        catalogue.stock = list(listed.values())
    catalogue.own, catalogue.warnings = list(own.values()), warnings
    return catalogue


def _name_columns(header: list[str]) -> list[int]:
    plain = [bare_word(cell) for cell in header]
    heading = next((each for each in _NAME_HEADINGS if each in plain), None)
    return [i for i, each in enumerate(plain) if each == heading]


def _property_columns(header: list[str]) -> dict[str, int]:
    """Where each property is. A heading's first use counts: AISC's metric block repeats them to the right."""
    labels = _name_columns(header)
    columns: dict[str, int] = {}
    for i, cell in enumerate(header[: labels[1] if len(labels) > 1 else None]):
        heading = cell.strip().replace(" ", "")
        if name := _PROPERTY_NAMES.get(heading) or _FOLDED.get(heading.lower()):
            columns.setdefault(name, i)
    return columns


def _header_score(cells: list[str]) -> int:
    return 1 + len(_property_columns(cells)) if _name_columns(cells) else 0


def _refuse_too_many(path: Path, count: int) -> None:
    if not count:
        raise InputError(f"{path} has no shapes. Give one name a line, or a header and one shape a row.")
    if count > MOST_SHAPES:
        raise InputError(f"{path} is over the limit of {MOST_SHAPES:,} shapes. Shorten it.")


def _name_cells(path: Path, table: Table | None) -> list[Row]:
    if table is None:
        return read_cells(path)
    column = _name_columns(table.header)[0]
    return [(line, cells[column : column + 1]) for line, cells in table.rows]


def _listed(
    path: Path, rows: list[Row], catalogue: Catalogue, units: str, warnings: list[str]
) -> list[Section]:
    """Find each name. Lines above the first name are a title unless they look like a name themselves."""
    _refuse_too_many(path, len(rows))
    sections: list[Section] = []
    for line, cells in rows:
        for text in (cell.strip() for cell in ",".join(cells).partition("#")[0].split(",") if cell.strip()):
            name = parse_name(text)
            if (
                not sections
                and not (name and len(name.prefix) <= 4 and name.sizes)
                and not catalogue.index(units).get(text)
            ):
                warnings.append(f"{path.name}, line {line}: {shown(text)} was taken as a title, not a shape.")
                continue
            try:
                sections.append(catalogue.find(text, units))
            except InputError as error:
                raise InputError(f"{path}, line {line}: {error}") from None
    _refuse_too_many(path, len(sections))
    return sections


def _sections(path: Path, table: Table, aisc: Catalogue) -> list[Section]:
    _refuse_too_many(path, len(table.rows))
    columns, labels = _property_columns(table.header), _name_columns(table.header)
    plain = [bare_word(cell) for cell in table.header]
    if "type" not in plain:
        raise InputError(
            f"{path} has no column Type. Add one, with W, HP, HSS, PIPE, WT, L or 2L for each shape."
        )
    metric = plain.index("metriclabel") if "metriclabel" in plain else labels[-1]
    rows = [(line, cells + [""] * (len(plain) - len(cells))) for line, cells in table.rows]
    mark = decimal_mark((cells[i] for _, cells in rows for i in columns.values()), table.separator)

    lines: dict[object, int] = {}
    sections = []
    line = 0
    try:
        for line, cells in rows:
            if any(cell.strip() for cell in cells[len(plain) :]):
                raise InputError("it has more cells than the header. Look for a stray separator.")
            name, other = _checked_name(cells[labels[0]]), cells[metric].strip()
            if lines.setdefault(name_key(name), line) != line:
                raise InputError(f"{name} is already on line {lines[name_key(name)]}. Keep one.")
            values = {
                key: amount(with_point(cells[i], mark, HEADINGS[key]), "", f"{HEADINGS[key]} of {name}")
                for key, i in columns.items()
                if cells[i].strip().lower() not in BLANKS
            }
            kept = {key: value for key, value in values.items() if value}  # old data has 0 for a blank
            type_ = cells[plain.index("type")].strip().upper()
            sections.append(
                Section(name, type_, kept, "" if other in BLANKS else _checked_name(other), path.name)
            )
        angles = [section for section in (*sections, *aisc.sections) if section.type == "L"]
        for (line, _), section in zip(rows, sections, strict=True):  # noqa: B007
            if section.type == "2L":
                section.values.update(pair_properties(section, angles))
            refuse_inconsistent(section)
    except InputError as error:
        raise InputError(f"{path}, line {line}: {error}") from None
    return sections


def _checked_name(cell: str) -> str:
    """A name goes into CSVs, where a leading = or a separator would not stay text."""
    name = cell.strip()
    if not (0 < len(name) <= 40 and name[0].isalnum() and name.isprintable() and not set(name) & set(',;"')):
        raise InputError(
            f"{shown(name)} cannot be a shape's name. Use up to 40 characters, "
            "starting with a letter or digit, "
            "with no comma, semicolon or quotation mark."
        )
    return name
