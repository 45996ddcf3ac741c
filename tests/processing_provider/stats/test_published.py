"""Against Staaden (2026), and on other people's real data."""

import numpy as np
import pytest
import shapely
from checkout import ROOT
from qgis.core import QgsVectorLayer
from scipy import stats

from support import layer, rows_of, run

TABLE = np.genfromtxt(ROOT / "tests" / "data" / "rudersberg_extreme.csv", delimiter=",", names=True)


@pytest.fixture
def rudersberg():
    return layer([f"POINT ({x} {y})" for x, y in TABLE[["x", "y"]]], risk=TABLE["risk"].tolist())


def test_global_moran(rudersberg):
    (row,) = run("moran", INPUT=rudersberg, FIELDS=["risk"], K_VALUES="8").rows()
    published = {"moran_i": -0.092139, "expected": -0.017857, "variance": 0.003160, "p": 0.186394}
    assert {name: row[name] for name in published} == pytest.approx(published, abs=1e-6)
    assert (row["field"], row["k"], row["z"]) == ("risk", 8, pytest.approx(-1.321321, abs=1e-5))


def test_all_57_local_statistics(rudersberg):
    result = run("clusters", INPUT=rudersberg, FIELDS=["risk"], INFERENCE=2)
    for ours, theirs in {
        "moran_1": "pub_moran",
        "moran_p_1": "pub_moran_p_total",
        "gi_z_1": "pub_gi_z",
        "gi_p_1": "pub_gi_p",
        "gi_q_1": "pub_gi_q",
        "geary_1": "pub_geary",
    }.items():
        np.testing.assert_allclose(result[ours], TABLE[theirs], rtol=0, atol=1e-6, err_msg=ours)


def test_permutation_p_is_twice_the_folded_one_and_finds_nothing(rudersberg, tmp_path):
    result = run("clusters", INPUT=rudersberg, FIELDS=["risk"], REPORT=tmp_path / "r.html")
    folded = TABLE["pub_moran_p_folded"]
    error = 2 * np.sqrt(2 * folded * (1 - folded) / 9999)
    assert np.all(np.abs(result["moran_p_1"] - 2 * folded) < 4 * error)
    assert set(result["lisa_1"]) == set(result["spot_1"]) == {"ns"}
    assert 'finding">No cluster is significant, so treat the stations one by one.' in result.report


def test_the_published_risk_classes(rudersberg):
    classes = run("riskindex", INPUT=rudersberg, EXPOSURE_FIELDS=["risk"])["class_1"]
    assert [classes.count(c) for c in (1, 2, 3, 4)] == [30, 12, 14, 1]


def test_t_p_and_g_follow_from_the_published_summaries():
    failed, survived = (
        mean + deviation * stats.zscore(np.arange(count), ddof=1)
        for count, mean, deviation in ((13, 0.463, 0.242), (44, 0.259, 0.197))
    )
    stations = layer(risk=[*failed.tolist(), *survived.tolist()], out=[1] * 13 + [0] * 44)
    found = run("validate", INPUT=stations, RISK_FIELD="risk", FAILED_FIELD="out").outputs
    assert (round(found["T"], 2), round(found["HEDGES_G"], 2)) == (3.11, 0.97)
    assert found["T_P"] == pytest.approx(0.0029, abs=1e-4)


@pytest.mark.parametrize("inference", [0, 1, 2])
def test_the_hagues_stations_have_no_cold_spot(shared, inference):
    stations, depth = (
        shared / "hague" / n for n in ("msls_stations_clipped.shp", "GHG_timesteps_test2.tif")
    )
    assessed = run("assess", INPUT=stations, DEPTH=[str(depth)])
    given = {"FIELDS": ["depth_1", "risk_1"], "INFERENCE": inference, "CORRECTION": 1}
    result = run("clusters", INPUT=assessed.layer(), **given)
    for n in (1, 2):
        assert sum(label is not None for label in result[f"spot_{n}"]) == 205
        assert "cold" not in result[f"spot_{n}"]
        assert "LL" not in result[f"lisa_{n}"]


def test_queen_contiguity_on_guerry(shared):
    """Against neighbours from GEOS, and the formula written out."""
    guerry = QgsVectorLayer(str(shared / "lisa" / "Guerry.shp"))
    shapes = shapely.from_wkb([bytes(f.geometry().asWkb()) for f in guerry.getFeatures()])
    touching = np.array([shapely.intersects(one, shapes) for one in shapes]) & ~np.eye(
        len(shapes), dtype=bool
    )
    z = stats.zscore([row["Donatns"] for row in rows_of(guerry)], ddof=1)
    result = run("clusters", INPUT=guerry, FIELDS=["Donatns"], WEIGHTS=2, CORRECTION=1)
    np.testing.assert_allclose(result["moran_1"], z * (touching @ z) / touching.sum(axis=1))
    assert {"HH", "LL"} <= set(result["lisa_1"])


def test_qgis_process_exits_cleanly_and_threads_change_nothing(profile, flooded_town, tmp_path):
    risk = tmp_path / "risk.gpkg"
    run("assess", OUTPUT=risk, **flooded_town)
    fields = {"INPUT": risk, "FIELDS": ["risk_1", "risk_3"]}
    for name, given in {
        "moran": fields,
        "validate": {"INPUT": risk, "RISK_FIELD": "risk_3", "FAILED_FIELD": "failed"},
    }.items():
        result = profile.run(
            name, OUTPUT=tmp_path / f"{name}.gpkg", REPORT=tmp_path / "r.html", **given
        )
        assert result.returncode == 0, result.stdout
    for threads in "14":
        limited = type(profile)(
            profile.home, dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"], threads)
        )
        result = limited.run(
            "clusters", OUTPUT=tmp_path / f"{threads}.gpkg", REPORT=tmp_path / "r.html", **fields
        )
        assert result.returncode == 0, result.stdout
    assert rows_of(tmp_path / "1.gpkg") == rows_of(tmp_path / "4.gpkg")
    assert "HH" in [row["lisa_2"] for row in rows_of(tmp_path / "1.gpkg")]
