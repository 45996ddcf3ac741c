"""From the fields of lines, stations and switches to what the engine needs."""

from __future__ import annotations

import math

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.grid.drawing import Kind
from ...core.grid.interruptions import Failures
from ...core.grid.loads import Loads
from ...core.i18n import quoted, tr
from ...core.remarks import Remarks
from ...core.tables.amounts import amounts
from ...core.tables.column import Column
from ...core.tables.flags import read_flags
from ...core.tables.labels import read_labels
from ...core.tables.numbers import read_numbers

_KINDS = {
    Kind.BREAKER: ("breaker", "circuit breaker", "recloser", "Leistungsschalter", "LS"),
    Kind.FUSE: ("fuse", "Sicherung", "HH-Sicherung"),
    Kind.DISCONNECTOR: (
        *("disconnector", "load break switch", "switch", "tie", "Trenner", "Trennschalter"),
        *("Lasttrennschalter", "Lasttrenner", "Lastschalter", "Mastschalter", "Trennstelle"),
    ),
}
_OPEN = {
    **dict.fromkeys(("open", "offen", "auf", "aus"), 1.0),
    **dict.fromkeys(("closed", "geschlossen", "zu", "ein"), 0.0),
}
_REMOTE = {
    **dict.fromkeys(("remote", "fern", "ferngesteuert", "fernsteuerbar"), 1.0),
    **dict.fromkeys(("manual", "manuell", "Hand", "vor Ort"), 0.0),
}
_HIGH_RATE = 0.5  # Five times the worst published rate of a kilometre of line.
_ODD_LOAD_KW = 5000


def switch_kinds(column: Column | None, count: int, remarks: Remarks) -> Floats:
    labels = {label: float(kind) for kind, own in _KINDS.items() for label in own}
    return read_labels(column, labels, remarks) if column else np.full(count, np.nan)


def open_flags(column: Column | None, count: int, remarks: Remarks) -> Floats:
    return read_flags(column, remarks, _OPEN) if column else np.full(count, np.nan)


def remote_flags(column: Column | None, count: int, remarks: Remarks) -> Floats:
    return read_flags(column, remarks, _REMOTE) if column else np.full(count, np.nan)


def line_lengths(column: Column | None, drawn_km: Floats, remarks: Remarks) -> Floats:
    """The field's length where it has one, since a cable is seldom as straight as its drawing."""
    if column is None:
        return drawn_km
    km = amounts(column, len(drawn_km), remarks, "km")
    both = (km > 0) & (drawn_km > 0)
    if both.any() and np.median(km[both]) > 20 and np.median(km[both] / drawn_km[both]) > 300:
        raise InputError(
            tr(
                "The lengths in {field} look like metres, not kilometres. End the field's name in "
                "“_m”, or leave the length field empty to measure the lines.",
                field=quoted(column.name),
            )
        )
    remarks.note(np.isnan(km) & (drawn_km > 0), tr("The length was measured on the map."))
    return np.where(np.isnan(km), drawn_km, km)


def read_loads(
    count: int,
    customers: Column | None,
    mean: Column | None,
    peak: Column | None,
    rating: Column | None,
    remarks: Remarks,
) -> Loads:
    """As in the source, unknown customers count as one, and the load stands in for a rating."""
    number = amounts(customers, count, remarks)
    if customers is None:
        remarks.warn(tr("There is no field of customers, so each station counts as one customer."))
    elif (unknown := np.isnan(number)).any():
        remarks.note(unknown, tr("The number of customers is unknown, and counts as 1."))
        remarks.warn(
            tr(
                "Stations that count as one customer, for want of a number: {count}.",
                count=int(unknown.sum()),
            )
        )
    mean_kw, peak_kw = (amounts(column, count, remarks, "kW") for column in (mean, peak))
    if mean is None:
        remarks.warn(tr("There is no field of loads, so power and energy are left empty."))
    elif (unknown := np.isnan(mean_kw)).any():
        remarks.note(unknown, tr("The load is unknown."))
        remarks.warn(
            tr(
                "Stations of unknown load: {count}. The totals of power and energy lack them.",
                count=int(unknown.sum()),
            )
        )
    if mean is not None and np.sum(mean_kw > _ODD_LOAD_KW) > np.sum(mean_kw >= 0) / 2:
        remarks.warn(
            tr(
                "Most loads in {field} are above {limit} kW, which is much for a secondary "
                "substation. If they are watts or yearly kWh, convert them.",
                field=quoted(mean.name),
                limit=_ODD_LOAD_KW,
            )
        )
    peak_kw = np.where(np.isnan(peak_kw), mean_kw, peak_kw)
    rating_kva = amounts(rating, count, remarks, "kVA")
    if rating is not None:
        remarks.note(np.isnan(rating_kva), tr("The rating is unknown, so the load stands in."))
    rating_kva = np.where(np.isnan(rating_kva), peak_kw, rating_kva)
    return Loads(np.nan_to_num(number, nan=1), mean_kw, peak_kw, rating_kva)


def line_failures(
    km: Floats, rate: Column | None, repair: Column | None, defaults: Floats, remarks: Remarks
) -> Failures:
    """`defaults` are the rate and the repair time for lines without their own, or NaN."""
    per_km = amounts(rate, len(km), remarks, default=float(defaults[0]))
    repair_h = amounts(repair, len(km), remarks, "h", float(defaults[1]))
    per_year = np.where(km == 0, 0, per_km * km)
    remarks.note(np.isnan(per_year), tr("The failure rate is unknown."))
    remarks.note(np.isnan(repair_h) & (per_year != 0), tr("The repair time is unknown."))
    if (per_km > 0).any() and np.median(per_km[per_km > 0]) > _HIGH_RATE:
        remarks.warn(
            tr("The lines' failure rates are very high. They must be per km, not per 100 km.")
        )
    return Failures(per_year, repair_h)


def station_failures(
    count: int, rate: Column | None, repair: Column | None, remarks: Remarks
) -> Failures:
    """Stations fail only where a rate is given."""
    if rate is None:
        return Failures(np.zeros(count), np.zeros(count))
    numbers = read_numbers(rate, remarks, limits=(0, math.inf))
    if numbers.missing.any():
        remarks.note(
            numbers.missing,
            tr("{field}: no value, so these faults are not counted.", field=rate.name),
        )
        remarks.warn(
            tr(
                "Stations without a value in {field}: {count}. These faults of theirs are not "
                "counted.",
                field=quoted(rate.name),
                count=int(numbers.missing.sum()),
            )
        )
    return Failures(
        np.where(numbers.missing, 0, numbers.values), amounts(repair, count, remarks, "h")
    )
