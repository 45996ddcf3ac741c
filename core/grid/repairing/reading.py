"""What the stations' table says about their repair."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ...i18n import plural, quoted, tr
from ...remarks import Remarks
from ...risk.fields import ARRIVAL, RECEDING
from ...tables.amounts import amounts
from ...tables.fields import InputField, ResultField
from ...tables.flags import read_count_or_flags
from ...tables.table import Table
from .. import fields, recovery_fields
from ..analyses.own_amounts import read_checked
from ..electrical_reading import read_peak_kva
from ..settings import RecoverySettings
from ..usual_figures import ACCESS_H, OUTAGE_H, STATION_REPAIR_H


@dataclass(frozen=True)
class WaterHours:
    """In hours from the first failure, by station.

    Attributes:
        arrive_h: When it reaches the threshold; NaN unless a time series says so.
        gone_h: When the station can be reached; NaN at intact stations for which that is unknown.
        first_h: When the first station fails, on the clock of the time series; else NaN.
        is_known: Something says when it has gone. Otherwise it counts as gone at once.
    """

    arrive_h: Floats
    gone_h: Floats
    first_h: float
    is_known: bool


def read_work(
    stations: Table, failed: Bools, settings: RecoverySettings, remarks: Remarks
) -> Floats:
    """Each station's hours of work. Without any repair time, the outage duration stands in."""
    wanted = recovery_fields.WORK_FIELD
    if settings.repair_h is not None or stations.find(wanted, remarks) is not None:
        work_h = read_checked(stations, wanted, "h", settings.repair_h, STATION_REPAIR_H, remarks)
    else:
        work_h = read_checked(
            stations, fields.HOURS_FIELD, "h", settings.outage_h, OUTAGE_H, remarks
        )
        if not np.isnan(work_h).all():
            remarks.warn(
                tr("No repair time was given, so each repair takes the whole outage duration.")
            )
    if not (lacking := failed & np.isnan(work_h)).any():
        return work_h
    if np.isnan(work_h).all():
        raise InputError(
            tr(
                "It is unknown how long the repairs in {layer} take. Give a repair time.",
                layer=quoted(stations.name),
            )
        )
    remarks.note(lacking, tr("Its repair time is unknown."))
    remarks.warn(
        plural(
            int(lacking.sum()),
            "One failed station has no repair time. It counts with the longest of the others.",
            "{Spelled} failed stations have no repair time. They count with the longest of the "
            "others.",
        )
    )
    return np.where(lacking, np.nanmax(work_h), work_h)


def read_water(
    stations: Table, failed: Bools, general_h: float | None, scenario: int | None, remarks: Remarks
) -> WaterHours:
    """A station's own hours, else those of the scenario's time series, else the general ones."""
    column = stations.find(recovery_fields.ACCESS_FIELD, remarks)
    gone_h = amounts(column, len(stations), remarks, "h")
    ACCESS_H.check_field(column, gone_h, remarks)
    arrive_h, recede_h = (
        _of_series(stations, own, scenario, remarks) for own in (ARRIVAL, RECEDING)
    )
    first_h = float(np.fmin.reduce(arrive_h[failed], initial=np.nan))
    gone_h = np.where(np.isnan(gone_h), np.maximum(recede_h - first_h, 0), gone_h)
    lacking = failed & np.isnan(gone_h)
    latest_h = float(np.fmax.reduce(gone_h[failed], initial=np.nan))
    is_known = general_h is not None or not math.isnan(latest_h)
    if general_h is None and is_known and lacking.any():
        remarks.note(lacking, tr("It is unknown when the water has gone here."))
        remarks.warn(
            plural(
                int(lacking.sum()),
                "For one failed station it is unknown when the water has gone. It counts as late "
                "as at the last of the others.",
                "For {spelled} failed stations it is unknown when the water has gone. It counts as "
                "late as at the last of the others.",
            )
        )
    gone_h[lacking] = np.nan_to_num(latest_h) if general_h is None else general_h
    return WaterHours(
        arrive_h=arrive_h - first_h, gone_h=gone_h, first_h=first_h, is_known=is_known
    )


def _of_series(
    stations: Table, family: ResultField, scenario: int | None, remarks: Remarks
) -> Floats:
    if scenario is None:
        return np.full(len(stations), np.nan)
    name = family.numbered(scenario).name
    label = family.numbered(scenario, scenario=scenario).label
    wanted = InputField(f"{family.stem}_field", (name,), label, unit="h")
    column = stations.find(wanted, remarks)
    return amounts(column, len(stations), remarks, "h")


def read_facilities(stations: Table, dark: Bools, weight: float, remarks: Remarks) -> Floats:
    """How many each station supplies; NaN where that is unknown."""
    if (column := stations.find(recovery_fields.FACILITIES_FIELD, remarks)) is None:
        if weight:
            remarks.inform(
                tr("There is no field of critical facilities, so only the customers count.")
            )
        return np.full(len(stations), np.nan)
    facilities = read_count_or_flags(column, remarks).values
    if weight and (unknown := dark & np.isnan(facilities)).any():
        remarks.note(unknown, tr("Its critical facilities are unknown, and were not counted."))
        remarks.warn(
            plural(
                int(unknown.sum()),
                "The critical facilities of one dark station are unknown, so it may come too late "
                "in the order.",
                "The critical facilities of {spelled} dark stations are unknown, so they may come "
                "too late in the order.",
            )
        )
    return facilities


def read_ranking(
    stations: Table, rows: Ints, customers: Floats, remarks: Remarks
) -> tuple[Ints, bool]:
    """These rows' positions by priority, then by customers; and whether any has a priority."""
    column = stations.find(recovery_fields.PRIORITY_FIELD, remarks)
    priority = amounts(column, len(stations), remarks)[rows]
    return np.lexsort((-customers[rows], priority)), not np.isnan(priority).all()


def read_generator_loads(
    stations: Table, dark: Bools, settings: RecoverySettings, remarks: Remarks
) -> Floats:
    """In kVA; NaN where no generator may go. The mean load would be too little to go by."""
    if not settings.generators_kva:
        return np.full(len(stations), np.nan)
    peak_kva = read_peak_kva(stations, settings.flow.cos_phi, remarks)
    if (dark & np.isnan(peak_kva)).any():
        rating = stations.find(fields.RATING_FIELD, remarks)
        rating_kva = amounts(rating, len(stations), remarks, "kVA")
        by_rating = dark & np.isnan(peak_kva) & (rating_kva > 0)
        remarks.note(
            by_rating, tr("The peak load is unknown, so a generator must match the transformer.")
        )
        peak_kva = np.where(by_rating, rating_kva, peak_kva)
    if (unknown := dark & np.isnan(peak_kva)).any():
        remarks.note(unknown, tr("The peak load is unknown, so it gets no generator."))
        remarks.warn(
            plural(
                int(unknown.sum()),
                "One dark station gets no generator, as its peak load is unknown. Fill in peak_kw.",
                "{Spelled} dark stations get no generator, as their peak load is unknown. Fill in "
                "peak_kw.",
            )
        )
    return np.where(dark, peak_kva, np.nan)
