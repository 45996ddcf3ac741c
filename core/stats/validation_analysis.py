"""`validate`: a table's risks against the outages of a real event."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.fields import RISK
from ..tables.column import Column, as_column
from ..tables.flags import read_flags
from ..tables.frames import TableLike, as_table
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..tables.table import Table
from .fields import FAILED_FIELD, OUTCOME, RISK_FIELD
from .settings import ValidationSettings
from .validation import GroupComparison, compare_groups

HIT = "hit"
MISSED = "missed"
FALSE_ALARM = "false_alarm"
QUIET = "quiet"

_DEFAULTS = ValidationSettings()


@dataclass(frozen=True)
class ValidationResult:
    """What `validate` gives.

    Attributes:
        stations: A row for each station.
        totals: The tests.
        confusion: The number of stations with each outcome.
        remarks: What was wrong or assumed.
        risk_field: The name of the field that was tested.
        failed_risks: For the report, the risks of the failed stations that count.
        survived_risks: The same of the surviving ones.
    """

    stations: ResultTable
    totals: GroupComparison
    confusion: Mapping[str, int]
    remarks: Remarks
    risk_field: str
    failed_risks: Floats
    survived_risks: Floats


def validate(
    stations: TableLike,
    settings: ValidationSettings = _DEFAULTS,
    *,
    risk_field: str | None = None,
    failed_field: str | None = None,
    in_area: Iterable[bool] | None = None,
    progress: Progress = SILENT,
) -> ValidationResult:
    """Test whether the stations that failed in an event had a higher risk than the others.

    The main figure is the AUC: the share of the pairs of a failed and a surviving station in which
    the failed one has the higher risk. Guessing gives 0.5. All tests take the stations to be
    independent, which neighbours are not, so the p-values are somewhat too small.

    Args:
        stations: A table, which needs no geometry.
        settings: The limit for the confusion table.
        risk_field: A column of numbers in any unit, where high is bad. By default the last of
            `risk_1`, `risk_2` and so on.
        failed_field: A column that says yes (1, True, ja, x) for a station that failed, and no for
            one that did not. Empty is unknown, unless the column never says no. By default
            `failed` or `ausgefallen`.
        in_area: True or False for each row in turn: whether the event reached it. The others say
            nothing about the model, and are left out. With GeoPandas, `stations.intersects(area)`.
        progress: Is told how far the work is, and can cancel it.

    Returns:
        `.stations`, in the order of the input, with `outcome`: hit, missed, false_alarm, quiet, or
        empty for a station that was left out. `.confusion` counts each of the four.
        `.totals` has `auc`, `auc_interval`, `rank_biserial`, `u`, `u_p`, `t`, `t_p`, `welch_t`,
        `welch_p`, `hedges_g` and `levene_p`, and under `failed` and `survived` each group's
        `count`, `mean`, `deviation`, `quartiles` and `shapiro_p`. A test that the data do not allow
        is NaN. `.risk_field` names the tested field, and `.remarks` has the warnings and notes.

    Example:
        Of these synthetic stations, a failed one ranks higher in five of the six pairs.

        >>> result = validate({"risk_1": [0.9, 0.4, 0.6, 0.2, 0.1], "failed": [1, 1, 0, 0, 0]})
        >>> round(result.totals.auc, 3)
        0.833
        >>> result.stations["outcome"].tolist()
        ['hit', 'missed', 'false_alarm', 'quiet', 'quiet']
    """
    ValidationSettings.refuse_other(settings)
    table = as_table(stations, "stations")
    remarks = Remarks()
    with remarks.kept_on_error():
        progress(0)
        flags = _failed_column(table, failed_field, remarks)
        risks = _risk_column(table, risk_field, remarks)
        risk = read_numbers(risks, remarks).values
        progress(0.3)
        has_failed = read_flags(flags, remarks)
        progress(0.6)
        counted = _counted(risk, has_failed, _inside(table, in_area), remarks)
        failed = counted & (has_failed == 1)
        survived = counted & (has_failed == 0)
        progress(0.8)
        totals = compare_groups(risk[failed], risk[survived])

    _warn_of_limit(risk[counted], settings.limit, remarks)
    foreseen = risk > settings.limit  # As with the risk classes, the limit itself is below.
    by_outcome = {
        HIT: failed & foreseen,
        MISSED: failed & ~foreseen,
        FALSE_ALARM: survived & foreseen,
        QUIET: survived & ~foreseen,
    }
    outcomes: Labels = np.select(list(by_outcome.values()), list(by_outcome), "")
    return ValidationResult(
        stations=ResultTable({OUTCOME: outcomes}, remarks.notes),
        totals=totals,
        confusion={outcome: int(own.sum()) for outcome, own in by_outcome.items()},
        remarks=remarks,
        risk_field=risks.name,
        failed_risks=risk[failed],
        survived_risks=risk[survived],
    )


def _warn_of_limit(risk: Floats, limit: float, remarks: Remarks) -> None:
    """The field may have any scale, so the limit is held against that of a risk index."""
    highest = float(risk.max())
    limit_in_per_cent = highest <= 1 < limit
    field_on_another_scale = 0 < limit < 1 <= risk.min() and highest > 1
    if limit_in_per_cent or field_on_another_scale:
        remarks.warn(
            tr(
                "The limit for the confusion table is {limit}, but the risks run from {low} to "
                "{high}. Give it on their scale.",
                limit=limit,
                low=float(risk.min()),
                high=highest,
            )
        )


def _failed_column(stations: Table, name: str | None, remarks: Remarks) -> Column:
    if name is not None:
        return stations.column(str(name))
    if (column := stations.find(FAILED_FIELD, remarks)) is None:
        raise InputError(tr("Choose the outage field of {layer}.", layer=quoted(stations.name)))
    return column


def _risk_column(stations: Table, name: str | None, remarks: Remarks) -> Column:
    if name is not None:
        return stations.column(str(name))
    of_last_scenario = replace(RISK_FIELD, names=tuple(stations.numbered(RISK)[-1:]))
    if (column := stations.find(of_last_scenario, remarks)) is None:
        raise InputError(tr("Choose the risk field of {layer}.", layer=quoted(stations.name)))
    return column


def _inside(stations: Table, in_area: Iterable[bool] | None) -> Bools:
    if in_area is None:
        return np.ones(len(stations), dtype=bool)
    values = as_column("in_area", in_area).values if np.iterable(in_area) else ()
    if len(values) != len(stations) or not all(isinstance(v, (bool, np.bool_)) for v in values):
        raise InputError(
            tr(
                "in_area must hold True or False for each of the {count} rows of {layer}.",
                count=len(stations),
                layer=quoted(stations.name),
            )
        )
    return np.array(values, dtype=bool)


def _counted(risk: Floats, has_failed: Floats, inside: Bools, remarks: Remarks) -> Bools:
    """The stations in the event's area that have both a risk and an outage record."""
    remarks.note(~inside, tr("Not in the area of the event."))
    lacking = inside & (np.isnan(risk) | np.isnan(has_failed))
    remarks.note(lacking, tr("No risk or no outage record, so left out."))
    if lacking.any():
        remarks.warn(
            plural(
                int(lacking.sum()),
                "One station was left out for want of a risk or an outage record; {failed} of "
                "them failed.",
                "{Spelled} stations were left out for want of a risk or an outage record; "
                "{failed} of them failed.",
                failed=int((lacking & (has_failed == 1)).sum()),
            )
        )
    if (elsewhere := ~inside & (has_failed == 1)).any():
        remarks.warn(
            plural(
                int(elsewhere.sum()),
                "One failed station lies outside the area, and was left out.",
                "{Spelled} failed stations lie outside the area, and were left out.",
            )
        )
    return inside & ~lacking
