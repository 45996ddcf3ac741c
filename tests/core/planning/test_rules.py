"""Forced and excluded measures, and the reason for what each station gets."""

import math
from itertools import product

import numpy as np
import pytest
from pytest import approx

from gridrisk.core import InputError
from gridrisk.core.planning import ProtectionSettings, protect
from gridrisk.core.planning.preparation import prepare_protection
from gridrisk.core.planning.protection import plan_protection

# With one scenario of 10 years, the benefit is the loss avoided in that flood.
SETTINGS = ProtectionSettings(repair_eur=9000, years=10, discount_percent=0)
MEASURES = {
    "measure": ["tight", "Sockel 0,3 m", "tight", "Sockel 0,3 m"],
    "kind": ["seal", "raise", "seal", "raise"],
    "height_cm": [50, 30, 50, 30],
    "station_type": ["all", "all", "tower", "tower"],
    "cost": [1000, 2000, None, None],
}
PLINTH = "Sockel 0,3 m"


def chance(depth):
    return depth**3 / (depth**3 + 0.3**3)


def flooded(*depths, **more):
    return {
        "depth_1": depths,
        "veloc_1": [0] * len(depths),
        "hw_used": [0.3] * len(depths),
        "expo_1": [depth and chance(depth) for depth in depths],
        **more,
    }


def plan(stations, budget, **rules):
    return protect(stations, [10], budget, SETTINGS, measures=MEASURES, **rules)


def test_each_station_says_why_it_gets_what_it_gets():
    cases = {
        "chosen": 0.4,
        "forced": 0.3,
        "unknown_loss": None,
        "not_at_risk": 0.0,
        "none_for_type": 0.3,
        "budget": 0.3,
        "excluded": 0.3,
        "too_deep": 2.0,
        "does_not_pay": 0.1,
    }
    types = ["tower" if reason == "none_for_type" else "compact" for reason in cases]
    stations = flooded(*cases.values(), station_type=types)
    result = plan(stations, 3000, forced={1: PLINTH}, excluded={6: "all"})
    assert result.stations["reason"].tolist() == list(cases)
    assert result.stations["measure"].tolist() == ["tight", PLINTH, "", *["none"] * 6]
    assert (result.totals.chosen, result.totals.forced, result.totals.cost_eur) == (2, 1, 3000)
    assert result.curve["budget"].tolist() == [2000, 3000, 4000]
    assert result.curve["benefit"] == approx(np.cumsum([4500, 9000 * chance(0.4), 4500]))


def test_forced_measures_stay_beyond_the_budget_and_without_paying():
    result = plan(flooded(0.1, None, 0.3), 2500, forced={0: PLINTH, 1: "tight"})
    assert result.stations["measure"].tolist() == [PLINTH, "tight", "none"]
    assert result.stations["npv"] == approx([9000 / 28 - 2000, math.nan, 0], nan_ok=True)
    assert (result.totals.cost_eur, result.totals.npv_eur) == approx((3000, 9000 / 28 - 3000))
    warnings = " ".join(result.remarks.warnings)
    assert "exceed the budget by 500 €" in warnings
    assert "One forced measure does not pay for itself" in warnings
    assert "lacks its benefit" in warnings


@pytest.mark.parametrize(
    ("excluded", "measure"),
    [
        ("TIGHT ", PLINTH),
        (["tight"], PLINTH),
        (PLINTH, "tight"),
        *(
            (own, "none")
            for own in (f"tight; {PLINTH}", f"{PLINTH}, tight", "Alle", "x", True, 1.0)
        ),
        *((own, "tight") for own in ("", None, "nein", 0, False, [])),
    ],
)
def test_the_ways_to_exclude(excluded, measure):
    for result in (
        plan(flooded(0.3), 5000, excluded={0: excluded}),
        plan(flooded(0.3, excluded_measures=[excluded]), 5000),
    ):
        assert result.stations["measure"].tolist() == [measure]
        assert not any("do not exist" in text for text in result.remarks.warnings)


def test_a_keyword_overrides_the_field_of_its_row():
    stations = flooded(0.3, 0.3, 0.3, Pflichtmaßnahme=[PLINTH] * 3)
    result = plan(stations, 9000, forced={0: "tight", 1: None})
    assert result.stations["measure"].tolist() == ["tight", "tight", PLINTH]
    assert result.stations["reason"].tolist() == ["forced", "chosen", "forced"]


def test_a_rule_that_cannot_be_followed_is_named():
    stations = flooded(0.3, 0.3, 0.3, station_type=["compact", "tower", "compact"])
    result = plan(stations, 9000, forced={0: "wall", 1: "tight", 2: PLINTH}, excluded={2: "all"})
    assert result.stations["measure"].tolist() == ["tight", "none", PLINTH]
    assert result.stations.notes == {
        0: ["There is no measure “wall”."],
        1: ["The forced measure “tight” has no cost for this type."],
        2: [f"The measure “{PLINTH}” is excluded too, but stays forced."],
    }
    warnings = " ".join(result.remarks.warnings)
    assert "were ignored: “wall”" in warnings
    assert "One forced measure was ignored, since it has no cost" in warnings


@pytest.mark.parametrize("forced", [{1: "tight"}, {-1: "tight"}, {"A": "tight"}, ["tight"]])
def test_a_row_that_is_not_there_is_refused(forced):
    with pytest.raises(InputError, match="forced must map the positions of rows, from 0 to 0"):
        plan(flooded(0.3), 1000, forced=forced)


@pytest.mark.parametrize("seed", range(5))
def test_plan_after_plan_from_one_preparation_equals_exhaustive_search(seed):
    rng = np.random.default_rng(seed)
    depths = rng.uniform(0.1, 0.8, 5).tolist()
    prepared = prepare_protection(flooded(*depths), [10], SETTINGS, measures=MEASURES)
    for budget in (7000, 2000, 4000):
        options = [
            {
                "none": (0, 0),
                "tight": (1000, 9000 * chance(depth) * (depth <= 0.5)),
                PLINTH: (2000, 9000 * (chance(depth) - chance(max(depth - 0.3, 0)))),
            }
            for depth in depths
        ]
        must, must_not = rng.permutation(5)[:2]
        options[must] = {PLINTH: options[must][PLINTH]}
        del options[must_not]["tight"]
        sums = [np.sum(own, axis=0) for own in product(*(own.values() for own in options))]
        result = plan_protection(
            prepared, budget, forced={must: PLINTH}, excluded={must_not: "tight"}
        )
        assert result.totals.npv_eur == approx(max(b - c for c, b in sums if c <= budget))
