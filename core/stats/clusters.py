"""Hot spots, cold spots and outliers of one field, and how they develop over scenarios."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import count as count_from

import numpy as np

from ..arrays import Bools, Floats, Labels, flagged
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from .local import getis_ord, local_geary, local_moran
from .permutations import MAX_PERMUTATIONS, Statistic, Tails, permute
from .significance import Correction, corrected, permutations_needed, two_sided
from .weights import Pattern

NOT_SIGNIFICANT = "ns"
QUADRANTS = ("HH", "LL", "HL", "LH")
_ZERO = 1e-10
_SKEWED = 2.0


class Inference(IntEnum):
    PERMUTATION = 0
    CONDITIONAL = 1
    TOTAL = 2


@dataclass(frozen=True)
class Settings:
    inference: Inference = Inference.PERMUTATION
    permutations: int = 9999
    correction: Correction = Correction.FDR
    alpha: float = 0.05
    seed: int = 1


@dataclass(frozen=True)
class Tested:
    """One statistic for every feature of the layer; NaN and "" where a feature was left out."""

    value: Floats
    p: Floats
    q: Floats
    label: Labels

    @property
    def significant(self) -> Bools:
        return (self.label != NOT_SIGNIFICANT) & (self.label != "")


@dataclass(frozen=True)
class Clusters:
    """`moran_by` and `gi_by` hold every kind of inference, so that they can be compared.

    `inconclusive` says that finding nothing may be due to too few permutations.
    """

    name: str
    settings: Settings
    moran_by: dict[Inference, Tested]
    gi_by: dict[Inference, Tested]
    geary: Tested
    inconclusive: bool

    @property
    def moran(self) -> Tested:
        return self.moran_by[self.settings.inference]

    @property
    def gi(self) -> Tested:
        return self.gi_by[self.settings.inference]


def find_clusters(
    pattern: Pattern, count: int, settings: Settings, remarks: Remarks, progress: Progress = SILENT
) -> Clusters:
    """Test a field of a layer with `count` features by all three statistics."""
    z, weights = pattern.z, pattern.weights
    moran = progress.part(0, 0.25).wait_for(lambda: local_moran(z, weights))
    gi = progress.part(0.25, 0.45).wait_for(lambda: getis_ord(z, weights))
    geary = progress.part(0.45, 0.7).wait_for(lambda: local_geary(z, weights))
    statistics = [Statistic.neighbour_sum(z), Statistic.squared_differences(z)]
    sums, differences = permute(
        weights.links, statistics, settings.permutations, settings.seed, progress.part(0.7, 0.9)
    )
    shares = count_from(0.9, 0.01)

    def tested(value: Floats, p: Floats, labels: Labels, meant: Bools | bool = True) -> Tested:
        progress(next(shares))
        q = corrected(p, settings.correction)
        passed = q <= settings.alpha * (1 + 1e-12)
        if settings.inference is Inference.PERMUTATION:
            remarks.note(
                flagged(pattern.rows[passed & ~np.asarray(meant)], count),
                tr(
                    "{field}: unusual neighbours, but on the wrong side of the mean for a label.",
                    field=pattern.name,
                ),
            )
        label = np.where(passed & meant, labels, NOT_SIGNIFICANT)
        return Tested(*(pattern.spread(values, count) for values in (value, p, q, label)))

    # On skewed data a sum can be unusually high and still below the mean. That is no cold spot, so
    # a label stands only where its sign is that of the tail.
    high, high_lag, average = z > 0, moran.lag > 0, np.abs(z) < _ZERO
    quadrant = np.char.add(np.where(high, "H", "L"), np.where(high_lag, "H", "L"))
    spot = np.where(gi > 0, "hot", "cold")
    moran_by = {
        Inference.PERMUTATION: tested(
            moran.value, np.where(average, 1, sums.p), quadrant, sums.high == high_lag
        ),
        Inference.CONDITIONAL: tested(moran.value, moran.p_conditional, quadrant),
        Inference.TOTAL: tested(moran.value, moran.p_total, quadrant),
    }
    gi_by = dict.fromkeys(Inference, tested(gi, two_sided(np.nan_to_num(gi)), spot))
    gi_by[Inference.PERMUTATION] = tested(gi, sums.p, spot, sums.high == (gi > 0))
    alike = tested(geary, differences.p, np.where(differences.high, "unlike", "alike"))

    _remark_doubts(pattern, settings, remarks)
    by_permutation = (gi_by[Inference.PERMUTATION], sums)
    used, tails = (
        by_permutation if settings.inference is Inference.PERMUTATION else (alike, differences)
    )
    held_back = _remark_resolution(used, tails, settings, remarks)
    inconclusive = held_back and settings.inference is Inference.PERMUTATION
    return Clusters(pattern.name, settings, moran_by, gi_by, alike, inconclusive)


def development(labels: Sequence[Labels]) -> Labels:
    """How each feature's local Moran label develops from the first scenario to the last."""
    stack = np.array(labels)
    clustered = stack != NOT_SIGNIFICANT
    cases = [(stack == "").any(axis=0), clustered[-1] & (stack[-1] == stack[0]), clustered[-1]]
    return np.select(
        [*cases, clustered.any(axis=0)], ["", "persistent", "new", "vanishing"], "none"
    )


def _remark_doubts(pattern: Pattern, settings: Settings, remarks: Remarks) -> None:
    if (pattern.weights.counts == len(pattern.z) - 1).any():
        remarks.warn(
            tr(
                "Some features have all others as neighbours, so nothing local can be said of "
                "them. Choose fewer neighbours or a shorter distance."
            )
        )
    if settings.inference is not Inference.PERMUTATION and abs(np.mean(pattern.z**3)) > _SKEWED:
        remarks.warn(
            tr(
                "The values of {field} are strongly skewed, so analytic p-values are too small. "
                "Prefer permutations.",
                field=quoted(pattern.name),
            )
        )


def _remark_resolution(tested: Tested, tails: Tails, settings: Settings, remarks: Remarks) -> bool:
    """Say if the permutations are too few. True if more might change a finding of nothing."""
    count = len(tails.at_most)
    needed = permutations_needed(count, settings.alpha, settings.correction)
    if settings.permutations >= needed:
        return False
    smallest = 2 / (settings.permutations + 1)
    if settings.correction is Correction.FDR and smallest <= settings.alpha:
        text = tr(
            "{permutations} permutations are too few for a lone feature to pass the correction: "
            "among {count} features, {together} must reach the smallest possible p together.",
            permutations=settings.permutations,
            count=count,
            together=int(np.ceil(smallest * count / settings.alpha - 1e-9)),
        )
        held_back = bool((tails.p <= 5 * smallest).any())
    else:
        text = tr(
            "{permutations} permutations are too few for any feature to pass the correction.",
            permutations=settings.permutations,
        )
        held_back = True
    if needed <= MAX_PERMUTATIONS:
        text += " " + tr("{needed} permutations would do.", needed=needed)
    else:
        text += " " + tr(
            "It would take {needed}, more than the {most} possible; test a smaller area instead.",
            needed=needed,
            most=MAX_PERMUTATIONS,
        )
    if not tested.significant.any():
        remarks.warn(text)
    else:
        remarks.inform(text)
    return held_back and not tested.significant.any()
