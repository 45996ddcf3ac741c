import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridrisk.core.risk import risk_index


def test_weights():
    found = risk_index([[1, 0, 0, 0.5]], [0, 1, 0, 0.25], [0, 0, 1, 0.1])
    assert found.index[0] == pytest.approx([0.6, 0.2, 0.2, 0.37])


def test_a_limit_belongs_to_the_class_below():
    found = risk_index([[0, 0.25, 0.2501, 0.5, 0.5001, 0.75, 0.7501, 1]])
    assert found.classes[0].tolist() == [1, 1, 2, 2, 3, 3, 4, 4]
    # 0.6·0.1 + 0.2·0.15 + 0.2·0.8 is a hair above 0.25 in binary.
    assert risk_index([[0.1]], [0.15], [0.8]).classes.tolist() == [[1]]


def test_an_absent_component_is_left_out_and_said():
    found = risk_index([[1, 0]], criticality=[0, 1])
    assert found.index.tolist() == [[0.75, 0.25]]
    assert "leaves out health" in found.remarks.warnings[0]


def test_a_missing_value_is_not_a_low_risk():
    found = risk_index([[1, None, 0.2, 60]], [None, 0, 0, 0], [0, 0, 0, 0])
    np.testing.assert_equal(found.classes, [[np.nan, np.nan, 1, np.nan]])
    np.testing.assert_equal(found.priority, [np.nan, np.nan, 1, np.nan])
    assert found.remarks.notes[0] == ["Not assessed: no value for health."]
    assert "Nothing is known of the water at 2 of 4 stations." in found.remarks.warnings[-2]
    assert found.remarks.warnings[-1].startswith("1 of 4 stations has no risk index")
    assert "water is known to reach 1 of them" in found.remarks.warnings[-1]


def test_priority_starts_with_the_mildest_scenario():
    found = risk_index([[0.1, 0.55, 0.2, 0.6, 0.5, None], [1, 0.56, 0.3, 0.6, 0.5, 0.7]])
    assert found.priority.tolist() == [3, 2, 6, 1, 5, 4]
    assert found.remarks.notes == {5: ["The priority rests on only some of the scenarios."]}


@given(st.lists(st.tuples(*[st.integers(0, 20)] * 3), min_size=1, max_size=30))
def test_priority_is_the_order_that_the_method_describes(stations):
    def key(risks):
        urgent = [(n, -risk) for n, risk in enumerate(risks) if risk > 10]
        return urgent[0] if urgent else (3, -max(risks))

    ranks = risk_index(np.transpose(stations) / 20).priority
    assert sorted(ranks) == list(range(1, len(stations) + 1))
    assert [key(stations[i]) for i in np.argsort(ranks)] == sorted(map(key, stations))


def test_a_tie_goes_to_the_greater_sum_of_risks_and_then_to_the_earlier_station():
    found = risk_index([[0.6, 0.6, 0.6], [0.7, 0.9, 0.7]])
    assert found.priority.tolist() == [2, 1, 3]


def test_scenarios_in_the_wrong_order_are_noticed():
    assert "Scenario 2 is milder" in risk_index([[0.9], [0.2]], [0], [0]).remarks.warnings[0]
