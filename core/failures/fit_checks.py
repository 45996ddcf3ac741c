"""When a failure model cannot be fitted, and when it should not be trusted."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..i18n import listing, number, plural, quoted, tr
from ..remarks import Remarks
from . import usual_figures
from .association import STRONG, Association
from .factors import CategoryFactor, Design
from .no_effect import warn_of_no_effect
from .procedure import Ensemble, FailureHistory
from .rate import RateModel
from .settings import CaseRule, FitSettings

_FEWEST_FAILED, _FEW_FAILED, _FAILED_PER_COEFFICIENT = 10, 50, 10
_USUAL_POWERS = (0.5, 1.5)


def has_enough(history: FailureHistory) -> bool:
    return bool(min(history.failed.sum(), history.intact.sum()) >= _FEWEST_FAILED)


def require_enough(history: FailureHistory) -> None:
    failed = int(history.failed.sum())
    intact = int(history.intact.sum())
    if not has_enough(history):
        raise InputError(
            tr(
                "Of the usable sections, {failed} failed and {intact} did not; a model needs at "
                "least {fewest} of each, and 50 to be worth much. Pool several failure modes, or "
                "take more years of records.",
                failed=failed,
                intact=intact,
                fewest=_FEWEST_FAILED,
            )
        )


def warn_of_settings(settings: FitSettings, history: FailureHistory, remarks: Remarks) -> None:
    settings.warn_of_slips(remarks)
    if settings.alpha < 1:  # 1 is the way to keep all factors.
        usual_figures.ALPHA.check(settings.alpha, remarks)
    if settings.cases is CaseRule.EACH_FAILURE and not (history.failures > 1).any():
        warn_of_no_effect(tr("Cases"), tr("No section has more than one failure."), remarks)


def warn_of_weaknesses(
    design: Design,
    history: FailureHistory,
    ensemble: Ensemble,
    pairs: Sequence[Association],
    remarks: Remarks,
) -> None:
    failed = int(history.failed.sum())
    coefficients = max(len(own.columns) for own in ensemble.final) - 1
    if failed < max(_FEW_FAILED, _FAILED_PER_COEFFICIENT * coefficients):
        remarks.warn(
            tr(
                "{failed} failed sections are few for {count} coefficients. Trust the "
                "cross-validated figures, not the others.",
                failed=failed,
                count=coefficients,
            )
        )
    if left_out := int((~design.complete).sum()):
        remarks.warn(
            plural(
                left_out,
                "One section is left out of the fit for want of a numeric factor.",
                "{Spelled} sections are left out of the fit for want of a numeric factor.",
            )
        )
    for category in design.categories:
        if spared := _levels_without_failure(category, history):
            remarks.warn(
                tr(
                    "These values of {field} have no failure: {values}. A weak prior keeps their "
                    "probability above 0; it is little more than a guess.",
                    field=quoted(category.name),
                    values=listing(map(quoted, spared)),
                )
            )
    # A level may be held for want of failures; a numeric factor only if the fit ran away.
    if any(own.held[~design.dummies[own.columns]].any() for own in ensemble.final):
        remarks.warn(
            tr(
                "The factors tell failed from intact sections almost perfectly. Check that none of "
                "them is a result of the repair."
            )
        )
    for pair in pairs:
        if pair.strength >= STRONG:
            remarks.warn(
                tr(
                    "{one} and {other} go strongly together ({value}), so their effects cannot be "
                    "told apart. Use only one.",
                    one=quoted(pair.one),
                    other=quoted(pair.other),
                    value=number(pair.value, 2),
                )
            )


def warn_of_length_power(rate: RateModel, remarks: Remarks) -> None:
    low, high = _USUAL_POWERS
    if rate.length_power is not None and not low <= rate.length_power <= high:
        remarks.warn(
            tr(
                "In these records a section of twice the length has {times} times the failures, "
                "not twice as many. The model follows the records. Check the lengths, and that "
                "the parts of a split line do not each carry its whole count.",
                times=number(2**rate.length_power, 1),
            )
        )


def _levels_without_failure(category: CategoryFactor, history: FailureHistory) -> list[str]:
    spared = np.setdiff1d(category.level[history.intact], category.level[history.failed])
    return [category.levels[level] for level in spared]
