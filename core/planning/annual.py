"""Each station's chance of failing, and its expected loss, in a year."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Protocol

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..grid.settings import RecoverySettings
from ..i18n import plural, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.analyses import exposure_columns
from ..risk.failing import FailingStations, count_failing
from ..risk.fields import DEPTH, EXPOSURE
from ..risk.open_verdicts import ByScenario, verdicts_in_table, warn_of_open_verdicts
from ..tables.column import Column
from ..tables.fields import RETURN_PERIOD, ResultField
from ..tables.frames import TableLike, as_table
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..tables.table import Table
from . import loss_fields
from .periods import ReturnPeriods
from .settings import LossSettings
from .stakes import FloodLosses, known_sum, periods_of, read_stakes, remark_exposures

if TYPE_CHECKING:
    from ..grid.model import Grid

_NOTABLY_MORE = 1.05


@dataclass(frozen=True)
class MilderFloods:
    """A year's losses if they fell to zero only at the flood of `harmless_years`."""

    harmless_years: float
    failures: float
    total_eur: float


@dataclass(frozen=True)
class AnnualLossTotals:
    """A year's losses. Sums leave out what is unknown, and are NaN if all is.

    Attributes:
        unknown: How many stations some sum lacks.
        failing: How many are likely to fail in the floods of the `return_periods`.
        with_milder_floods: Where floods milder than the first count as harmless, although that one
            does notable damage.
    """

    failures: float
    repair_eur: float
    customer_hours: float
    mwh: float
    outage_eur: float
    total_eur: float
    unknown: int
    failing: FailingStations
    return_periods: tuple[float, ...]
    with_milder_floods: MilderFloods | None


@dataclass(frozen=True)
class AnnualLossResult:
    stations: ResultTable
    curve: ResultTable
    totals: AnnualLossTotals
    remarks: Remarks
    periods: ReturnPeriods


def annual_loss(
    stations: TableLike,
    return_periods: Sequence[float],
    settings: LossSettings = LossSettings(),
    *,
    grid: Grid | None = None,
    recovery: RecoverySettings | None = None,
    progress: Progress = SILENT,
) -> AnnualLossResult:
    """Turn the scenarios into each station's chance of failing, and its loss, in a year.

    A scenario's exposure is read as the chance of failure in that flood. The yearly mean is the
    area under the loss against the yearly probability 1/T, by the trapezoid rule. Only a station's
    own customers count, not those behind it.

    Args:
        stations: With the exposures `expo_1`, `expo_2` and so on, from 0 to 1 and mildest first.
            They may have `customers`, the mean `load_kw`, and their own `repair_eur`, `outage_h`
            and `voll` (€/MWh). A cost curve needs `depth_1` and so on, in metres.
        return_periods: For each scenario, in years and rising.
        settings: What a failure costs, and what holds beyond the first and the last scenario.
        grid: Of the same stations. With it and `recovery`, each station's outage duration in each
            scenario comes from the order of repair, as `core.grid.recovery` finds it for the
            stations that are likely to fail.
        recovery: The crews and the generators.

    Returns:
        `stations`, with `p_annual` and, as far as their inputs are given, `yr_repair`, `yr_outage`
        and their sum `yr_eur` (€), `yr_cust_h` and `yr_mwh`; the `curve`, with the losses of all
        stations in each scenario; `totals` with `failures`, `repair_eur`, `customer_hours`, `mwh`,
        `outage_eur`, `total_eur`, and the number of `unknown` stations that they lack; and
        `remarks`.

    The first station fails from the flood of 10 years on, the second only in that of 100 years:

    >>> stations = {"expo_1": [1.0, 0.0], "expo_2": [1.0, 1.0]}
    >>> result = annual_loss(stations, [10, 100], LossSettings(repair_eur=50_000))
    >>> result.stations["p_annual"].round(3).tolist()
    [0.1, 0.055]
    >>> round(result.totals.total_eur)
    7750
    """
    LossSettings.refuse_other(settings)
    table = as_table(stations, "stations")
    if grid is None and recovery is None:
        return yearly_losses(table, return_periods, settings, None, progress)
    if grid is None or recovery is None:
        raise InputError(tr("Durations from the order of repair need the grid and the crews."))
    from .durations import recovery_hours  # It brings the grid's engine.

    RecoverySettings.refuse_other(recovery)
    durations = partial(
        recovery_hours, grid, table, settings=recovery, progress=progress.part(0, 0.9)
    )
    return yearly_losses(table, return_periods, settings, durations, progress.part(0.9, 1))


class Durations(Protocol):
    """Gives each station's outage duration in each scenario, as `exposure` has its chances."""

    def __call__(
        self, exposure: Floats, *, field_names: Sequence[str], remarks: Remarks
    ) -> Floats: ...


def yearly_losses(
    table: Table,
    return_periods: Sequence[float],
    settings: LossSettings,
    durations: Durations | None,
    progress: Progress,
) -> AnnualLossResult:
    remarks = Remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        columns = exposure_columns(table, remarks)
        periods = periods_of(return_periods, len(columns), settings, remarks)
        exposure = np.array([read_numbers(own, remarks, limits=(0, 1)).values for own in columns])
        remark_exposures(exposure, remarks)
        names = [column.name for column in columns]
        hours = durations(exposure, field_names=names, remarks=remarks) if durations else None
        progress(0.3)
        stakes = read_stakes(table, exposure, settings, remarks, hours)
        depth_m = None if stakes.cost_curve is None else _depths(table, columns, remarks)
    verdicts = verdicts_in_table(table, names)
    warn_of_open_verdicts(verdicts, remarks)
    progress(0.8)
    return _result(stakes.losses(exposure, depth_m), periods, verdicts, remarks)


def milder_floods(
    periods: ReturnPeriods, failures: Floats, total_eur: Floats | None
) -> MilderFloods | None:
    """From the totals of each scenario. None if milder floods are counted, or would add little."""
    other = periods.with_milder_floods()
    if other is None or other.harmless_years is None:
        return None
    losses = [failures] if total_eur is None else [failures, total_eur]
    if not any(other.yearly_mean(own) > _NOTABLY_MORE * periods.yearly_mean(own) for own in losses):
        return None
    return MilderFloods(
        harmless_years=other.harmless_years,
        failures=float(other.yearly_mean(failures)),
        total_eur=math.nan if total_eur is None else float(other.yearly_mean(total_eur)),
    )


def _depths(stations: Table, exposures: Sequence[Column], remarks: Remarks) -> Floats:
    """From the fields that the user has chosen, else those with the numbers of the exposures."""
    numbered = (re.fullmatch(rf"{EXPOSURE.stem}_(\d+)", own.name.lower()) for own in exposures)
    usual = [f"{DEPTH.stem}_{match[1]}" for match in numbered if match]
    columns = stations.find_several(loss_fields.DEPTH_FIELDS, usual, remarks)
    if len(columns) != len(exposures):
        raise InputError(
            tr("A depth curve needs one depth field for each exposure field. Choose them.")
        )
    return np.array([read_numbers(column, remarks, unit="m").values for column in columns])


def _result(
    losses: FloodLosses, periods: ReturnPeriods, verdicts: ByScenario, remarks: Remarks
) -> AnnualLossResult:
    by_scenario = {
        loss_fields.FAILURES: losses.failures,
        loss_fields.REPAIR_EUR: losses.repair_eur,
        loss_fields.CUSTOMER_HOURS: losses.customer_hours,
        loss_fields.MWH: losses.mwh,
        loss_fields.OUTAGE_EUR: losses.outage_eur,
        loss_fields.TOTAL_EUR: losses.total_eur,
    }
    yearly: dict[ResultField, Floats] = {}
    curve = {RETURN_PERIOD: periods.years, loss_fields.PROBABILITY: periods.probabilities}
    totals = dict.fromkeys(by_scenario, math.nan)
    for loss, values in by_scenario.items():
        if values is None:
            continue
        means = periods.yearly_mean(values)
        yearly[loss_fields.YEARLY[loss]] = means
        # The curve leaves out the same stations as the total, which is thus the area under it.
        totals[loss] = known_sum(means, losses.failures)
        if math.isnan(totals[loss]):
            curve[loss] = np.full(len(values), np.nan)
        else:
            curve[loss] = values[:, ~np.isnan(means)].sum(axis=1)

    unknown = int(np.isnan(list(yearly.values())).any(axis=0).sum())
    if unknown:
        remarks.warn(
            plural(
                unknown,
                "The loss of one station is unknown, so the totals lack it.",
                "The loss of {spelled} stations is unknown, so the totals lack it.",
            )
        )
    return AnnualLossResult(
        stations=ResultTable(yearly, remarks.notes),
        curve=ResultTable(curve),
        totals=AnnualLossTotals(
            failures=totals[loss_fields.FAILURES],
            repair_eur=totals[loss_fields.REPAIR_EUR],
            customer_hours=totals[loss_fields.CUSTOMER_HOURS],
            mwh=totals[loss_fields.MWH],
            outage_eur=totals[loss_fields.OUTAGE_EUR],
            total_eur=totals[loss_fields.TOTAL_EUR],
            unknown=unknown,
            failing=count_failing(losses.failures, verdicts),
            return_periods=tuple(periods.years.tolist()),
            with_milder_floods=milder_floods(
                periods, curve[loss_fields.FAILURES], curve.get(loss_fields.TOTAL_EUR)
            ),
        ),
        remarks=remarks,
        periods=periods,
    )
