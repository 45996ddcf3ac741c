"""What each station supplies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.fields import InputField
from ..tables.table import Table
from . import fields

_ODD_LOAD_KW = 5000


@dataclass(frozen=True)
class Loads:
    """By station. Customers are always known; the others are NaN where they are not."""

    customers: Floats
    mean_kw: Floats
    peak_kw: Floats
    rating_kva: Floats


def read_loads(stations: Table, remarks: Remarks) -> Loads:
    """As in the source, the mean load stands in for a peak, and the peak for a rating."""
    customers = read_customers(stations, remarks)
    mean_kw = read_mean_load(stations, remarks)
    peak_kw = read_peak_load(stations, mean_kw, remarks)
    rating = stations.find(fields.RATING_FIELD, remarks)
    rating_kva = amounts(rating, len(stations), remarks, "kVA")
    if rating is not None:
        remarks.note(np.isnan(rating_kva), tr("The rating is unknown, so the load stands in."))
    return Loads(
        customers=customers,
        mean_kw=mean_kw,
        peak_kw=peak_kw,
        rating_kva=np.where(np.isnan(rating_kva), peak_kw, rating_kva),
    )


def read_customers(stations: Table, remarks: Remarks) -> Floats:
    """As in the source, a station without a number counts as one customer."""
    column = stations.find(fields.CUSTOMERS_FIELD, remarks)
    customers = amounts(column, len(stations), remarks)
    if column is None:
        remarks.warn(tr("There is no field of customers, so each station counts as one customer."))
    elif (unknown := np.isnan(customers)).any():
        remarks.note(unknown, tr("The number of customers is unknown, and counts as 1."))
        remarks.warn(
            plural(
                int(unknown.sum()),
                "One station counts as one customer, for want of a number.",
                "{Spelled} stations each count as one customer, for want of a number.",
            )
        )
    return np.nan_to_num(customers, nan=1)


def read_mean_load(stations: Table, remarks: Remarks) -> Floats:
    """In kW."""
    column = stations.find(fields.LOAD_FIELD, remarks)
    mean_kw = amounts(column, len(stations), remarks, "kW")
    if column is None:
        remarks.warn(tr("There is no field of loads, so power and energy are left empty."))
        return mean_kw
    unknown = np.isnan(mean_kw)
    if unknown.any():
        remarks.note(unknown, tr("The load is unknown."))
        remarks.warn(
            plural(
                int(unknown.sum()),
                "The load of one station is unknown, so the totals of power and energy lack it.",
                "The load of {spelled} stations is unknown, so the totals of power and energy "
                "lack it.",
            )
        )
    if np.sum(mean_kw > _ODD_LOAD_KW) > np.sum(~unknown) / 2:
        remarks.warn(
            tr(
                "Most loads in {field} are above {limit} kW, which is much for a secondary "
                "substation. If they are watts or yearly kWh, convert them.",
                field=quoted(column.name),
                limit=_ODD_LOAD_KW,
            )
        )
    elif np.sum(mean_kw > 0) > 1 and np.nanmax(mean_kw) < 1:
        remarks.warn(
            tr(
                "All loads in {field} are below 1 kW. If they are megawatts, put “(MW)” in its "
                "heading.",
                field=quoted(column.name),
            )
        )
    return mean_kw


def read_peak_load(stations: Table, mean_kw: Floats, remarks: Remarks) -> Floats:
    """In kW. The mean load stands in where it is unknown."""
    peak_kw = amounts(stations.find(fields.PEAK_FIELD, remarks), len(stations), remarks, "kW")
    return np.where(np.isnan(peak_kw), mean_kw, peak_kw)


def require_loads(stations: Table, loads: Loads) -> None:
    if np.isnan(loads.mean_kw).all():
        raise InputError(
            tr(
                "Layer {layer} has no loads, so no saving can be worked out. Choose the load "
                "field.",
                layer=quoted(stations.name),
            )
        )


def read_own_or_general(
    stations: Table, wanted: InputField, unit: str, general: float | None, remarks: Remarks
) -> Floats:
    """Each station's own amount, else the general one, else NaN."""
    own = amounts(stations.find(wanted, remarks), len(stations), remarks, unit)
    return own if general is None else np.where(np.isnan(own), general, own)
