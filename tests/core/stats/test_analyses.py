"""`gridrisk.core.stats` as scripts call it: on dicts and GeoPandas frames, against Processing."""

import gc
import subprocess
import sys

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from checkout import ROOT
from pytest import approx

from gridrisk.core import InputError
from gridrisk.core.stats import (
    ClusterSettings,
    Correction,
    Inference,
    MoranSettings,
    NeighbourRule,
    ValidationSettings,
    clusters,
    moran,
    validate,
)
from gridrisk.core.stats.weights import SpatialWeights
from support import UTM, X0, Y0, box, layer, point, run

# Synthetic stations on a square kilometre, with a flood in the west and then one in the south.
COUNT, UNKNOWN = 80, 7
RNG = np.random.default_rng(0)
X, Y = RNG.uniform(0, 1000, (2, COUNT))
COLUMNS = {
    "risk_1": (0.6 * (X < 300) + RNG.uniform(0, 0.3, COUNT)).tolist(),
    "risk_2": (0.5 * (Y < 400) + RNG.uniform(0, 0.4, COUNT)).tolist(),
    "failed": ((Y < 400) ^ (RNG.random(COUNT) < 0.2)).tolist(),
}
COLUMNS["risk_2"][UNKNOWN] = None


def as_layer():
    return layer(list(map(point, X, Y)), **COLUMNS)


def as_dict():
    return {**COLUMNS, "geometry": list(zip(X0 + X, Y0 + Y))}


def as_frame():
    """With an index that is not the rows' positions, and pd.NA for the unknown risk."""
    frame = geopandas.GeoDataFrame(COLUMNS, geometry=shapely.points(X0 + X, Y0 + Y), crs=UTM)
    frame.index = np.random.default_rng(1).permutation(COUNT)
    return frame.astype({"risk_2": "Float64", "failed": "boolean"})


def in_degrees():
    return as_frame().to_crs("EPSG:4326")


def assert_same(table, processed):
    """Where Processing writes NULL, a result table has NaN or an empty text."""
    rows = processed.rows()
    assert list(table) == [name for name in rows[0] if name not in {*COLUMNS, "note"}]
    for name, values in table.items():
        written = [row[name] for row in rows]
        if table.field(name).kind is str:
            assert values.tolist() == [text or "" for text in written], name
        else:
            assert values == approx(np.array(written, dtype=float), nan_ok=True), name


@pytest.mark.parametrize("stations", [as_dict, as_frame])
@pytest.mark.parametrize(
    ("settings", "parameters"),
    [
        (ClusterSettings(), {}),
        (
            ClusterSettings(k=5, permutations=999, correction=Correction.NONE, alpha=0.1, seed=4),
            {"K": 5, "PERMUTATIONS": 999, "CORRECTION": 1, "ALPHA": 0.1, "SEED": 4},
        ),
        (
            ClusterSettings(
                neighbours=NeighbourRule.DISTANCE_BAND, distance_m=120, inference=Inference.TOTAL
            ),
            {"WEIGHTS": 1, "DISTANCE": 120, "INFERENCE": 2},
        ),
    ],
)
def test_clusters_are_those_of_processing(stations, settings, parameters):
    result = clusters(stations(), settings)
    assert_same(result.stations, run("clusters", INPUT=as_layer(), **parameters))
    assert result.fields == ["risk_1", "risk_2"]
    assert result.remarks.notes[UNKNOWN][-1] == "risk_2: no value, so left out."


def test_a_frame_in_degrees_has_its_band_in_metres():
    settings = ClusterSettings(neighbours=NeighbourRule.DISTANCE_BAND, distance_m=200)
    result = clusters(in_degrees(), settings)
    degrees = run("native:reprojectlayer", INPUT=as_layer(), TARGET_CRS="EPSG:4326")
    assert_same(result.stations, run("clusters", INPUT=degrees.layer(), WEIGHTS=1, DISTANCE=200))

    # A metre of UTM is 1 / 0.9996 on the ground here.
    near = (np.hypot(X[:, None] - X, Y[:, None] - Y) <= 200 * 0.9996) & ~np.eye(COUNT, dtype=bool)
    risk = np.array(COLUMNS["risk_1"])
    z = (risk - risk.mean()) / risk.std(ddof=1)
    assert result.stations["moran_1"] == approx(z * (near @ z) / near.sum(axis=1))


def test_queen_neighbours_of_a_frame_are_those_of_a_layer():
    squares = [box(x, y, x + 50, y + 50) for y in range(0, 400, 50) for x in range(0, 500, 50)]
    frame = geopandas.GeoDataFrame(COLUMNS, geometry=shapely.from_wkt(squares), crs=UTM)
    result = clusters(frame, ClusterSettings(neighbours=NeighbourRule.QUEEN))
    assert_same(result.stations, run("clusters", INPUT=layer(squares, **COLUMNS), WEIGHTS=2))


def test_results_follow_the_order_of_the_rows():
    order = np.random.default_rng(2).permutation(COUNT)
    plain, shuffled = clusters(as_frame()), clusters(as_frame().iloc[order])
    for name, values in plain.stations.items():
        np.testing.assert_array_equal(shuffled.stations[name], values[order])


def test_the_totals_count_a_station_once_and_an_outlier_only_as_such():
    frame = as_frame()
    wettest = np.argmin(np.hypot(X - 100, Y - 500))
    frame["risk_1"] = np.where(np.arange(COUNT) == wettest, 0, frame["risk_1"])
    result = clusters(frame, ClusterSettings(correction=Correction.NONE))
    labels = list(zip(result.stations["lisa_1"], result.stations["spot_1"]))
    assert labels[wettest] == ("LH", "hot")
    others = [own for own in labels if own[0] not in ("LH", "HL")]
    totals = result.totals["risk_1"]
    assert totals.outliers == COUNT - len(others)
    assert totals.high == sum("HH" in own or "hot" in own for own in others) > 0
    assert totals.low == sum("LL" in own or "cold" in own for own in others) > 0
    assert (totals.tested, result.totals["risk_2"].tested) == (COUNT, COUNT - 1)


@pytest.mark.parametrize("fields", ["depth", ["Depth"], pd.Index(["depth"])])
def test_a_script_names_the_fields_to_test(fields):
    stations = {**as_dict(), "depth": COLUMNS["risk_2"]}
    assert_same(
        clusters(stations, fields=fields).stations,
        run("clusters", INPUT=as_layer(), FIELDS=["risk_2"]),
    )
    assert moran(stations, fields=fields).fields == ["depth"]


def test_a_result_does_not_keep_the_weights_alive():
    def alive():
        return sum(type(item) is SpatialWeights for item in gc.get_objects())

    clusters(as_dict())  # The first call imports esda.
    gc.collect()
    before = alive()
    result = clusters(as_dict())
    assert (result.stations.row_count, alive()) == (COUNT, before)


@pytest.mark.parametrize("stations", [as_dict, as_frame])
def test_moran_is_that_of_processing(stations):
    assert_same(moran(stations()).tests, run("moran", INPUT=as_layer()))
    settings = MoranSettings(k_values=np.array([7, 3, 7]), permutations=199, seed=9)
    processed = run("moran", INPUT=as_layer(), K_VALUES="7,3", PERMUTATIONS=199, SEED=9)
    assert_same(moran(stations(), settings).tests, processed)


def test_moran_does_not_depend_on_the_crs():
    assert moran(in_degrees()).tests["moran_i"] == approx(moran(as_frame()).tests["moran_i"])


def test_each_moran_plot_has_the_slope_of_its_row():
    assert moran(as_dict()).plots == {}
    result = moran(as_dict(), MoranSettings(k_values=[3, 9], plotted_fields=1))
    slopes = {row: np.polyfit(plot.z, plot.lag, 1)[0] for row, plot in result.plots.items()}
    assert slopes == approx(dict(enumerate(result.tests["moran_i"][:2])))


@pytest.mark.parametrize("stations", [COLUMNS.copy, as_frame, in_degrees])
def test_validate_is_that_of_processing(stations):
    result = validate(stations())
    processed = run("validate", INPUT=as_layer(), FAILED_FIELD="failed")
    assert_same(result.stations, processed)
    assert result.risk_field == "risk_2"
    for name in ("t", "t_p", "welch_t", "welch_p", "hedges_g", "u_p", "auc", "rank_biserial"):
        assert getattr(result.totals, name) == approx(processed.outputs[name.upper()])
    outcomes = processed["outcome"]
    assert result.confusion == {own: outcomes.count(own) for own in outcomes if own}


def test_validate_takes_its_fields_and_the_rows_in_the_area():
    frame, area = as_frame().rename(columns={"failed": "out"}), box(0, 0, 600, 1000)
    result = validate(
        frame,
        ValidationSettings(limit=0.7),
        risk_field="risk_1",
        failed_field="out",
        in_area=frame.intersects(shapely.from_wkt(area)),
    )
    given = {"RISK_FIELD": "risk_1", "FAILED_FIELD": "failed", "AREA": layer([area]), "LIMIT": 0.7}
    assert_same(result.stations, run("validate", INPUT=as_layer(), **given))
    assert ((result.stations["outcome"] != "") == (X <= 600)).all()

    risks = frame["risk_1"][(X <= 600) & frame["out"]].describe()
    failed = result.totals.failed
    assert [failed.count, failed.mean, failed.deviation, *failed.quartiles] == approx(
        risks[["count", "mean", "std", "25%", "50%", "75%"]].tolist()
    )


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: clusters([1, 2, 3]), "must be a mapping of columns or a data frame"),
        (lambda: clusters(COLUMNS), "has no geometry"),
        (lambda: clusters(as_frame().iloc[:0]), "has no features"),
        (lambda: clusters(as_dict(), ["risk_1"]), "of type ClusterSettings, but are of type list"),
        (lambda: clusters(as_dict(), fields=["depth"]), "no field “depth”. Choose one of: risk_1"),
        (lambda: clusters(as_dict(), fields=3), "no field “3”"),
        (lambda: clusters(as_dict(), fields=[]), "Choose from 1 to 99 fields"),
        (lambda: clusters(as_frame().drop(columns="risk_1")), "no field risk_1.*from: risk_2"),
        (lambda: clusters(in_degrees().set_crs(None, allow_override=True)), "look like degrees"),
        (lambda: clusters(as_dict(), ClusterSettings(distance_m=300)), "applies only with"),
        (
            lambda: clusters(as_dict(), ClusterSettings(neighbours=NeighbourRule.QUEEN)),
            "needs polygons",
        ),
        (lambda: ClusterSettings(k=2.5), "k must be a whole number"),
        (lambda: ClusterSettings(alpha=5), "alpha must be a number from 1e-06 to 0.5"),
        (lambda: ClusterSettings(correction="fdr"), "one of Correction.FDR"),
        (lambda: moran(as_dict(), ClusterSettings()), "of type MoranSettings"),
        (lambda: moran(as_dict(), MoranSettings(k_values=COUNT)), "80 neighbours were asked for"),
        (lambda: MoranSettings(k_values=[]), "whole numbers from 1"),
        (lambda: MoranSettings(k_values=[4, 0]), "whole numbers from 1"),
        (lambda: MoranSettings(k_values=[4.5]), "whole numbers from 1"),
        (lambda: MoranSettings(k_values="48"), "whole numbers from 1"),
        (lambda: validate(COLUMNS, "risk_1"), "of type ValidationSettings"),
        (lambda: validate({"risk_1": [0.1]}), "Choose the outage field"),
        (lambda: validate({"failed": [1]}), "Choose the risk field"),
        (lambda: validate(COLUMNS, risk_field="risk_3"), "no field “risk_3”"),
        (lambda: validate(COLUMNS, in_area=[True]), "True or False for each of the 80 rows"),
        (lambda: validate(COLUMNS, in_area=range(COUNT)), "True or False for each"),
        (lambda: validate(COLUMNS, in_area=shapely.box(0, 0, 1, 1)), "True or False for each"),
        (lambda: validate(COLUMNS, in_area=as_frame()["risk_2"] > 0), "True or False for each"),
    ],
)
def test_a_slip_gets_a_clear_error(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_an_error_keeps_the_warnings_that_explain_it():
    with pytest.raises(InputError, match="At least two of each") as caught:
        validate({"risk_1": [4, 3, 2, 1], "failed": ["kaputt", "kaputt", "nein", "nein"]})
    assert "“kaputt” (2×)" in caught.value.remarks.warnings[0]


def test_importing_the_package_loads_no_heavy_library():
    code = """
import sys
from checkout import import_as_gridrisk
import_as_gridrisk()
import gridrisk.core.stats
print(sorted({"scipy", "esda", "libpysal", "pandas", "matplotlib"} & set(sys.modules)))
"""
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=ROOT / "scripts", capture_output=True, text=True
    )
    assert done.stdout.strip() == "[]", done.stderr
