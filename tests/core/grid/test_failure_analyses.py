"""`failure_rates` and `fault_log` as a notebook calls them."""

import math

import pandas as pd
import pytest
from pytest import approx

from gridrisk.core import InputError
from gridrisk.core.grid import (
    DeferredFaults,
    FailureRateSettings,
    FaultLogSettings,
    Grid,
    LineType,
    NeutralEarthing,
    PublishedData,
    failure_rates,
    fault_log,
    reliability,
)
from support import frame_of, run

# VDN table 2, rows 7, 16 and 11.
XLPE, COMPACT_BAY, COMPACT_TRANSFORMER = 0.00553, 0.00054, 0.00155
LINES = {"line_id": ["L1"], "type": ["XLPE"], "geometry": [[(0, 0), (2000, 0)]]}
STATIONS = {"station_id": ["A"], "type": ["compact"], "geometry": [(2000, 0)]}
HOURS = FailureRateSettings(
    cable_repair_h=12, overhead_repair_h=5, switchgear_repair_h=8, transformer_repair_h=6
)


@pytest.fixture(scope="module")
def frames(town):
    return {name.lower(): frame_of(town[name]) for name in ("LINES", "STATIONS", "FAULTS")}


def assert_written(table, rows):
    ours = pd.DataFrame(dict(table))
    written = pd.DataFrame(rows)[list(table)]
    texts = {field.name: "" for field in table.fields if field.kind is str}
    pd.testing.assert_frame_equal(ours, written.fillna(texts).astype(ours.dtypes))


def test_frames_give_what_the_algorithms_write(town, frames):
    layers = {name: town[name] for name in ("LINES", "STATIONS")}
    sinks = dict.fromkeys(("OUTPUT_LINES", "PROBLEMS"), "memory:")

    ours = failure_rates(lines=frames["lines"], stations=frames["stations"])
    theirs = run("failurerates", **layers, **sinks)
    assert_written(ours.lines, theirs.rows("OUTPUT_LINES"))
    assert_written(ours.stations, theirs.rows())

    ours = fault_log(**frames, years=25)
    theirs = run("faultlog", **layers, **sinks, FAULTS=town["FAULTS"], YEARS=25, RATES="memory:")
    assert_written(ours.rates, theirs.rows("RATES"))
    assert_written(ours.lines, theirs.rows("OUTPUT_LINES"))
    assert_written(ours.stations, theirs.rows())
    assert_written(ours.problems, theirs.rows("PROBLEMS"))


@pytest.mark.parametrize("assets", [("lines", "stations"), ("lines",), ("stations",)])
def test_neither_the_crs_nor_the_index_of_a_frame_matters(frames, assets):
    plain = {name: frames[name] for name in assets}
    places = frames["faults"][["geometry"]]
    if "stations" not in assets:  # A station's fault is equally near to all its lines.
        places = places[frames["faults"]["asset_id"].isin(frames["lines"]["line_id"])]
    shuffled = {
        name: frame.sample(frac=1, random_state=1).to_crs(4326) for name, frame in plain.items()
    }
    expected = fault_log(places, years=25, **plain)
    found = fault_log(places.to_crs(3857), years=25, **shuffled)
    assert found.totals == expected.totals
    assert found.rates["population"] == approx(expected.rates["population"], rel=1e-3)
    for name, frame in shuffled.items():
        recorded = getattr(expected, name)["recorded"]
        assert recorded.any()
        assert getattr(found, name)["recorded"].tolist() == recorded[frame.index].tolist()
        faults = getattr(failure_rates(**plain), name)["faults"]
        assert getattr(failure_rates(**shuffled), name)["faults"] == approx(
            faults[frame.index], rel=1e-3
        )


def test_the_results_merged_into_the_tables_feed_reliability():
    """A spur has no reserve, so its station waits for every repair."""
    rated = failure_rates(lines=LINES, stations=STATIONS, settings=HOURS)
    grid = Grid.from_tables(
        lines={**LINES, **rated.lines},
        stations={**STATIONS, **rated.stations},
        sources={"geometry": [(0, 0)]},
    )
    totals = reliability(grid).totals
    faults = 2 * XLPE + 3 * COMPACT_BAY + COMPACT_TRANSFORMER
    assert (rated.totals.faults, totals.saifi) == approx((faults, faults))
    assert totals.saidi == approx(
        60 * (2 * XLPE * 12 + 3 * COMPACT_BAY * 8 + COMPACT_TRANSFORMER * 6)
    )


def test_merged_frames_feed_reliability_as_the_written_layers_do(town, frames, tmp_path):
    rated = failure_rates(lines=frames["lines"], stations=frames["stations"], settings=HOURS)
    grid = Grid.from_tables(
        lines=frames["lines"].assign(**rated.lines),
        stations=frames["stations"].assign(**rated.stations),
        sources=frame_of(town["SOURCES"]),
        switches=frame_of(town["SWITCHES"]),
    )
    ours = reliability(grid)
    (warning,) = ours.remarks.warnings
    assert "fed beyond a limit" in warning  # The town has a weak tie.

    written = run(
        "failurerates",
        LINES=town["LINES"],
        STATIONS=town["STATIONS"],
        CABLE_HOURS=12,
        OVERHEAD_HOURS=5,
        SWITCHGEAR_HOURS=8,
        TRANSFORMER_HOURS=6,
        OUTPUT=tmp_path / "stations.gpkg",
        OUTPUT_LINES=tmp_path / "lines.gpkg",
    ).outputs
    theirs = run(
        "reliability",
        LINES=written["OUTPUT_LINES"],
        STATIONS=written["OUTPUT"],
        SOURCES=town["SOURCES"],
        SWITCHES=town["SWITCHES"],
    )
    assert_written(ours.stations, theirs.rows())


def test_the_rates_of_a_fault_log_feed_failure_rates():
    faults = {"asset_id": ["L1"] * 12, "duration_h": [3, 9] * 6}
    log = fault_log(faults, years=20, lines=LINES, stations=STATIONS)
    assert (log.totals.records, log.totals.counted, log.totals.sound) == (12, 12, 2)
    rated = failure_rates(lines=LINES, stations=STATIONS, own_rates=log.rates)
    (cable,) = rated.lines.rows()
    assert (cable["rate"], cable["repair_h"]) == approx((12 / (2 * 20), 6))
    assert rated.stations["trafo_rate"].tolist() == [COMPACT_TRANSFORMER]
    assert "the published one was used" in rated.stations.notes[0][0]


def test_stations_need_no_geometry_and_may_lack_values():
    stations = pd.DataFrame(
        {
            "type": pd.array(["compact"] * 3, dtype="string"),
            "bays": pd.array([5, pd.NA, 2], dtype="Int64"),
            "voltage_kv": pd.array([pd.NA, 20_000, 15], dtype="Float64"),
        },
        index=[7, 3, 5],
    )
    result = failure_rates(stations=stations)
    assert result.lines is None
    expected = [5 * COMPACT_BAY, 3 * COMPACT_BAY, math.nan]
    assert result.stations["rate"] == approx(expected, nan_ok=True)
    assert result.stations["quality"].tolist() == ["sound", "sound", ""]
    assert result.totals.faults == approx(8 * COMPACT_BAY + 2 * COMPACT_TRANSFORMER)
    assert result.totals.unknown == 1


def test_the_total_is_unknown_if_no_length_is_known():
    result = failure_rates(lines={**LINES, "geometry": [None]})
    assert result.lines["rate"].tolist() == [XLPE]
    assert math.isnan(result.totals.faults)


def test_the_settings_choose_the_figure():
    """TINETZ table 2.2: the short and the long outages of 10 kV cables."""
    settings = FailureRateSettings(
        voltage_kv=10,
        line_type=LineType.CABLE,
        data=PublishedData.TINETZ,
        deferred=DeferredFaults.LEAVE_OUT,
    )
    result = failure_rates(lines={"geometry": LINES["geometry"]}, settings=settings)
    assert result.lines["rate"] == approx([0.00694 + 0.005629])


def test_records_are_placed_by_the_stations_if_no_line_is_drawn(frames):
    undrawn = frames["lines"].to_crs(4326)
    undrawn.geometry = [None] * len(undrawn)
    places, stations = frames["faults"][["geometry"]], frames["stations"]
    found = fault_log(places, years=25, lines=undrawn, stations=stations)
    expected = fault_log(places, years=25, stations=stations)
    assert found.stations["recorded"].tolist() == expected.stations["recorded"].tolist()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "Give lines, stations or both"),
        ({"lines": {"type": []}}, "Give lines, stations or both"),
        ({"lines": [1, 2]}, "“lines” must be a mapping of columns"),
        ({"lines": {"type": ["cable"]}}, "“lines” has no geometry"),
        ({"lines": {**LINES, "type": ["pipe"]}}, "No line has a known type"),
        ({"lines": LINES, "own_rates": {"rate": [0.1]}}, "“own_rates” lacks the fields component"),
        (
            {"lines": LINES, "own_rates": {"component": ["cable"] * 2, "rate": [0.1, 0.2]}},
            "Row 2 of “own_rates” cannot be used. An earlier row",
        ),
        ({"lines": LINES, "settings": FaultLogSettings()}, "must be of type FailureRateSettings"),
        (
            {"lines": LINES, "settings": FailureRateSettings(earthing=NeutralEarthing.ISOLATED)},
            "the VDN has only 10 kV",
        ),
    ],
)
def test_failure_rates_refuses(arguments, message):
    with pytest.raises(InputError, match=message):
        failure_rates(**arguments)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"years": 0}, "Give the number of years"),
        ({"years": -1}, "years must be a number"),
        ({"years": math.nan}, "years must be a number"),
        ({"faults": {"asset_id": []}}, "“faults” has no features"),
        ({"faults": {"asset_id": ["L9"]}}, "No line or station has this id"),
        ({"faults": {"geometry": [(500, 26)]}}, "No line or station is within reach"),
        ({"stations": {"station_id": ["A"]}}, "“stations” has no geometry"),
        ({"settings": HOURS}, "must be of type FaultLogSettings"),
    ],
)
def test_fault_log_refuses(arguments, message):
    with pytest.raises(InputError, match=message):
        fault_log(**{"faults": {"asset_id": ["L1"]}, "years": 1, "lines": LINES, **arguments})
