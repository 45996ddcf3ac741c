"""The sample's layers before they are written: geometries in the valley's metres, and columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..arrays import Floats

# A column's first value decides the type of its field: str, int or float.
LayerColumns = dict[str, list[Any]]


@dataclass(frozen=True)
class Points:
    """`xy` has a row for each point."""

    xy: Floats
    columns: LayerColumns


@dataclass(frozen=True)
class Polylines:
    """`xy` has each line's vertices."""

    xy: list[Floats]
    columns: LayerColumns


@dataclass(frozen=True)
class Polygons(Polylines):
    """Each is one closed ring."""


def columns_of(rows: Sequence[Mapping[str, Any]]) -> LayerColumns:
    """From one or more rows that all have the same fields."""
    return {name: [row[name] for row in rows] for name in rows[0]}
