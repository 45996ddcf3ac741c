"""The lines that `variants` proposes, and its prices."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from limit_reference import LoadedGrid
from pytest import approx

from gridrisk.core.grid import Grid, LimitMode, ProposalSettings, VariantSettings, variants
from grids import Sketch, line
from support import X0, Y0, error_of, layer, run


def random_spurs(seed):
    rng = np.random.default_rng(seed)
    places = [(0.0, 0.0), *map(tuple, rng.uniform(-1500, 1500, (7, 2)))]
    courses = [[places[rng.integers(n)], places[n]] for n in range(1, len(places))]
    grid = Grid.from_tables(
        lines={"geometry": courses, "rate": rng.uniform(0.01, 0.2, 7), "repair_h": [12] * 7},
        stations={"geometry": places[1:], "load_kw": rng.uniform(50, 3000, 7)},
        sources={"geometry": places[:1]},
    )
    return grid, places[1:]


@pytest.mark.parametrize("seed", range(6))
def test_the_best_proposals_are_the_best_of_all_candidates_run_alone(seed):
    grid, places = random_spurs(seed)
    drawn = {"variant": ["x"], "open": [1], "switched": [1], "rate": [0.01], "repair_h": [8]}
    alone = []
    for ends in itertools.permutations(places, 2):
        if math.dist(*ends) <= 1600:
            new = {**drawn, "geometry": [ends], "cost": [240 * math.dist(*ends) + 2 * 7200]}
            alone.append(variants(grid, new_lines=new).comparison["npv"][0])
    wanted = ProposalSettings(most_m=1600, count=3, rate=0.01, repair_h=8)
    found = variants(grid, VariantSettings(proposals=wanted)).comparison
    assert found["npv"] == approx(sorted(alone, reverse=True)[:3])
    assert list(found["rank"]) == [1, 2, 3]


@pytest.mark.parametrize("seed", range(2))
def test_within_the_limits_they_are_the_best_too_and_worth_less(seed):
    loaded = LoadedGrid.random(seed, stations=6)
    loaded.lines = [own for own in loaded.lines if not own.is_tie]
    tables = loaded.tables()
    grid = Grid.from_tables(**tables)
    enforced = VariantSettings(limit_mode=LimitMode.ENFORCE, voll_eur_mwh=50_000)
    drawn = {"variant": ["x"], "open": [1], "switched": [1], "rate": [0.01], "repair_h": [8]}
    alone = []
    for ends in itertools.permutations(tables["stations"]["geometry"], 2):
        if math.dist(*ends) <= 9000:
            cost = 240 * math.dist(*ends) + 2 * 7200
            new = {**drawn, "geometry": [ends], "cost": [cost], "std_type": ["NA2XS2Y 3x1x185"]}
            alone.append(variants(grid, enforced, new_lines=new).comparison["npv"][0])
    wanted = replace(
        enforced, proposals=ProposalSettings(most_m=9000, count=3, rate=0.01, repair_h=8)
    )
    found = variants(grid, wanted).comparison["npv"]
    assert found == approx(sorted(alone, reverse=True)[:3])
    unlimited = variants(grid, replace(wanted, limit_mode=LimitMode.OFF)).comparison["npv"]
    assert sum(found) < sum(unlimited)


def two_spurs():
    sketch = Sketch(S=(0, 0), a=(800, 0), b=(0, 600))
    sketch.line("S-a", rate=0.1, repair_h=10, length_km=1)
    sketch.line("S-b", rate=0.02, repair_h=4, length_km=1)
    return sketch.station("a", load_kw=1000).station("b", load_kw=100).layers()


def propose(**parameters):
    result = run("variants", **two_spurs(), VOLL=5000, COMPARISON="memory:", **parameters)
    return result, result.rows("COMPARISON")


def test_a_proposal_is_a_line_that_can_be_given_back(tmp_path):
    result, (best, other) = propose(MAX_LENGTH=1200, DETOUR=1.1, REPORT=tmp_path / "r.html")
    # The new line's faults should trip the feeder with the smaller load.
    assert [(r["variant"], r["rank"]) for r in (best, other)] == [("b – a", 1), ("a – b", 2)]
    assert (best["length_km"], best["cost"]) == approx((1.1, 1100 * 240 + 14_400), rel=1e-3)
    assert (best["rate"], best["repair_h"]) == approx((0.06, (1 + 0.08) / 0.12))
    assert (best["open"], best["switched"], best["std_type"]) == (1, 1, "NA2XS2Y 3x1x185")
    saved_mwh = 0.1 * (10 - 0.75) + 0.1 * (0.02 * (4 - 0.75) - 0.066 * 0.75)
    assert best["saved_eur"] == approx(5000 * saved_mwh, rel=1e-3)
    assert "Net present value by year" in result.report
    assert "Zollenkopf criterion before and after" in result.report

    _, again = propose(NEW_LINES=result.layer("COMPARISON"))
    assert [row["npv"] for row in again] == approx([best["npv"], other["npv"]])


def square(x, y, half):
    corners = [
        (x - half, y - half),
        (x + half, y - half),
        (x + half, y + half),
        (x - half, y + half),
    ]
    ring = ", ".join(f"{X0 + east} {Y0 + north}" for east, north in [*corners, corners[0]])
    return layer([f"POLYGON (({ring}))"], title="lakes", name=["lake"])


@pytest.mark.parametrize(
    ("limits", "count"),
    [
        (lambda: {"MAX_LENGTH": 990}, 0),
        (lambda: {"MAX_LENGTH": 1200, "BARRIERS": square(400, 300, 50)}, 0),
        (lambda: {"MAX_LENGTH": 1200, "BARRIERS": square(400, 300, 5000)}, 0),
        (lambda: {"MAX_LENGTH": 1200, "BARRIERS": square(700, 500, 50)}, 2),
    ],
)
def test_proposals_keep_the_length_and_avoid_barriers(limits, count, tmp_path):
    result, rows = propose(**limits(), REPORT=tmp_path / "r.html")
    assert len(rows) == count
    assert ("No line could be proposed" in result.warnings) == (count == 0)


def drawn(ground):
    data = {"length_km": [0.95], "rate": [0.01], "repair_h": [10.0], "open": [0]}
    return layer([line((800, 0), (0, 600))], title="new", variant=["x"], ground=[ground], **data)


def test_drawn_variants_come_before_the_proposals():
    _, rows = propose(NEW_LINES=drawn("asphalt"), MAX_LENGTH=1200, PROPOSAL_COUNT=1)
    assert [(row["variant"], row["rank"]) for row in rows] == [("x", None), ("b – a", 1)]


def test_the_easement_over_building_land_and_own_prices():
    """Thöni's line of 950 m costs 172,900 € and a quarter of the price of a strip of 14 m."""
    (row,) = propose(NEW_LINES=drawn("overhead_building_land"))[1]
    assert row["cost"] == approx(172_900 + 950 * 14 * 365.5 / 4)
    (row,) = propose(NEW_LINES=drawn("asphalt"), PRICE_TABLE=["cable_asphalt_m", 500])[1]
    assert row["cost"] == approx(950 * 500)
    (row,) = propose(NEW_LINES=drawn("asphalt"), PRICE_TABLE=["Kabel unter Asphalt", 400])[1]
    assert row["cost"] == approx(950 * 400)
    assert "cable_asphalt_m" in error_of(
        "variants", **two_spurs(), NEW_LINES=drawn("asphalt"), PRICE_TABLE=["Kabel", 500]
    )
