"""Did the stations that failed have a higher risk than those that did not?"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..errors import InputError
from ..i18n import tr
from ..remarks import Remarks

# Beyond this size scipy's Shapiro-Wilk p-value is not to be trusted.
_SHAPIRO_SIZES = range(3, 5001)


@dataclass(frozen=True)
class Group:
    values: Floats
    mean: float
    deviation: float
    shapiro_p: float


@dataclass(frozen=True)
class Validation:
    """Failed against surviving stations. A test that the data do not allow is NaN.

    The t-tests are two-sided; Mann-Whitney's is one-sided, for a higher risk of the failed.
    """

    failed: Group
    survived: Group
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


def usable_pairs(
    risk: Floats, failed: Floats, inside: Bools, remarks: Remarks
) -> tuple[Floats, Floats]:
    """Risk and outage flag, both NaN for a station outside the event or lacking either."""
    remarks.note(~inside, tr("Not in the area of the event."))
    lacking = inside & (np.isnan(risk) | np.isnan(failed))
    remarks.note(lacking, tr("No risk or no outage record, so left out."))
    if lacking.any():
        remarks.warn(
            tr(
                "Stations left out for want of a risk or an outage record: {count}, of which "
                "{failed} failed.",
                count=int(lacking.sum()),
                failed=int((lacking & (failed == 1)).sum()),
            )
        )
    if (elsewhere := ~inside & (failed == 1)).any():
        remarks.warn(
            tr("Failed stations outside the area, left out: {count}.", count=int(elsewhere.sum()))
        )
    unused = lacking | ~inside
    return np.where(unused, np.nan, risk), np.where(unused, np.nan, failed)


def compare_groups(failed: Floats, survived: Floats) -> Validation:
    from scipy import stats

    if min(len(failed), len(survived)) < 2:
        raise InputError(
            tr(
                "Failed stations: {failed}; surviving ones: {survived}. At least two of each are "
                "needed. Check the outage field and the event's area.",
                failed=len(failed),
                survived=len(survived),
            )
        )
    groups = _group(failed), _group(survived)
    summaries = [x for g in groups for x in (g.mean, g.deviation, len(g.values))]
    student = welch = (math.nan, math.nan)
    if any(group.deviation for group in groups):
        student = stats.ttest_ind_from_stats(*summaries)
        welch = stats.ttest_ind_from_stats(*summaries, equal_var=False)
    sizes = len(failed), len(survived)
    # Cohen's d follows from t; the factor is Hedges's (1981) correction for small samples.
    hedges_g = student[0] * math.sqrt(1 / sizes[0] + 1 / sizes[1]) * (1 - 3 / (4 * sum(sizes) - 9))
    auc, interval = area_under_curve(failed, survived)
    all_equal = np.ptp(np.r_[failed, survived]) == 0
    # With ties there is no exact test, and for one large group it would take scipy minutes.
    method = "auto" if max(sizes) <= 1000 else "asymptotic"
    u_p = (
        1.0
        if all_equal
        else stats.mannwhitneyu(failed, survived, alternative="greater", method=method)[1]
    )
    return Validation(
        *groups,
        levene_p=_levene_p(failed, survived),
        t=float(student[0]),
        t_p=float(student[1]),
        welch_t=float(welch[0]),
        welch_p=float(welch[1]),
        hedges_g=float(hedges_g),
        u=auc * sizes[0] * sizes[1],
        u_p=float(u_p),
        auc=auc,
        auc_interval=interval,
    )


def roc_curve(failed: Floats, survived: Floats) -> tuple[Floats, Floats]:
    """The shares of surviving and of failed stations above each limit, from the highest down."""
    limits: Floats = np.r_[np.unique(np.r_[failed, survived])[::-1], -np.inf]
    false_alarms, hits = (
        1 - np.searchsorted(np.sort(group), limits, side="right") / len(group)
        for group in (survived, failed)
    )
    return false_alarms, hits


def outcomes(risk: Floats, failed: Floats, limit: float) -> Labels:
    """Each station's cell of the confusion table; as with classes, the limit itself is below."""
    unknown, alarm = np.isnan(risk) | np.isnan(failed), risk > limit
    cases = [unknown, alarm & (failed == 1), alarm, failed == 1]
    return np.select(cases, ["", "hit", "false_alarm", "missed"], "quiet")


def _group(values: Floats) -> Group:
    from scipy import stats

    varies = np.ptp(values) > 0
    deviation = float(values.std(ddof=1)) if varies else 0.0
    testable = varies and len(values) in _SHAPIRO_SIZES
    # Standardised, since older scipy works in single precision.
    shapiro_p = stats.shapiro((values - values.mean()) / deviation)[1] if testable else math.nan
    return Group(values, float(values.mean()), deviation, float(shapiro_p))


def _levene_p(failed: Floats, survived: Floats) -> float:
    """About the median (Brown and Forsythe), as in scipy and R's car."""
    from scipy import stats

    scale = np.ptp(np.r_[failed, survived])
    if all(np.ptp(np.abs(g - np.median(g))) <= 1e-12 * scale for g in (failed, survived)):
        return math.nan
    return float(stats.levene(failed, survived)[1])


def area_under_curve(failed: Floats, survived: Floats) -> tuple[float, tuple[float, float]]:
    """The AUC with ties counted half, and its 95 % interval by DeLong et al. (1988).

    The interval is taken on the logit scale, which keeps it within 0 and 1.
    """

    def share_below(values: Floats, others: Floats) -> Floats:
        ordered = np.sort(others)
        both = np.searchsorted(ordered, values) + np.searchsorted(ordered, values, side="right")
        return both / (2 * len(others))

    shares = share_below(failed, survived), share_below(survived, failed)
    auc = float(shares[0].mean())
    alone = min(len(failed), len(survived)) < 2
    error = 0 if alone else math.sqrt(sum(share.var(ddof=1) / len(share) for share in shares))
    if error == 0:
        return auc, (math.nan, math.nan)
    logits = math.log(auc / (1 - auc)) + np.array([-1.959964, 1.959964]) * error / (auc * (1 - auc))
    low, high = 1 / (1 + np.exp(-logits))
    return auc, (float(low), float(high))
