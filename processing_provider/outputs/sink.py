"""Pours rows into QGIS's sink."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
    QgsProxyFeatureSink,
)
from qgis.PyQt import sip

from ...core.arrays import rows_in
from ...core.progress import Progress
from ...core.tables.results import ResultTable
from ..inputs.crs import qgis_crs
from ..inputs.gdal_errors import gdal_failures
from ..inputs.layer_table import LayerTable
from . import spatial_index
from .destination import Destination
from .plain_text import SPREADSHEETS, as_plain_text, inert

_BATCH = 2000
_UNDEFINED_PLANE = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
SHAPEFILE_TEXT_BYTES = 254


@dataclass
class Sink:
    """Takes the `kept` fields of a table and the `results`, which together are `fields`.

    With a `draft`, it writes there in place of the destination. After `fill`, `source` says where
    the layer is, and `failures` what went wrong.
    """

    destination: Destination
    draft: str
    table: LayerTable
    kept: list[int]
    results: ResultTable
    fields: QgsFields
    source: str = ""
    failures: Sequence[str] = ()

    def fill(self, progress: Progress) -> None:
        indexed = self.draft.lower().endswith(".gpkg") and self.table.has_geometry
        sink = None
        with gdal_failures():  # Keeps GDAL's warnings from the console.
            sink = self._open(spatial_index.NOT_YET if indexed else [])
        if sink is None:
            return
        try:
            features = progress.part(0, 0.8).each(self._features(), len(self.table))
            self.failures = _pour(features, sink)
        finally:
            # Closing writes the rest, but also logs harmless errors: count the rows instead.
            sink = None
        if indexed and not self.failures:
            self.failures = spatial_index.build_index(self.source, progress.part(0.8, 1))
        progress(1)

    def _open(self, options: list[str]) -> QgsFeatureSink | None:
        destination = self.destination
        parameters = destination.parameters
        if self.draft:
            aside = QgsProcessingOutputLayerDefinition(self.draft)
            # A shapefile names its encoding, so it need not be the system's, which lacks letters.
            encoding = {"fileEncoding": "UTF-8"} if destination.suffix == ".shp" else {}
            aside.createOptions = {**encoding, **destination.definition.createOptions}
            parameters = {destination.name: aside}
        sink, self.source = destination.algorithm.parameterAsSink(
            parameters,
            destination.name,
            destination.context,
            self.fields,
            self.table.wkb_type,
            self._crs(),
            layerOptions=options,
        )
        if self.table.crs is None and not destination.suffix:
            # Older versions of QGIS put a temporary layer without a CRS into WGS 84.
            layer = destination.context.temporaryLayerStore().mapLayer(self.source)
            if layer is not None:
                layer.setCrs(qgis_crs(None))
        return sink

    def _crs(self) -> QgsCoordinateReferenceSystem:
        """Before GDAL 3.9 a GeoPackage cannot be without one, and would say that it has degrees."""
        is_unknown = self.table.crs is None and self.table.has_geometry
        if is_unknown and self.destination.suffix == ".gpkg" and int(gdal.VersionInfo()) < 3090000:
            return QgsCoordinateReferenceSystem.fromWkt(_UNDEFINED_PLANE)
        return qgis_crs(self.table.crs)

    def _features(self) -> Iterator[QgsFeature]:
        """In batches: as Python objects, all results at once could take a gigabyte."""
        suffix = self.destination.suffix
        made_text = [
            position
            for position, original in enumerate(self.kept)
            if self.fields[position].type() != self.table.fields[original].type()
        ]
        keeps_all = self.kept == list(range(self.table.fields.count()))
        for start in range(0, len(self.table), _BATCH):
            rows = slice(start, start + _BATCH)
            columns = [
                _attributes(values[rows], field.kind, suffix)
                for field, values in self.results.values_by_field.items()
            ]
            for original, added in zip(self.table.features[rows], zip(*columns)):
                attributes = original.attributes()
                if not keeps_all:
                    attributes = [attributes[position] for position in self.kept]
                for position in made_text:
                    attributes[position] = as_plain_text(attributes[position])
                attributes += added
                if suffix in SPREADSHEETS:
                    attributes = [inert(value, suffix) for value in attributes]
                feature = QgsFeature(original)
                feature.setFields(self.fields, False)
                feature.setAttributes(attributes)
                yield feature


def _attributes(values: NDArray[Any], kind: type, suffix: str) -> list[Any]:
    """Python's own values, with None for what is unknown."""
    if kind is str:
        texts = [text or None for text in values.tolist()]
        return [_shortened(text) for text in texts] if suffix == ".shp" else texts
    numbers = np.nan_to_num(values).astype(kind).tolist()
    for row in rows_in(np.isnan(values)):
        numbers[row] = None
    return numbers


def _pour(features: Iterator[QgsFeature], sink: QgsFeatureSink) -> list[str]:
    """Returns what went wrong."""
    try:
        with gdal_failures() as failures:
            batches = iter(lambda: list(islice(features, _BATCH)), [])
            added = (sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert) for batch in batches)
            # A database's last rows wait in the writer behind the sink, which hides their failure.
            if not (all(added) and _behind(sink).flushBuffer()):
                failures.append(sink.lastError())
        return failures
    finally:
        sink = None  # A traceback would keep the file open.


def _behind(sink: QgsFeatureSink) -> QgsFeatureSink:
    """Each sink of Processing is a proxy, though Python is not told so."""
    return sip.cast(sink, QgsProxyFeatureSink).destinationSink()


def _shortened(text: str | None) -> str | None:
    if text is None or len(text.encode()) <= SHAPEFILE_TEXT_BYTES:
        return text
    return text.encode()[: SHAPEFILE_TEXT_BYTES - 3].decode(errors="ignore") + "..."
