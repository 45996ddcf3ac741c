"""Tables as scripts give them: a mapping of columns, or a pandas or GeoPandas frame."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Protocol, Union

from ..arrays import Floats
from ..errors import InputError
from ..geometry import geojson
from ..geometry.crs import Crs
from ..geometry.footprints import Footprints
from ..geometry.proj import ProjCrs
from ..geometry.routes import Vertices
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from .column import Column, as_column, is_missing
from .fields import InputField
from .layout import LazyRows, TableLayout, find_layout, is_unit_cell
from .results import ResultTable
from .table import Shape, Table
from .units import parse_unit

GEOMETRY = "geometry"


class Frame(Protocol):
    """All that is needed of a mapping or a data frame."""

    def keys(self) -> Iterable[Any]: ...

    def __getitem__(self, key: Any, /) -> Any: ...


TableLike = Union[Table, Frame]


def as_table(given: TableLike, name: str) -> Table:
    """`name` is what messages call a table that has no name of its own."""
    table = given if isinstance(given, Table) else FrameTable(name, given)
    if not len(table):
        raise InputError(no_rows_text(table))
    return table


def as_optional_table(given: TableLike | None, name: str) -> Table | None:
    """Unlike a required table, it may have no rows."""
    return given if given is None or isinstance(given, Table) else FrameTable(name, given)


def no_rows_text(table: Table) -> str:
    return tr(
        "Layer {layer} has no features. Check its filter and selection.", layer=quoted(table.name)
    )


class FrameTable(Table):
    """Rows count by their position, whatever a frame's index says.

    The geometries are those of a GeoPandas frame, or else in a column `geometry`; see `geojson`.
    A result table brings its own.
    """

    def __init__(self, name: str, frame: Frame) -> None:
        if not hasattr(frame, "keys"):
            raise InputError(
                tr(
                    "{table} must be a mapping of columns or a data frame, but is of type {kind}.",
                    table=quoted(name),
                    kind=type(frame).__name__,
                )
            )
        self._own_crs = None
        if isinstance(frame, ResultTable) and (shapes := frame.shapes()) is not None:
            self._own_crs = frame.crs
            frame = {**frame, GEOMETRY: shapes}
        self.name = name
        self.chosen: Mapping[str, Sequence[str]] = {}
        self._frame = frame
        self._geometry_key = getattr(getattr(frame, GEOMETRY, None), "name", GEOMETRY)
        keys = list(frame.keys())
        self._keys = {_heading(key): key for key in keys if key != self._geometry_key}
        self._has_geometry = self._geometry_key in keys
        lengths = {_length(frame[key]) for key in keys}
        if len(lengths) > 1 or None in lengths:
            raise InputError(
                tr("The columns of {table} must each have one value a row.", table=quoted(name))
            )
        self._count = next(iter(lengths), 0) or 0

    def __len__(self) -> int:
        return self._count

    @property
    def field_names(self) -> list[str]:
        return list(self._keys)

    @property
    def shape(self) -> Shape:
        if not self._has_geometry:
            return Shape.NONE
        kinds = {figure.kind for figure in self._figures if figure.parts}
        return Shape[kinds.pop()] if len(kinds) == 1 else Shape.MIXED

    @cached_property
    def crs(self) -> Crs | None:
        own = getattr(self._frame[self._geometry_key], "crs", None) if self._has_geometry else None
        return self._own_crs if own is None else ProjCrs(own)

    def _column(self, name: str) -> Column:
        column = as_column(name, self._frame[self._keys[name]])
        layout = self._layout
        if not layout.left_out:
            return column
        return replace(
            column,
            values=[None if row in layout.left_out else v for row, v in enumerate(column.values)],
            unit=layout.units.get(self.field_names.index(name), ""),
            titles=layout.footnotes,
        )

    def find(
        self, wanted: InputField, remarks: Remarks, *, like: Table | None = None
    ) -> Column | None:
        self._layout.remark(self.name, self.row_number, remarks)
        return super().find(wanted, remarks, like=like)

    @cached_property
    def _layout(self) -> TableLayout:
        """Rows of units or totals keep their place, so that results line up, but have no values."""
        unplaced: Sequence[int] = range(len(self))
        if self._has_geometry:
            shapes = as_column(GEOMETRY, self._frame[self._geometry_key]).values
            unplaced = [row for row, shape in enumerate(shapes) if is_missing(shape)]
        if not unplaced:
            return TableLayout({}, {}, ())
        columns = [as_column(name, self._frame[key]).values for name, key in self._keys.items()]
        rows = LazyRows(len(self), lambda row: [values[row] for values in columns])
        return find_layout(self.field_names, rows, unplaced, is_sheet=False)

    def _points(self, progress: Progress) -> Floats:
        return geojson.centres(self._figures)

    def _vertices(self, progress: Progress) -> Vertices:
        return geojson.vertices(self._figures)

    def _footprints(self, remarks: Remarks, progress: Progress) -> Footprints:
        return geojson.footprints(self._figures)

    @cached_property
    def _figures(self) -> list[geojson.Figure]:
        figures = []
        for row, value in enumerate(as_column(GEOMETRY, self._frame[self._geometry_key]).values):
            try:
                figures.append(geojson.Figure.of(value))
            except (TypeError, ValueError, KeyError):
                raise InputError(
                    tr(
                        "Row {row} of {table} has the geometry {value}. Give a shapely or GeoJSON "
                        "geometry, a pair of coordinates, or a list of pairs for a line.",
                        row=self.row_number(row),
                        table=quoted(self.name),
                        value=quoted(value),
                    )
                ) from None
        return figures


def _heading(key: object) -> str:
    """With two header rows, pandas has a tuple such as ("Leistung", "MVA")."""
    if not isinstance(key, tuple):
        return str(key)
    first, *others = (str(part) for part in key)
    named = [part for part in others if not part.startswith("Unnamed: ") and not is_missing(part)]
    if not all(map(is_unit_cell, named)):
        return str(key)
    return " ".join([first, *(f"({part.strip('()[]')})" for part in named if parse_unit(part))])


def _length(column: Any) -> int | None:
    """None for what is no column, such as a single value, or two fields of one name."""
    is_frame = hasattr(column, "columns")
    if isinstance(column, str) or is_frame or not hasattr(column, "__len__"):
        return None
    return len(column)
