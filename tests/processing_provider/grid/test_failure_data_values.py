"""Every result field of `failurerates` and `faultlog`, from the VDN's rows or worked by hand."""

import pytest
from pytest import approx
from scipy.stats import chi2

from grids import line
from support import layer, point, run


def poisson_limits(events, population):
    """Garwood's exact 95 % limits of a rate."""
    return {
        "rate_low": chi2.ppf(0.025, 2 * events) / (2 * population),
        "rate_high": chi2.ppf(0.975, 2 * events + 2) / (2 * population),
    }


def assert_fields(row, **expected):
    assert {field: row[field] for field in expected} == approx(expected)


def lines(**columns):
    courses = [line((0, 100 * n), (1000, 100 * n)) for n in range(len(columns["type"]))]
    return layer(courses, title="lines", **columns)


def test_the_figures_of_lines():
    """VDN table 2: 1,130 faults of XLPE cables in row 7, and 16,919 of overhead lines in row 1."""
    result = run(
        "failurerates",
        LINES=lines(type=["VPE", "Freileitung"], length_km=[3.0, 7.0]),
        CABLE_HOURS=14,
        OVERHEAD_HOURS=5,
        OUTPUT_LINES="memory:",
    )
    cable, overhead = result.rows("OUTPUT_LINES")
    assert_fields(
        cable,
        rate=0.00553,
        **poisson_limits(1130, 1130 / 0.00553),
        repair_h=14,
        faults=3 * 0.00553,
        down_h=3 * 0.00553 * 14,
        data_row="VDN: 20 kV compensated UNE cable xlpe (2.7)",
        quality="sound",
    )
    assert_fields(
        overhead,
        rate=0.02926,
        **poisson_limits(16_919, 16_919 / 0.02926),
        repair_h=5,
        faults=7 * 0.02926,
        down_h=7 * 0.02926 * 5,
    )


@pytest.mark.parametrize(("bays", "transformers"), [(5, 2), (4, 0)])
def test_the_figures_of_a_station_count_its_bays_and_transformers(bays, transformers):
    """VDN table 2: 209 faults of bays in row 16, and the transformers in row 11."""
    station = layer([point(0, 0)], type=["compact"], bays=[bays], transformers=[transformers])
    (row,) = run("failurerates", STATIONS=station, SWITCHGEAR_HOURS=9, TRANSFORMER_HOURS=6).rows()
    assert_fields(
        row,
        rate=bays * 0.00054,
        **poisson_limits(209, 209 / (bays * 0.00054)),
        repair_h=9,
        trafo_rate=transformers * 0.00155,
        trafo_h=6,
        data_row="VDN: 20 kV compensated UNE secondary_substation_bay compact (2.16); "
        "VDN: 20 kV compensated UNE transformer compact (2.11)",
        quality="sound",
        faults=bays * 0.00054 + transformers * 0.00155,
        down_h=bays * 0.00054 * 9 + transformers * 0.00155 * 6,
    )


@pytest.fixture(scope="module")
def logged():
    """Four years of a synthetic log, for 8 km of cable and stations with 7 bays in all."""
    records = [
        ("L0", None, "UNE", 2.0),
        ("L0", None, "UNE", 3.0),
        ("L1", None, "UNE", 13.0),
        ("L1", None, "VHA", 40.0),
        ("L1", None, "AWE", 0.0),
        *[("B", "bay", "UNE", 7.0)] * 10,
        ("A", "transformer", "UNE", 11.0),
    ]
    columns = dict(zip(("asset_id", "component", "model", "duration_h"), map(list, zip(*records))))
    return run(
        "faultlog",
        FAULTS=layer(**columns),
        LINES=lines(line_id=["L0", "L1", "L2"], type=["VPE"] * 3, length_km=[1.0, 2.0, 5.0]),
        STATIONS=layer(
            [point(0, 0), point(0, 100)],
            station_id=["A", "B"],
            type=["compact"] * 2,
            bays=[3, 4],
            transformers=[2, 1],
        ),
        YEARS=4,
        RATES="memory:",
        OUTPUT_LINES="memory:",
    )


@pytest.mark.parametrize(
    ("kind", "durations", "units", "vdn_rate", "quality"),
    [
        (("cable", "xlpe", "UNE"), [2, 3, 13], 8, 0.00553, "small_sample"),
        (("cable", "all", "UNE"), [2, 3, 13], 8, 0.01195, "small_sample"),
        (("cable", "xlpe", "VHA"), [40], 8, None, "small_sample"),
        (("secondary_substation_bay", "compact", "UNE"), [7] * 10, 7, 0.00054, "sound"),
        (("transformer", "compact", "UNE"), [11], 3, 0.00155, "small_sample"),
    ],
)
def test_the_rates_from_a_fault_log(logged, kind, durations, units, vdn_rate, quality):
    rows = {(row["component"], row["subtype"], row["model"]): row for row in logged.rows("RATES")}
    events, population = len(durations), 4 * units
    assert_fields(
        rows[kind],
        voltage_kv=20,
        events=events,
        population=population,
        rate=events / population,
        **poisson_limits(events, population),
        repair_h=sum(durations) / events,
        hours_low=2 * sum(durations) / chi2.ppf(0.975, 2 * events),
        hours_high=2 * sum(durations) / chi2.ppf(0.025, 2 * events),
        vdn_ratio=vdn_rate and events / population / vdn_rate,
        quality=quality,
    )


def test_the_faults_recorded_at_each_line_and_station(logged):
    assert [row["recorded"] for row in logged.rows("OUTPUT_LINES")] == [2, 2, 0]
    assert logged["recorded"] == [1, 10]


def test_bays_of_an_unknown_type_get_the_events_of_all_types_over_their_population():
    """VDN table 2, rows 14 to 17 and 20."""
    rates = {46: 0.00032, 1084: 0.00083, 209: 0.00054, 1075: 0.00437, 78: 0.00152}
    events, population = sum(rates), sum(count / rate for count, rate in rates.items())
    (row,) = run("failurerates", STATIONS=layer([point(0, 0)], bays=[1])).rows()
    assert_fields(row, rate=events / population, **poisson_limits(events, population))
