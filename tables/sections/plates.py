"""Sections named by their dimensions, in inches."""

import math

from ..errors import InputError, shown
from ..rounding import trimmed
from ..units import MM
from .names import parse_name
from .section import Section

STEEL_LB_PER_FT_PER_IN2 = 490 / 144


def _dimensions(text: str, prefix: str, count: int, units: str, form: str) -> list[float]:
    name = parse_name(text)
    if not name or name.prefix != prefix or len(name.sizes) != count or name.suffix or min(name.sizes) <= 0:
        raise InputError(f"{shown(text)} needs {count} dimensions above zero. Write {form}.")
    return [size / MM if units == "si" else size for size in name.sizes]


def _named(prefix: str, sizes: list[float], values: dict[str, float]) -> Section:
    us, si = (prefix + "X".join(trimmed(size * scale) for size in sizes) for scale in (1, MM))
    area = values["A"]
    radii = {"rx": math.sqrt(values["Ix"] / area), "ry": math.sqrt(values["Iy"] / area)}
    return Section(us, prefix, {**values, **radii, "W": area * STEEL_LB_PER_FT_PER_IN2}, si)


def welded_i(text: str, units: str = "us") -> Section:
    """A doubly symmetric section of three plates, `I{d}x{bf}x{tf}x{tw}`. Welds are ignored."""
    form = "I{d}x{bf}x{tf}x{tw}, such as I14.7x14.7x1.03x0.645"
    d, bf, tf, tw = sizes = _dimensions(text, "I", 4, units, form)
    if 2 * tf >= d or max(tw, tf) >= bf:
        raise InputError(f"the plates of {shown(text)} do not make an I-section. Write {form}.")
    h = d - 2 * tf
    iy = (2 * tf * bf**3 + h * tw**3) / 12
    values = {
        "d": d,
        "bf": bf,
        "tf": tf,
        "tw": tw,
        "bf_2tf": bf / (2 * tf),
        "h_tw": h / tw,
        "A": 2 * bf * tf + h * tw,
        "Ix": (bf * d**3 - (bf - tw) * h**3) / 12,
        "Iy": iy,
        "J": (2 * bf * tf**3 + h * tw**3) / 3,
        "Cw": iy * (d - tf) ** 2 / 4,
    }
    return _named("I", sizes, values)
