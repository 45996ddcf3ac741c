"""The failure models as a script calls them, on plain tables of synthetic sections."""

import math

import numpy as np
import pytest
from checkout import ROOT
from pytest import approx
from scipy.special import expit

from gridrisk.core.errors import InputError
from gridrisk.core.failures.corrosion import screen_corrosion
from gridrisk.core.failures.fitting import fit_failures
from gridrisk.core.failures.model_file import load_failure_model
from gridrisk.core.failures.prediction import predict_failures
from gridrisk.core.failures.settings import CorrosionSettings, FitSettings, PredictionSettings
from gridrisk.core.tables.frames import FrameTable

SAVED = str(ROOT / "tests" / "data" / "failure_model_format_1.json")


def table(chosen=None, **columns):
    made = FrameTable("sections", columns)
    made.chosen = chosen or {}
    return made


def test_a_fit_with_one_factor_of_two_values_gives_the_share_that_failed():
    """As many have failed as not, so that each sample holds all sections."""
    wet = np.repeat([1, 0, 1, 0], [30, 10, 10, 30])
    chosen = {"failures_field": ["failed"], "numeric_fields": ["wet"]}
    sections = table(chosen, wet=wet, failed=np.repeat([1, 0], 40))
    result = fit_failures(sections, FitSettings(samples=2, folds=0))
    assert result.sections["prob"] == approx(np.where(wet, 0.75, 0.25))
    assert result.factors["odds_ratio"] == approx([9])
    assert result.totals.fitted.hit_rate == 0.75
    assert math.isnan(result.totals.cross_validated.hit_rate)
    assert predict_failures(sections, result.model).sections["prob"] == approx(
        np.where(wet, 0.75, 0.25)
    )


def test_a_fit_that_fails_keeps_the_remarks_that_explain_it():
    chosen = {"failures_field": ["failed"], "numeric_fields": ["age"]}
    with pytest.raises(InputError, match="usable sections, 1 failed and 0 did not") as caught:
        fit_failures(table(chosen, age=[10, 20, 30], failed=[1, None, None]))
    assert "Two sections have no value in failed" in caught.value.remarks.warnings[0]


def test_the_totals_of_a_prediction():
    """By the saved model: z = -2 + 0.03 age + 1 for GG, and an offset of -3.5528."""
    sections = table(
        age=[80, 20, 50], material=["GG", "GGG 1", "AZ"], trees=[0, 0, 0], length_m=[90, 90, 90]
    )
    settings = PredictionSettings(years_ahead=10, budget_km=0.1)
    totals = predict_failures(sections, load_failure_model(SAVED), settings=settings).totals
    today = np.array([-2 + 2.4 + 1, -2 + 0.6]) - 3.5528
    later = expit(today + 0.3)
    assert (totals.expected, totals.expected_today) == approx((later.sum(), expit(today).sum()))
    assert (totals.inspected, totals.unranked) == (1, 1)
    assert np.isnan([totals.inspected_share, *totals.share_range]).all()


def test_lines_are_not_counted_alike_for_want_of_an_engine():
    sections = table(age=[80], material=["GG"], trees=[0], geometry=[[(0, 0), (300, 0)]])
    with pytest.raises(InputError, match="needs a geometry engine"):
        predict_failures(sections, load_failure_model(SAVED))


@pytest.mark.parametrize("limits", [(0.1, 0.2, 0.3), (0.1, 0.3, 0.2, 0.4), (1, 3, 10, 30)])
def test_class_limits_must_be_four_rising_probabilities(limits):
    with pytest.raises(InputError, match="four rising class limits"):
        PredictionSettings(class_limits=limits)


def test_corrosion_with_the_users_own_soil_constants():
    pipes = table(year_laid=[1970, 1970], soil=[7, 3], material=["GG", "GG"], wall_mm=[4, 4])
    soils = FrameTable(
        "soils", {"Klasse": [7], "ph": [6], "n": [1], "a": [0.02], "b": [5], "c": [0.1]}
    )
    result = screen_corrosion(pipes, soils, CorrosionSettings(year=2020))
    expected = 0.02 * 50 + 5 * (1 - math.exp(-5))
    assert result.sections["pit_mm"] == approx([expected, math.nan], nan_ok=True)
    assert result.sections.notes == {1: ["The soil class is unknown."]}
    assert (result.totals.perforated, result.totals.assessed) == (1, 1)
