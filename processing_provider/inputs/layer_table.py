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
from ...core.errors import InputError
from ...core.geometry.crs import Crs
from ...core.geometry.footprints import Footprints
from ...core.geometry.routes import Vertices
from ...core.progress import Progress
from ...core.provenance.record import Provenance
from ...core.remarks import Remarks
from ...core.tables.choices import DecimalMark
from ...core.tables.column import Column
from ...core.tables.labels import as_text
from ...core.tables.table import Shape, Table
from ...core.tables.units import heading_units, is_usual, parse_unit
from . import geometry
from .fields import make_field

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
        labels: What a coded field shows, by its position.
        units: That of a field's bare numbers, by its position, from a units row or the format.
        cell_units: The same for each row, where the formats differ.
        titles: The lines of text above and beneath the table.
        left_out: Which rows held no data, in words.
        description: Which layer this is, for the report.
        fields_read: Grows as the analyses read fields.
        provenance: The earlier steps whose results it holds.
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
    labels: Mapping[int, Mapping[str, str]] = field(default_factory=dict)
    units: Mapping[int, str] = field(default_factory=dict)
    cell_units: Mapping[int, Sequence[str]] = field(default_factory=dict)
    titles: Sequence[str] = ()
    restrictions: Sequence[str] = ()
    left_out: str = ""
    description: str = ""
    fields_read: set[str] = field(default_factory=set)
    provenance: Provenance = field(default_factory=Provenance)
    is_from_coordinates: bool = False
    off_map_advice: str = ""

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

    def has_read_choice(self, key: str) -> bool:
        """Whether the fields that the user has chosen for a purpose were read."""
        try:
            return {self.field_name(name) for name in self.chosen.get(key, ())} <= self.fields_read
        except InputError:
            return False

    def _column(self, name: str) -> Column:
        self.fields_read.add(name)
        position = self.field_names.index(name)
        values = list(self.as_written.get(position, ()))
        for start in range(len(values), len(self), _AT_ONCE):
            values += field_values(self.features[start : start + _AT_ONCE], position)
            self.tick()
        return Column(
            name=name,
            values=values,
            decimal_mark=self.decimal_mark,
            likely_mark=self.likely_mark,
            unit=self.units.get(position, ""),
            cell_units=self.cell_units.get(position, ()),
            titles=self.titles,
        )

    def alias_of(self, name: str) -> str:
        return self.fields[self.field_names.index(name)].alias()

    def title_of(self, name: str) -> str:
        """The record goes first, since most formats lose aliases or keep them in one language."""
        return self.provenance.label_of(name) or super().title_of(name)

    def labels_of(self, name: str) -> Mapping[str, str]:
        return self.labels.get(self.field_names.index(name), {})

    def scenario_names(self, exposure_fields: Sequence[str]) -> list[str]:
        names = [self.provenance.scenario_name(name) for name in exposure_fields]
        return names if all(names) else []

    def _points(self, progress: Progress) -> Floats:
        if self.wkb_type == QgsWkbTypes.Type.Point:
            xy = geometry.read_plain_points(self.features, progress)
            if xy is not None:
                return xy
        return geometry.read_centres(self.features, progress)

    def _vertices(self, progress: Progress) -> Vertices:
        return geometry.read_vertices(self.features, progress)

    def _footprints(self, remarks: Remarks, progress: Progress) -> Footprints:
        if self.wkb_type == QgsWkbTypes.Type.Point:
            xy = geometry.read_plain_points(self.features, progress)
            if xy is not None:
                return Footprints.from_points(xy)
        metre = 1.0 if self.crs is None else self.crs.units_per_metre
        return geometry.read_footprints(self.features, metre, remarks, progress)

    def free_name(self, name: str) -> str:
        """For a field that must give up its name."""
        taken = {other.casefold() for other in self.field_names}
        return next(n for i in range(999) if (n := f"{name}_in{i or ''}") not in taken)

    def only(self, rows: Sequence[int]) -> LayerTable:
        written = {n: [texts[row] for row in rows] for n, texts in self.as_written.items()}
        units = {n: [own[row] for row in rows] for n, own in self.cell_units.items()}
        features = [self.features[row] for row in rows]
        return replace(self, features=features, as_written=written, cell_units=units)

    def with_unit(self, position: int, unit: str) -> LayerTable:
        """A unit other than the usual one also joins the name, so that a result layer keeps it."""
        names = self.field_names
        shown = self.units.get(position) or ("" if is_usual(unit) else unit)
        if (own := parse_unit(shown)) and all(
            said.unit.kind != own.kind for said in heading_units(names[position])
        ):
            names[position] = f"{names[position]} ({shown})"
        return replace(self.renamed(names), units={**self.units, position: unit})

    def with_texts(self, position: int, texts: Mapping[int, str]) -> LayerTable:
        """With this field as one of text, and these texts in some of its rows."""
        for row, value in enumerate(field_values(self.features, position)):
            if value is not None:
                self.features[row].setAttribute(position, texts.get(row, as_text(value)))
        fields = QgsFields()
        for number, old in enumerate(self.fields):
            fields.append(make_field(old.name(), str) if number == position else old)
        return replace(self, fields=fields)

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
                new.setName(names[position])
                earlier = [alias for alias, name in other_names.items() if name == old.name()]
                other_names.update(dict.fromkeys([*earlier, old.name()], names[position]))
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
        name, field_values(layer.getFeatures(request.setSubsetOfAttributes([position])), position)
    )


def field_values(features: Iterable[QgsFeature], position: int) -> list[Any]:
    # With Qt 5, NULL arrives as a QVariant; with Qt 6, as None.
    values = map(itemgetter(position), features)
    return [None if type(value) is QVariant else value for value in values]
