"""Hot spots, cold spots and outliers of one field, and how they develop over scenarios."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from .local import LocalMoran, getis_ord, local_geary, local_moran
from .patterns import Pattern
from .permutations import Statistic, Tails, permute
from .settings import MAX_PERMUTATIONS, ClusterSettings, Correction, Inference
from .significance import corrected, permutations_needed, two_sided

NOT_SIGNIFICANT = "ns"
NOT_TESTED = ""
NEVER_CLUSTERED = "none"
_AT_THE_MEAN = 1e-10  # In standard deviations.
_STRONG_SKEWNESS = 2.0


@dataclass(frozen=True)
class LocalTest:
    """One statistic for every row of the table; NaN and `NOT_TESTED` where one was left out.

    `q` is `p` after the correction for many tests.
    """

    value: Floats
    p: Floats
    q: Floats
    label: Labels

    @property
    def significant(self) -> Bools:
        return (self.label != NOT_SIGNIFICANT) & (self.label != NOT_TESTED)


@dataclass(frozen=True)
class FieldClusters:
    """The three local tests of one field.

    Attributes:
        name: That of the field.
        inference: The kind that was asked for, which `moran` and `gi` give.
        moran_by: Local Moran under every kind of inference, so that they can be compared.
        gi_by: The same for Gi*.
        geary: Local Geary, by permutation.
        inconclusive: Whether finding nothing may be due to too few permutations.
    """

    name: str
    inference: Inference
    moran_by: Mapping[Inference, LocalTest]
    gi_by: Mapping[Inference, LocalTest]
    geary: LocalTest
    inconclusive: bool

    @property
    def moran(self) -> LocalTest:
        return self.moran_by[self.inference]

    @property
    def gi(self) -> LocalTest:
        return self.gi_by[self.inference]


def find_clusters(
    pattern: Pattern, settings: ClusterSettings, remarks: Remarks, progress: Progress
) -> FieldClusters:
    """Test one field by all three statistics."""
    z, weights = pattern.z, pattern.weights
    moran = progress.part(0, 0.25).wait_for(partial(local_moran, z, weights))
    gi = progress.part(0.25, 0.45).wait_for(partial(getis_ord, z, weights))
    geary = progress.part(0.45, 0.7).wait_for(partial(local_geary, z, weights))
    statistics = [Statistic.neighbour_sum(z), Statistic.squared_differences(z)]
    sums, differences = permute(
        weights.links, statistics, settings.permutations, settings.seed, progress.part(0.7, 0.9)
    )

    moran_by = _moran_tests(pattern, settings, moran, sums, progress.part(0.9, 0.95))
    gi_by = _gi_tests(pattern, settings, gi, sums, progress.part(0.95, 0.98))
    progress(0.98)
    likeness = np.where(differences.high, "unlike", "alike")
    geary_test = _test(pattern, settings, geary, differences.p, likeness)

    _remark_doubts(pattern, settings, remarks)
    if settings.inference is Inference.PERMUTATION:
        gi_test = gi_by[Inference.PERMUTATION]
        for test in (moran_by[Inference.PERMUTATION], gi_test):
            _note_withheld_labels(pattern.name, test, settings, remarks)
        inconclusive = _remark_too_few_permutations(gi_test, sums, settings, remarks)
    else:
        # Only local Geary rests on the permutations then, and no cluster rests on it.
        _remark_too_few_permutations(geary_test, differences, settings, remarks)
        inconclusive = False
    return FieldClusters(
        name=pattern.name,
        inference=settings.inference,
        moran_by=moran_by,
        gi_by=gi_by,
        geary=geary_test,
        inconclusive=inconclusive,
    )


def development(labels: Sequence[Labels]) -> Labels:
    """How each station's local Moran label develops from the first scenario to the last."""
    by_scenario = np.array(labels)
    clustered = by_scenario != NOT_SIGNIFICANT
    cases = {  # The first that holds counts.
        NOT_TESTED: (by_scenario == NOT_TESTED).any(axis=0),
        "persistent": clustered[-1] & (by_scenario[-1] == by_scenario[0]),
        "new": clustered[-1],
        "vanishing": clustered.any(axis=0),
    }
    return np.select(list(cases.values()), list(cases), NEVER_CLUSTERED)


def _moran_tests(
    pattern: Pattern, settings: ClusterSettings, moran: LocalMoran, sums: Tails, progress: Progress
) -> dict[Inference, LocalTest]:
    high_around = moran.lag > 0
    quadrants = np.char.add(np.where(pattern.z > 0, "H", "L"), np.where(high_around, "H", "L"))
    p_by = {
        # At the mean, the statistic is 0 whatever neighbours are drawn.
        Inference.PERMUTATION: np.where(np.abs(pattern.z) < _AT_THE_MEAN, 1, sums.p),
        Inference.CONDITIONAL: moran.p_conditional,
        Inference.TOTAL: moran.p_total,
    }
    tests = {}
    for inference, share in progress.split(list(Inference)):
        share(0)
        labels = quadrants
        if inference is Inference.PERMUTATION:
            labels = _where_tail_agrees(quadrants, high_around, sums)
        tests[inference] = _test(pattern, settings, moran.value, p_by[inference], labels)
    return tests


def _gi_tests(
    pattern: Pattern, settings: ClusterSettings, gi: Floats, sums: Tails, progress: Progress
) -> dict[Inference, LocalTest]:
    hot = gi > 0
    spots = np.where(hot, "hot", "cold")
    progress(0)
    # A station that neighbours all others has no score, and gets a p of 1.
    analytic = _test(pattern, settings, gi, two_sided(np.nan_to_num(gi)), spots)
    progress(0.5)
    permuted = _test(pattern, settings, gi, sums.p, _where_tail_agrees(spots, hot, sums))
    return {
        Inference.PERMUTATION: permuted,
        Inference.CONDITIONAL: analytic,
        Inference.TOTAL: analytic,
    }


def _where_tail_agrees(labels: Labels, above_mean: Bools, sums: Tails) -> Labels:
    """On skewed data a sum can be unusually high and still below the mean. That is no cold spot."""
    return np.where(sums.high == above_mean, labels, NOT_SIGNIFICANT)


def _test(
    pattern: Pattern, settings: ClusterSettings, value: Floats, p: Floats, labels: Labels
) -> LocalTest:
    """`labels` are what the stations are called if they are significant."""
    q = corrected(p, settings.correction)
    return LocalTest(
        value=pattern.by_row(value),
        p=pattern.by_row(p),
        q=pattern.by_row(q),
        label=pattern.by_row(np.where(_passes(q, settings), labels, NOT_SIGNIFICANT)),
    )


def _passes(q: Floats, settings: ClusterSettings) -> Bools:
    """Alpha itself passes, also after the rounding of a correction."""
    return q <= settings.alpha * (1 + 1e-12)


def _note_withheld_labels(
    field: str, test: LocalTest, settings: ClusterSettings, remarks: Remarks
) -> None:
    remarks.note(
        _passes(test.q, settings) & (test.label == NOT_SIGNIFICANT),
        tr(
            "{field}: unusual neighbours, but on the wrong side of the mean for a label.",
            field=field,
        ),
    )


def _remark_doubts(pattern: Pattern, settings: ClusterSettings, remarks: Remarks) -> None:
    if (pattern.weights.counts == len(pattern.z) - 1).any():
        remarks.warn(
            tr(
                "Some features have all others as neighbours, so nothing local can be said of "
                "them. Choose fewer neighbours or a shorter distance."
            )
        )
    is_analytic = settings.inference is not Inference.PERMUTATION
    if is_analytic and abs(np.mean(pattern.z**3)) > _STRONG_SKEWNESS:
        remarks.warn(
            tr(
                "The values of {field} are strongly skewed, so analytic p-values are too small. "
                "Prefer permutations.",
                field=quoted(pattern.name),
            )
        )


def _remark_too_few_permutations(
    test: LocalTest, tails: Tails, settings: ClusterSettings, remarks: Remarks
) -> bool:
    """True if the test found nothing, and more permutations might change that."""
    count = len(tails.at_most)
    needed = permutations_needed(count, settings.alpha, settings.correction)
    if settings.permutations >= needed:
        return False
    smallest_p = 2 / (settings.permutations + 1)
    if settings.correction is Correction.FDR and smallest_p <= settings.alpha:
        problem = tr(
            "{permutations} permutations are too few for a lone feature to pass the correction: "
            "among {count} features, {together} must reach the smallest possible p together.",
            permutations=settings.permutations,
            count=count,
            together=int(np.ceil(smallest_p * count / settings.alpha - 1e-9)),
        )
        # Only a p near the smallest possible could fall much further.
        more_might_help = bool((tails.p <= 5 * smallest_p).any())
    else:
        problem = tr(
            "{permutations} permutations are too few for any feature to pass the correction.",
            permutations=settings.permutations,
        )
        more_might_help = True
    if needed <= MAX_PERMUTATIONS:
        remedy = tr("{needed} permutations would do.", needed=needed)
    else:
        remedy = tr(
            "It would take {needed}, more than the {most} possible; test a smaller area instead.",
            needed=needed,
            most=MAX_PERMUTATIONS,
        )
    if test.significant.any():
        remarks.inform(f"{problem} {remedy}")
        return False
    remarks.warn(f"{problem} {remedy}")
    return more_might_help
