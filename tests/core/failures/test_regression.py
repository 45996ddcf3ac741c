"""The worked values of the specification, and statsmodels on the same data."""

import numpy as np
import pytest
import statsmodels.api as sm
from pytest import approx
from scipy import stats

from failure_reference import known_records, statsmodels_stepwise
from gridrisk.core.failures import input_fields, logistic, pits, procedure
from gridrisk.core.failures.association import associations
from gridrisk.core.failures.discriminant import Discriminant
from gridrisk.core.failures.factors import CategoryFactor, Design, NumericFactor
from gridrisk.core.failures.performance import GoodnessOfFit, Performance, hit_rates
from gridrisk.core.failures.procedure import FailureHistory
from gridrisk.core.failures.settings import CaseRule, FitSettings


def plain_fit(x, y):
    return logistic.fit(x, y, np.arange(x.shape[1]), np.zeros(x.shape[1], dtype=bool))


def test_the_two_by_two_table():
    x, y = np.repeat([[1, 1, 0, 0], [1, 0, 1, 0]], [30, 10, 20, 40], axis=1).astype(float)
    found = plain_fit(sm.add_constant(x), y)
    assert found.beta == approx([-0.693147, 1.791759], abs=1e-6)
    assert (found.errors[1], (found.beta[1] / found.errors[1]) ** 2) == approx(
        (0.456435, 15.40993), abs=2e-5
    )
    assert -2 * found.log_likelihood == approx(121.36851, abs=1e-5)
    p = logistic.logistic(sm.add_constant(x) @ found.beta)
    quality = GoodnessOfFit.of(found.log_likelihood, p, y)
    assert (quality.chi_square, quality.cox_snell, quality.nagelkerke) == approx(
        (17.26092, 0.158534, 0.211378), abs=1e-5
    )
    assert quality.nagelkerke == approx(quality.cox_snell / 0.75)
    assert hit_rates(p > 0.5, y) == approx((0.6, 0.2))


def test_the_discriminant_example():
    found = Discriminant.of(
        np.array([[10.0, 20, 30, 40, 30, 40, 50, 60]]).T, np.repeat([0.0, 1], 4)
    )
    assert (*found.b, found.b0, found.distance / 2) == approx(
        (0.077460, -2.711088, 0.774597), abs=1e-6
    )
    assert (found.eigenvalue, found.canonical_correlation, found.wilks_lambda) == approx(
        (0.8, 0.666667, 0.555556), abs=1e-6
    )
    assert (found.chi_square, *found.score(np.array([[50.0]]))) == approx(
        (3.23283, 0.858149), abs=1e-5
    )


@pytest.mark.parametrize(
    ("gamma", "c", "wilks"),
    [
        (0.41, 0.54, 0.70),
        (0.45, 0.56, 0.69),
        (0.35, 0.51, 0.73),
        (0.36, 0.51, 0.73),
        (0.25, 0.45, 0.79),
        (0.48, 0.57, 0.67),
    ],
)
def test_the_printed_discriminant_identities(gamma, c, wilks):
    found = Discriminant(0, np.zeros(1), 1, gamma, 0)
    assert (found.canonical_correlation, found.wilks_lambda) == (
        approx(c, abs=0.005),
        approx(wilks, abs=0.011),
    )


@pytest.mark.parametrize(
    ("never", "all_events", "events", "sections", "pool"),
    [
        (15885, (455, 394), 455, 394, 15885),
        (15885, (455, 394), 304, 269, 16036),
        (15885, (455, 394), 102, 83, 16238),
        (3500, (324, 226), 324, 226, 3500),
        (3500, (324, 226), 226, 159, 3598),
        (3500, (324, 226), 49, 42, 3775),
        (3500, (324, 226), 49, 46, 3775),
    ],
)
def test_the_sources_sample_sizes(never, all_events, events, sections, pool):
    own, other = np.zeros((2, never + all_events[1]))
    own[:sections], other[sections : all_events[1]] = 1, 1
    own[: events - sections] += 1
    other[: int(all_events[0] - events - other.sum())] += 1
    records = FailureHistory(own, other)
    rows, y = procedure.draw_samples(
        records, FitSettings(cases=CaseRule.EACH_FAILURE), np.random.default_rng(0)
    )
    assert (rows.shape, len(records.pool()), rows[:, y == 0].size) == (
        (30, 2 * events),
        pool,
        30 * events,
    )
    assert (own[rows[:, y == 1]] > 0).all()


@pytest.mark.parametrize(
    ("soil", "depths", "years"),
    [
        (1, (0.2003, 0.8369, 1.3642), (4000, 8000)),
        (2, (1.6139, 3.8717, 4.3730), (500, 1500)),
        (3, (3.6506, 6.3833, 6.8993), (33.30, 444.44)),
        (4, (5.9697, 8.7380, 9.5000), (10.10, 133.33)),
        (5, (8.3832, 11.0480, 12.1000), (5.23, 18.96)),
    ],
)
def test_rajani(soil, depths, years):
    pit = pits.rajani(*input_fields.SOILS[soil - 1][3:])
    assert pit(np.array([10, 50, 100])) == approx(depths, abs=5e-5)
    assert pits.years_to(pit, np.array([6.0, 10])) == approx(years, abs=0.005)


def balanced(seed, noise=6):
    design, records = known_records(seed, 6000, noise)
    rows, y = procedure.draw_samples(records, FitSettings(samples=1), np.random.default_rng(seed))
    return design, design.x[rows[0]], y


@pytest.mark.parametrize("seed", range(12))
def test_fits_and_the_stepwise_choice_are_those_of_statsmodels(seed):
    design, x, y = balanced(seed)
    for ours, (theirs, columns) in (
        (plain_fit(x, y), statsmodels_stepwise(x, y, design.factor, 1)),
        (
            logistic.stepwise(x, y, design.factor, design.dummies, 0.05),
            statsmodels_stepwise(x, y, design.factor, 0.05),
        ),
    ):
        assert ours.columns.tolist() == columns
        assert ours.beta == approx(theirs.params, abs=1e-6)
        assert ours.errors == approx(theirs.bse, rel=1e-5)
        assert ours.log_likelihood == approx(theirs.llf, abs=1e-8)


def test_the_recovery_of_the_specification():
    """Its means over 100 seeds, ± three standard errors of a mean over twelve."""
    found = []
    for seed in range(12):
        design, records = known_records(seed, 16_000, 0)
        ensemble = procedure.fit_ensemble(
            design, records, FitSettings(alpha=1), np.random.default_rng(seed)
        )
        beta = ensemble.coefficients(5)
        total = logistic.logistic(design.x @ beta + ensemble.offset).sum()
        assert 0.93 < total / records.failed.sum() < 1.1
        assert logistic.logistic(design.x @ beta).mean() == approx(0.40, abs=0.04)
        slopes = beta / design.scale
        found.append([slopes[0] - slopes @ design.centre + ensemble.offset, *slopes[1:]])
    mean, spread = np.array(
        [(-5.55, 0.0302, -0.00199, 0.0042, 0.72), (0.32, 0.0025, 0.00026, 0.0009, 0.14)]
    )
    assert (np.abs(np.mean(found, axis=0) - mean) < 3 * spread / np.sqrt(12)).all()


def test_separation_and_twins_stay_finite():
    rng = np.random.default_rng(0)
    x = np.column_stack([np.ones(60), twin := rng.normal(size=60), twin])
    for y in (twin > 0, twin + rng.normal(size=60) > 0):
        found = logistic.stepwise(x, y * 1.0, np.array([-1, 0, 1]), np.zeros(3, dtype=bool), 0.05)
        assert len(found.columns) == 2
        assert 0.5 < found.beta[1] < 15


def test_associations_are_scipys():
    rng = np.random.default_rng(1)
    a, level = rng.normal(size=300), rng.integers(3, size=300)
    b = a + rng.normal(size=300)
    c = np.exp(a + level)
    pair = (level + rng.integers(2, size=300)) // 2
    design = Design.of(
        [NumericFactor("a", a), NumericFactor("b", b), NumericFactor("c", c)],
        [CategoryFactor("l", list("xyz"), level), CategoryFactor("p", list("xy"), pair)],
        300,
    )
    found = {
        own.one + own.other: (own.measure, own.value)
        for own in associations(design, np.ones(300, dtype=bool))
    }
    f = stats.f_oneway(*(c[level == n] for n in range(3))).statistic
    assert found["ab"] == ("Pearson", approx(stats.pearsonr(a, b)[0]))
    assert found["ac"] == ("Spearman", approx(stats.spearmanr(a, c)[0]))
    assert found["cl"] == ("Eta", approx(np.sqrt(2 * f / (2 * f + 297))))
    assert found["lp"] == (
        "Cramér V",
        approx(stats.contingency.association(stats.contingency.crosstab(level, pair)[1])),
    )


def test_performance_by_hand():
    """By probability per metre the order is the second, first, third and fourth."""
    score, failures, length = np.array([[0.9, 0.6, 0.7, 0.1], [2, 1, 0, 1], [20, 5, 25, 50]])
    found = Performance.of(
        score=score, density=score / length, failures=failures, length_m=length, cutoff=0.5
    )
    assert (found.hit_rate, found.false_alarm_rate, found.precision, found.auc) == approx(
        (2 / 3, 1, 2 / 3, 1 / 3)
    )
    assert found.caught == approx((0.25, 0.25 + 0.5 / 4, 0.25 + 0.5 * 3 / 4))
