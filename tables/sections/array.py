"""Many sections as arrays, so that one pass of the equations serves a whole table."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .section import HEADINGS, PAIR_PROPERTIES, Kind, Properties, Section


class SectionArray(Properties):
    """Sections of one kind. Each property becomes an array when it is first read."""

    def __init__(self, kind: Kind, column: Callable[[str], Any]) -> None:
        self.kind = kind
        self._column = column

    def __getattr__(self, name: str) -> NDArray[np.float64]:
        if name not in HEADINGS and name not in PAIR_PROPERTIES:
            raise AttributeError(name)
        self.__dict__[name] = values = self._column(name)
        return values

    @classmethod
    def of(cls, sections: Sequence[Section]) -> SectionArray:
        return cls(sections[0].kind, lambda name: np.array([s.values.get(name, np.nan) for s in sections]))

    def take(self, index: NDArray[np.intp]) -> SectionArray:
        """The sections at these positions, which may repeat."""
        return SectionArray(self.kind, lambda name: getattr(self, name).take(index))


Groups = list[tuple[NDArray[np.intp], SectionArray]]


def by_kind(sections: Sequence[Section]) -> Groups:
    """Split sections into arrays of one kind, each with its positions in `sections`."""
    kinds = [section.kind for section in sections]
    groups = ([i for i, other in enumerate(kinds) if other is kind] for kind in dict.fromkeys(kinds))
    return [(np.array(group), SectionArray.of([sections[i] for i in group])) for group in groups]
