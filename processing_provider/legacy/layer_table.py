"""The features of an input layer, read once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.progress import Progress
from ...core.tables.column import Column, DecimalMark
from ...core.tables.labels import matching_fields

_AT_ONCE = 100_000


@dataclass(frozen=True)
class LayerTable:
    """`likely_mark` to `ids_are_rows` come from mending what QGIS misread; see `table_files`.

    `other_names` gives the field for each name under which QGIS's dialogs offer it, and
    `as_written` a field's texts, by its position, where QGIS has made doubtful numbers of them.
    """

    name: str
    fields: QgsFields
    features: list[QgsFeature]
    wkb_type: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem
    decimal_mark: DecimalMark = DecimalMark.DETECT
    likely_mark: DecimalMark = DecimalMark.DETECT
    other_names: Mapping[str, str] = field(default_factory=dict)
    as_written: Mapping[int, Sequence[Any]] = field(default_factory=dict)
    ids_are_rows: bool = False

    def __len__(self) -> int:
        return len(self.features)

    @property
    def field_names(self) -> list[str]:
        return self.fields.names()

    @property
    def has_geometry(self) -> bool:
        return self.wkb_type != QgsWkbTypes.Type.NoGeometry

    def field_name(self, name: str) -> str:
        """The field's name as the layer spells it."""
        names = self.field_names
        found = (
            [name] if name in names else matching_fields([self.other_names.get(name, name)], names)
        )
        if not found:
            raise InputError(
                tr(
                    "Layer {layer} has no field {field}. Choose one of: {fields}.",
                    layer=quoted(self.name),
                    field=quoted(name),
                    fields=listing(names, 40),
                )
            )
        return found[0]

    def free_name(self, name: str) -> str:
        """For a field that must give up its name."""
        taken = {other.casefold() for other in self.field_names}
        return next(n for i in range(999) if (n := f"{name}_in{i or ''}") not in taken)

    def column(self, name: str, tick: Callable[[], object] = bool) -> Column:
        """`tick` is called now and then, as a large layer takes seconds."""
        name = self.field_name(name)
        position = self.field_names.index(name)
        values = list(self.as_written.get(position, ()))
        for start in range(len(values), len(self), _AT_ONCE):
            values += _values(self.features[start : start + _AT_ONCE], position)
            tick()
        return Column(name, values, self.decimal_mark, self.likely_mark)

    def only(self, rows: Sequence[int]) -> LayerTable:
        written = {n: [texts[row] for row in rows] for n, texts in self.as_written.items()}
        return replace(self, features=[self.features[row] for row in rows], as_written=written)

    def release(self, tick: Callable[[], object]) -> None:
        """Free the features bit by bit; all at once, QGIS would seem to hang."""
        while self.features:
            del self.features[-_AT_ONCE:]
            tick()

    def row_number(self, position: int) -> int:
        """Where the user finds a feature: its row in the file, else its place in the layer."""
        return self.features[position].id() if self.ids_are_rows else position + 1

    def renamed(self, names: Sequence[str]) -> LayerTable:
        """With these names for the first fields."""
        fields, other_names = QgsFields(), dict(self.other_names)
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
    """One field of a layer, for dialogs, which have no `Table`."""
    position = layer.fields().indexOf(name)
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return Column(
        name, _values(layer.getFeatures(request.setSubsetOfAttributes([position])), position)
    )


def _values(features: Iterable[QgsFeature], position: int) -> list[Any]:
    # With Qt 5, NULL arrives as a QVariant; with Qt 6, as None.
    values = map(itemgetter(position), features)
    return [None if type(value) is QVariant else value for value in values]


def read_table(
    source: QgsProcessingFeatureSource, decimal_mark: DecimalMark, progress: Progress
) -> LayerTable:
    # Invalid geometries are repaired later; left to Processing, one would end the run or vanish.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    found = source.getFeatures(QgsFeatureRequest(), unchecked)
    features = list(progress.each(found, source.featureCount()))
    return LayerTable(
        source.sourceName(),
        source.fields(),
        features,
        source.wkbType(),
        source.sourceCrs(),
        decimal_mark,
    )
