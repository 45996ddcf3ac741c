"""From a field and the stations' places to what the statistics need: values and weights."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Bools, Floats, Ints, finite_rows, flagged
from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.numbers import read_numbers
from .neighbours import Neighbours, place_numbers, scrambled
from .sparse_weights import as_libpysal

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix

FEWEST_FEATURES = 4  # The variance of Moran's I divides by n − 3.

# Finds the neighbours among some of the layer's features, given by position.
Search = Callable[[Ints, Progress], Neighbours]


class Weights:
    """Neighbours, each station with at least one, and libpysal's weights of them."""

    def __init__(self, links: csr_matrix) -> None:
        self.links = links
        self.counts: Ints = np.diff(links.indptr).astype(np.int64)

    @cached_property
    def row_standardised(self) -> Any:
        matrix = self.links.copy()
        matrix.data = np.repeat(1 / self.counts, self.counts)
        return as_libpysal(matrix, "R")

    @cached_property
    def binary_with_self(self) -> Any:
        from scipy.sparse import identity

        return as_libpysal((self.links + identity(len(self.counts))).tocsr(), "B")


@dataclass(frozen=True)
class Pattern:
    """One field's usable features: `rows` are their positions in the layer.

    They are ordered by place, not as in the layer, so that sorting a layer changes no result.
    `z` has mean 0 and variance 1.
    """

    name: str
    rows: Ints
    z: Floats
    weights: Weights

    def spread(self, values: Any, count: int) -> Any:
        """The values at their features' positions, empty for the other features."""
        values = np.asarray(values)
        spread = np.full(count, "" if values.dtype.kind == "U" else np.nan, dtype=values.dtype)
        spread[self.rows] = values
        return spread


class Patterns:
    """Prepares one field after another, searching again only when other features lack a value."""

    def __init__(self, xy: Floats, search: Search) -> None:
        self._xy, self._search = xy, search
        self._last: tuple[Ints, Neighbours, Weights] | None = None

    def of(self, column: Column, remarks: Remarks, progress: Progress) -> Pattern:
        numbers = read_numbers(column, remarks)
        placed = finite_rows(self._xy)
        if (empty := numbers.missing & placed).any():
            remarks.note(empty, tr("{field}: no value, so left out.", field=column.name))
            remarks.warn(
                tr(
                    "Features without a value in {field}: {count}. They were left out before "
                    "neighbours were found.",
                    field=quoted(column.name),
                    count=int(empty.sum()),
                )
            )
        rows = np.flatnonzero(placed & ~np.isnan(numbers.values))
        _require_variation(column.name, numbers.values[rows])
        rows = rows[np.lexsort(self._xy[rows].T)]
        progress(0.1)
        if self._last is None or not np.array_equal(self._last[0], rows):
            found = self._search(rows, progress.part(0.1, 0.7))
            linked = np.flatnonzero(np.diff(found.links.indptr))
            self._last = rows, found, Weights(found.links[linked][:, linked])
        _, neighbours, weights = self._last

        progress(0.8)
        # At one place only the values can tell features apart; their rank must favour none.
        place = place_numbers(self._xy[rows])
        rank = np.unique(numbers.values[rows], return_inverse=True)[1]
        if not neighbours.by_outline:
            rows = rows[np.lexsort((scrambled(scrambled(place) // 2**12 ^ rank), place))]
        progress(0.9)
        isolated = np.diff(neighbours.links.indptr) == 0
        _remark_places(rows, place, neighbours, len(column), remarks)
        _remark_isolated(flagged(rows[isolated], len(column)), bool(isolated.all()), remarks)
        values = numbers.values[rows[~isolated]]
        _require_variation(column.name, values)
        values = values - values.min()
        values /= values.max()  # First to 0…1, so that no unit overflows the fourth powers.
        return Pattern(
            column.name, rows[~isolated], (values - values.mean()) / values.std(), weights
        )


def _require_variation(name: str, values: Floats) -> None:
    if len(values) < FEWEST_FEATURES:
        raise InputError(
            tr(
                "Field {field} has a number for only {count} usable features; at least {fewest} "
                "are needed. Choose a field of numbers.",
                field=quoted(name),
                count=len(values),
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


def _remark_places(
    rows: Ints, place: Ints, found: Neighbours, count: int, remarks: Remarks
) -> None:
    shared = np.bincount(place)[place] > 1
    if shared.any() and not found.by_outline:
        remarks.note(flagged(rows[shared], count), tr("Another feature is at the same place."))
        remarks.warn(
            tr(
                "Features at the same place as another: {count}. Check for duplicates, which look "
                "like a cluster.",
                count=int(shared.sum()),
            )
        )
    if found.tied.any():
        remarks.warn(
            tr(
                "Some features have equally distant neighbours, of which only some could be taken. "
                "The tie was broken by a fixed rule; a distance band would take them all."
            )
        )


def _remark_isolated(isolated: Bools, all_of_them: bool, remarks: Remarks) -> None:
    if all_of_them:
        raise InputError(
            tr("No feature has a neighbour. Choose nearest neighbours, or a longer distance.")
        )
    if isolated.any():
        remarks.note(isolated, tr("Isolated: no neighbour, so not tested."))
        remarks.warn(
            tr(
                "Features that are isolated, without any neighbour: {count}. They were left out.",
                count=int(isolated.sum()),
            )
        )
