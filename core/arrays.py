"""Array types, and the index arithmetic that replaces Python loops over features."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import fields, replace
from functools import reduce
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Labels = NDArray[np.str_]
Columns = TypeVar("Columns", bound=Any)


def pair_keys(group: Ints, member: Ints, count: int) -> Ints:
    """One number for each pair, in their order, where members are numbered below `count`.

    In 64 bits whatever is given: on Windows before numpy 2, `arange` and `full` make integers of
    32 bits, whose products wrap round without a warning.
    """
    return group.astype(np.int64, copy=False) * count + member


def expand(first: Ints, stop: Ints) -> tuple[Ints, Ints]:
    """Unroll the ranges `first[i]:stop[i]`: each element's range number `i`, and its value."""
    counts = np.maximum(stop - first, 0)
    source = np.repeat(np.arange(len(counts)), counts)
    return source, np.arange(len(source)) + (first - np.cumsum(counts) + counts)[source]


def members_of(group: Ints, wanted: Ints) -> tuple[Ints, Ints]:
    """For each wanted group in turn, its position in `wanted` and each of its members."""
    order = np.argsort(group, kind="stable")
    first, stop = (np.searchsorted(group[order], wanted, side) for side in ("left", "right"))
    source, position = expand(first, stop)
    return source, order[position]


def taken(table: Columns, rows: Bools | Ints) -> Columns:
    """Some rows of a dataclass whose fields are arrays of one length."""
    return replace(table, **{f.name: getattr(table, f.name)[rows] for f in fields(table)})


def stacked(table: Columns, *others: Columns) -> Columns:
    """The rows of several such dataclasses, one after the other."""
    names = [field.name for field in fields(table)]
    columns = {name: [getattr(own, name) for own in (table, *others)] for name in names}
    return replace(table, **{name: np.concatenate(parts) for name, parts in columns.items()})


def numbered(keys: Iterable[bytes]) -> Ints:
    """Equal keys get the same number, from 0 in the order in which they first come."""
    numbers: dict[bytes, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)


def run_starts(keys: Ints) -> Ints:
    """Where each run of equal keys begins."""
    return np.flatnonzero(np.r_[len(keys) > 0, keys[1:] != keys[:-1]])


def split_into_runs(values: Ints, keys: Ints) -> list[Ints]:
    """The values of each run of equal keys."""
    return np.split(values, run_starts(keys))[1:]  # The part before the first run is empty.


def group_max(group: Ints, values: Floats, count: int) -> Floats:
    """The largest value of each group, NaN where it has none. `group` must be sorted."""
    result = np.full(count, np.nan)
    starts = run_starts(group)
    if len(starts):
        result[group[starts]] = np.fmax.reduceat(values, starts)
    return result


def group_sum(group: Ints, values: Floats | Bools, count: int) -> Floats:
    return np.bincount(group, values, count).astype(float, copy=False)


def flagged(members: Ints, count: int) -> Bools:
    """A mask of length `count` that is true at `members`."""
    mask = np.zeros(count, dtype=bool)
    mask[members] = True
    return mask


def rows_in(mask: Bools) -> list[int]:
    return np.flatnonzero(mask).tolist()


def finite_rows(xy: Floats) -> Bools:
    """Which points have a place."""
    return reduce(np.logical_and, np.isfinite(xy).T)


def norms(vectors: Floats) -> Floats:
    """The lengths along the last axis. numpy's reductions are slow along so short a one."""
    return np.sqrt(np.einsum("...i,...i->...", vectors, vectors))
