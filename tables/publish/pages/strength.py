"""Pages of available strength: shapes across, lengths down, properties under them, and their curves."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd

from ...aids.properties import PROPERTIES, column_name, footer_keys
from ...cautions import FOOTER_CAUTION, cautions
from ...editions import Edition, nominal_fy
from ...families import GREATEST_KL_R, Family
from ...member.elements import slender_elements
from ...rounding import significant, trimmed, whole
from ...sections.names import misprint_notes, parse_name
from ...sections.section import Kind, Section
from ...units import Units, fy_in_table
from ..sheets import BODY_HEIGHT, WIDTH, Block, Column, Curve, Group, Part, Plot, Row, Sheet, Table, evenly
from ..text import manual_table, shape_name, strength_symbol, subscripted
from ..typeset import notes_height, table_height
from .lengths import printed_lengths

SHAPES_A_PAGE = 6
_MOST_ROWS = {1: 30, 2: 19}  # by the number of axes
_TALLEST_PLOT, _PLOT_GAP = 380, 12
_SLENDER_MARK = "†"


@dataclass(frozen=True)
class Tables:
    """A family's two tables, at every Fy of the build."""

    edition: Edition
    units: Units
    family: Family
    sections: Sequence[Section]
    strengths: pd.DataFrame
    properties: pd.DataFrame

    @cached_property
    def _rows(self) -> dict[Any, Any]:
        return self.strengths.groupby(
            ["shape", self.units.key("fy", "stress"), "axis"], observed=True
        ).indices

    @cached_property
    def _columns(self) -> dict[str, Any]:
        names = {"length": self.units.key("kl", "length"), "connectors": "connectors"}
        names |= {method: self.units.key(method, "force") for method in self.edition.methods}
        return {key: self.strengths[name].to_numpy() for key, name in names.items() if name in self.strengths}

    @cached_property
    def _properties(self) -> dict[tuple[str, float], Any]:
        return {
            (r["shape"], r[self.units.key("fy", "stress")]): r for r in self.properties.to_dict("records")
        }

    def _key(self, section: Section, fy: float) -> tuple[str, float]:
        return section.label(self.units.name), fy_in_table(fy, self.units)

    def column(self, name: str, section: Section, fy: float, axis: str) -> Any:
        """One shape's `length`, `asd`, `lrfd` or `connectors`."""
        return self._columns[name][self._rows[*self._key(section, fy), axis]]

    def own(self, section: Section, fy: float) -> Any:
        """One shape's row of properties."""
        return self._properties[self._key(section, fy)]

    def longest(self, section: Section, axis: str) -> float:
        """The length at KL/r = 200."""
        return self.units.out("length", GREATEST_KL_R * getattr(section, f"r{axis}") / 12) * (1 + 1e-9)


def _pages(tables: Tables) -> Iterator[tuple[str, Sequence[Section]]]:
    """Yield each page's series and shapes: deepest, then heaviest first, never mixing nominal depths."""
    units = tables.units.name

    def series(s: Section) -> tuple[int, bool, str, float, str]:
        name = parse_name(s.label(units))
        legs = name.suffix if name and s.kind is Kind.DOUBLE_ANGLE else ""
        prefix, depth = (name.prefix, name.sizes[0]) if name and name.sizes else (s.type, 0.0)
        return (
            ("LLBB", "SLBB").index(legs) + 1 if legs in ("LLBB", "SLBB") else 0,
            prefix != tables.family.prefix,
            prefix,
            -depth,
            f"{s.series(units)} {legs}".strip(),
        )

    def second_size(s: Section) -> float:
        return (
            s.B if s.kind is Kind.BOX else min(s.b, s.d) if s.kind in (Kind.ANGLE, Kind.DOUBLE_ANGLE) else 0
        )

    for key, group in groupby(
        sorted(tables.sections, key=lambda s: (series(s), -second_size(s), -s.W)), series
    ):
        for shapes in evenly(list(group), SHAPES_A_PAGE):
            yield key[-1], shapes


def _columns(tables: Tables, stresses: Sequence[float]) -> list[tuple[float, str, Column]]:
    """Return the Fy, method and heading of each column under a shape."""
    edition, units = tables.edition, tables.units
    if edition.paired_fy:
        heads = [(f"F_{{y}} {trimmed(units.out('stress', fy))}", units.label("force")) for fy in stresses]
        return [
            (fy, "asd", Column(heads[i], shaded=i == 0 and len(heads) > 1)) for i, fy in enumerate(stresses)
        ]
    both = len(edition.methods) > 1
    return [
        (
            stresses[0],
            m,
            Column((strength_symbol(edition, m), m.upper()), m if both else "", shaded=m == "asd"),
        )
        for m in edition.methods
    ]


def _body(
    tables: Tables, shapes: Sequence[Section], columns: list[tuple[float, str, Column]], axis: str
) -> Block:
    printed = whole if tables.edition.whole_kips else significant
    values = [
        (
            dict(
                zip(
                    tables.column("length", s, fy, axis).tolist(),
                    tables.column(method, s, fy, axis).tolist(),
                    strict=True,
                )
            ),
            tables.longest(s, axis),
        )
        for s in shapes
        for fy, method, _ in columns
    ]
    available = [(set(by_length), end) for by_length, end in values]
    lengths = printed_lengths(
        max(end for _, end in values), available, _MOST_ROWS[len(tables.family.axes)], tables.units
    )
    decimals = max(len(trimmed(length).partition(".")[2]) for length in lengths)
    rows = [
        Row(
            f"{length:.{decimals}f}",
            [printed(by_length[length]) if length <= end else "" for by_length, end in values],
        )
        for length in lengths
    ]
    titles = {
        "x": "About the x axis: flexural buckling",
        "y": "About the y axis: flexural-torsional buckling",
    }
    return Block(rows, titles[axis] if len(tables.family.axes) > 1 else "", axis)


def _connectors(tables: Tables, section: Section, fy: float, axis: str) -> str:
    """Print a count, with the length from which it is smaller if it steps: `3; 2 from 7.3`."""
    lengths, counts = (tables.column(name, section, fy, axis) for name in ("length", "connectors"))
    steps = [
        i + 1 for i in np.flatnonzero(np.diff(counts)) if lengths[i + 1] <= tables.longest(section, axis)
    ]
    return "; ".join(
        [str(counts[0]), *(f"{counts[i]} from {math.ceil(lengths[i] * 100) / 100:g}" for i in steps)]
    )


def _footer(tables: Tables, shapes: Sequence[Section], fy: float) -> list[Block]:
    edition, units = tables.edition, tables.units
    by_method: list[Row] = []
    by_shape = []
    if tables.family.name == "2l":
        by_shape = [
            Row(f"Connectors, {axis}", [_connectors(tables, s, fy, axis) for s in shapes]) for axis in "xy"
        ]
    for key in footer_keys(tables.family, edition):
        entry = PROPERTIES[key]
        label = ", ".join(
            filter(None, (entry.symbol.replace("{KL}", edition.kl), units.label(entry.quantity)))
        )
        methods = edition.methods if entry.factors else ("",)
        cells = [
            significant(tables.own(s, fy)[column_name(key, method, units)])
            for s in shapes
            for method in methods
        ]
        (by_method if entry.factors else by_shape).append(Row(label, cells))
    return [Block(rows, footer=True) for rows in (by_method, by_shape) if rows]


def _notes(tables: Tables, shapes: Sequence[Section], stresses: Sequence[float]) -> list[str]:
    edition, family, kl = tables.edition, tables.family, tables.edition.kl
    slender = {e.plate.name for s in shapes for e in slender_elements(s, max(stresses), edition)}
    notes = []
    if slender:
        clause = "Appendix B5" if edition.w_shapes_only else "Section E7"
        at = f"F_{{y}} = {tables.units.text('stress', max(stresses))}"
        notes.append(f"{_SLENDER_MARK} Slender for compression at {at}; the values allow for it by {clause}.")
    notes.append(f"Blank past {kl}/r = {GREATEST_KL_R}.")
    if "rx_ry" in family.footer:
        notes.append(f"For the x axis, enter with {subscripted(kl, 'x')} ÷ (r_{{x}}/r_{{y}}).")
    if family.axes == "xy":
        notes.append("Use the lesser of the two axes.")
    if family.name == "2l":
        notes.append(
            "The last size in a name is the gap. "
            "Intermediate connectors are welded or pretensioned and evenly "
            "spaced; use the larger count of the two axes."
        )
    if family.name == "l":
        notes.append("Concentric load only: for a load through one leg, see Section E5.")
    if edition.curve == "critical":
        notes.append(
            ", ".join([f"φ_{{c}} = {edition.phi:.2f}", *[f"Ω_{{c}} = {edition.omega}"] * bool(edition.omega)])
            + "."
        )
    if "pwo" in footer_keys(family, edition):
        notes += ["L_{p} is Eq. F2-5, with no allowance for a noncompact flange.", FOOTER_CAUTION]
    if edition.w_shapes_only:
        notes.append(
            "Section properties are those of the Shapes Database v13, and differ a little from this Manual’s."
        )
    notes += misprint_notes(s.label(tables.units.name) for s in shapes)
    return notes + cautions(edition.name, {s.kind for s in shapes}, slender)


def _plots(tables: Tables, shapes: Sequence[Section], stresses: Sequence[float], height: float) -> list[Plot]:
    edition, units = tables.edition, tables.units
    method, force = edition.methods[-1], units.label("force")
    panels = [(fy, axis) for fy in stresses for axis in tables.family.axes]
    plots = []
    for fy, axis in panels:
        curves = []
        for s in shapes:
            lengths, values = (tables.column(name, s, fy, axis) for name in ("length", method))
            x = np.append(lengths[lengths < tables.longest(s, axis)], tables.longest(s, axis))
            curves.append(Curve(_short_name(s, shapes, units), x, np.interp(x, lengths, values)))
        at = f", at F_{{y}} = {units.text('stress', fy)}" * (len(stresses) > 1)
        plots.append(
            Plot(
                x_title=f"Effective length {subscripted(edition.kl, axis)}, {units.label('length')}{at}",
                y_title=f"{method.upper()}  {strength_symbol(edition, method)}, {force}",
                x_limit=max(curve.x[-1] for curve in curves) * (1 - 1e-8),
                y_limit=max(curve.y.max() for curve in curves) * 1.03,
                curves=curves,
                width=(WIDTH + _PLOT_GAP) / len(panels) - _PLOT_GAP,
                height=height,
            )
        )
    if len(edition.methods) == 1:
        return plots
    title, scale = (
        f"ASD  {strength_symbol(edition, 'asd')}, {force}",
        edition.factor("asd") / edition.factor("lrfd"),
    )
    return [replace(plot, right_title=title, right_scale=scale) for plot in plots]


def _short_name(section: Section, shapes: Sequence[Section], units: Units) -> str:
    """A long name without the sizes that the page's shapes share at its start and end."""
    names = [shape_name(s.label(units.name)).split("×") for s in shapes]
    own = shape_name(section.label(units.name)).split("×")
    if (
        len(shapes) == 1
        or min(map(len, names)) < 2
        or (section.kind is Kind.ROLLED_I and len("".join(own)) < 10)
    ):
        return "×".join(own)
    while min(map(len, names)) > 1 and len({parts[0] for parts in names}) == 1:
        names, own = [parts[1:] for parts in names], own[1:]
    return "×" + "×".join(own[:-1] if len(own) > 1 and len({parts[-1] for parts in names}) == 1 else own)


def _entry(shapes: Sequence[Section], units: Units) -> str:
    first, last = (shape_name(s.label(units.name)) for s in (shapes[0], shapes[-1]))
    if shapes[0].kind is Kind.DOUBLE_ANGLE:  # without the gap
        first, last = ("×".join(name.split("×")[:3]) for name in (first, last))
        first += "" if shapes[0].b == shapes[0].d else " LLBB" if shapes[0].d > shapes[0].b else " SLBB"
    start, _, rest = last.partition("×")
    return first if len(shapes) == 1 else f"{first} to {rest if rest and first.startswith(start) else last}"


def _sheet(tables: Tables, series: str, shapes: Sequence[Section], stresses: Sequence[float]) -> Sheet:
    edition, units, family = tables.edition, tables.units, tables.family
    columns = _columns(tables, stresses)
    heads = tuple(column for _, _, column in columns)
    stub_width = 88 if "pex" in footer_keys(family, edition) else 60
    kl = edition.kl if len(family.axes) > 1 else subscripted(edition.kl, family.axes)
    table = Table(
        stub=(f"{kl}, {units.label('length')}",),
        groups=[
            Group(
                shape_name(s.label(units.name)),
                heads,
                _SLENDER_MARK * tables.own(s, max(stresses))["slender"],
            )
            for s in shapes
        ],
        blocks=[
            *(_body(tables, shapes, columns, axis) for axis in family.axes),
            *_footer(tables, shapes, stresses[0]),
        ],
        stub_width=stub_width,
        width=min(WIDTH, stub_width + 116 * len(shapes)),
    )
    notes = _notes(tables, shapes, stresses)
    room = BODY_HEIGHT - table_height(table) - notes_height(notes, WIDTH) - 14
    usual = stresses == [edition.default_fy(family.name, units)]
    a913 = [
        f"w{fy}"
        for fy in (65, 70)
        if stresses == [nominal_fy(fy, units)] and family.name == "w" and f"w{fy}" in edition.tables
    ]
    about = [edition.grade(family.name).material] * usual + [
        manual_table(edition, a913[0] if a913 else family.name)
    ]
    kind = (
        "Allowable concentric load"
        if edition.curve == "allowable"
        else "Available strength in axial compression"
    )
    return Sheet(
        title=series,
        subtitle=f"{kind}, {units.label('force')}",
        aside=(f"F_{{y}} = {fy_list(stresses, units)}", " · ".join(filter(None, about))),
        entry=_entry(shapes, units),
        tables=[table],
        notes=notes,
        plots=_plots(tables, shapes, stresses, min(room, _TALLEST_PLOT)),
    )


def fy_list(stresses: Sequence[float], units: Units) -> str:
    """Print stresses as `36, 42 and 50 ksi`."""
    *others, last = (trimmed(units.out("stress", fy)) for fy in stresses)
    return f"{', '.join(others)}{' and ' * bool(others)}{last} {units.label('stress')}"


def _live(
    tables: Tables, pages: list[tuple[str, Sequence[Section]]], stresses: Sequence[float]
) -> dict[str, Any]:
    """The CSVs' numbers, digit for digit, with the place of each shape on the pages."""
    units, axes = tables.units, tables.family.axes
    names = ["length", *tables.edition.methods, *["connectors"] * (tables.family.name == "2l")]
    shapes = [
        {
            "name": s.label(units.name),
            "other": tables.own(s, fy)["other_name"],
            "fy": units.text("stress", fy),
            "page": page,
            "group": group,
            "column": column,
            "weight": units.out("weight", s.W),
            "r": {
                a: float(trimmed(units.out("size", getattr(s, f"r{a}")))) / units.scale("size")
                for a in sorted({*"xy", *axes})
            },
            "rows": {
                a: {n: " ".join(map(trimmed, tables.column(n, s, fy, a).tolist())) for n in names}
                for a in axes
            },
        }
        for column, fy in enumerate(stresses)
        for page, (_, on_page) in enumerate(pages)
        for group, s in enumerate(on_page)
    ]
    return {"family": tables.family.title, "axes": axes, "shapes": shapes}


def strength_parts(tables: Tables, stresses: Sequence[float]) -> list[Part]:
    """Return one part for each Fy, or for each two where the edition prints them side by side."""
    pages = list(_pages(tables))
    return [
        Part(
            f"{tables.family.title}, Fy = {fy_list(together, tables.units)}",
            [_sheet(tables, series, shapes, list(together)) for series, shapes in pages],
            _live(tables, pages, together),
        )
        for together in evenly(stresses, 2 if tables.edition.paired_fy else 1)
    ]
