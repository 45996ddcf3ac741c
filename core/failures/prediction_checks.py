"""When a prediction is not what its inputs suggest."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..i18n import number, quoted, tr
from ..remarks import Remarks
from .input_fields import LENGTH_FIELD
from .model import FailureModel
from .terms import FactorValues

_METRES_IN_KM = 1000


def warn_of_lengths(model: FailureModel, length_m: Floats | None, remarks: Remarks) -> None:
    if model.knows_lengths and length_m is None:
        remarks.warn(
            tr(
                "The model needs lengths, and these sections have none, so they get a score but no "
                "probability. Choose {field} ({name}) under the advanced parameters.",
                field=quoted(LENGTH_FIELD.label),
                name=LENGTH_FIELD.key.upper(),
            )
        )
    elif length_m is not None and not model.knows_lengths:
        remarks.warn(
            tr(
                "This model has no rate per length: it was saved by an earlier version, or fitted "
                "without lengths. Its probabilities may be far too high for short sections and "
                "too low for long ones. Fit it again on sections with lengths."
            )
        )


def warn_of_changes_to_the_score_alone(
    model: FailureModel, before: FactorValues, after: FactorValues, remarks: Remarks
) -> None:
    """The score and the rate choose their factors each for itself."""
    if model.rate is None or not model.knows_lengths:
        return
    changed = [name for name, own in after.numbers.items() if own is not before.numbers[name]]
    changed += [name for name, own in after.labels.items() if own is not before.labels[name]]
    for name in changed:
        if name not in model.rate.factor_names:
            remarks.warn(
                tr(
                    "The rate of failures does not use {field}, so changing it moves only the "
                    "score, and not the probability.",
                    field=quoted(name),
                )
            )


def warn_of_recovery(model: FailureModel, factors: FactorValues, remarks: Remarks) -> None:
    """Where the weak sections of old have been replaced, the records show age as a benefit."""
    terms = model.numeric
    if model.rate is not None and model.knows_lengths:
        terms = tuple(curve.as_line() for curve in model.rate.numeric)
    for term in terms:
        if term.name in factors.years_ahead and term.coefficient < 0:
            remarks.warn(
                tr(
                    "In this model failures fall as {field} rises, so the years ahead lower the "
                    "probabilities. That tells of the era in which the sections were built, not of "
                    "their recovery. Plan with 0 years ahead.",
                    field=quoted(term.name),
                )
            )


def warn_of_budget(
    chosen: Floats, effort: Floats, budget_km: float | None, remarks: Remarks
) -> None:
    """Of one that leaves nothing to choose. `effort` is in metres if the budget is in km."""
    ranked = ~np.isnan(chosen)
    if not ranked.any():
        return
    if not chosen[ranked].any():
        remarks.warn(tr("The inspection budget is too small for any section."))
    elif chosen[ranked].all() and budget_km is None:
        remarks.warn(tr("The inspection budget covers every section, so the list chooses nothing."))
    elif chosen[ranked].all():
        remarks.warn(
            tr(
                "The inspection budget of {budget} km covers all {length} km, so the list chooses "
                "nothing. Is it in metres or in euros?",
                budget=number(budget_km or 0, digits=12),
                length=number(effort[ranked].sum() / _METRES_IN_KM, 1),
            )
        )
