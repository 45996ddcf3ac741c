import numpy as np
import pytest
import shapely

from gridrisk.core.risk.customers import residents_of
from support import UTM, X0, Y0, box, error_of, layer, point, rows_of, run


def supply(stations, **parameters):
    return run("supply", INPUT=stations, PROBLEMS="TEMPORARY_OUTPUT", **parameters)


def test_one_resident_per_1700_kwh_rounded_and_at_least_one():
    found = residents_of(np.array([0, 1, 2549, 2550, 4250, 17000]), 1700)
    assert found.tolist() == [0, 1, 1, 2, 3, 10]


def test_keys_join_across_spellings_and_the_rest_is_listed():
    result = supply(
        layer(ONS=["007", "8", "8.0", "9", None]),
        CONNECTIONS=layer(
            Station=["7", "7.0", "007", "8", "12", None],
            Jahresverbrauch=["3.400,0", "1,7 MWh", "90.000", "1", "1", "1"],
            Kundenart=["Haushalt", "haushalt", "GEWERBE", "Haushalt", "Haushalt", "Haushalt"],
            title="houses",
        ),
    )
    assert result["residents"] == [3, None, None, None, None]
    assert result["businesses"] == [1, None, None, None, None]
    assert [(row["row"], row["note"]) for row in result.rows("PROBLEMS")] == [
        (4, "Several stations have the key “8”."),
        (5, "No station has the key “12”."),
        (6, "The row has no station key."),
    ]
    assert "repeated station keys: “8” (1×), “8.0” (1×)" in result.warnings
    assert "3 of 6 rows have no station" in result.warnings


def test_a_station_without_connections_is_zero_only_on_request():
    given = {"CONNECTIONS": layer(station=[1], kwh=[1700], kind=["household"])}
    assert supply(layer(station=[1, 2]), **given)["residents"] == [1, None]
    assert supply(layer(station=[1, 2]), UNCONNECTED=1, **given)["residents"] == [1, 0]


def test_unknown_consumption_and_kind_are_noted():
    rows = layer(
        station=[1, 1, 1, 2, 3],
        kwh=["3400", "k.A.", "3400", None, "3400"],
        kind=["privat", "privat", "Kirche", "privat", "Kirche"],
    )
    result = supply(layer(station=[1, 2, 3]), CONNECTIONS=rows)
    assert (result["residents"], result["businesses"]) == ([3, None, None], [0, 0, None])
    assert "One household has no usable consumption" in result["note"][0]
    assert "One connection is of unknown kind, and was not counted." in result["note"][0]


def test_without_a_kind_businesses_are_not_claimed_to_be_zero():
    result = supply(layer(station=[1]), CONNECTIONS=layer(station=[1], kwh=[3400]))
    assert result.rows() == [{"station": 1, "residents": 2, "note": None}]


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
def test_points_go_to_the_nearest_station_within_the_limit(crs):
    stations = layer([point(0, 0), point(200, 0), None])
    moved = run("native:reprojectlayer", INPUT=stations, TARGET_CRS=crs)
    houses = layer(
        [point(90, 0), point(110, 0), point(0, 149), point(0, 151), None], kwh=[1700] * 5
    )
    hospital = layer([box(180, 10, 220, 30)], title="hospital")
    result = supply(moved.layer(), CONNECTIONS=houses, FACILITIES=hospital, MAX_DISTANCE=150)
    assert (result["residents"], result["facilities"]) == ([2, 1, None], [0, 1, None])
    assert [row["row"] for row in result.rows("PROBLEMS")] == [4, 5]


def test_nearest_agrees_with_trying_every_station():
    rng = np.random.default_rng(0)
    stations, places = rng.uniform(0, 900, (12, 2)), rng.uniform(0, 900, (300, 2))
    gaps = np.linalg.norm(places[:, None] - stations, axis=2)
    expected = np.bincount(gaps.argmin(axis=1)[gaps.min(axis=1) <= 200], minlength=12)
    one, other = (layer([shapely.Point(p + (X0, Y0)).wkt for p in xy]) for xy in (stations, places))
    assert supply(one, FACILITIES=other, MAX_DISTANCE=200)["facilities"] == expected.tolist()


def test_the_sample_spreadsheet_and_points_give_the_samples_own_counts(town):
    names = ("residents", "businesses", "facilities")
    expected = [[row[name] for name in names] for row in rows_of(town["STATIONS"])]
    uncounted = run("native:deletecolumn", INPUT=town["STATIONS"], COLUMN=list(names))
    table = town["CONNECTIONS"].replace(".gpkg", ".csv")
    for given in ({"CONNECTIONS": table}, {"CONNECTIONS": town["CONNECTIONS"], "JOIN": 1}):
        result = supply(uncounted.layer(), FACILITIES=town["FACILITIES"], **given)
        assert [[row[name] for name in names] for row in result.rows()] == expected
        assert not result.rows("PROBLEMS")


def test_what_cannot_be_joined_is_an_error():
    stations = layer(station=["A"])
    assert "or both" in error_of("supply", INPUT=stations)
    assert "cannot be joined" in error_of("supply", INPUT=stations, FACILITIES=layer(x=[1]))
    message = error_of("supply", INPUT=stations, FACILITIES=layer(station=["B"]))
    assert "No station has the key “B”" in message
    assert "yearly consumption" in error_of("supply", INPUT=stations, CONNECTIONS=stations)
