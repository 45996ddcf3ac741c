"""Reads the JSON of pandapower 2 and 3 as plain data.

pandapower's own reader imports and calls whatever classes a file names, and cannot solve the files
of a later version. Here a class's name is only ever compared.
"""

from __future__ import annotations

import json
import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...i18n import quoted, tr
from ...progress import Progress
from .contents import FileContents, FileTable

_CLASS, _CONTENT = "_class", "_object"
_TAP_CONTROLLERS = ("ContinuousTapControl", "DiscreteTapControl")


def read_pandapower(text: str, name: str, progress: Progress) -> FileContents:
    """`name` is what messages call the file."""
    try:
        net = _net_in(json.loads(text))
        if net is None:
            raise foreign_file(name)
        frequency_hz = _frequency_hz(net)
        converged = _plain(net.get("converged")) in (True, "true")
        description = f"pandapower {_plain(net.get('version', ''))}".strip()
        stored = [key for key, value in net.items() if _class_of(value) == "DataFrame"]
        tables = {key: _table(key, net[key]) for key in progress.each(stored, len(stored))}
    except (ValueError, RecursionError) as error:
        raise damaged_file(name, error) from error
    if "bus" not in tables or "p_kw" in tables.get("load", FileTable("load")).columns:
        raise InputError(
            tr(
                "The file {file} has no table of buses, or is from a pandapower before version 2. "
                "Open it in a current pandapower, and save it with to_json.",
                file=quoted(name),
            )
        )
    if not converged:
        tables.pop("res_bus", None)
    return contents_of(tables, description, frequency_hz)


def contents_of(
    tables: Mapping[str, FileTable], description: str, frequency_hz: float = 50.0
) -> FileContents:
    """Gathers the coordinates, results and set points that pandapower's tables hold."""
    buses = tables["bus"]
    results = tables.get("res_bus", FileTable("res_bus"))
    return FileContents(
        description=description,
        tables=tables,
        frequency_hz=frequency_hz,
        bus_xy=_bus_places(buses, tables.get("bus_geodata")),
        courses=_line_courses(tables.get("line", FileTable("line")), tables.get("line_geodata")),
        result_pu=np.r_[results.numbers("vm_pu", math.nan), np.nan][results.rows_of(buses.ids)],
        set_points=dict(_set_points(tables.get("controller", FileTable("controller")))),
    )


def damaged_file(name: str, reason: object) -> InputError:
    return InputError(
        tr(
            "The file {file} is damaged or incomplete ({reason}). Copy or export it again.",
            file=quoted(name),
            reason=reason,
        )
    )


def foreign_file(name: str) -> InputError:
    return InputError(
        tr(
            "The file {file} is neither pandapower's JSON nor CGMES. From pandapower, save the "
            "grid with to_json, unencrypted; from another program, export it as CGMES.",
            file=quoted(name),
        )
    )


def _class_of(value: Any) -> Any:
    return value.get(_CLASS) if isinstance(value, dict) else None


def _net_in(document: Any) -> Mapping[str, Any] | None:
    """Early files of version 2 have no wrapping, or hold the net as a text of more JSON."""
    if _class_of(document) == "pandapowerNet":
        document = _plain(document)
        return document if isinstance(document, dict) else None
    return document if isinstance(document, dict) and _class_of(document.get("bus")) else None


def _plain(value: Any) -> Any:
    """What a wrapped object, such as a numpy number or a controller, holds."""
    if not _class_of(value):
        return value
    content = value.get(_CONTENT)
    if not isinstance(content, str):
        return content
    if content.lstrip().startswith(("{", "[")):
        return json.loads(content)
    try:
        return float(content)
    except ValueError:
        return content.lower()


def _table(name: str, stored: Mapping[str, Any]) -> FileTable:
    if stored.get("is_multiindex") or stored.get("is_multicolumn"):
        return FileTable(name)  # Such as a tap changer's characteristic, never a kind of element.
    frame = _plain(stored)
    try:
        if stored.get("orient", "split") == "columns":
            keys = list(next(iter(frame.values()), {}))
            ids = [int(key) if key.isdecimal() else key for key in keys]
            columns = {column: [cells[key] for key in keys] for column, cells in frame.items()}
        else:
            ids, rows, names = frame["index"], frame["data"], frame["columns"]
            if len(rows) != len(ids) or any(len(row) != len(names) for row in rows):
                raise ValueError(name)
            columns = {str(column): [row[n] for row in rows] for n, column in enumerate(names)}
        if name in ("bus", "line", "trafo", "trafo3w", "switch") and len(set(ids)) < len(ids):
            raise ValueError(name)
    except (AttributeError, KeyError, TypeError, ValueError):
        raise ValueError(tr("table {table}", table=quoted(name))) from None
    return FileTable(name, [_id(own) for own in ids], columns)


def _id(stored: Any) -> Any:
    return str(stored) if isinstance(stored, (list, dict)) else stored


def _frequency_hz(net: Mapping[str, Any]) -> float:
    frequency_hz = _plain(net.get("f_hz", 50.0))
    if not isinstance(frequency_hz, (int, float)) or not 0 < frequency_hz < math.inf:
        raise ValueError(f"f_hz = {quoted(frequency_hz)}")
    return float(frequency_hz)


def _bus_places(buses: FileTable, geodata: FileTable | None) -> Floats:
    """A busbar that is drawn as a line lies at its middle."""
    xy = np.full((len(buses), 2), np.nan)
    if geodata is not None:
        known = np.column_stack([geodata.numbers(axis, math.nan) for axis in "xy"])
        xy = np.vstack([known, (np.nan, np.nan)])[geodata.rows_of(buses.ids)]
    for row, shape in enumerate(buses.columns.get("geo", ())):
        if len(vertices := _vertices(shape)):
            xy[row] = vertices.mean(axis=0)
    return xy


def _line_courses(lines: FileTable, geodata: FileTable | None) -> list[Floats]:
    shapes = list(lines.columns.get("geo", [None] * len(lines)))
    if geodata is not None and "coords" in geodata.columns:
        for row, coords in zip(lines.rows_of(geodata.ids), geodata.columns["coords"]):
            if row >= 0 and shapes[row] is None:
                shapes[row] = coords
    return [_vertices(shape) for shape in shapes]


def _vertices(shape: Any) -> Floats:
    """Of GeoJSON or a list of points. What cannot be read has none, like what is not there."""
    try:
        shape = _plain(json.loads(shape) if isinstance(shape, str) else shape)
        xy = np.array(shape["coordinates"] if isinstance(shape, dict) else shape, float, ndmin=2)
    except (KeyError, TypeError, ValueError):
        return np.empty((0, 2))
    if xy.ndim != 2 or xy.shape[1] < 2:
        return np.empty((0, 2))
    return xy[np.isfinite(xy[:, :2]).all(axis=1), :2]


def _set_points(controllers: FileTable) -> Iterator[tuple[tuple[str, Any, str], float]]:
    """A controller with a dead band holds its middle. The names differ between the versions."""
    stored = controllers.columns.get("object", controllers.columns.get("controller", ()))
    for controller, in_service in zip(stored, controllers.in_service):
        if not in_service or _class_of(controller) not in _TAP_CONTROLLERS:
            continue
        try:
            own = {key: _plain(value) for key, value in _plain(controller).items()}
            ids = np.ravel(
                [_plain(one) for one in np.ravel(own.get("element_index", own.get("tid", ())))]
            )
            if "vm_lower_pu" in own:
                pu = np.add(own["vm_lower_pu"], own["vm_upper_pu"]) / 2
            else:
                pu = own["vm_set_pu"]
            table = str(own.get("element", own.get("trafotable", "trafo")))
            for one, value in zip(ids.tolist(), np.broadcast_to(pu, len(ids)).tolist()):
                yield (table, one, str(own.get("side", "lv"))), float(value)
        except (AttributeError, KeyError, TypeError, ValueError):
            continue  # The source's voltage then comes from elsewhere, and says from where.
