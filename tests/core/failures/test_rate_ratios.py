"""The ratios of the rate, as the report of a fit shows them."""

from dataclasses import replace

import numpy as np
from checkout import ROOT
from pytest import approx

from gridrisk.core.failures.factors import CategoryFactor, Design, NumericFactor
from gridrisk.core.failures.model_file import load_failure_model
from gridrisk.core.failures.procedure import FailureHistory
from gridrisk.core.failures.rate_ratios import rate_ratios

# Its curve of age rises by 0.04 a year until 50, and falls by 0.01 a year from there.
RATE = load_failure_model(str(ROOT / "tests" / "data" / "failure_model_format_2.json")).rate


def ratios(ages, rate=RATE, figure="times"):
    """Every fourth section is of grey iron, and has failed twice."""
    ages = np.array(ages, dtype=float)
    is_grey = (np.arange(len(ages)) % 4 == 0).astype(int)
    material = CategoryFactor("material", ["GGG 1", "GG"], is_grey)
    design = Design.of([NumericFactor("age", ages)], [material], len(ages))
    history = FailureHistory(2.0 * is_grey).without(np.isnan(ages))
    return {own.value: getattr(own, figure) for own in rate_ratios(rate, design, history)}


def test_ratios_are_against_the_typical_section_and_leave_out_the_extremes():
    found = ratios([0, *[20] * 30, *[40] * 40, *[80] * 30, 100, np.nan])
    logarithms = {20: -0.8, 40: 0, 50: 0.4, 80: 0.1, "GGG 1": 0, "GG": 1}
    assert found == approx({value: np.exp(own) for value, own in logarithms.items()})


def test_a_factor_that_few_sections_have_is_still_shown():
    assert ratios([0] * 99 + [1], replace(RATE, categories=())) == approx({0: 1, 1: np.exp(0.04)})


def test_a_level_has_the_number_of_its_failed_sections_that_took_part():
    found = ratios([np.nan, *[20] * 10, 30], figure="failed")
    assert found == approx({20: np.nan, 30: np.nan, "GGG 1": 0, "GG": 2}, nan_ok=True)
