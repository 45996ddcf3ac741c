"""`gridrisk:calibrate` through Processing. The method's tests are in tests/core/calibration."""

import math

from pytest import approx

from gridrisk.core.risk import load_model
from support import layer, point, raster, run


def test_the_new_model_gives_the_observed_share_of_failures_in_an_assessment(tmp_path):
    """A quarter failed in 40 cm, so the threshold is 40 cm times the cube root of three."""
    seen = layer(
        **{"Wassertiefe (cm)": [40] * 40, "ausgefallen": ["ja", "nein", "nein", "nein"] * 10}
    )
    files = {"OUTPUT_MODEL": tmp_path / "new.json", "REPORT": tmp_path / "r.html"}
    result = run("calibrate", INPUT=seen, OUTPUT_TYPES="TEMPORARY_OUTPUT", **files)
    outputs = result.outputs
    assert outputs["THRESHOLD"] == approx(0.4 * 3 ** (1 / 3))
    for limit_m in (outputs["THRESHOLD_LOW"], outputs["THRESHOLD_HIGH"]):
        share = 1 / (1 + (limit_m / 0.4) ** 3)
        ratio = 10 * math.log(0.25 / share) + 30 * math.log(0.75 / (1 - share))
        assert 2 * ratio == approx(3.8415, abs=1e-4)
    assert load_model(outputs["OUTPUT_MODEL"]).exposure.default_threshold_m == 0.577
    assert result.rows("OUTPUT_TYPES")[0]["group"] == "All types together"
    assert "they fail at 58\u00a0cm of water" in result.report and "clearly better" in result.report
    depth = raster(tmp_path / "d.tif", [0.4])
    again = run("exposure", INPUT=layer([point(5, 5)]), DEPTH=[depth], MODEL=files["OUTPUT_MODEL"])
    assert again["expo_1"] == approx([0.25], abs=1e-3)


def test_without_a_failure_the_numbers_that_are_not_known_are_empty(tmp_path):
    seen = layer(depth=[0.4] * 10, failed=["nein"] * 10)
    result = run("calibrate", INPUT=seen, REPORT=tmp_path / "r.html")
    assert (result.outputs["THRESHOLD"], result.outputs["THRESHOLD_HIGH"]) == (None, None)
    assert result.outputs["THRESHOLD_LOW"] > 0.4
    assert "their threshold is above" in result.report and "stay as they are" in result.report
