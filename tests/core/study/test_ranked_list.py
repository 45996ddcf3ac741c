"""The list, its figures and the advice. The exposure is x³ / (1 + x³), x = depth / threshold."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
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

from gridrisk.core.study import quantities
from gridrisk.core.study.advice import advice
from gridrisk.core.study.key_figures import beside_the_figures, key_figures
from gridrisk.core.study.ranked_list import ListColumn, ListFilter, ListQuery, RankedList
from gridrisk.core.study.station_names import StationNames
from gridrisk.core.study.station_states import scenario_states
from support import raster


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("list")


@pytest.fixture(scope="module")
def study(folder):
    return small_study(folder)


@pytest.fixture(scope="module")
def results(study):
    return evaluated(study)


def ranked(results, scenario):
    return RankedList.of(results, scenario, StationNames.of(results))


def lines(own):
    return [[plain(own.text(row, c)) for c in own.columns] for row in own.rows(ListQuery())]


def words(own):
    return [own.text(row, ListColumn.FATE) for row in range(6)]


def figures(results, scenario):
    states = scenario_states(results, scenario)
    values = [plain(own.value) for own in key_figures(results, scenario, states)]
    return values, beside_the_figures(states)


def advised(study):
    results = evaluated(study)
    return plain(advice(results, results.stations.row_names()))


def test_every_cell(results):
    # Ring 10: 0.045 · 27/28 + 0.055 · 0.9966 = 0.0982. Mühle: 0.055 · 68.92/69.92 = 0.0542.
    assert lines(ranked(results, 1)) == [
        ["1", "Ring 10", "fails", "200 cm", "9.8 %", "982 €"],
        ["2", "Mühle", "fails", "41 cm", "5.4 %", "2 710 €"],
        ["3", "<b>Hof</b>", "fails", "100 cm", "5.4 %", "10 700 €"],
        ["4", "Ring 2", "wet", "20 cm", "0.33 %", "33 €"],
        ["5", "Berg", "dry", "", "0 %", "0 €"],
        ["?", "Fern", "unknown", "?", "?", "?"],
    ]
    mild = ranked(results, 0)
    assert words(mild) == ["dry", "fails", "dry", "dry", "dry", "unknown"]
    assert [mild.risk_class(row) for row in (MILL, RING_10, FAR)] == [1, 4, None]
    assert mild.risk_text(RING_10) == "The risk in this scenario is high."
    assert mild.risk_text(FAR) == "The risk in this scenario is unknown."


@pytest.mark.parametrize(
    ("order", "descending", "expected"),
    [
        (ListColumn.PRIORITY, True, [HILL, RING_2, FARM, MILL, RING_10, FAR]),
        (ListColumn.CHANCE, True, [RING_10, MILL, FARM, RING_2, HILL, FAR]),
        (ListColumn.LOSS, True, [FARM, MILL, RING_10, RING_2, HILL, FAR]),
        (ListColumn.WATER, False, [HILL, RING_2, MILL, FARM, RING_10, FAR]),
        (ListColumn.FATE, False, [RING_10, MILL, FARM, FAR, RING_2, HILL]),
        (ListColumn.NAME, False, [FARM, HILL, FAR, MILL, RING_2, RING_10]),
    ],
)
def test_orders(results, order, descending, expected):
    assert ranked(results, 1).rows(ListQuery(order, descending)).tolist() == expected


@given(st.lists(st.sampled_from([0, 0.1, 0.5, math.nan]), min_size=6, max_size=6), st.booleans())
def test_any_order_is_that_of_a_plain_sort(results, chances, descending):
    own = replace(ranked(results, 1), chance=np.array(chances, dtype=float))
    by_priority = [RING_10, MILL, FARM, RING_2, HILL, FAR]
    known = [row for row in by_priority if not math.isnan(chances[row])]
    expected = sorted(known, key=chances.__getitem__, reverse=descending)
    expected += [row for row in by_priority if row not in known]
    assert own.rows(ListQuery(ListColumn.CHANCE, descending)).tolist() == expected


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        (ListQuery(only=ListFilter.FAILING), [RING_10, MILL, FARM]),
        (ListQuery(only=ListFilter.WET), [RING_10, MILL, FARM, RING_2]),
        (ListQuery(only=ListFilter.ELEVATED), [RING_10, MILL, FARM]),
        (ListQuery(only=ListFilter.UNKNOWN), [FAR]),
        (ListQuery(search="MUHLE"), [MILL]),
        (ListQuery(search=" 2 ring"), [RING_10, RING_2]),  # The first has the key S2.
        (ListQuery(search="s4"), [HILL]),
        (ListQuery(search=".*"), []),
        (ListQuery(only=ListFilter.FAILING, search="ring"), [RING_10]),
    ],
)
def test_filters_and_searches(results, query, expected):
    assert ranked(results, 1).rows(query).tolist() == expected


def test_names_with_line_breaks_and_umlauts_keep_their_rows():
    names = StationNames(["Zoo\nNord", "Ölstraße 10", "ölstrasse 9", "Post"], ["", "", "", "K\n1"])
    assert names.places.tolist() == [3, 1, 0, 2]
    assert names.matching("olstrasse").tolist() == [False, True, True, False]


def test_names_are_kept_until_the_stations_are_read_again(results, study):
    names = StationNames.of(results)
    assert StationNames.of(replace(results, hints=[]), names) is names
    assert StationNames.of(evaluated(study), names) is not names


def test_figures_that_lack_a_station_are_lower_limits(results):
    assert figures(results, 1) == (
        ["≥ 3", "≥ 332", "–", "≥ 14 400 €"],
        "The outcome at one station is unknown.",
    )


def test_figures_without_gaps(tmp_path):
    study = small_study(tmp_path, facilities=[2, 1, 0, 0, 0, 0])
    raster(tmp_path / "10.tif", [0, 0.9, *[0] * 8], 100.0)
    raster(tmp_path / "100.tif", [0.41, 2, 0.2, 0, 1, *[0] * 5], 100.0)
    results = evaluated(study)
    assert figures(results, 0) == (["1", "20", "1", "14 400 €"], "")
    assert figures(results, 1)[0] == ["3", "≥ 332", "3", "14 400 €"]  # Hof's customers are unknown.


def test_a_dry_station_behind_a_failed_or_unknown_one_is_not_safe(study, folder):
    results = evaluated(with_grid(study, folder))
    assert words(ranked(results, 0)) == ["cut off", "fails", *["unknown"] * 4]
    severe = ranked(results, 1)
    assert words(severe) == ["fails", "fails", "cut off", "cut off", "fails", "unknown"]
    dark = severe.rows(ListQuery(only=ListFilter.WITHOUT_POWER))
    assert dark.tolist() == [RING_10, MILL, FARM, RING_2, HILL]
    assert figures(results, 0)[1] == (
        "One intact station is cut off. The outcome at four stations is unknown."
    )
    assert figures(results, 1)[0][1] == "≥ 373"


def test_depth_classes_show_as_ranges_and_leave_the_verdict_open(study, folder):
    results = evaluated(with_classes(study, folder))
    own = ranked(results, 0)
    assert words(own) == ["may fail", "fails", "may fail", "dry", "may fail", "unknown"]
    water = [plain(own.text(row, ListColumn.WATER)) for row in (MILL, RING_10, HILL, FAR)]
    assert water == ["0–50 cm", "over 50 cm", "", "?"]
    values, beside = figures(results, 0)
    assert values[:2] == ["≈ 4", "≈ 333"]
    assert beside.startswith("At three stations the depth class leaves it open whether they fail.")


def test_what_is_lacking_has_no_column_and_names_its_remedy(study):
    results = evaluated(without_periods(study))
    own = ranked(results, 0)
    assert [column.heading for column in own.columns] == ["Prio", "Station", "Effect", "Water"]
    loss = key_figures(results, 0, own.states)[-1]
    assert (loss.value, loss.remark) == ("–", "Add a return period to each scenario.")


def test_advice_where_a_failure_costs_more_elsewhere(study):
    assert advised(study) == (
        "“Ring 10” has priority 1. The highest yearly loss is at “<b>Hof</b>”: 10 700 € against "
        "982 €. A failure costs more there, and the priority does not count euros."
    )


def test_advice_where_the_orders_agree(tmp_path):
    assert advised(small_study(tmp_path, repair_eur=[1000] * 6)) == (
        "“Ring 10” has priority 1. No station is known to be notably more likely to fail, or to "
        "lose more a year."
    )


def test_advice_where_criticality_outweighs_the_water(tmp_path):
    # Ring 10 just fails in HQ10, with a risk of 0.75 · 0.59 < 0.5; in HQ100 Mühle leads.
    study = small_study(
        tmp_path,
        repair_eur=None,
        threshold_m=[0.1, 0.8, 0.5, 0.3, 0.3, 0.3],
        facilities=[3, 0, 0, 0, 0, 0],
    )
    reason = "“Mühle” ranks ahead since it matters more to the supply."
    assert advised(study) == (
        "“Mühle” has priority 1. But “Ring 10” is more likely to fail: 7.8 % a year against "
        f"5.4 %. {reason}"
    )
    assert advised(without_periods(study)) == (
        f"“Mühle” has priority 1. But “Ring 10” fails in a more frequent flood, “HQ10”. {reason}"
    )


def test_advice_gives_no_all_clear_while_a_station_is_off_the_map(tmp_path):
    study = small_study(tmp_path)
    for years in (10, 100):
        raster(tmp_path / f"{years}.tif", [0] * 5, 100.0)
    assert advised(study).endswith("but it is not known everywhere.")


@pytest.mark.parametrize(
    ("write", "value", "expected"),
    [
        (quantities.centimetres_text, 0.004, "< 1 cm"),
        (quantities.percent_text, 1e-7, "< 0.01 %"),
        (quantities.percent_text, 0.998, "> 99 %"),
        (quantities.percent_text, 1.0, "100 %"),
        (quantities.euros_text, 0.2, "< 1 €"),
        (quantities.euros_text, 1_234_567.0, "1.23 M€"),
        (quantities.euros_text, 999_499.0, "999 000 €"),
    ],
)
def test_what_is_small_never_reads_as_nothing(write, value, expected):
    assert plain(write(value)) == expected
