"""Available strength by length, for every shape of a family: the Manual's Table 4-1 and its fellows."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..editions import Edition
from ..families import Family
from ..member.column import Column, refuse_unsupported
from ..member.curve import change_of_branch
from ..member.elements import any_slender, slender_elements
from ..member.modes import LIMIT_STATES
from ..member.strength import strength
from ..sections.array import SectionArray, by_kind
from ..sections.section import Kind, Section
from ..units import Units
from .rows import Rows, joined, table_rows

_AXES = pd.CategoricalDtype(list("xyz"))
_LIMIT_STATES = pd.CategoricalDtype(list(LIMIT_STATES))


def _rows(sections: SectionArray, axis: str, fy: float, edition: Edition, units: Units) -> Rows:
    inches = 12 / units.scale("length")  # in a foot or a metre

    def evaluate(shape: NDArray[np.intp], length: NDArray[np.float64]) -> Rows:
        lc = length * inches
        result = strength(Column(sections.take(shape), fy, edition, lc, lc, lc), axis)
        states = np.array([LIMIT_STATES.index(mode.limit_state) for mode in result.modes], dtype=np.int8)
        first = result.modes[0]
        columns = (
            states[result.governing],
            result.reduced | bool(states.any()),
            0 if first.regime is None else first.regime,
            0 if first.connectors is None else first.connectors,
        )
        return Rows(
            shape, length, np.asarray(result.nominal), *(np.broadcast_to(c, shape.shape) for c in columns)
        )

    return table_rows(getattr(sections, f"r{axis}") / inches, change_of_branch(edition, fy), evaluate)


def strength_frame(
    sections: Sequence[Section], family: Family, fy: float, edition: Edition, units: Units
) -> pd.DataFrame:
    """Return one row for each shape, axis and length, in that order."""
    parts: list[Rows] = []
    axes: list[NDArray[np.int8]] = []
    slender = np.zeros(len(sections), dtype=bool)
    for positions, group in by_kind(sections):
        for position in positions if group.kind is not Kind.ROLLED_I else ():
            refuse_unsupported(sections[position], fy, edition)
        slender[positions] = any_slender(slender_elements(group, fy, edition))
        for axis in family.axes:
            rows = _rows(group, axis, fy, edition, units)
            parts.append(rows._replace(shape=positions[rows.shape]))
            axes.append(np.full(len(rows.shape), "xyz".index(axis), dtype=np.int8))
    rows, axis_codes = parts[0], axes[0]
    if len(parts) > 1:
        rows = joined(parts)
        order = np.argsort(rows.shape, kind="stable")
        rows, axis_codes = rows.take(order), np.concatenate(axes)[order]

    force = units.scale("force")
    columns: dict[str, Any] = {
        "edition": _labels(np.zeros(len(rows.shape), dtype=np.int8), [edition.name]),
        "shape": _labels(rows.shape, [section.label(units.name) for section in sections]),
        units.key("fy", "stress"): np.full(len(rows.shape), round(units.out("stress", fy), 9)),
        "axis": pd.Categorical.from_codes(axis_codes, dtype=_AXES, validate=False),
        units.key("kl", "length"): rows.length,
        units.key("asd", "force"): rows.nominal * (edition.factor("asd") * force),
        units.key("lrfd", "force"): rows.nominal * (edition.factor("lrfd") * force),
        "limit_state": pd.Categorical.from_codes(rows.limit_state, dtype=_LIMIT_STATES, validate=False),
        "slender": slender[rows.shape],
    }
    if sections[0].kind is Kind.DOUBLE_ANGLE:
        columns["connectors"] = rows.connectors.astype(int)
    return pd.DataFrame(columns, copy=False)


def _labels(codes: Any, names: list[str]) -> "pd.Categorical[str]":
    return pd.Categorical.from_codes(codes, dtype=pd.CategoricalDtype(names), validate=False)
