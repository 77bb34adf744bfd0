"""Compare the package with the separate derivation in tests/oracle.py, on seeded random cases."""

import csv
import json
import math
import random

import oracle
import pytest

import columnbook
from columnbook.cli import main

EDITIONS = ("360-05", "360-10", "360-16", "360-22")
TYPES = ("W", "HP", "M", "S", "welded", "box", "round", "PIPE", "WT", "MT", "ST", "2L", "L")
REL = 1e-8  # both sides use the same tabulated properties, so only iteration and round-off differ


def close_to(values):
    """None, for a method or an equation that does not apply, must be matched exactly."""
    return [None if value is None else pytest.approx(value, rel=REL) for value in values]


def names(rng, edition, family):
    if family == "welded":
        flanges, webs = (0.25, 0.375, 0.5, 1, 2), (0.1875, 0.25, 0.5, 1)
        return [
            f"I{rng.randint(8, 48)}x{rng.randint(6, 24)}x{rng.choice(flanges)}x{rng.choice(webs)}"
            for _ in range(200)
        ]
    shapes = oracle.catalogue(edition).items()
    return [name for name, s in shapes if family == (s["kind"] if s["type"] == "HSS" else s["type"])]


def columns(edition, family, number):
    """Yield (name, Fy, lengths). Every other section has a slender element, where the family has any."""
    rng = random.Random(f"{edition} {family}")
    pool = names(rng, edition, family)
    for index in range(number):
        for _ in range(200):
            name, fy = rng.choice(pool), rng.choice((35, 36, 50, 100, rng.uniform(35, 100)))
            s = oracle.section(name, edition)
            if oracle.is_slender(s, fy) == index % 2:
                break
        r = s["rz"] if family == "L" else min(s["rx"], s["ry"])
        kly = rng.choice((rng.uniform(1, 60), rng.uniform(40, 200))) * r / 12
        klx = kly * rng.choice((1, rng.uniform(0.3, 3)))
        klz = None if edition == "asd-89" else rng.choice((None, kly * rng.uniform(0.5, 3)))
        yield name, fy, {"klx": klx, "kly": kly, "klz": klz}


def assert_agrees(name, edition, fy, **inputs):
    """The two give the same strengths and slenderness, or both refuse. Return whether they answered."""
    try:
        expected = oracle.strength(name, edition, fy, **inputs)
    except ValueError:
        with pytest.raises(columnbook.InputError):
            columnbook.check(name, edition=edition, fy=fy, **inputs)
        return False
    result = columnbook.check(name, edition=edition, fy=fy, **inputs)
    assert [result.asd_kips, result.lrfd_kips, result.kl_r] == close_to(expected), (name, fy, inputs)
    return True


@pytest.mark.parametrize(
    ("name", "edition", "fy", "inputs", "lrfd_kips"),
    [
        ("W14X90", "360-10", 50, {"klx": 30, "kly": 15}, 927),  # E.1D
        ("W16X31", "360-22", 50, {"klx": 5, "kly": 5}, 314),  # E.1E
        ("I17x8x1x0.25", "360-10", 50, {"klx": 15, "kly": 15}, 508),  # E.2
        ("I8x10.5x0.375x0.25", "360-05", 50, {"klx": 15, "kly": 15}, 312),  # E.3
        ("I8x10.5x0.375x0.25", "360-22", 50, {"klx": 15, "kly": 15}, 318),  # E.3
        ("2L5X3X1/4X3/4LLBB", "360-10", 36, {"klx": 8, "kly": 8, "connectors": 2}, 64.3),  # E.6
        ("2L5X3X1/4X3/4LLBB", "360-22", 50, {"klx": 8, "kly": 8, "connectors": 2}, 73.8),  # E.6
        ("WT7X15", "360-05", 50, {"klx": 20, "kly": 20}, 36.5),  # E.8
        ("HSS12X8X3/16", "360-05", 46, {"klx": 24, "kly": 24}, 155),  # E.10
        ("HSS12X8X3/16", "360-22", 50, {"klx": 24, "kly": 24}, 151),  # E.10
        ("Pipe10STD", "360-22", 35, {"klx": 30, "kly": 15}, 221),  # E.11
        ("L5X3X1/2", "360-22", 50, {"klx": 5, "kly": 5, "e5": "planar"}, 52.3),  # E.14A
    ],
)
def test_oracle_reproduces_the_aisc_design_examples(name, edition, fy, inputs, lrfd_kips):
    # The examples round as they go: E.14A loses 1% by taking Lc/r as 127.
    assert oracle.strength(name, edition, fy, **inputs)[1] == pytest.approx(lrfd_kips, rel=0.011)


@pytest.mark.parametrize("family", [family for family in TYPES if family != "2L"])
@pytest.mark.parametrize("edition", EDITIONS)
def test_strength(edition, family):
    for name, fy, lengths in columns(edition, family, 150 if family == "L" else 50):
        assert assert_agrees(name, edition, fy, **lengths)


@pytest.mark.parametrize("edition", ["lrfd-99", "asd-89"])
def test_strength_in_the_older_editions(edition):
    for name, fy, lengths in columns(edition, "W", 300):
        assert assert_agrees(name, edition, fy, **lengths)


@pytest.mark.parametrize("edition", EDITIONS)
def test_angle_loaded_through_one_leg(edition):
    rng, answered = random.Random(edition), []
    for name, fy, lengths in columns(edition, "L", 150):
        length = lengths["kly"] * rng.uniform(1, 1.5)
        truss = {"e5": rng.choice(("planar", "space")), "leg": rng.choice(("long", "short"))}
        answered.append(assert_agrees(name, edition, fy, klx=length, kly=length, **truss))
    assert 100 < sum(answered) < 150


@pytest.mark.parametrize("edition", EDITIONS)
def test_double_angle_with_given_connectors(edition):
    """The fewest that E6.2 allows are accepted, as are more; one fewer is refused."""
    rng = random.Random(edition)
    for name, fy, lengths in columns(edition, "2L", 100):
        length = rng.choice((None, lengths["kly"] * rng.uniform(0.5, 3)))
        fewest = oracle.fewest_connectors(name, edition, lengths["klx"], lengths["kly"], length)
        for connectors in (fewest, fewest + rng.randint(1, 4)):
            assert assert_agrees(name, edition, fy, connectors=connectors, length=length, **lengths)
        if fewest:
            with pytest.raises(columnbook.InputError, match=r"E6\.2"):
                columnbook.check(name, edition=edition, connectors=fewest - 1, length=length, **lengths)


@pytest.mark.parametrize("edition", EDITIONS)
def test_double_angle_with_default_connectors(edition):
    """The count meets E6.2, is no more than the member or its table's y row needs, and gives the strength."""
    for name, fy, lengths in columns(edition, "2L", 60):
        klx, kly = lengths["klx"], lengths["kly"]
        result = columnbook.check(name, edition=edition, fy=fy, **lengths)
        assert oracle.spacing_allowed(name, edition, klx, kly, result.connectors)
        assert result.connectors <= max(oracle.fewest_connectors(name, edition, x, kly) for x in (klx, 0))
        expected = oracle.strength(name, edition, fy, connectors=result.connectors, **lengths)
        assert result.lrfd_kips == pytest.approx(expected[1], rel=REL), (name, fy, lengths)


def test_footer_of_every_w_shape(tmp_path):
    assert main(["build", "--edition", "360-22", "--format", "csv", "--out", str(tmp_path)]) == 0
    with (tmp_path / "360-22" / "w-properties.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert {row["shape"] for row in rows} == set(names(None, "360-22", "W"))
    for row in rows:
        footer = oracle.footer(row["shape"], "360-22", float(row["fy_ksi"]))
        expected = {f"{key}_ft": footer[key] for key in ("lp", "lr")}
        expected |= {f"{key}_kl2_1e4_kip_in2": footer[key] for key in ("pex", "pey")}
        for key, unit in (("pwo", "kips"), ("pwi", "kips_per_in"), ("pwb", "kips"), ("pfb", "kips")):
            expected[f"{key}_asd_{unit}"], expected[f"{key}_lrfd_{unit}"] = footer[key]
        found = {key: float(row[key]) for key in expected}
        assert found == pytest.approx(expected, rel=5.1e-6), row["shape"]  # six significant digits


def assert_tube_agrees(capsys, depth, width, t, fy, length, pa, mx, my, k=(1, 1), sway=(False, False)):
    """Return the command's answer, or None where both refuse."""
    arguments = ["beam-column", f"TS{depth}x{width}x{t}", "--json"]
    arguments += [f"--fy={fy}", f"--length={length}", f"--pa={pa}"]
    for axis, (top, bottom), factor, sways in zip("xy", (mx, my), k, sway, strict=True):
        arguments += [f"--m{axis}-top={top}", f"--m{axis}-bottom={bottom}", f"--k{axis}={factor}"]
        arguments += [f"--sway-{axis}"] * sways
    status, printed = main(arguments), capsys.readouterr().out
    try:
        expected = oracle.beam_column(depth, width, t, fy, length, pa, mx, my, k, sway)
    except ValueError:
        assert status == 2, arguments
        return None
    answer = json.loads(printed)
    finite = [None if value == math.inf else value for value in expected.values()]
    assert [answer[key] for key in expected] == close_to(finite), arguments
    assert status == (expected["ratio"] > 1), arguments
    return answer


def test_tube_of_the_worked_example(capsys):
    answer = assert_tube_agrees(capsys, 16, 12, 0.5, 46, 11.5, 200, (120, -120), (40, -40))
    assert (round(answer["h1_1"], 3), round(answer["h1_2"], 3)) == (0.866, 0.823)


def test_random_tubes(capsys):
    rng, seen = random.Random(1989), set()
    for _ in range(200):
        depth, width = rng.randint(4, 20), rng.randint(3, 14)
        t, fy = rng.choice((0.25, 0.3125, 0.375, 0.5, 0.625)), rng.choice((36, 42, 46, 50, 65))
        squash = 2 * (depth + width) * t * fy
        pa = round(squash * rng.choice((rng.uniform(0, 0.08), rng.uniform(0.05, 0.4))), 2)
        mx, my = (
            [round(rng.uniform(-1, 1) * squash * side / 200, 2) for _ in range(2)] for side in (depth, width)
        )
        sway = [rng.random() < 0.3 for _ in "xy"]
        k = [round(rng.uniform(1, 2) if sways else rng.uniform(0.65, 1), 2) for sways in sway]
        answer = assert_tube_agrees(capsys, depth, width, t, fy, rng.randint(4, 30), pa, mx, my, k, sway)
        if answer is None:
            seen.add("slender")
            continue
        seen.add("unstable" if answer["h1_1"] is None else "H1-1" if answer["h1_3"] is None else "H1-3")
        seen |= {f"{axis} {'compact' if answer[axis]['compact'] else 'noncompact'}" for axis in "xy"}
        seen.add("sway" if sway[0] else "reverse" if mx[0] * mx[1] > 0 else "single")
    walls = {f"{axis} {kind}" for axis in "xy" for kind in ("compact", "noncompact")}
    assert seen == {"slender", "unstable", "H1-1", "H1-3", "sway", "reverse", "single"} | walls
