"""Expected values: Staaden (2026), tables 5 and 6, and working by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridrisk.core import InputError
from gridrisk.core.risk import Missing, ahp_weights, criticality_index, default_model
from gridrisk.core.risk.criticality import quantile_limits
from gridrisk.core.risk.model import Expert

WEIGHTS = {
    "power": 0.0616,
    "node": 0.1185,
    "residents": 0.2498,
    "businesses": 0.0326,
    "facilities": 0.5375,
}
MATRIX = np.array(default_model().criticality.experts[0].matrix)


def judged(row, column, value):
    matrix = MATRIX.copy()
    matrix[row, column], matrix[column, row] = value, 1 / value
    return matrix


def with_experts(*matrices):
    experts = tuple(Expert(f"expert {n}", matrix) for n, matrix in enumerate(matrices, 1))
    return replace(
        default_model(), criticality=replace(default_model().criticality, experts=experts)
    )


def test_published_weights():
    found = ahp_weights(MATRIX)
    assert found.weights == pytest.approx(list(WEIGHTS.values()), abs=5e-5)
    assert found.consistency_ratio == pytest.approx(0.0637, abs=5e-5)


def test_the_matrix_as_misprinted_in_the_source():
    found = ahp_weights(judged(2, 1, 5))
    assert found.weights == pytest.approx([0.0596, 0.1067, 0.2799, 0.0317, 0.5220], abs=5e-5)
    assert found.consistency_ratio == pytest.approx(0.0861, abs=5e-5)


@given(st.lists(st.floats(1, 9), min_size=1, max_size=15))
def test_consistent_judgements_give_their_weights_back(sizes):
    found = ahp_weights(np.divide.outer(sizes, sizes))
    assert found.weights == pytest.approx(np.divide(sizes, sum(sizes)))
    assert (found.consistency_ratio, found.most_at_odds) == (0, None)


def test_experts_combine_by_the_geometric_mean():
    found = ahp_weights([[1, 2], [1 / 2, 1]], [[1, 8], [1 / 8, 1]])
    assert found.weights == pytest.approx([0.8, 0.2])


@pytest.mark.parametrize("matrix", [[[1, 3], [3, 1]], [[1, 2]], [[1, -1], [-1, 1]], [[1], [1, 2]]])
def test_matrices_that_are_no_judgements(matrix):
    with pytest.raises(InputError):
        ahp_weights(matrix)


def test_the_warning_names_the_judgement_that_was_turned_round():
    assert not criticality_index(dict.fromkeys(WEIGHTS, (1,))).remarks.warnings
    found = criticality_index(dict.fromkeys(WEIGHTS, (1,)), model=with_experts(judged(3, 4, 9)))
    assert (
        "businesses against facilities, rated 9; the other judgements suggest 1/9"
        in found.remarks.warnings[0]
    )


def test_an_inconsistent_expert_is_named_even_if_the_mean_is_consistent():
    model = with_experts(*[MATRIX] * 9, judged(3, 4, 9))
    found = criticality_index(dict.fromkeys(WEIGHTS, (1,)), model=model)
    assert found.consistency_ratio < 0.1
    assert ["expert 10" in text for text in found.remarks.warnings] == [True]


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("power", [83.79, 83.8, 185.52, 185.53]),
        ("node", [0, 0.01, 0.49, 0.5]),
        ("residents", [129, 130, 273, 274]),
        ("businesses", [3, 4, 12, 13]),
        ("facilities", [0, 1, 1, 2]),
    ],
)
def test_published_score_limits(name, values):
    found = criticality_index({**dict.fromkeys(WEIGHTS, (0,) * 4), name: values})
    importance = (1 + np.array([0, 1, 1, 2]) * WEIGHTS[name]) / 3
    assert found.index == pytest.approx((importance - 1 / 3) / (2 / 3), abs=5e-5)


def test_absent_criteria_are_left_out_and_the_rest_rescaled():
    found = criticality_index({"residents": [500], "power": [0]})
    assert found.index == pytest.approx([0.2498 / (0.2498 + 0.0616)], abs=2e-4)
    assert "node, businesses, facilities" in found.remarks.warnings[0]
    assert "69 %" in found.remarks.warnings[0]


@pytest.mark.parametrize(("missing", "expected"), list(zip(Missing, [np.nan, 1, 0])))
def test_missing_and_unusable_values(missing, expected):
    found = criticality_index({"residents": [None, -9999, "viele"]}, missing=missing)
    np.testing.assert_equal(found.index, [expected, np.nan, np.nan])
    assert sorted(found.remarks.notes) == [0, 1, 2]


def test_quantiles_put_a_third_in_each_score():
    found = criticality_index({"residents": range(1, 10)}, limits_from_data=True)
    assert found.index.tolist() == [0] * 3 + [0.5] * 3 + [1] * 3


def test_quantiles_of_a_rare_thing_keep_zero_lowest():
    assert quantile_limits(np.array([0.0] * 50 + [1, 1, 1, 2, np.nan])) == (1, 2)


def test_a_constant_field_keeps_the_models_limits():
    found = criticality_index({"residents": [500, 500]}, limits_from_data=True)
    assert found.index.tolist() == [1, 1]
    assert "do not vary" in found.remarks.warnings[-1]
