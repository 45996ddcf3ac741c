import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridrisk.core.errors import InputError
from gridrisk.core.study import station_edits as edits
from gridrisk.core.study.station_keys import StationKeys
from gridrisk.core.study.study import Study, TableSource

BARE = Study(TableSource("stations.gpkg"))
PLANNED = edits.with_budget(BARE, 5000)


def test_a_correction_is_replaced_and_undone_however_its_key_is_spelt():
    corrected = edits.with_threshold(edits.with_threshold(BARE, "007", 0.2), "7", 0.45)
    assert corrected.thresholds_m == {"7": 0.45}
    assert edits.corrected_threshold(corrected, "07") == 0.45
    assert edits.without_threshold(corrected, "007") == BARE


@pytest.mark.parametrize("threshold_m", [0, -1, 10.5, math.nan])
def test_an_impossible_threshold_is_refused(threshold_m):
    with pytest.raises(InputError, match="above 0 m and at most 10 m"):
        edits.with_threshold(BARE, "7", threshold_m)


def test_the_later_of_two_contrary_rules_holds():
    both = edits.with_excluded(edits.with_excluded(PLANNED, "A", "wall"), "A", "plinth")
    assert both.plan.excluded == {"A": ("wall", "plinth")}
    forced = edits.with_forced(both, "A", "Wall")
    assert (forced.plan.forced, forced.plan.excluded) == ({"A": "Wall"}, {"A": ("plinth",)})
    assert edits.with_excluded(forced, "A", "wall").plan.forced == {}
    assert edits.without_forced(forced, "A").plan.excluded == {"A": ("plinth",)}
    assert edits.without_excluded(forced, "A").plan.forced == {"A": "Wall"}


def test_no_names_stand_for_all_and_never_arise_by_accident():
    one = edits.with_excluded(PLANNED, "A", "wall")
    assert edits.with_forced(one, "A", "wall").plan.excluded == {}
    everything = edits.with_excluded(one, "A")
    assert everything.plan.excluded == {"A": ()}
    assert edits.with_excluded(everything, "A", "wall") == everything


@given(
    st.lists(
        st.tuples(
            st.sampled_from([edits.with_forced, edits.with_excluded]),
            st.sampled_from(["A", "a"]),
            st.sampled_from(["wall", "plinth"]),
        )
    )
)
def test_any_rules_are_consistent_and_undone_without_touching_other_stations(steps):
    study = start = edits.with_forced(PLANNED, "B", "wall")
    for edit, key, measure in steps:
        study = edit(study, key, measure)
        assert edits.forced_measure(study, "A") not in (edits.excluded_measures(study, "A") or ())
    assert edits.has_rules(study, "A") == bool(steps)
    assert edits.without_rules(study, "A") == start


def test_a_budget_keeps_the_rules_and_rules_need_a_budget():
    plan = edits.with_budget(edits.with_forced(PLANNED, "A", "wall"), 9).plan
    assert (plan.budget_eur, plan.forced) == (9, {"A": "wall"})
    with pytest.raises(InputError, match="budget"):
        edits.with_forced(BARE, "A", "wall")


def test_only_a_station_with_a_key_of_its_own_can_be_edited():
    keys = StationKeys("Nr", ["1", "01", "", "2"])
    obstacles = [edits.why_not_editable(keys, row) for row in range(4)]
    assert ["“Nr”" in text for text in obstacles] == [True, True, True, False]
    assert "key field" in edits.why_not_editable(StationKeys("", [""]), 0)
