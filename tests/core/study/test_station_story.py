"""The words for one station. The exposure is x³ / (1 + x³), with x = depth / threshold."""

import math
from dataclasses import replace

import pytest
from small_study import (
    FAR,
    FARM,
    HILL,
    MILL,
    RING_2,
    RING_10,
    evaluated,
    plain,
    small_study,
    with_classes,
    with_grid,
    without_periods,
)

from gridrisk.core.risk import fields
from gridrisk.core.study.station_edits import with_threshold
from gridrisk.core.study.station_story import station_story, water_levels
from support import raster

STILL = "The water counts as still, since the scenario has no velocities."


@pytest.fixture
def study(tmp_path):
    return small_study(tmp_path)


def flood(results, row, scenario):
    return plain(station_story(results, row, scenario).flood)


def supply(results, row):
    return plain(station_story(results, row, 0).supply)


def test_water_against_the_threshold(study):
    results = evaluated(study)
    assert flood(results, MILL, 1) == (
        "41 cm of water in the 100-year flood; the station fails at 10 cm. It is likely to fail, "
        "with a chance of 99 %."
    )
    assert flood(results, RING_2, 1) == (
        "20 cm of water in the 100-year flood; the station fails at 50 cm. It is likely to hold, "
        "with a chance of failing of 6 %."
    )
    assert (
        flood(results, MILL, 0) == "The station stays dry in the 10-year flood; it fails at 10 cm."
    )
    assert plain(station_story(results, MILL, 1).standing) == (
        "It has priority 2 of 5. The risk in this scenario is high. Its yearly chance of failing "
        "is 5.4 %. Its own expected loss is 2 710 € a year."
    )
    assert "in scenario “HQ100”" in flood(evaluated(without_periods(study)), MILL, 1)


def test_a_station_off_the_map_is_neither_dry_nor_safe(study):
    results = evaluated(study)
    story = station_story(results, FAR, 1)
    assert plain(story.flood) == (
        "The water in the 100-year flood is unknown; the station fails at 30 cm. It lies outside "
        "the flood map. Do not take it for dry."
    )
    assert story.standing == (
        "It has no priority, since some of its data are lacking. The risk in this scenario is "
        "unknown. Its yearly chance of failing is unknown."
    )
    levels = water_levels(results, FAR)
    assert [(own.text, math.isnan(own.least_m)) for own in levels] == [("unknown", True)] * 2


def test_a_current_can_make_shallow_water_fatal(study, tmp_path):
    # The energy head is 0.2 m + 3² / 19.62 m = 0.659 m, so x = 1.317.
    severe = study.scenarios[1]
    maps = replace(severe.maps, velocity=raster(tmp_path / "v.tif", [0, 0, 3, 0, 0], 100.0))
    results = evaluated(replace(study, scenarios=(replace(severe, maps=maps),)))
    assert flood(results, RING_2, 0).endswith(
        "With a current of 3 m/s it is still likely to fail, with a chance of 70 %."
    )
    assert STILL not in station_story(results, RING_2, 0).assumed


def test_depth_classes(study, tmp_path):
    results = evaluated(with_classes(study, tmp_path))
    assert flood(results, MILL, 0) == (
        "The depth class is 0–50 cm in the 100-year flood; the station fails at 10 cm. The class "
        "leaves it open whether the water gets that high."
    )
    assert plain(station_story(results, MILL, 0).assumed[0]) == (
        "The figures take the depth class as 50 cm."
    )
    assert flood(results, RING_10, 0).startswith("The depth class is over 50 cm")
    blank = station_story(results, HILL, 0)
    assert blank.flood.startswith("The map shows no water in the 100-year flood")
    assert "Where the map has no data, the ground counts as dry." in blank.assumed
    spans = [(own.least_m, own.most_m) for row in range(2) for own in water_levels(results, row)]
    assert spans == [(0, 0.5), (0.5, math.inf)]


def test_a_time_series_tells_when_and_how_long(study):
    results = evaluated(study)
    timing = {fields.ARRIVAL: [2.5, *[None] * 5], fields.DURATION: [14, *[0] * 5]}
    numbered = {own.numbered(2): values for own, values in timing.items()}
    exposure = replace(results.exposure, stations=results.exposure.stations.with_columns(numbered))
    results = replace(results, exposure=exposure)
    assert flood(results, MILL, 1).endswith("after 2.5 h. It stands that high for 14 h.")
    assert "after" not in flood(results, RING_2, 1)


def test_who_hangs_on_a_station(tmp_path):
    study = small_study(tmp_path, facilities=[0, 1, 2, 0, None, 0])
    results = evaluated(with_grid(study, tmp_path))
    assert results.stations_behind.tolist() == [0, 1, 2, 3, 4, 5]
    assert supply(results, MILL) == (
        "It supplies 312 customers. If it alone fails, no other station stays without power."
    )
    assert supply(results, RING_10) == (
        "It supplies 20 customers. One critical facility depends on it. If it alone fails, one "
        "more station behind it stays without power."
    )
    assert supply(results, RING_2) == (
        "It supplies one customer. Two critical facilities depend on it. If it alone fails, two "
        "more stations behind it stay without power."
    )
    assert supply(results, FARM).startswith(
        "The number of its customers is unknown. It is unknown whether critical facilities"
    )
    assert flood(results, MILL, 0).endswith("without power through the failure of Ring 10.")
    assert flood(results, HILL, 0).endswith("It is unknown whether it keeps its supply.")
    assert supply(evaluated(study), MILL) == "It supplies 312 customers."


def test_what_was_assumed(study, tmp_path):
    results = evaluated(study)
    assert station_story(results, MILL, 0).assumed == []
    assert station_story(results, MILL, 1).assumed == [STILL]
    assert station_story(results, HILL, 1).assumed == ["Default threshold of 0.3 m used."]
    bare = small_study(tmp_path, threshold_m=None)
    results = evaluated(with_threshold(bare, "S1", 0.6))
    assert station_story(results, HILL, 0).assumed == [
        "The threshold is assumed, since the stations have no field for it."
    ]
    assert station_story(results, MILL, 0).assumed == [
        "The threshold was corrected in the study, from 0.3 m."
    ]
