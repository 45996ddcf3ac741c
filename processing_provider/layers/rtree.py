"""Fills an empty R-tree of SQLite with all its points at once.

Inserting them one by one takes ten times as long. GDAL 3.8 and SpatiaLite also write the tree's
three plain tables directly; their layout is part of SQLite's file format, described in `rtree.c`.
The nodes are packed by sort-tile-recursive (Leutenegger, Lopez and Edgington, 1997).
"""

from __future__ import annotations

import math
import struct
from sqlite3 import Connection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...core.arrays import Floats, Ints
from ...core.progress import Progress
from .sql import insert, sql_name

LARGEST_COORDINATE = 1e38  # The tree holds single precision.
_ROOT, _HEADER_BYTES = 1, 4
_AT_ONCE = 50_000
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", (2, 2))])  # For x and for y, low and high.


def fill_rtree(database: Connection, name: str, ids: Ints, xy: Floats, progress: Progress) -> None:
    nodes = sql_name(f"{name}_node")
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    database.execute(f"DELETE FROM {nodes}")  # nosec B608
    room = (size - _HEADER_BYTES) // _CELL.itemsize
    cells, depth, free = np.empty(len(ids), _CELL), 0, _ROOT + 1
    cells["id"], cells["box"] = ids, _boxes_around(xy)
    while True:
        order, starts = _packing_order(cells["box"], room), np.arange(0, len(cells), room)
        is_root = len(starts) == 1
        numbers = np.arange(len(starts)) + (_ROOT if is_root else free)
        # Only the root says how deep the tree is.
        blobs = _nodes(cells[order], room, size, depth if is_root else 0)
        insert(database, f"{name}_node", {"nodeno": numbers.tolist(), "data": blobs})
        holder = np.empty(len(cells), dtype=np.int64)
        holder[order] = numbers[np.arange(len(cells)) // room]
        table, *names = (
            ("parent", "nodeno", "parentnode") if depth else ("rowid", "rowid", "nodeno")
        )
        for start in range(0, len(cells), _AT_ONCE):
            progress(1 if depth else start / len(cells))
            links = (end[start : start + _AT_ONCE].tolist() for end in (cells["id"], holder))
            insert(database, f"{name}_{table}", dict(zip(names, links)))
        if is_root:
            return
        boxes, cells = cells["box"][order], np.empty(len(starts), _CELL)
        cells["id"] = numbers
        cells["box"][..., 0] = np.minimum.reduceat(boxes[..., 0], starts)
        cells["box"][..., 1] = np.maximum.reduceat(boxes[..., 1], starts)
        depth, free = depth + 1, free + len(starts)


def _boxes_around(xy: Floats) -> NDArray[np.float32]:
    """Rounded outwards, so that no search misses its point."""
    near = xy.astype(np.float32)
    low = np.where(near > xy, np.nextafter(near, np.float32(-np.inf)), near)
    high = np.where(near < xy, np.nextafter(near, np.float32(np.inf)), near)
    return np.stack([low, high], axis=2)


def _packing_order(boxes: NDArray[np.float32], room: int) -> Ints:
    """Strips from west to east, each from south to north, so that nodes come out about square."""
    x, y = boxes.astype(float).sum(axis=2).T
    strip = np.empty(len(x), dtype=np.int64)
    strip[np.argsort(x)] = np.arange(len(x)) // (room * math.ceil(math.sqrt(len(x) / room)))
    return np.lexsort((y, strip))


def _nodes(cells: NDArray[Any], room: int, size: int, depth: int) -> list[bytes]:
    parts = (cells[start : start + room] for start in range(0, len(cells), room))
    return [
        (struct.pack(">HH", depth, len(part)) + part.tobytes()).ljust(size, b"\0") for part in parts
    ]
