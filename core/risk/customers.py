"""Gives connections their station, and counts the residents and businesses behind each."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.labels import as_key, lookup_table, normalise, read_labels
from ..tables.numbers import read_numbers
from .model import SupplyModel

UNMATCHED = -1
_HOUSEHOLD, _BUSINESS = 0.0, 1.0
# More than a tower block uses: a business that is listed as a household, or a wrong unit.
_ODD_HOUSEHOLD_KWH = 1_000_000
_TINY_HOUSEHOLD_KWH = 50
_SAME_PLACE_M = 0.01
# `Haushaltskunde` and `Gewerbebetriebe` are the model's `Haushalt` and `Gewerbe`.
_ENDING = re.compile(
    r"(?<=.)(?:s?(?:kunden?|betriebe?|anschluss|strom|tarif|haushalte?)|customers?|e|s)$"
)


@dataclass(frozen=True)
class Assignment:
    """Each row's station, or `UNMATCHED` with a reason in `rows.notes`.

    `unreachable` marks the stations that no row could have been given to; `stations` says why.
    """

    station: Ints
    unreachable: Bools
    rows: Remarks
    stations: Remarks

    def total(self, amounts: Floats | Bools) -> Floats:
        """Sum an amount per station; NaN, not zero, for an unreachable one."""
        matched = self.station != UNMATCHED
        sums = np.bincount(self.station[matched], amounts[matched], len(self.unreachable))
        return np.where(self.unreachable, np.nan, sums)


@dataclass(frozen=True)
class Customers:
    """Those behind each station, with the remarks on the connections' `rows` and the `stations`.

    `businesses` is None where the connections do not say their kind.
    """

    residents: Floats
    businesses: Floats | None
    rows: Remarks
    stations: Remarks


def assign_by_key(station_keys: Column, row_keys: Column) -> Assignment:
    """Join by key. A key that several stations share joins none of them."""
    keys = [as_key(value) for value in station_keys.stored]
    uses = Counter(keys)
    position = {key: i for i, key in enumerate(keys) if key is not None and uses[key] == 1}
    wanted = [as_key(value) for value in row_keys.stored]
    station = np.array([position.get(key or "", UNMATCHED) for key in wanted], dtype=np.int64)

    stations = Remarks()
    keyless = np.array([key is None for key in keys], dtype=bool)
    repeated = np.array([uses[key] > 1 for key in keys], dtype=bool) & ~keyless
    stations.note(keyless, tr("The station has no key."))
    stations.note(repeated, tr("Another station has the same key."))
    if repeated.any():
        stations.warn(
            tr(
                "Field {field} has repeated station keys: {keys}. Nothing was joined to these "
                "stations; give each its own key.",
                field=quoted(station_keys.name),
                keys=station_keys.tally(repeated),
            )
        )

    def reason(row: int) -> str:
        if wanted[row] is None:
            return tr("The row has no station key.")
        if uses[wanted[row]]:
            return tr("Several stations have the key {key}.", key=quoted(row_keys.values[row]))
        return tr("No station has the key {key}.", key=quoted(row_keys.values[row]))

    rows = Remarks()
    rows.note(station == UNMATCHED, reason)
    named = (station == UNMATCHED) & np.array([key is not None for key in wanted], dtype=bool)
    if named.any():
        rows.warn(tr("Keys without one matching station: {keys}.", keys=row_keys.tally(named)))
    return Assignment(station=station, unreachable=keyless | repeated, rows=rows, stations=stations)


def assign_by_distance(station_xy: Floats, row_xy: Floats, limit_m: float) -> Assignment:
    """Give each point to the nearest station within the limit. Coordinates are in metres."""
    from scipy.spatial import KDTree  # Slow to import, and QGIS should start without it.

    placed = finite_rows(station_xy)
    located = finite_rows(row_xy)
    station = np.full(len(row_xy), UNMATCHED, dtype=np.int64)
    distance = np.full(len(row_xy), np.inf)
    stations = Remarks()
    stations.note(~placed, tr("The station has no location."))
    if placed.any() and located.any():
        tree = KDTree(station_xy[placed])
        distance[located], nearest = tree.query(row_xy[located])
        in_tree = np.flatnonzero(placed)
        station[located] = in_tree[nearest]
        pairs = tree.query_pairs(_SAME_PLACE_M, output_type="ndarray")
        twins = flagged(in_tree[pairs.ravel()], len(placed))
        stations.note(twins, tr("Another station is at the same place; one of them gets all."))
    station[distance > limit_m] = UNMATCHED
    rows = Remarks()
    rows.note(~located, tr("The row has no location."))
    rows.note(
        located & (station == UNMATCHED),
        lambda row: tr(
            "The nearest station is {distance} m away, beyond the limit of {limit} m.",
            distance=float(np.ceil(distance[row])),
            limit=float(limit_m),
        ),
    )
    return Assignment(station=station, unreachable=~placed, rows=rows, stations=stations)


def residents_of(consumption_kwh: Floats, kwh_per_resident: float) -> Floats:
    """Rounded half up, and at least one where anything is consumed."""
    rounded = np.floor(consumption_kwh / kwh_per_resident + 0.5)
    return np.where(consumption_kwh > 0, np.maximum(rounded, 1), rounded)


def count_customers(
    assignment: Assignment,
    consumption: Column,
    kind: Column | None,
    model: SupplyModel,
    *,
    unconnected_is_zero: bool = False,
) -> Customers:
    """Residents from the households' yearly consumption, and the number of businesses."""
    rows = Remarks()
    kinds = _read_kinds(kind, len(consumption), model, rows)
    household = kinds == _HOUSEHOLD
    kwh = read_numbers(consumption, rows, unit="kWh", limits=(0, math.inf))
    unmetered = household & np.isnan(kwh.values)
    rows.note(unmetered, tr("No usable consumption: counted as one resident."))
    if (odd := household & (kwh.values > _ODD_HOUSEHOLD_KWH)).any():
        rows.note(odd, tr("The consumption is too high for a household, but was counted."))
        rows.warn(
            tr(
                "Some households use more than 1 GWh a year: {values}. Check their kind and unit.",
                values=consumption.tally(odd),
            )
        )
    _remark_small_households(consumption, kwh.values[household], rows)

    people = np.where(unmetered, 1, residents_of(kwh.values, model.kwh_per_resident))
    residents = assignment.total(np.where(household, people, 0))
    businesses = assignment.total(kinds == _BUSINESS)
    guessed = assignment.total(unmetered)
    unsorted = assignment.total(np.isnan(kinds))
    connections = assignment.total(np.ones(len(kinds)))

    stations = Remarks()
    all_guessed = (guessed > 0) & (guessed == assignment.total(household))
    stations.note(all_guessed, tr("None of the households has a usable consumption."))
    stations.note(
        (guessed > 0) & ~all_guessed,
        lambda station: plural(
            int(guessed[station]),
            "One household has no usable consumption, and counts as one resident.",
            "{Spelled} households have no usable consumption, and each counts as one resident.",
        ),
    )
    stations.note(
        unsorted > 0,
        lambda station: plural(
            int(unsorted[station]),
            "One connection is of unknown kind, and was not counted.",
            "{Spelled} connections are of unknown kind, and were not counted.",
        ),
    )
    unconnected = connections == 0
    stations.note(unconnected, tr("No house connection belongs to this station."))
    unknown = unsorted == connections  # Also where there are none.
    if unconnected_is_zero:
        unknown &= ~unconnected
    elif unconnected.any():
        stations.warn(
            plural(
                int(unconnected.sum()),
                "One station has no house connection, so its residents and businesses stay empty. "
                "If it really supplies nobody, set “Stations without connections” (UNCONNECTED) "
                "to zero.",
                "{Spelled} stations have no house connection, so their residents and businesses "
                "stay empty. If they really supply nobody, set “Stations without connections” "
                "(UNCONNECTED) to zero.",
            )
        )
    # A few connections of unknown kind leave a count a little low. But most connections are
    # households, so one is enough to doubt that nobody lives there; for businesses it takes half.
    unknown |= unsorted > connections / 2
    half_unsorted = (unsorted > 0) & (unsorted >= connections / 2)
    residents[unknown | all_guessed | ((unsorted > 0) & (residents == 0))] = np.nan
    businesses[unknown | (half_unsorted & (businesses == 0))] = np.nan
    return Customers(
        residents=residents,
        businesses=None if kind is None else businesses,
        rows=rows,
        stations=stations,
    )


def _remark_small_households(consumption: Column, kwh: Floats, remarks: Remarks) -> None:
    consuming = kwh[kwh > 0]
    if len(consuming) and np.median(consuming) < _TINY_HOUSEHOLD_KWH:
        remarks.warn(
            tr(
                "Most households in {field} use less than {limit} kWh a year. If the field is in "
                "MWh, put “(MWh)” in its heading.",
                field=quoted(consumption.name),
                limit=_TINY_HOUSEHOLD_KWH,
            )
        )


def _read_kinds(kind: Column | None, count: int, model: SupplyModel, rows: Remarks) -> Floats:
    if kind is None:
        rows.warn(
            tr(
                "The connections have no field for their kind ({names}), so all count as "
                "households and businesses are not counted.",
                names=listing(model.kind_fields),
            )
        )
        return np.full(count, _HOUSEHOLD)
    labels = dict.fromkeys(model.household_labels, _HOUSEHOLD)
    labels.update(dict.fromkeys(model.business_labels, _BUSINESS))
    blank = np.array([is_missing(value) for value in kind.values], dtype=bool)
    rows.note(blank, tr("The row does not say its kind."))
    if blank.any():
        rows.warn(
            plural(
                int(blank.sum()),
                "One connection has no value in {field}, and was not counted.",
                "{Spelled} connections have no value in {field}, and were not counted.",
                field=quoted(kind.name),
            )
        )
    known = lookup_table(labels)
    texts = {value for value in kind.values if isinstance(value, str)}
    stems = {
        text: _ENDING.sub("", normalise(text)) for text in texts if normalise(text) not in known
    }
    labels.update({text: known[stem] for text, stem in sorted(stems.items()) if stem in known})
    return read_labels(kind, labels, rows)
