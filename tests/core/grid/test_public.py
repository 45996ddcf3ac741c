"""`gridrisk.core.grid` as a notebook calls it."""

import geopandas as gpd
import numpy as np
import pytest
from pytest import approx

from gridrisk.core import InputError
from gridrisk.core.grid import (
    Damage,
    Grid,
    GridSettings,
    OutageSettings,
    ReliabilitySettings,
    RemoteSwitchSettings,
    outage,
    reliability,
    remote_switches,
    variants,
)
from support import assert_same, frame_of, run

LAYERS = ("LINES", "STATIONS", "SOURCES", "SWITCHES")
PLACES = [(0, 0), (1000, 0), (2000, 0)]


@pytest.fixture(scope="module")
def frames(town):
    return {name.lower(): frame_of(town[name]) for name in LAYERS}


def spur(**settings):
    return Grid.from_tables(
        lines={"geometry": [PLACES], "rate": [0.1], "repair_h": [10]},
        stations={"customers": [30, 10], "load_kw": [300, 100], "geometry": PLACES[1:]},
        sources={"geometry": PLACES[:1]},
        settings=GridSettings(**settings),
    )


def test_frames_give_what_the_algorithms_write(town, frames):
    grid, layers = Grid.from_tables(**frames), {name: town[name] for name in LAYERS}
    sinks = dict.fromkeys(("OUTPUT_LINES", "SWITCHING", "INDICES", "COMPARISON"), "memory:")

    failed = frames["stations"]["customers"] > 50
    assert 0 < failed.sum() < 30
    ours = outage(grid, failed, OutageSettings(outage_h=48))
    theirs = run("outage", **layers, **sinks, FAILED='"customers" > 50', OUTAGE_HOURS=48)
    assert_same(ours.stations, theirs.rows())
    assert_same(ours.lines, theirs.rows("OUTPUT_LINES"))
    assert_same(ours.switching, theirs.rows("SWITCHING"))

    ours, theirs = reliability(grid), run("reliability", **layers, **sinks)
    assert_same(ours.stations, theirs.rows())
    assert_same(ours.indices, theirs.rows("INDICES"))
    assert ours.totals.saidi == approx(theirs.outputs["SAIDI"])

    theirs = run("remoteswitches", **layers, OUTPUT_SWITCHES="memory:")
    assert_same(remote_switches(grid).switches, theirs.rows("OUTPUT_SWITCHES"))

    drawn = {name: town[name] for name in ("NEW_LINES", "NEW_SWITCHES")}
    ours = variants(grid, **{name.lower(): frame_of(path) for name, path in drawn.items()})
    assert_same(ours.comparison, run("variants", **layers, **drawn, **sinks).rows("COMPARISON"))


@pytest.mark.parametrize("code", [4326, 3857])
def test_any_crs_and_any_order_of_rows_give_the_same(frames, code):
    """Measured, since a length in Web Mercator's units would be half as much again."""
    frames = {**frames, "lines": frames["lines"].drop(columns="length_km", errors="ignore")}
    expected = reliability(Grid.from_tables(**frames)).stations["out_min"]
    stations = frames["stations"].sample(frac=1, random_state=1)
    moved = {**frames, "lines": frames["lines"].to_crs(code), "stations": stations.to_crs(4258)}
    grid = Grid.from_tables(**moved)
    assert grid.problems.row_count == 0
    assert reliability(grid).stations["out_min"] == approx(expected[stations.index], rel=1e-3)


def test_new_points_are_in_the_crs_of_the_lines(frames):
    grid = Grid.from_tables(**{**frames, "lines": frames["lines"].to_crs(4326)})
    switches = remote_switches(grid).switches
    points = gpd.GeoSeries.from_xy(*switches.xy.T, crs=switches.crs.name).to_crs(25832)
    drawn = frames["switches"].set_index(grid.switches.name_field()).loc[switches["switch"]]
    assert points.distance(drawn.geometry, align=False).max() < 0.01


def test_an_analysis_leaves_the_grid_as_it_was():
    grid = spur()
    before = grid.remarks.copy()
    assert outage(grid, [None, False]).stations.notes
    assert grid.remarks == before
    assert not reliability(grid).stations.notes


def test_an_unknown_failure_is_not_taken_for_none():
    result = outage(spur(), [np.nan, False])
    assert result.stations["state"].tolist() == ["", ""]
    assert result.totals.unknown.customers == 40


def test_settings_take_effect_and_a_choice_may_be_its_number():
    assert outage(spur(manual_minutes=30), [0, 1]).stations["off_h"][0] == 0.5
    settings = OutageSettings(damage=2)
    assert settings.damage is Damage.LOW_VOLTAGE_ONLY
    assert outage(spur(), ["ja", "nein"], settings).stations["state"][1] == "supplied"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: outage(spur(), [True]), "for each of the 2 rows"),
        (lambda: outage(spur(), True), "for each of the 2 rows"),
        (lambda: outage(spur(), [0.2, 0.9]), "yes or no"),
        (lambda: outage(spur(), [0, 1], ReliabilitySettings()), "OutageSettings"),
        (lambda: remote_switches(spur(), candidates=[1]), "table of switches"),
        (lambda: variants(spur()), "Give new lines or switches"),
        (lambda: GridSettings(snap_m=-1), "snap_m must be a number from 0.001 to 500"),
        (lambda: GridSettings(bay_m=float("nan")), "bay_m must be a number"),
        (lambda: ReliabilitySettings(reserve_h="2"), "reserve_h must be a number"),
        (lambda: RemoteSwitchSettings(years=2.5), "years must be a whole number"),
        (lambda: RemoteSwitchSettings(must_pay="no"), "must_pay"),
        (lambda: OutageSettings(damage="stuck"), "Damage.STUCK"),
    ],
)
def test_slips_are_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_degrees_without_a_crs_are_refused():
    with pytest.raises(InputError, match="look like degrees"):
        Grid.from_tables(
            lines={"geometry": [[(9, 48), (9.1, 48)]]},
            stations={"geometry": [(9.1, 48)]},
            sources={"geometry": [(9, 48)]},
        )
