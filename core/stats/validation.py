"""Did the stations that failed have a higher risk than those that did not? The tests."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import tr

# Beyond this size scipy's Shapiro-Wilk p-value is not to be trusted.
_SHAPIRO_SIZES = range(3, 5001)
# For a larger group, the exact Mann-Whitney test would take scipy minutes.
_LARGEST_EXACT_GROUP = 1000
_Z_95 = 1.959964


@dataclass(frozen=True)
class GroupSummary:
    """The risks of the failed stations, or of the surviving ones.

    Attributes:
        count: The number of stations.
        mean: Their mean risk.
        deviation: The standard deviation, with n − 1.
        quartiles: The first quartile, the median and the third quartile.
        shapiro_p: Small if the risks are not normally distributed.
    """

    count: int
    mean: float
    deviation: float
    quartiles: tuple[float, float, float]
    shapiro_p: float


@dataclass(frozen=True)
class GroupComparison:
    """Failed against surviving stations. A test that the data do not allow is NaN.

    Attributes:
        failed: The first group.
        survived: The second.
        levene_p: Small if the groups differ in spread.
        t: Student's, positive if the failed have the higher mean.
        t_p: Its two-sided p-value.
        welch_t: Welch's, which lets the spreads differ.
        welch_p: Its two-sided p-value.
        hedges_g: The difference of the means, in pooled standard deviations.
        u: Mann-Whitney's: the pairs in which the failed station ranks higher; a tie counts half.
        u_p: Its one-sided p-value, for a higher risk of the failed.
        auc: The area under the ROC curve, which is `u` as a share of all pairs.
        auc_interval: Its 95 % confidence interval.
    """

    failed: GroupSummary
    survived: GroupSummary
    levene_p: float
    t: float
    t_p: float
    welch_t: float
    welch_p: float
    hedges_g: float
    u: float
    u_p: float
    auc: float
    auc_interval: tuple[float, float]

    @property
    def rank_biserial(self) -> float:
        return 2 * self.auc - 1


def compare_groups(failed: Floats, survived: Floats) -> GroupComparison:
    """Both are risks without NaN."""
    if min(len(failed), len(survived)) < 2:
        raise InputError(
            tr(
                "Of the stations, {failed} failed and {survived} did not. At least two of each are "
                "needed. Check the outage field and the event's area.",
                failed=len(failed),
                survived=len(survived),
            )
        )
    of_failed = _summary(failed)
    of_survived = _summary(survived)
    t, t_p = _t_test(of_failed, of_survived, equal_spread=True)
    welch_t, welch_p = _t_test(of_failed, of_survived, equal_spread=False)
    auc, auc_interval = area_under_curve(failed, survived)
    return GroupComparison(
        failed=of_failed,
        survived=of_survived,
        levene_p=_levene_p(failed, survived),
        t=t,
        t_p=t_p,
        welch_t=welch_t,
        welch_p=welch_p,
        hedges_g=_hedges_g(t, len(failed), len(survived)),
        u=auc * len(failed) * len(survived),
        u_p=_mann_whitney_p(failed, survived),
        auc=auc,
        auc_interval=auc_interval,
    )


def roc_curve(failed: Floats, survived: Floats) -> tuple[Floats, Floats]:
    """The shares of surviving and of failed stations above each limit, from the highest down."""
    limits: Floats = np.r_[np.unique(np.r_[failed, survived])[::-1], -np.inf]

    def share_above(risks: Floats) -> Floats:
        return 1 - np.searchsorted(np.sort(risks), limits, side="right") / len(risks)

    return share_above(survived), share_above(failed)


def area_under_curve(failed: Floats, survived: Floats) -> tuple[float, tuple[float, float]]:
    """The AUC with ties counted half, and its 95 % interval by DeLong et al. (1988).

    The interval is taken on the logit scale, which keeps it within 0 and 1.
    """
    of_failed = _share_below(failed, survived)
    of_survived = _share_below(survived, failed)
    auc = float(of_failed.mean())
    no_interval = (math.nan, math.nan)
    if min(len(failed), len(survived)) < 2:
        return auc, no_interval
    error = math.sqrt(of_failed.var(ddof=1) / len(failed) + of_survived.var(ddof=1) / len(survived))
    if error == 0:
        return auc, no_interval
    logits = math.log(auc / (1 - auc)) + np.array([-_Z_95, _Z_95]) * error / (auc * (1 - auc))
    low, high = 1 / (1 + np.exp(-logits))
    return auc, (float(low), float(high))


def _share_below(values: Floats, others: Floats) -> Floats:
    """For each value, the share of the others below it; an equal one counts half."""
    ordered = np.sort(others)
    below = np.searchsorted(ordered, values)
    up_to = np.searchsorted(ordered, values, side="right")
    return (below + up_to) / (2 * len(others))


def _summary(risks: Floats) -> GroupSummary:
    from scipy import stats

    varies = np.ptp(risks) > 0
    deviation = float(risks.std(ddof=1)) if varies else 0.0
    shapiro_p = math.nan
    if varies and len(risks) in _SHAPIRO_SIZES:
        # Standardised, since older scipy works in single precision.
        shapiro_p = float(stats.shapiro((risks - risks.mean()) / deviation).pvalue)
    first, median, third = np.quantile(risks, [0.25, 0.5, 0.75]).tolist()
    return GroupSummary(
        count=len(risks),
        mean=float(risks.mean()),
        deviation=deviation,
        quartiles=(first, median, third),
        shapiro_p=shapiro_p,
    )


def _t_test(one: GroupSummary, other: GroupSummary, *, equal_spread: bool) -> tuple[float, float]:
    """t and its two-sided p-value."""
    from scipy import stats

    if one.deviation == 0 and other.deviation == 0:
        return math.nan, math.nan
    found = stats.ttest_ind_from_stats(
        mean1=one.mean,
        std1=one.deviation,
        nobs1=one.count,
        mean2=other.mean,
        std2=other.deviation,
        nobs2=other.count,
        equal_var=equal_spread,
    )
    return float(found.statistic), float(found.pvalue)


def _hedges_g(student_t: float, one_count: int, other_count: int) -> float:
    """Cohen's d, with Hedges's (1981) correction for small samples."""
    cohens_d = student_t * math.sqrt(1 / one_count + 1 / other_count)
    return cohens_d * (1 - 3 / (4 * (one_count + other_count) - 9))


def _mann_whitney_p(failed: Floats, survived: Floats) -> float:
    from scipy import stats

    if np.ptp(np.r_[failed, survived]) == 0:
        return 1.0
    is_small = max(len(failed), len(survived)) <= _LARGEST_EXACT_GROUP
    method = "auto" if is_small else "asymptotic"
    return float(stats.mannwhitneyu(failed, survived, alternative="greater", method=method).pvalue)


def _levene_p(failed: Floats, survived: Floats) -> float:
    """About the median (Brown and Forsythe), as in scipy and R's car."""
    from scipy import stats

    rounding = 1e-12 * np.ptp(np.r_[failed, survived])
    distances = [np.abs(risks - np.median(risks)) for risks in (failed, survived)]
    if all(np.ptp(own) <= rounding for own in distances):  # The test divides by their variance.
        return math.nan
    return float(stats.levene(failed, survived).pvalue)
