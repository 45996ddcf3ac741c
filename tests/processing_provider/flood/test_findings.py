"""What the findings tell a planner, on stations whose figures can be worked out by hand."""

import pytest

from support import box, layer, raster, run


def finding(name, **parameters):
    return run(name, **parameters).log.infos[-1]


def places(count):
    return [box(10 * n + 4, 4, 10 * n + 6, 6) for n in range(count)]


def test_a_sound_unimportant_station_that_fails_is_counted():
    """0.6 · 0.77 + 0.2 · 0.156 = 0.49 is only a medium risk."""
    stations = layer(name=["A", "B"], expo_1=[0.77, 0.0], health=[0.156] * 2, crit=[0.0] * 2)
    assert finding("riskindex", INPUT=stations, SCENARIOS="HQ100") == (
        "One of the 2 stations assessed is likely to fail in scenario “HQ100”. One station is "
        "likely to fail although its risk is only low or medium. That is because the risk also "
        "weighs a station's health and its criticality."
    )


def test_the_reason_for_starting_with_a_station_that_fails_later():
    """A stays at 0.6 · 0.7 + 0.03 = 0.45; B reaches 0.6 · 0.9 + 0.3 = 0.84 in the rarest flood."""
    exposures = {"expo_1": [0.6, 0.0], "expo_2": [0.7, 0.9]}
    stations = layer(name=["A", "B"], **exposures, health=[0.15, 0.5], crit=[0.0, 1.0])
    result = run("riskindex", INPUT=stations)
    assert result["priority"] == [2, 1]
    text = result.log.infos[-1]
    assert text.startswith(
        "Two of the 2 stations assessed are likely to fail in scenario 2. One station already "
        "fails in scenario 1."
    )
    assert "Start with “B”, which has the highest risk in scenario 2 (0.84)." in text
    assert "“A” (priority 2) ranks behind “B”, although it is likely to fail in scenario 1" in text
    assert text.endswith("weighs a station's health and its criticality.")


def test_a_dry_station_ahead_of_one_in_two_metres_of_water(tmp_path):
    """On a pole, 2 m give 1 / (1 + (2.5 / 2)³) = 0.34, and a risk of 0.75 · 0.34 against 0.25."""
    stations = layer(
        places(2),
        name=["dry", "pole"],
        type=["compact", "pole"],
        residents=[500, 0],
        condition=["very poor", "very good"],
        ageing=["old", "new"],
        material=["concrete"] * 2,
    )
    result = run("assess", INPUT=stations, DEPTH=[raster(tmp_path / "d.tif", [0, 2])])
    assert result["priority"] == [1, 2]
    assert (
        "“dry” stays dry or unharmed, yet ranks ahead of “pole” (priority 2), which is 34\u00a0% "
        "likely to fail in scenario “d”." in result.log.infos[-1]
    )


def test_a_list_that_follows_the_water_needs_no_excuse():
    stations = layer(name=["A", "B", "C"], expo_1=[0.9, 0.01, 0.0], health=[0.2, 0.2, 0.9])
    assert finding("riskindex", INPUT=stations) == (
        "One of the 3 stations assessed is likely to fail in scenario 1. One station is at "
        "elevated or high risk. Start with “A”, which has the highest risk in scenario 1 (0.72)."
    )


def test_a_tie_for_the_first_place_is_said():
    text = finding("riskindex", INPUT=layer(name=["A", "B", "C"], expo_1=[1.0, 1.0, 0.6]))
    assert "“A”, one of two stations that share the highest risk" in text


def test_a_failing_station_without_a_priority_is_counted():
    text = finding("riskindex", INPUT=layer(expo_1=[1.0, 0.0], health=[None, 0.2]))
    assert text == (
        "One of the 2 stations assessed is likely to fail in scenario 1. One station is likely to "
        "fail but has no priority, for want of data."
    )


@pytest.mark.parametrize(
    ("mild", "severe", "expected"),
    [
        ([0.0], [0.49], "The only station assessed is not likely to fail in any scenario."),
        ([0.0, 0.0], [0.1, 0.0], "None of the two stations assessed is likely to fail in any"),
        ([0.0], [0.5], "The only station assessed is likely to fail in scenario 2."),
        (
            [0.0, 0.0],
            [0.0, None],
            "None of the two stations assessed is likely to fail in the known scenarios. At one "
            "station that holds, the water is not known in every scenario, so it may yet fail.",
        ),
        (
            [0.9, 0.0, 0.0],
            [None, None, None],
            "One of the 3 stations assessed is likely to fail in scenario 1. At two stations that "
            "hold, the water is not known in every scenario",
        ),
        ([None], [None], "It is unknown how many stations are likely to fail"),
    ],
)
def test_one_several_and_unknown(mild, severe, expected):
    assert finding("riskindex", INPUT=layer(expo_1=mild, expo_2=severe)).startswith(expected)


@pytest.mark.parametrize("name", ["exposure", "assess"])
def test_nothing_is_said_of_stations_off_the_map_but_that(name, tmp_path):
    result = run(name, INPUT=layer(places(5)), DEPTH=[raster(tmp_path / "d.tif", [1, 0.1])])
    assert result.log.infos[-1].startswith(
        "One of the 2 stations assessed is likely to fail in scenario “d”. At three further "
        "stations the water is unknown, so they must not be taken for safe."
    )
    assert "flooded" not in result.warnings
    assert "of them" not in result.warnings
    assert ("known of the water at 3 of 5" in result.warnings) == (name == "assess")


def test_the_exposure_counts_all_scenarios_and_not_just_the_last(tmp_path):
    depths = [raster(tmp_path / "river.tif", [1, 0, 0]), raster(tmp_path / "rain.tif", [0, 1, 0.1])]
    assert finding("exposure", INPUT=layer(places(3)), DEPTH=depths) == (
        "One of the 3 stations assessed is likely to fail in scenario “rain”. One more is likely "
        "to fail in another scenario. One station already fails in scenario “river”. The water "
        "reaches three stations in all."
    )


@pytest.mark.usefixtures("german")
def test_the_finding_in_german():
    text = finding("riskindex", INPUT=layer(expo_1=[1.0, 0.0]), SCENARIOS="HQ100")
    assert text.startswith("Eine der 2 bewerteten Stationen fällt im Szenario „HQ100“")
