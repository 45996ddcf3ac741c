"""A quick way into a new GeoPackage for the usual large result: plain points, plain fields.

QGIS's writer takes as long over such a layer as all the rest of `exposure`. So it only creates the
empty table, and SQLite takes the rows in one transaction. Anything unusual raises `UnusualError`
and leaves the table empty, to be written by QGIS after all.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFields
from qgis.PyQt.QtCore import QDate, Qt, QVariant

from ...core.arrays import Floats, finite_rows, rows_in
from ...core.progress import Progress
from .geometry import POINT_WKB
from .rtree import LARGEST_COORDINATE, fill_rtree
from .sql import insert, sql_name
from .table import without_null

# For each type of column, the values that go in as they are.
_PLAIN: dict[str, set[type]] = {
    "BOOLEAN": {bool},
    "DATE": {QDate},
    "INTEGER": {int},
    "MEDIUMINT": {int},
    "REAL": {float, int},
    "TEXT": {str},
}
_NULLS = {type(None), QVariant}
_KEY = "fid"
_LITTLE_ENDIAN = 1


class UnusualError(Exception):
    pass


def fill(
    path: Path,
    fields: QgsFields,
    xy: Floats,
    batches: Iterable[Sequence[Sequence[Any]]],
    progress: Progress,
) -> None:
    """Each batch holds the next rows' values, field by field. A point of NaN is no geometry."""
    if (np.abs(xy) > LARGEST_COORDINATE).any():
        raise UnusualError("coordinates")
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.execute("BEGIN")
            _EmptyTable(database, fields).fill(xy, batches, progress)
            database.execute("COMMIT")
    except (sqlite3.Error, UnicodeError) as error:
        raise UnusualError(str(error)) from None


class _EmptyTable:
    def __init__(self, database: sqlite3.Connection, fields: QgsFields) -> None:
        self._database, self._names = database, fields.names()
        found = database.execute(
            "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
        ).fetchall()
        if len(found) != 1:
            raise UnusualError("tables")
        self._table, self._geometry, self._srs = found[0]
        if database.execute(f"SELECT 1 FROM {sql_name(self._table)}").fetchone():  # nosec B608
            raise UnusualError("rows")
        columns = database.execute("SELECT name, type FROM pragma_table_info(?)", [self._table])
        types = {name: kind.partition("(")[0] for name, kind in columns}
        if sorted(types) != sorted([self._geometry, *{_KEY, *self._names}]):
            raise UnusualError("fields")
        self._plain = [_PLAIN.get(types[name], set()) for name in self._names]

    def fill(
        self, xy: Floats, batches: Iterable[Sequence[Sequence[Any]]], progress: Progress
    ) -> None:
        database, table = self._database, self._table
        # They keep the index and the count in step row by row, with functions that only GDAL has.
        triggers = database.execute(
            "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?", [table]
        ).fetchall()
        for name, _ in triggers:
            database.execute(f"DROP TRIGGER {sql_name(name)}")
        ids = np.array(self._insert(xy, batches, progress.part(0, 0.85)), dtype=np.int64)
        if (placed := finite_rows(xy)).any():
            index = f"rtree_{table}_{self._geometry}"
            fill_rtree(database, index, ids[placed], xy[placed], progress.part(0.85, 1))
            database.execute(
                "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
                "WHERE table_name = ?",
                [*xy[placed].min(axis=0).tolist(), *xy[placed].max(axis=0).tolist(), table],
            )
        database.execute(
            "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(xy), table]
        )
        for _, definition in triggers:
            database.execute(definition)

    def _insert(
        self, xy: Floats, batches: Iterable[Sequence[Sequence[Any]]], progress: Progress
    ) -> list[int]:
        """Returns the rows' keys."""
        ids: list[int] = []
        for batch in batches:
            progress(len(ids) / len(xy))
            start, stop = len(ids), len(ids) + len(batch[0])
            columns = {
                _KEY: range(start + 1, stop + 1),
                self._geometry: self._blobs(xy[start:stop]),
            }
            columns.update(zip(self._names, map(_storable, batch, self._plain)))
            insert(self._database, self._table, columns)
            ids += columns[_KEY]
        return ids

    def _blobs(self, xy: Floats) -> Sequence[Any]:
        """GeoPackage's geometries: a header without an envelope, then WKB."""
        head = struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN, self._srs) + POINT_WKB
        points = np.empty(len(xy), [("head", f"V{len(head)}"), ("xy", "<f8", 2)])
        points["head"], points["xy"] = np.void(head), xy
        blobs = points.view(f"V{points.itemsize}").tolist()
        for row in rows_in(~finite_rows(xy)):
            blobs[row] = None
        return blobs


def _storable(values: Sequence[Any], plain: set[type]) -> Sequence[Any]:
    kinds = set(map(type, values))
    if odd := kinds - plain - _NULLS:
        raise UnusualError(odd.pop().__name__)
    if QVariant in kinds:
        values = list(map(without_null, values))
    if QDate in kinds:
        return [(day and day.toString(Qt.DateFormat.ISODate)) or None for day in values]
    return values
