"""Every result field of the flood algorithms, worked by hand from docs/flood-risk.md."""

import numpy as np
import pytest
from pytest import approx

from support import default_data, layer, model_file, point, raster, run

# Four synthetic stations, with a row for each scenario.
DEPTH_M = np.array([[0.1, 0.45, 0.0, 0.2], [0.9, 0.6, 0.0, 1.5]])
VELOCITY_MS = np.array([[0.5, 1.2, 0.0, 0.1], [2.0, 1.6, 0.0, 0.7]])
THRESHOLD_M = np.array([0.25, 0.3, 0.3, 2.5])
EXPOSURE = np.where(DEPTH_M > 0, DEPTH_M + VELOCITY_MS**2 / (2 * 9.81), 0) ** 3
EXPOSURE /= EXPOSURE + THRESHOLD_M**3

CRITERIA = {
    "power_kva": [50.0, 100.0, 200.0, 83.8],
    "node": [0.3, 0.0, 0.5, 0.0],
    "residents": [274, 129, 130, 10],
    "businesses": [4, 13, 3, 0],
    "facilities": [0, 1, 2, 0],
}
SCORES = np.array([[1, 2, 3, 2, 1], [2, 1, 1, 3, 2], [3, 3, 2, 1, 3], [2, 1, 1, 1, 1]])
PUBLISHED_WEIGHTS = np.array([0.0616, 0.1185, 0.2498, 0.0326, 0.5375])
CRITICALITY = (SCORES @ PUBLISHED_WEIGHTS / 3 - 1 / 3) / (2 / 3)


def centroid(low=0, medium=0, high=0):
    """Of the three outcomes of the health rules, each clipped at the strength of its rules."""
    x = (np.arange(20_000) + 0.5) / 20_000
    shapes = [
        np.interp(x, [0.2, 0.4], [1, 0]),
        np.interp(x, [0.3, 0.4, 0.6, 0.7], [0, 1, 1, 0]),
        np.interp(x, [0.6, 0.7], [0, 1]),
    ]
    return np.average(x, weights=np.minimum(shapes, [[low], [medium], [high]]).max(axis=0))


# A condition of 0.48 is good to 0.7 and poor to 0.3. An ageing of 0.77 is very old to 0.2.
CONDITION = {
    "condition": [0.48, 0.333, 1.0, 0.0],
    "ageing": [0.0, 0.77, 0.0, 1.0],
    "material": [0.0, 0.5, 0.0, 0.0],
}
HEALTH = np.array(
    [centroid(low=0.7, high=0.3), centroid(low=0.8, medium=0.2), centroid(high=1), 0.5]
)


def stations():
    return layer(
        [point(5 + 10 * n, 5) for n in range(4)],
        threshold_m=[0.25, None, None, None],
        station_type=["pole", "compact", None, "pole"],
        **CRITERIA,
        **CONDITION,
    )


@pytest.fixture(scope="module")
def maps(tmp_path_factory):
    folder = tmp_path_factory.mktemp("maps")
    return {
        name: [raster(folder / f"{name}{n}.tif", row) for n, row in enumerate(cells)]
        for name, cells in (("DEPTH", DEPTH_M), ("VELOCITY", VELOCITY_MS))
    }


@pytest.mark.parametrize("algorithm", ["exposure", "assess"])
def test_the_water_and_the_exposure_in_each_scenario(algorithm, maps):
    result = run(algorithm, INPUT=stations(), **maps)
    assert result["hw_used"] == approx(THRESHOLD_M)
    for n in (1, 2):
        assert result[f"depth_{n}"] == approx(DEPTH_M[n - 1])
        assert result[f"veloc_{n}"] == approx(VELOCITY_MS[n - 1])
        assert result[f"state_{n}"] == ["wet", "wet", "dry", "wet"]
        assert result[f"expo_{n}"] == approx(EXPOSURE[n - 1])


def test_health_and_criticality(maps):
    assessed = run("assess", INPUT=stations(), **maps)
    for result in (assessed, run("health", INPUT=stations())):
        assert result["health"] == approx(HEALTH, abs=1e-5)
    for result in (assessed, run("criticality", INPUT=stations())):
        assert result["crit"] == approx(CRITICALITY, abs=1e-4)


@pytest.mark.parametrize("algorithm", ["riskindex", "assess"])
def test_the_risk_with_a_weight_of_its_own_for_each_component(algorithm, maps, tmp_path):
    data = default_data()
    data["risk"]["weights"] = {"exposure": 0.6, "health": 0.1, "criticality": 0.3}
    given = {"INPUT": stations(), **maps}
    if algorithm == "riskindex":
        fields = {
            "expo_1": EXPOSURE[0],
            "expo_2": EXPOSURE[1],
            "health": HEALTH,
            "crit": CRITICALITY,
        }
        given = {"INPUT": layer(**{name: own.tolist() for name, own in fields.items()})}
    result = run(algorithm, **given, MODEL=model_file(tmp_path, data))
    risk = 0.6 * EXPOSURE + 0.1 * HEALTH + 0.3 * CRITICALITY
    assert result["risk_1"] == approx(risk[0], abs=1e-4)  # 0.19, 0.63, 0.34 and 0.06
    assert result["risk_2"] == approx(risk[1], abs=1e-4)  # 0.73, 0.68, 0.34 and 0.17
    assert (result["class_1"], result["class_2"]) == ([1, 3, 2, 1], [3, 3, 2, 1])
    # The second station is elevated already in the mild flood, though the first gets worse.
    assert result["priority"] == [2, 1, 3, 4]


def test_whom_each_station_supplies_and_which_rows_find_none():
    connections = [
        ("A", "household", 2549),  # One resident, just short of one and a half.
        ("A", "household", 2550),
        ("A", "household", 300),
        ("A", "business", 90_000),
        ("B", "household", 11_900),
        ("C", "household", 1700),
        ("B", "business", 5000),
        ("B", "farm", 8000),
        ("B", "household", None),  # Counted as one resident, and listed.
    ]
    columns = dict(zip(("station", "kind", "kwh"), map(list, zip(*connections))))
    result = run(
        "supply",
        INPUT=layer(station=["A", "B"]),
        CONNECTIONS=layer(**columns, title="houses"),
        FACILITIES=layer(station=["A", "D", "A", "A"], title="hospitals"),
        PROBLEMS="memory:",
    )
    assert result["residents"] == [1 + 2 + 1, 7 + 1]
    assert result["businesses"] == [1, 2]
    assert result["facilities"] == [3, 0]
    problems = [(row["layer"], row["row"], row["matched"]) for row in result.rows("PROBLEMS")]
    assert problems == [("houses", 6, 0), ("houses", 9, 1), ("hospitals", 2, 0)]
    assert result.rows("PROBLEMS")[0]["content"] == "C | household | 1700"
