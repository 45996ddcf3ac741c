"""Rasters that were given in another order, or in each other's place."""

from itertools import permutations

import pytest

from support import box, layer, raster, run

DEPTHS = ([0.2, 0, 0], [0.4, 0.2, 0], [0.9, 0.5, 0.3])
VELOCITIES = ([0.3, 0, 0], [0.6, 0.2, 0], [1.1, 0.7, 0.4])


@pytest.fixture
def warnings(tmp_path):
    def of(depths, velocities=None, name="exposure"):
        def files(cells):
            return [raster(tmp_path / f"{stem}.tif", own) for stem, own in cells.items()]

        count = len(next(iter(depths.values())))
        stations = layer([box(10 * n + 4, 4, 10 * n + 6, 6) for n in range(count)])
        result = run(name, INPUT=stations, DEPTH=files(depths), VELOCITY=files(velocities or {}))
        return [text for text in result.log.warnings if "leaves out" not in text]

    return of


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_velocities_in_any_order_are_paired_by_the_wet_stations(order, warnings):
    found = warnings(dict(zip("abc", DEPTHS)), {"xyz"[n]: VELOCITIES[n] for n in order})
    if order == (0, 1, 2):
        assert found == []
    else:
        assert "To match “a”, “b”, “c”, give them as “x”, “y”, “z”." in found[0]


def test_where_all_are_wet_the_deeper_flood_is_the_faster(warnings):
    depths = {"a": [0.2, 0.3], "b": [0.8, 0.9]}
    assert "give them as “x”, “y”" in warnings(depths, {"y": [1.5, 1.2], "x": [0.4, 0.5]})[0]
    backwater = {"x": [0.4, 1.0], "y": [0.5, 0.3]}
    assert warnings(depths, backwater) == []


def test_names_that_pair_up_decide(warnings):
    depths = {"Tiefe_HQ30": [0.2], "Tiefe_HQ100": [0.8]}
    swapped = warnings(depths, {"v_hq100": [0.5], "v_hq30": [0.5]})
    assert "give them as “v_hq30”, “v_hq100”" in swapped[0]
    assert warnings(depths, {"v_hq30": [0.9], "v_hq100": [0.2]}) == []


def test_depths_and_velocities_in_each_others_place(warnings):
    assert [text.partition(".")[0] for text in warnings({"v_100": [1]}, {"h_100": [1]})] == [
        "Given as depths, but named like velocities: “v_100”",
        "Given as velocities, but named like depths: “h_100”",
    ]
    assert "named like velocities" in warnings({"Fließgeschwindigkeit": [1]})[0]


@pytest.mark.parametrize("name", ["flood_v2", "v2_hq100", "Fließtiefe", "depth_and_velocity_1"])
def test_a_version_is_no_velocity(name, warnings):
    assert warnings({name: [1]}) == []


@pytest.mark.parametrize("name", ["exposure", "assess"])
def test_scenarios_that_are_not_mildest_first_are_put_in_order(name, warnings):
    mild, middle, severe = DEPTHS
    assert warnings({"HQ100": middle, "HQextrem": severe, "HQ30": mild}, name=name) == [
        "Scenario “HQ30” is milder than scenario “HQextrem”, but the mildest must come first. By "
        "the stations' exposure, the order is “HQ30”, “HQ100”, “HQextrem”."
    ]


def test_a_smaller_map_is_not_a_milder_flood(warnings):
    assert "milder" not in "".join(warnings({"a": [0.2, 1, 1], "b": [0.4]}))


@pytest.mark.parametrize(
    ("name", "order"),
    [("riskindex", "“expo_2”, “expo_1”"), ("annualloss", "2, 1"), ("sensitivity", "2, 1")],
)
def test_the_later_steps_name_the_order_too(name, order):
    given = {"INPUT": layer(expo_1=[0.9], expo_2=[0.2]), "RETURN_PERIODS": "30,100", "RUNS": 1}
    assert f"the order is {order}." in run(name, **given).warnings
