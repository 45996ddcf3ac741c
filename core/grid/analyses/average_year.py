"""What `reliability`, `remote_switches` and `variants` share: the faults of an average year."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...i18n import listing, plural, quoted, tr
from ...remarks import Remarks
from ...tables.amounts import amounts
from ...tables.fields import InputField, ResultField
from ...tables.numbers import read_numbers
from ...tables.results import ResultTable
from ...tables.table import Table
from .. import fields, limit_fields
from ..interruptions import FailureData, Failures
from ..loads import Loads
from ..model import Grid
from ..settings import FaultSettings
from ..usual_figures import LINE_RATE, LINE_REPAIR_H, STATION_RATE, STATION_REPAIR_H
from ..yearly import Caused, YearlyFigures
from .checking import check_columns


def read_failure_data(
    grid: Grid, settings: FaultSettings, of_stations: Remarks, of_lines: Remarks
) -> FailureData:
    stations = grid.stations
    lines = grid.topology.drawing.lines
    km = np.where(lines.studied, lines.circuit_km, 0)
    return FailureData(
        stations=_station_failures(
            stations, fields.STATION_RATE_FIELD, fields.STATION_REPAIR_FIELD, of_stations
        ),
        transformers=_station_failures(
            stations, fields.TRAFO_RATE_FIELD, fields.TRAFO_REPAIR_FIELD, of_stations
        ),
        lines=read_line_failures(grid.lines, km, settings, of_lines),
        ignored_h=settings.ignored_minutes / 60,
        deferred=read_deferred(grid.lines, km, of_lines),
    )


def read_line_failures(
    lines: Table, km: Floats, settings: FaultSettings, remarks: Remarks, like: Table | None = None
) -> Failures:
    rate = lines.find(fields.RATE_FIELD, remarks, like=like)
    repair = lines.find(fields.REPAIR_FIELD, remarks, like=like)
    per_km = amounts(rate, len(km), remarks, default=settings.line_rate)
    repair_h = amounts(repair, len(km), remarks, "h", settings.line_repair_h)
    per_year = np.where(km == 0, 0, per_km * km)
    may_fail = per_year != 0
    remarks.note(np.isnan(per_year), tr("The failure rate is unknown."))
    remarks.note(np.isnan(repair_h) & may_fail, tr("The repair time is unknown."))
    LINE_RATE.check_field(rate, per_km, remarks, settings.line_rate)
    LINE_REPAIR_H.check_field(repair, repair_h, remarks, settings.line_repair_h)
    lacking = (np.isnan(per_year) | np.isnan(repair_h))[may_fail & ~np.isnan(km)]
    if len(lacking) and lacking.all():
        raise InputError(
            tr(
                "The lines of {layer} have no failure rates or no repair times. Run “Failure "
                "rates” on them first, choose the fields, or give values under the advanced "
                "parameters.",
                layer=quoted(lines.name),
            )
        )
    return Failures(per_year=per_year, repair_h=repair_h)


def read_deferred(
    lines: Table, km: Floats, remarks: Remarks, like: Table | None = None
) -> Failures:
    """Lines are disconnected so only where a rate is given."""
    if (rate := lines.find(fields.DEFER_RATE_FIELD, remarks, like=like)) is None:
        return Failures.none(len(km))
    duration = lines.find(fields.DEFER_HOURS_FIELD, remarks, like=like)
    per_km = amounts(rate, len(km), remarks, default=0)
    hours = amounts(duration, len(km), remarks, "h")
    LINE_RATE.check_field(rate, per_km, remarks)
    LINE_REPAIR_H.check_field(duration, hours, remarks)
    per_year = np.where((km == 0) | (per_km == 0), 0, per_km * km)
    remarks.note(
        np.isnan(hours) & (per_year != 0), tr("The duration of deferred disconnections is unknown.")
    )
    return Failures(per_year=per_year, repair_h=hours)


def _station_failures(
    stations: Table, rate_field: InputField, repair_field: InputField, remarks: Remarks
) -> Failures:
    """Stations fail only where a rate is given."""
    rate, repair = stations.find(rate_field, remarks), stations.find(repair_field, remarks)
    if rate is None:
        return Failures.none(len(stations))
    rates = read_numbers(rate, remarks, limits=(0, math.inf))
    if rates.missing.any():
        remarks.note(
            rates.missing,
            tr("{field}: no value, so these faults are not counted.", field=rate.name),
        )
        remarks.warn(
            plural(
                int(rates.missing.sum()),
                "One station has no value in {field}, so these faults are not counted there.",
                "{Spelled} stations have no value in {field}, so these faults are not counted "
                "there.",
                field=quoted(rate.name),
            )
        )
    repair_h = amounts(repair, len(stations), remarks, "h")
    STATION_RATE.check_field(rate, rates.values, remarks)
    STATION_REPAIR_H.check_field(repair, repair_h, remarks)
    return Failures(per_year=np.where(rates.missing, 0, rates.values), repair_h=repair_h)


def remark_unknown(grid: Grid, figures: YearlyFigures, remarks: Remarks) -> None:
    """Name the lines and stations whose lacking failure data leave a station without a result."""
    unknown = figures.doubtful >= 0
    if not unknown.any():
        return
    assets = [*grid.line_names, *grid.station_names]
    remarks.note(
        unknown,
        lambda row: tr(
            "The failure rate or repair time of {name} is unknown.",
            name=quoted(assets[figures.doubtful[row]]),
        ),
    )
    remarks.warn(
        plural(
            int(unknown.sum()),
            "One station has no result, and is left out of all totals. Failure data are lacking "
            "for {names}.",
            "{Spelled} stations have no result, and are left out of all totals. Failure data are "
            "lacking for {names}.",
            names=listing(quoted(assets[n]) for n in np.unique(figures.doubtful[unknown])),
        )
    )


def counted_customers(figures: YearlyFigures, loads: Loads) -> float:
    """Those of the stations with a result, over whom SAIDI is the mean; NaN if there are none."""
    return float(loads.customers[~np.isnan(figures.hours)].sum()) or math.nan


def yearly_columns(figures: YearlyFigures) -> dict[ResultField, Any]:
    return {
        fields.FREQUENCY: figures.frequency,
        fields.OUT_MINUTES: 60 * figures.hours,
        fields.NOT_SUPPLIED: figures.mwh,
    }


def caused_columns(caused: Caused, customers: float) -> dict[ResultField, Floats]:
    return {
        fields.CAUSED_MINUTES: 60 * caused.customer_hours / customers,
        fields.CAUSED_MWH: caused.mwh,
    }


def line_table(
    grid: Grid, figures: YearlyFigures, loads: Loads, data: FailureData, remarks: Remarks
) -> ResultTable:
    """What each line's faults cost; unknown for one without power in the normal state."""
    topology = grid.topology
    live = topology.line_share(topology.supplied) > 0
    costs = {
        **caused_columns(figures.by_lines, counted_customers(figures, loads)),
        fields.LEFT_KW: figures.by_lines.left_kw,
    }
    checks = figures.checks
    columns = {
        fields.FEEDER: topology.line_feeders(),
        fields.FAULTS: np.where(topology.drawing.lines.studied, data.lines.per_year, np.nan),
        **{field: np.where(live, values, np.nan) for field, values in costs.items()},
        **check_columns(checks.lines),
        limit_fields.LOWEST_VOLTAGE: checks.lowest_pu,
        limit_fields.HIGHEST_LOADING: checks.loading,
        limit_fields.LIMIT_MWH_A_YEAR: np.where(live, figures.by_lines.limit_mwh, np.nan),
    }
    return ResultTable(columns, remarks.notes)
