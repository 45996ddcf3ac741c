"""`failurerates`, `faultlog`, and the figures that are shipped."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest
from pytest import approx
from scipy.stats import chi2

from gridrisk.core.grid import NeutralEarthing, PublishedData, failure_data
from gridrisk.core.grid.assets import AssetClass, line_type
from gridrisk.core.grid.failure_data import published, rate_limits
from grids import line
from support import error_of, layer, point, run


def rows_in(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def test_the_shipped_vdn_figures_are_the_recommended_ones(shared):
    ours = rows_in(Path(failure_data.__file__).with_name("vdn.csv"))
    ours = {tuple(row.values())[:5]: row for row in ours}
    theirs = rows_in(shared / "vdn_reliability.csv")
    columns = {"N": "events", "H": "rate", "T": "repair_h", "p": "probability"}
    assert len(theirs) == 1801
    for row in theirs:
        own = ours[(*tuple(row.values())[2:6], row["subtype"])]
        assert own[columns[row["quantity"]]] == row["value_recommended"]
        assert row["status"] != "doubtful" or "doubtful" in own["quality"]
        assert row["small_sample"] != "1" or "small_sample" in own["quality"]


def vdn(kv, neutral, component, subtype="all"):
    table = published(PublishedData.VDN, NeutralEarthing[neutral.upper()])
    return table.rows[AssetClass(kv, component, subtype)]


def test_the_identities_within_the_vdn_tables():
    overhead = vdn(110, "compensated", "overhead_line")
    assert [overhead[m].events for m in ("EAS_SHORT", "EAS_LONG", "UHA", "UNE")] == [
        417,
        247,
        207,
        871,
    ]
    overhead = vdn(20, "compensated", "overhead_line")
    assert overhead["EAS"].rate + overhead["UHA"].rate == approx(overhead["UNE"].rate)
    assert overhead["UNE"].events / overhead["UNE"].rate == approx(578_000, rel=1e-3)
    parts = [vdn(110, "low_impedance", "transformer")[m] for m in ("EAS_SHORT", "EAS_LONG", "UHA")]
    assert np.average([p.repair_h for p in parts], weights=[p.rate for p in parts]) == approx(
        21.58, abs=0.01
    )


def test_the_cases_worked_from_the_vdn_tables():
    units = {"overhead_line": 25, "cable": 2, "bay_feeder_side": 2}
    circuit = [
        (n * vdn(110, "compensated", c)["UNE"].rate, vdn(110, "compensated", c)["UNE"].repair_h)
        for c, n in units.items()
    ]
    assert sum(h for h, _ in circuit) == approx(0.06742)
    assert sum(h * t for h, t in circuit) == approx(0.807007, abs=1e-6)
    assert circuit[0][0] ** 2 * 2 * circuit[0][1] / 8760 == approx(2.17005e-6, rel=1e-5)
    assert 25 * vdn(110, "compensated", "overhead_line")["COM"].rate == approx(0.02175)
    short, long = (vdn(220, "low_impedance", "transformer")[m] for m in ("EAS_SHORT", "EAS_LONG"))
    w = short.rate / (short.rate + long.rate)
    longer = w * math.exp(-24 / short.repair_h) + (1 - w) * math.exp(-24 / long.repair_h)
    assert (w, w * short.repair_h + (1 - w) * long.repair_h, longer) == approx(
        (0.583956, 41.7035, 0.324328), rel=1e-5
    )
    assert np.ravel(rate_limits(np.array([10.0]))) / 10 == approx([0.47954, 1.83904], abs=1e-5)


def lines(**columns):
    count = len(next(iter(columns.values())))
    courses = [line((0, 100 * n), (1000, 100 * n)) for n in range(count)]
    return layer(courses, title="lines", line_id=[f"L{n}" for n in range(count)], **columns)


def rate(source, **parameters):
    result = run("failurerates", LINES=source, OUTPUT_LINES="memory:", **parameters)
    return result, result.rows("OUTPUT_LINES")


def test_tinetz_sums_and_the_faults_of_its_first_grid():
    kinds = {
        "type": ["Kabel", "Kabel", "Freileitung", "overhead"],
        "Spannung": ["10 kV", "20000", "10", "25"],
    }
    result, rows = rate(lines(**kinds, length_km=[4.94, 89.05, 2.52, 43.55]), DATA=1)
    assert [r["rate"] for r in rows] == approx([0.020245, 0.007832, 0.097068, 0.082923])
    assert [r["rate"] * r["repair_h"] for r in rows] == approx(
        [0.507407, 0.092097, 0.446128, 0.485021], abs=1e-6
    )
    assert sum(r["faults"] for r in rows) == approx(2.608 + 1.036 + 1.010, abs=2e-3)
    assert "nearest voltage" in rows[1]["note"]
    assert "20 kV cable: the figure of the nearest voltage" in result.warnings
    assert rate(lines(**kinds), DATA=1, DEFERRED=2)[1][0]["rate"] == approx(0.00694 + 0.005629)


@pytest.mark.parametrize(
    ("label", "subtype"),
    [
        ("NA2XS(F)2Y 3x1x150", "xlpe"),
        ("NEKEBA", "paper_mass"),
        ("NA2YSY", "pe"),
        ("Erdkabel", "all"),
        ("Ölkabel", "oil"),
        ("PVC-Kabel", "pvc"),
        ("paper_mass", "paper_mass"),
    ],
)
def test_cable_types(label, subtype):
    assert line_type(label) == ("cable", subtype)


def test_a_compact_station_and_its_source_row(tmp_path):
    stations = layer([point(0, 0)] * 3, Typ=["Kompaktstation", "Maststation", "Container"])
    result = run("failurerates", STATIONS=stations, TRANSFORMER_HOURS=6, REPORT=tmp_path / "r.html")
    compact, pole, other = result.rows()
    assert (compact["faults"], compact["trafo_rate"], compact["trafo_h"]) == approx(
        (0.00317, 0.00155, 6)
    )
    assert "20 kV compensated UNE transformer compact" in compact["data_row"]
    assert pole["rate"] == vdn(20, "compensated", "secondary_substation_bay", "pole")["UNE"].rate
    assert "pooled" in other["data_row"]
    assert 3 * 0.00054 < other["rate"] < 3 * pole["rate"]
    assert compact["repair_h"] is None
    assert "No repair time for: station bay" in result.warnings
    assert "repaired from a damaged copy" in result.report


def test_weak_figures_are_never_used_silently():
    result, (pvc, unknown) = rate(
        lines(type=["PVC", "Rohr"], repair_h=[7.0, 7.0]), VOLTAGE=10, NEUTRAL=2
    )
    assert (pvc["rate"], pvc["quality"], pvc["repair_h"]) == (0.03235, "all_types", 7)
    assert "that of all types was used" in pvc["note"]
    assert (unknown["rate"], unknown["quality"]) == (None, None)
    assert "“Rohr” (1×)" in result.warnings
    result, (cable,) = rate(lines(type=["Kabel"]), VOLTAGE=380, NEUTRAL=2)
    assert cable["quality"] == "inconsistent small_sample"
    assert "small sample" in result.warnings
    for earthing in NeutralEarthing:
        table = published(PublishedData.VDN, earthing)
        for wanted, deferred in ((own, both) for own in table.rows for both in (False, True)):
            found = table.find(wanted, deferred=deferred)
            assert found is None or (found.rate > 0 and "doubtful" not in found.quality)


def test_a_combination_that_the_vdn_lacks_needs_a_decision():
    message = error_of("failurerates", LINES=lines(type=["VPE"]), NEUTRAL=1)
    assert "the VDN has only 10 kV" in message
    assert rate(lines(type=["VPE"]), NEUTRAL=1, OTHER_VOLTAGES=1)[1][0]["rate"] == 0.00947


def test_a_table_typed_in_a_spreadsheet(tmp_path):
    path = tmp_path / "eigene Werte.csv"
    path.write_bytes(
        "Betriebsmittel;Typ;Ausfallrate;Aus-Dauer\r\nKabel;VPE;0,004;12\r\n".encode("cp1252")
    )
    result, (own, other) = rate(lines(type=["NA2XS2Y", "Freileitung"]), RATES=path)
    assert (own["rate"], own["repair_h"], own["data_row"]) == (0.004, 12, "eigene Werte: row 2")
    assert other["rate"] == 0.02926
    assert "the published one was used" in result.warnings
    path.write_text("component;rate\nKabl;0,004\n")
    assert "Row 2 of “eigene Werte” cannot be used" in error_of(
        "failurerates", LINES=lines(type=["VPE"]), RATES=path
    )


def test_a_fault_log_by_the_counting_rules_feeds_failurerates(tmp_path):
    cables = lines(type=["VPE", "Masse", "Freileitung"], length_km=[30.0, 10.0, 5.0])
    records = [
        *[(None, "L0", "EAS", None, hours) for hours in (4.0, 8.0) * 6],
        (point(500, 110), None, "UHA", "7", 10.0),
        (point(600, 100), None, "UHA", "7", 30.0),
        (point(1000, 2), None, "UNE", None, None),
        (None, "L2", "AWE", None, 0.0),
        (point(500, 50), None, "EAS", None, 1.0),
        (None, "L9", "EAS", None, 1.0),
    ]
    places, *columns = map(list, zip(*records))
    result = run(
        "faultlog",
        FAULTS=layer(places, **dict(zip(("asset_id", "model", "incident", "Dauer"), columns))),
        LINES=cables,
        STATIONS=layer([point(1000, 0)], type=["Turmstation"]),
        YEARS=10,
        RATES=tmp_path / "rates.csv",
        PROBLEMS="memory:",
        REPORT=tmp_path / "r.html",
    )
    rows = {(row["component"], row["subtype"]): row for row in rows_in(tmp_path / "rates.csv")}
    xlpe = {name: float(rows["cable", "xlpe"][name]) for name in list(rows["cable", "xlpe"])[4:-1]}
    assert xlpe == approx(
        {
            "events": 12,
            "population": 300,
            "rate": 0.04,
            "rate_low": chi2.ppf(0.025, 24) / 600,
            "rate_high": chi2.ppf(0.975, 26) / 600,
            "repair_h": 6,
            "hours_low": 2 * 72 / chi2.ppf(0.975, 24),
            "hours_high": 2 * 72 / chi2.ppf(0.025, 24),
            "vdn_ratio": 0.04 / 0.00553,
        }
    )
    assert (
        rows["cable", "paper_mass"]["events"],
        float(rows["cable", "paper_mass"]["repair_h"]),
    ) == ("1", 30)
    assert rows["overhead_line", "all"]["rate"] == ""
    assert float(rows["overhead_line", "all"]["rate_high"]) == approx(-math.log(0.025) / 50)
    assert float(rows["secondary_substation_bay", "building"]["rate"]) == approx(1 / 30)
    assert [row["problem"] for row in result.rows("PROBLEMS")] == [
        "repeated",
        "excluded",
        "unmatched",
        "unmatched",
    ]
    assert result["recorded"] == [1]
    assert "the rates are too low" in result.warnings

    _, found = rate(cables, RATES=tmp_path / "rates.csv")
    assert [row["rate"] for row in found] == approx([0.04, 13 / 400, 0.02926])
    assert [row["quality"] for row in found] == ["sound", "all_types", "sound"]


def test_the_samples_fault_log(town):
    result = run(
        "faultlog",
        **{n: town[n] for n in ("FAULTS", "LINES", "STATIONS")},
        YEARS=25,
        RATES="memory:",
        PROBLEMS="memory:",
    )
    assert {row["problem"] for row in result.rows("PROBLEMS")} == {"excluded"}
    assert sum(row["events"] for row in result.rows("RATES") if row["subtype"] == "all") > 10
