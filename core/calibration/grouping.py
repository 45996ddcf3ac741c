"""Which station types get a threshold of their own, and how well that foretells other stations."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..progress import Progress
from .likelihood import ThresholdFit, WetStations, fit_threshold

_FOLDS = 10
_ALPHA = 0.05


@dataclass(frozen=True)
class GroupedFit:
    """A group is a station type; the last holds the stations of no known type.

    Attributes:
        fits: Of each group by itself.
        threshold_m: What each gets in the new model.
    """

    fits: list[ThresholdFit]
    threshold_m: Floats


def fit_groups(seen: WetStations, group: Ints, present_m: Floats) -> GroupedFit:
    """The groups that share the default threshold get one together, unless they differ.

    That is the likelihood-ratio test at 5 %. If they do, none can stand in for another, and a group
    whose own data give no number keeps its present threshold.
    """
    from scipy.special import chdtrc

    fits = [fit_threshold(seen[group == own]) for own in range(len(present_m))]
    threshold_m = np.array([own.best_m for own in fits])
    is_pooled = present_m == present_m[-1]
    whole = fit_threshold(seen[is_pooled[group]])
    apart = [fit.deviance for fit, pooled in zip(fits, is_pooled) if pooled and fit.wet]
    if len(apart) < 2 or chdtrc(len(apart) - 1, max(whole.deviance - sum(apart), 0)) > _ALPHA:
        threshold_m[is_pooled] = whole.best_m
    return GroupedFit(fits, np.where(np.isnan(threshold_m), present_m, threshold_m))


def left_out_chances(
    seen: WetStations, group: Ints, present_m: Floats, seed: int, progress: Progress
) -> Floats:
    """Each station's chance by a whole calibration without its fold. Folds are equally hit."""
    rng = np.random.default_rng(seed)
    fold = np.empty(len(group), dtype=int)
    fold[np.lexsort((rng.random(len(group)), seen.failed))] = np.arange(len(group)) % _FOLDS
    chances = np.empty(len(group))
    for own, part in progress.split(np.unique(fold).tolist()):
        part(0)
        held_out = fold == own
        found = fit_groups(seen[~held_out], group[~held_out], present_m)
        chances[held_out] = seen[held_out].chances(np.log(found.threshold_m[group[held_out]]))
    return chances


@dataclass(frozen=True)
class ErrorComparison:
    """Brier's mean squared errors: 0 is perfect, and saying 50 % each time gives 0.25.

    `gain_error` is the standard error of their difference.
    """

    present: float
    calibrated: float
    gain_error: float

    @classmethod
    def of(cls, seen: WetStations, present: Floats, calibrated: Floats) -> ErrorComparison:
        before, after = (present - seen.failed) ** 2, (calibrated - seen.failed) ** 2
        spread = float(np.std(before - after, ddof=1)) if len(before) > 1 else math.inf
        return cls(float(before.mean()), float(after.mean()), spread / math.sqrt(len(before)))

    @property
    def is_better(self) -> bool:
        return self.present - self.calibrated > 2 * self.gain_error

    @property
    def is_worse(self) -> bool:
        return self.calibrated - self.present > 2 * self.gain_error
