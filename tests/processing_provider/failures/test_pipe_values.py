"""Every result field of `sections`, `predictfailures` and `corrosion`, worked by hand."""

import numpy as np
import pytest
from checkout import ROOT
from pytest import approx
from scipy.special import expit

from grids import line
from support import X0, box, layer, point, run


def test_sections_are_numbered_along_their_lines_and_take_their_own_factors():
    mains = layer(
        [line((0, 0), (500, 0)), line((0, 100), (120, 100))], year_laid=[1970, 2004], dn=[300, 150]
    )
    traffic = layer(
        [box(10, -5, 20, 5), box(30, -5, 40, 5), box(300, -5, 310, 5)], lorries=[70, 400, 25]
    )
    result = run(
        "sections",
        INPUT=mains,
        YEAR=2020,
        REPAIRS=layer([point(260, 1), point(490, 1), point(5, 99)]),
        FACTOR_1=traffic,
        FACTOR_1_RULE=2,
        FACTOR_1_FIELD="lorries",
    )
    starts = [own.geometry().vertexAt(0).x() - X0 for own in result.layer().getFeatures()]
    assert starts == approx([0, 250, 0])
    assert result["sec_id"] == [1, 2, 3]
    assert result["dn"] == [300, 300, 150]
    assert result["length_m"] == approx([250, 250, 120], rel=1e-3)
    assert result["age"] == [50, 50, 16]
    assert result["lorries"] == [400, 25, 0]
    assert result["n_any"] == [0, 2, 1]


def predict(**parameters):
    """By the saved model: z = -2 + 0.03 age + 0.5 trees + 1 for GG, and an offset of -3.5528."""
    sections = layer(
        age=[80, 55, 20, 70],
        material=["GG", "GG", "GGG 1", "GGG 1"],
        trees=[1, 0, 0, 1],
        consequence=[2, 3, 4, 5],
        length_m=[900.0, 100.0, 200.0, 250.0],
    )
    saved = ROOT / "tests" / "data" / "failure_model_format_1.json"
    return run("predictfailures", INPUT=sections, FITTED_MODEL=saved, YEARS_AHEAD=15, **parameters)


def test_the_probability_today_and_in_a_later_year():
    today = np.array([-2 + 2.4 + 0.5 + 1, -2 + 1.65 + 1, -2 + 0.6, -2 + 2.1 + 0.5])
    later = today + 0.03 * 15
    result = predict(BREAKS="0.02; 0.078; 0.1; 0.2")
    assert result["score"] == approx(expit(later))
    assert result["prob"] == approx(expit(later - 3.5528))  # 0.231, 0.079, 0.011 and 0.076
    assert result["prob_now"] == approx(expit(today - 3.5528))
    assert result["delta"] == approx(expit(later - 3.5528) - expit(today - 3.5528))
    assert result["fail_risk"] == approx(expit(later - 3.5528) * [2, 3, 4, 5])
    assert result["prob_class"] == [5, 3, 1, 2]


@pytest.mark.parametrize(
    ("budget", "ranks", "inspect"),
    [
        ({"BUDGET_KM": 0.6}, [1, 3, 4, 2], [0, 1, 1, 1]),
        ({"BUDGET_COUNT": 2}, [1, 3, 4, 2], [1, 0, 0, 1]),
    ],
)
def test_a_model_without_a_rate_ranks_by_risk_whatever_the_length(budget, ranks, inspect):
    """The risks are 0.46, 0.24, 0.04 and 0.38. The 900 m of the first do not fit the budget."""
    result = predict(**budget)
    assert (result["insp_rank"], result["inspect"]) == (ranks, inspect)


def test_the_wall_that_a_pit_leaves():
    pipes = layer(
        year_laid=[1980, 1950, 2000, 1960, 1990],
        wall_mm=[9.0, 6.5, 5.0, 4.0, 7.0],
        pitting=[None, None, 0.25, None, 0.05],
        holes=[1, 2, 0, 0, 0],
    )
    result = run(
        "corrosion",
        INPUT=pipes,
        YEAR=2020,
        PIT_MODEL=1,
        RATE=0.12,
        RATE_FIELD="pitting",
        FAILURES_FIELD="holes",
    )
    assert result["pit_mm"] == approx([40 * 0.12, 70 * 0.12, 20 * 0.25, 60 * 0.12, 30 * 0.05])
    assert result["wall_left"] == approx([9 - 4.8, 0, 0, 0, 7 - 1.5])
    assert result["loss_pct"] == approx([480 / 9, 100, 100, 100, 150 / 7])
    assert result["perforated"] == [0, 1, 1, 1, 0]
    # 54.2 and 33.3 years are rounded up.
    assert result["hole_year"] == [1980 + 75, 1950 + 55, 2000 + 20, 1960 + 34, 1990 + 140]
    assert (result.outputs["HIT_RATE"], result.outputs["FALSE_ALARM_RATE"]) == approx(
        (1 / 2, 2 / 3)
    )
