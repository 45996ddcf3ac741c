"""Expected values are those of the method's description, or worked by hand from its formulas."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridrisk.core.remarks import Remarks
from gridrisk.core.risk import default_model, exposure_index
from gridrisk.core.risk.damage import LogisticCurve, StepCurve, TableCurve
from gridrisk.core.risk.exposure import thresholds
from gridrisk.core.tables.column import Column


def with_curve(curve):
    return replace(default_model(), exposure=replace(default_model().exposure, curve=curve))


@pytest.mark.parametrize(
    ("depth", "velocity", "threshold", "expected"),
    [
        (0, 1, 0.3, 0),
        (0.15, 0, 0.3, 0.111111),
        (0.3, 0, 0.3, 0.5),
        (0.2, 1.5, 0.3, 0.535767),
        (0.6, 0.5, 0.3, 0.894964),
        (0.6, 2, 2.5, 0.032177),
    ],
)
def test_reference_values(depth, velocity, threshold, expected):
    assert exposure_index(depth, velocity, threshold) == pytest.approx(expected, abs=5e-7)


@given(st.floats(1e-3, 10), st.floats(0, 8), st.floats(0.05, 3), *[st.floats(0.2, 4)] * 4)
def test_the_curve_is_the_published_formula(h, v, hw, a, b, alpha, beta):
    impact = (h / hw) ** alpha * (1 + beta * (v / math.sqrt(9.81 * h)) ** 2)
    found = exposure_index(h, v, hw, model=with_curve(LogisticCurve(a, b, alpha, beta)))
    assert found == pytest.approx(1 / (1 + (a / impact) ** b), abs=1e-12)


def test_a_thin_film_tends_to_its_energy_head():
    head = 1 / (2 * 9.81) / 0.3
    assert exposure_index(1e-300, 1.0) == pytest.approx(1 / (1 + head**-3))


@pytest.mark.parametrize(
    "curve", [LogisticCurve(), StepCurve(), TableCurve("t", ((0, 0.2), (1, 1)))]
)
def test_dry_is_zero_and_unknown_stays_unknown(curve):
    np.testing.assert_equal(exposure_index([0, np.nan], model=with_curve(curve)), [0, np.nan])


def test_step():
    assert exposure_index([0.29, 0.3, 2], model=with_curve(StepCurve())).tolist() == [0, 1, 1]


def test_table_with_the_hazus_substation_curve():
    percent = [0, 2, 4, 6, 7, 8, 9, 10, 12, 14, 15]
    curve = TableCurve("Hazus", tuple((0.3048 * ft, p / 100) for ft, p in enumerate(percent)))
    found = exposure_index(0.3048 * np.array([1, 3.5, 4, 10, 20]), model=with_curve(curve))
    assert found == pytest.approx([0.02, 0.065, 0.07, 0.15, 0.15])


def test_a_relative_table_follows_the_threshold_and_starts_at_zero():
    model = with_curve(TableCurve("t", ((1, 0.5), (2, 1)), relative=True))
    assert exposure_index([0.15, 2.5], 0, [0.3, 2.5], model=model) == pytest.approx([0.25, 0.5])


def test_the_threshold_is_the_stations_own_else_its_types_else_the_default():
    own = Column("hw", ["18 cm", None, None, "30", "0", None])
    types = Column("typ", ["Maststation", "MAST", "Turmstation", "pole", None, "Zelt"])
    remarks = Remarks()
    found = thresholds(6, own, types, default_model().exposure, remarks)
    assert found.tolist() == [0.18, 2.5, 0.3, 2.5, 0.3, 0.3]
    assert 0 not in remarks.notes
    assert "“30” is not a plausible threshold" in remarks.notes[3][0]
    assert remarks.notes[5] == ["typ: unknown label “Zelt”.", "Default threshold of 0.3 m used."]
