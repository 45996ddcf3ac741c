"""From a field and the stations' places to what the statistics need: values and weights."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Bools, Floats, Ints, finite_rows, flagged
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.numbers import read_numbers
from .neighbours import Neighbours, nearest, place_numbers, scrambled
from .weights import SpatialWeights

FEWEST_FEATURES = 4  # The variance of Moran's I divides by n − 3.

# Finds the neighbours among some of the table's rows, which come sorted by place.
Search = Callable[[Ints, Progress], Neighbours]


def nearest_search(metres: Floats, k: int) -> Search:
    def search(rows: Ints, progress: Progress) -> Neighbours:
        return nearest(metres[rows], k, progress)

    return search


@dataclass(frozen=True)
class Pattern:
    """The stations that can be tested in one field: those with a value, a place and a neighbour.

    They are ordered by place, not as in the table, so that sorting a table changes no result.

    Attributes:
        name: That of the field.
        rows: Their positions in the table.
        row_count: Of the whole table.
        z: Their values, brought to mean 0 and variance 1.
        weights: Who among them is whose neighbour.
    """

    name: str
    rows: Ints
    row_count: int
    z: Floats
    weights: SpatialWeights

    def by_row(self, values: NDArray[Any]) -> NDArray[Any]:
        """These stations' numbers or labels in the table's order; NaN or "" for the other rows."""
        unknown = "" if values.dtype.kind == "U" else np.nan
        whole = np.full(self.row_count, unknown, dtype=values.dtype)
        whole[self.rows] = values
        return whole


class Patterns:
    """Prepares one field after another, searching again only when other stations lack a value."""

    def __init__(self, metres: Floats, search: Search) -> None:
        self._metres = metres
        self._search = search
        self._searched_rows: Ints = np.empty(0, dtype=np.int64)
        self._found: tuple[Neighbours, SpatialWeights] | None = None

    def of(self, column: Column, remarks: Remarks, progress: Progress) -> Pattern:
        numbers = read_numbers(column, remarks)
        placed = finite_rows(self._metres)
        _remark_missing(column.name, numbers.missing & placed, remarks)
        rows = np.flatnonzero(placed & ~np.isnan(numbers.values))
        _require_variation(column.name, numbers.values[rows])
        rows = rows[np.lexsort(self._metres[rows].T)]
        progress(0.1)
        neighbours, weights = self._neighbours_among(rows, progress.part(0.1, 0.7))

        progress(0.8)
        place = place_numbers(self._metres[rows])
        if not neighbours.by_outline:
            rows = rows[_order_within_places(place, numbers.values[rows])]
        progress(0.9)
        isolated = np.diff(neighbours.links.indptr) == 0
        _remark_places(rows, place, neighbours, len(column), remarks)
        _remark_isolated(rows, isolated, len(column), remarks)
        rows = rows[~isolated]
        values = numbers.values[rows]
        _require_variation(column.name, values)
        return Pattern(
            name=column.name,
            rows=rows,
            row_count=len(column),
            z=_standardised(values),
            weights=weights,
        )

    def _neighbours_among(
        self, rows: Ints, progress: Progress
    ) -> tuple[Neighbours, SpatialWeights]:
        """The weights leave out the stations that have no neighbour."""
        if self._found is None or not np.array_equal(self._searched_rows, rows):
            neighbours = self._search(rows, progress)
            linked = np.flatnonzero(np.diff(neighbours.links.indptr))
            self._found = neighbours, SpatialWeights(neighbours.links[linked][:, linked])
            self._searched_rows = rows
        return self._found


def _order_within_places(place: Ints, values: Floats) -> Ints:
    """At one place only the values can tell stations apart, and their order must favour none.

    So the values' ranks are scrambled, and differently at each place.
    """
    _, rank = np.unique(values, return_inverse=True)
    salt = scrambled(place) // 2**12
    return np.lexsort((scrambled(salt ^ rank), place))


def _standardised(values: Floats) -> Floats:
    values = values - values.min()
    values /= values.max()  # First to 0…1, so that no unit overflows the fourth powers.
    return (values - values.mean()) / values.std()


def _require_variation(name: str, values: Floats) -> None:
    if len(values) < FEWEST_FEATURES:
        raise InputError(
            plural(
                len(values),
                "Field {field} has a number for only one usable feature; at least {fewest} are "
                "needed. Choose a field of numbers.",
                "Field {field} has a number for only {spelled} usable features; at least {fewest} "
                "are needed. Choose a field of numbers.",
                field=quoted(name),
                fewest=FEWEST_FEATURES,
            )
        )
    if np.ptp(values) <= 1e-13 * np.abs(values).max():
        raise InputError(
            tr(
                "Field {field} is constant: every feature has {value}, so there is no pattern to "
                "test. Leave this field out.",
                field=quoted(name),
                value=float(values[0]),
            )
        )


def _remark_missing(name: str, missing: Bools, remarks: Remarks) -> None:
    if missing.any():
        remarks.note(missing, tr("{field}: no value, so left out.", field=name))
        remarks.warn(
            plural(
                int(missing.sum()),
                "One feature has no value in {field}, and was left out before neighbours were "
                "found.",
                "{Spelled} features have no value in {field}, and were left out before neighbours "
                "were found.",
                field=quoted(name),
            )
        )


def _remark_places(
    rows: Ints, place: Ints, found: Neighbours, row_count: int, remarks: Remarks
) -> None:
    shared = np.bincount(place)[place] > 1
    if shared.any() and not found.by_outline:
        remarks.note(flagged(rows[shared], row_count), tr("Another feature is at the same place."))
        remarks.warn(
            plural(
                int(shared.sum()),
                "One feature is at the same place as another. Check for duplicates, which look "
                "like a cluster.",
                "{Spelled} features are at the same place as another. Check for duplicates, which "
                "look like a cluster.",
            )
        )
    if found.tied.any():
        remarks.warn(
            tr(
                "Some features have equally distant neighbours, of which only some could be taken. "
                "The tie was broken by a fixed rule; a distance band would take them all."
            )
        )


def _remark_isolated(rows: Ints, isolated: Bools, row_count: int, remarks: Remarks) -> None:
    if isolated.all():
        raise InputError(
            tr("No feature has a neighbour. Choose nearest neighbours, or a longer distance.")
        )
    if isolated.any():
        remarks.note(
            flagged(rows[isolated], row_count), tr("Isolated: no neighbour, so not tested.")
        )
        remarks.warn(
            plural(
                int(isolated.sum()),
                "One feature is isolated, without any neighbour, and was left out.",
                "{Spelled} features are isolated, without any neighbour, and were left out.",
            )
        )
