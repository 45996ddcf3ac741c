"""The features of an input layer, read once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.arrays import Floats
from ...core.geometry.crs import Crs
from ...core.geometry.footprints import Footprints
from ...core.geometry.routes import Vertices
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import Column, DecimalMark
from ...core.tables.table import Shape, Table
from . import geometry

_AT_ONCE = 100_000
_SHAPES = {
    QgsWkbTypes.GeometryType.PointGeometry: Shape.POINT,
    QgsWkbTypes.GeometryType.LineGeometry: Shape.LINE,
    QgsWkbTypes.GeometryType.PolygonGeometry: Shape.POLYGON,
}


def _nothing() -> None:
    """Where nobody watches the progress."""


@dataclass(frozen=True)
class LayerTable(Table):
    """Some attributes come from mending what QGIS misread; see `table_files`.

    Attributes:
        tick: Called now and then while a field is read, as that takes seconds in a large layer.
        likely_mark: The decimal mark that the whole file shows.
        other_names: The field for each name under which QGIS's dialogs offer it.
        as_written: A field's texts, by its position, where QGIS has made doubtful numbers of them.
        ids_are_rows: Whether a feature's id is its row in the file.
        description: Which layer this is, for the report.
    """

    name: str
    fields: QgsFields
    features: list[QgsFeature]
    wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry
    layer_crs: Crs | None = None
    chosen: Mapping[str, Sequence[str]] = field(default_factory=dict)
    tick: Callable[[], object] = _nothing
    decimal_mark: DecimalMark = DecimalMark.DETECT
    likely_mark: DecimalMark = DecimalMark.DETECT
    other_names: Mapping[str, str] = field(default_factory=dict)
    as_written: Mapping[int, Sequence[Any]] = field(default_factory=dict)
    ids_are_rows: bool = False
    description: str = ""

    def __len__(self) -> int:
        return len(self.features)

    @property
    def field_names(self) -> list[str]:
        return self.fields.names()

    @property
    def shape(self) -> Shape:
        if self.wkb_type == QgsWkbTypes.Type.NoGeometry:
            return Shape.NONE
        return _SHAPES.get(QgsWkbTypes.geometryType(self.wkb_type), Shape.MIXED)

    @property
    def crs(self) -> Crs | None:
        return self.layer_crs

    def field_name(self, name: str) -> str:
        if name not in self.field_names:
            name = self.other_names.get(name, name)
        return super().field_name(name)

    def row_number(self, position: int) -> int:
        return self.features[position].id() if self.ids_are_rows else position + 1

    def _column(self, name: str) -> Column:
        position = self.field_names.index(name)
        values = list(self.as_written.get(position, ()))
        for start in range(len(values), len(self), _AT_ONCE):
            values += _values(self.features[start : start + _AT_ONCE], position)
            self.tick()
        return Column(name, values, decimal_mark=self.decimal_mark, likely_mark=self.likely_mark)

    def _points(self, progress: Progress) -> Floats:
        if self.wkb_type == QgsWkbTypes.Type.Point:
            xy = geometry.read_plain_points(self.features, progress)
            if xy is not None:
                return xy
        return geometry.read_centres(self.features, progress)

    def _vertices(self, progress: Progress) -> Vertices:
        return geometry.read_vertices(self.features, progress)

    def _footprints(self, remarks: Remarks, progress: Progress) -> Footprints:
        if QgsWkbTypes.flatType(self.wkb_type) == QgsWkbTypes.Type.Point:
            return Footprints.from_points(self._points(progress))
        return geometry.read_footprints(self.features, remarks, progress)

    def free_name(self, name: str) -> str:
        """For a field that must give up its name."""
        taken = {other.casefold() for other in self.field_names}
        return next(n for i in range(999) if (n := f"{name}_in{i or ''}") not in taken)

    def only(self, rows: Sequence[int]) -> LayerTable:
        written = {n: [texts[row] for row in rows] for n, texts in self.as_written.items()}
        return replace(self, features=[self.features[row] for row in rows], as_written=written)

    def release(self, tick: Callable[[], object]) -> None:
        """Free the features bit by bit; all at once, QGIS would seem to hang."""
        while self.features:
            del self.features[-_AT_ONCE:]
            tick()

    def renamed(self, names: Sequence[str]) -> LayerTable:
        """With these names for the first fields."""
        fields = QgsFields()
        other_names = dict(self.other_names)
        for position, old in enumerate(self.fields):
            new = QgsField(old)
            if position < len(names) and names[position] not in {
                *self.field_names,
                *fields.names(),
            }:
                new.setName(other_names.setdefault(old.name(), names[position]))
            fields.append(new)
        return replace(self, fields=fields, other_names=other_names)


def without_null(value: Any) -> Any:
    return None if type(value) is QVariant else value


def plain_attributes(feature: QgsFeature) -> list[Any]:
    return [None if type(value) is QVariant else value for value in feature.attributes()]


def layer_column(layer: QgsVectorLayer, name: str) -> Column:
    """One field of a layer, for dialogs, which have no table."""
    position = layer.fields().indexOf(name)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return Column(
        name, _values(layer.getFeatures(request.setSubsetOfAttributes([position])), position)
    )


def _values(features: Iterable[QgsFeature], position: int) -> list[Any]:
    # With Qt 5, NULL arrives as a QVariant; with Qt 6, as None.
    values = map(itemgetter(position), features)
    return [None if type(value) is QVariant else value for value in values]
