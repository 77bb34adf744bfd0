"""The ASD 1989 tube against the Mathcad worksheet "Tubular Steel Columns"."""

import pytest

from support import answer, printed, refusal, run

MOMENTS = "--mx-top 120 --mx-bottom -120 --my-top 40 --my-bottom -40"
LOADS = f"--edition asd-89 --fy 46 --length 11.5 --pa 200 {MOMENTS}"


def test_the_worksheets_example():
    r = answer(f"beam-column TS16x12x1/2 {LOADS}")
    x, y = r["x"], r["y"]
    assert (r["h1_1"], r["h1_2"], r["ratio"]) == (printed("0.866"), printed("0.823"), r["h1_1"])
    assert (r["area_in2"], r["fa_ksi"]) == (printed("26.356"), printed("7.588"))
    assert (x["lc_ft"], x["cm"], y["cm"]) == (printed("26.087"), 1, 1)
    assert x["allowable_fb_ksi"] == y["allowable_fb_ksi"] == printed("30.36")
    # The worksheet approximates the corners, which moves I, and what follows from it, by up to 0.1%.
    ours = [
        r["allowable_fa_ksi"],
        *(a[key] for key in ("inertia_in4", "r_in", "fe_prime_ksi") for a in (x, y)),
    ]
    assert ours == pytest.approx([25.277, 961.97, 617.75, 6.041, 4.841, 286.2, 183.8], rel=0.001)


def test_the_least_wall_is_the_thinnest_that_passes():
    assert answer(f"beam-column TS16x12x1 {LOADS}")["least_wall_in"] == 0.5
    assert "slender wall" in refusal(f"beam-column TS16x12x3/8 {LOADS}")
    heavier = LOADS.replace("200", "330")
    assert answer(f"beam-column TS16x12x1/2 {heavier}", status=1)["least_wall_in"] == 0.625
    assert answer(f"beam-column TS16x12x5/8 {heavier}")["adequate"]


def test_cm_about_each_axis():
    r = answer("beam-column TS8x8x1/2 --length 12 --pa 90 --mx-top 20 --mx-bottom 10 --sway-y --ky 1.5")
    assert (r["x"]["cm"], r["y"]["cm"]) == (pytest.approx(0.6 - 0.4 * 0.5), 0.85)


def test_limits_are_named():
    assert "over 65 ksi" in refusal("beam-column TS8x8x1/2 --length 12 --pa 90 --fy 70")
    assert "not supported in this edition" in refusal(
        "beam-column TS8x8x1/2 --length 9 --pa 9 --edition 16th"
    )
    assert "needs a K" in refusal("beam-column TS8x8x1/2 --length 12 --pa 90 --sway")
    assert "over 200" in run("beam-column TS4x4x1/4 --length 30 --pa 1").err
    buckled = answer("beam-column TS4x4x1/4 --length 24 --pa 30 --mx-top 1", status=1)
    assert buckled["ratio"] is None and "at or above F'e" in buckled["warnings"][0]
