"""Faults that similar tools have. "The grid" is 10 × 10 points 100 m apart, numbered by rows."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import Log, error_of, layer, point, run

GRID = [point(100 * (i % 10), 100 * (i // 10)) for i in range(100)]
NOISE = np.random.default_rng(0).integers(0, 20, 100)
CORNER = (NOISE + [60 * (i % 10 < 4 and i < 40) for i in range(100)]).tolist()


def clusters(values, places=GRID, **parameters):
    return run("clusters", INPUT=layer(places, v=values), FIELDS=["v"], **parameters)


def results(result, digits=9):
    return [
        {
            k: round(v, digits) if isinstance(v, float) else v
            for k, v in row.items()
            if k.endswith("_1")
        }
        for row in result.rows()
    ]


def test_a_block_of_high_values_is_found():
    result = clusters(CORNER)
    assert (result["lisa_1"][11], result["spot_1"][11], result["alike_1"][11]) == (
        "HH",
        "hot",
        "alike",
    )
    assert "hot" not in result["spot_1"][50:]
    assert "“v” has significant clusters" in result.infos


@pytest.mark.parametrize("correction", [0, 1])
def test_mostly_zeros_make_no_cold_spot(correction):
    values = [{3: 1, 27: 2, 55: 3, 71: 1.5, 98: 0.5}.get(i, 0) * 1.0 for i in range(100)]
    result = clusters(values, CORRECTION=correction)
    assert "cold" not in result["spot_1"]
    assert "LL" not in result["lisa_1"]


def test_neighbours_that_are_high_but_below_a_skewed_mean_make_no_cold_spot():
    values = [float(i % 10 < 3 and i < 30) for i in range(100)]
    values[99] = 1e4
    result = clusters(values, K=2, CORRECTION=1, ALPHA=0.1)
    assert result["gi_z_1"][11] < 0 < result["gi_p_1"][11] < 0.1
    assert (result["spot_1"][11], result["lisa_1"][11]) == ("ns", "ns")
    assert "unusual neighbours" in result["note"][11]


@pytest.mark.parametrize("name", ["clusters", "moran"])
def test_a_constant_field_and_too_many_neighbours(name):
    assert "“v” is constant" in error_of(name, INPUT=layer(GRID, v=[0.3] * 100), FIELDS=["v"])
    k = {"K": 7} if name == "clusters" else {"K_VALUES": "2, 7"}
    message = error_of(name, INPUT=layer(GRID[:6], v=CORNER[:6]), FIELDS=["v"], **k)
    assert "7 neighbours were asked for, but only six features have a value" in message


@pytest.mark.parametrize("name", ["clusters", "moran"])
def test_too_many_permutations_for_the_layer_are_refused_at_once(name):
    many = layer([point(i, i % 7) for i in range(100_100)], v=[1] * 100_100)
    message = error_of(name, INPUT=many, FIELDS=["v"], PERMUTATIONS=999_999)
    assert "at most 999000 permutations" in message


def test_a_null_is_left_out_before_neighbours_are_found():
    result = clusters([*CORNER[:44], None, *CORNER[45:]])
    found = results(result)
    assert set(found.pop(44).values()) == {None}
    assert found == results(clusters(CORNER[:44] + CORNER[45:], GRID[:44] + GRID[45:]))
    assert "no value" in result["note"][44]


@pytest.mark.parametrize("inference", [0, 1, 2])
@pytest.mark.parametrize("change", [float, str, lambda v: v - 10, lambda v: v * 1e-7 - 1e-5])
def test_type_level_and_scale_do_not_matter(change, inference):
    changed = clusters(list(map(change, CORNER)), INFERENCE=inference)
    assert results(changed, 7) == results(clusters(CORNER, INFERENCE=inference), 7)


@pytest.mark.parametrize(("places", "k"), [(GRID, 6), (GRID[:1] * 5, 2), (GRID[:7] * 3, 4)])
def test_ties_in_place_are_settled_whatever_the_feature_order(places, k):
    rng = np.random.default_rng(1)
    values, order = rng.random(len(places)), rng.permutation(len(places))
    result = clusters(values.tolist(), places, K=k)
    shuffled = clusters(values[order].tolist(), [places[i] for i in order], K=k)
    assert results(shuffled) == [results(result)[i] for i in order]
    assert "equally distant neighbours" in result.warnings
    assert ("at the same place" in result.warnings) == (places is not GRID)


def test_a_far_point_is_isolated():
    band = {"WEIGHTS": 1, "DISTANCE": 150}
    result = clusters([*CORNER, 500], [*GRID, point(5000, 5000)], **band)
    *near, far = results(result)
    assert set(far.values()) == {None}
    assert "Isolated" in result["note"][-1]
    assert near == results(clusters(CORNER, **band))


def test_a_band_is_in_metres_for_points_in_degrees():
    """Rings of points 4,990 m and 5,010 m east, at 60° north where a degree is 55,800 m."""
    places = [
        f"POINT ({10 + east / 55_800} {60 + n / 1e6})"
        for n, east in enumerate([0, 0, 4990, 4990, 10_000])
    ]
    stations = layer(places, "EPSG:4326", v=[1, 2, 3, 5, 8])
    result = run("clusters", INPUT=stations, FIELDS=["v"], WEIGHTS=1, DISTANCE=5000)
    assert [value is None for value in result["moran_1"]] == [False] * 4 + [True]


def test_a_band_includes_its_edge_and_can_be_left_to_the_tool():
    chosen = clusters(CORNER, WEIGHTS=1)
    assert "Distance band used: 100 m" in chosen.infos
    assert results(chosen) == results(clusters(CORNER, WEIGHTS=1, DISTANCE=120))
    assert "No feature has a neighbour" in error_of(
        "clusters", INPUT=layer(GRID, v=CORNER), FIELDS=["v"], WEIGHTS=1, DISTANCE=50
    )


def test_random_fields_are_significant_as_often_as_alpha_says():
    rng = np.random.default_rng(2)
    fields = {f"f{n}": rng.normal(size=100).tolist() for n in range(40)}
    rows = run(
        "clusters", INPUT=layer(GRID, **fields), FIELDS=list(fields), CORRECTION=1, PERMUTATIONS=999
    ).rows()
    for name in ("lisa", "spot", "alike"):
        assert (
            0.035
            < np.mean([row[f"{name}_{n + 1}"] != "ns" for row in rows for n in range(40)])
            < 0.065
        )


def test_too_few_permutations_are_no_finding_and_the_advised_number_does():
    few = clusters(CORNER, PERMUTATIONS=999, CORRECTION=2)
    assert (
        "too few for any feature to pass the correction. 3999 permutations would do" in few.warnings
    )
    assert "too few to be sure" in few.infos
    enough = clusters(CORNER, PERMUTATIONS=3999, CORRECTION=2)
    assert "too few" not in enough.warnings
    assert "HH" in enough["lisa_1"]
    assert "too few for a lone feature" in clusters(NOISE.tolist(), PERMUTATIONS=99).warnings


def test_the_seed_decides():
    assert (
        results(clusters(CORNER, SEED=5))
        == results(clusters(CORNER, SEED=5))
        != results(clusters(CORNER))
    )


def test_scenarios_their_change_and_the_report(tmp_path):
    stations = layer(GRID, **{"<a>": CORNER, "b$^$": CORNER[::-1]})
    result = run("clusters", INPUT=stations, FIELDS=["<a>", "b$^$"], REPORT=tmp_path / "r.html")
    assert (result["change"][11], result["change"][88]) == ("vanishing", "new")
    assert results(result) == results(clusters(CORNER))
    for text in ("From &lt;a&gt; (rows) to b$^$", "Agreement of analytic and permutation", "<img"):
        assert text in result.report
    again = run("clusters", INPUT=result.layer(), FIELDS=["<a>"])
    assert {"change", "lisa_2"}.isdisjoint(again.rows()[0])


def test_moran_has_a_row_and_a_plot_for_each_field(tmp_path):
    board = [(i + i // 10) % 2 for i in range(100)]
    stations = layer(GRID, a=CORNER, b=board)
    result = run("moran", INPUT=stations, FIELDS=["a", "b"], REPORT=tmp_path / "r.html")
    assert list(zip(result["field"], result["k"])) == [(f, k) for f in "ab" for k in (4, 6, 8, 10)]
    assert result["moran_i"][4] < -0.7 < 0.6 < result["moran_i"][0]
    assert "Like values lie together in “a”. In “b”, the result depends" in result.report
    assert result.report.count("<img") == 2
    assert run("moran", INPUT=stations, FIELDS=["a"], K_VALUES="4", PERMUTATIONS=0)["p_perm"] == [
        None
    ]
    assert "whole numbers" in error_of("moran", INPUT=stations, FIELDS=["a"], K_VALUES="4.5")


def test_when_all_are_neighbours_nothing_is_claimed():
    result = clusters(CORNER[:9], GRID[:9])
    assert (set(result["gi_z_1"]), set(result["moran_p_1"])) == ({None}, {1})
    assert "all others as neighbours" in result.warnings


def test_queen_needs_polygons():
    assert "needs polygons" in error_of(
        "clusters", INPUT=layer(GRID, v=CORNER), FIELDS=["v"], WEIGHTS=2
    )


@pytest.mark.parametrize("name", ["clusters", "moran"])
def test_cancel(name):
    log = Log()
    log.progressChanged.connect(lambda percent: log.cancel() if percent > 40 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, log, INPUT=layer(GRID, v=CORNER), FIELDS=["v"])
