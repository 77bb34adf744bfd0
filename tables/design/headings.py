"""What a schedule's headings mean: their fields, their usual spellings and their units."""

import difflib
import re

from ..errors import InputError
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


def _field(text: str) -> str | None:
    return _SPELLINGS.get(bare_word(text))


def read_heading(cell: str) -> tuple[str | None, str]:
    """Return the field that a heading names, and its unit.

    >>> read_heading("Lcy (ft)"), read_heading("pu_kn"), read_heading("Notes")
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


def with_units(header: list[str], cells: list[str]) -> list[str] | None:
    """Return the header with the next row's units in it, or None if that is not a row of units."""
    under = [cell.strip(" ()[]") for cell in cells] + [""] * len(header)
    fields = [(*read_heading(heading), unit) for heading, unit in zip(header, under, strict=False)]
    typed = [(name, own, unit) for name, own, unit in fields if name and unit]
    if not typed or not all(_is_unit(unit, name) and own in ("", unit) for name, own, unit in typed):
        return None
    return [
        f"{h} ({unit})" if unit and not own else h for h, (_, own, unit) in zip(header, fields, strict=True)
    ]


def may_matter(heading: str) -> bool:
    """Whether a heading that is not understood looks like a load, a length or a grade, or a slip for one."""
    if heading.startswith(("asd_", "lrfd_")):  # the results of an earlier run
        return False
    stem = bare_word(re.split(r"[(\[]", heading)[0])
    return bool(_DESIGN_WORDS.search(heading) or _DESIGN_SYMBOLS.fullmatch(stem)) or bool(
        difflib.get_close_matches(stem[:20], ("dead", "live", "shape"), cutoff=0.72)
    )


def header_score(cells: list[str]) -> int:
    known = {read_heading(cell)[0] for cell in cells} - {None}
    return len(known) if len(known) > 1 else 0
