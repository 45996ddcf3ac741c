"""Pours rows into QGIS's sink."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
)

from ...core.arrays import rows_in
from ...core.progress import Progress
from ...core.tables.results import ResultTable
from ..inputs.crs import qgis_crs
from ..inputs.gdal_errors import gdal_failures
from ..inputs.layer_table import LayerTable
from ..inputs.locations import destination_file, plain_value
from . import spatial_index

_BATCH = 2000
_SHAPEFILE_TEXT_BYTES = 254
# What a spreadsheet would run as a formula; a lone dash or a negative number is harmless.
_FORMULA = re.compile(r"\s*[=@]|\s*[-+](?![-\d., ]*$)")


@dataclass(frozen=True)
class Destination:
    """Where a sink parameter sends its layer.

    `protected` lists the files, with their layer names, that must not be overwritten. The writer
    adds each that it has written.
    """

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    name: str
    protected: list[tuple[Path, str]]

    @property
    def label(self) -> str:
        return self.algorithm.parameterDefinition(self.name).description()

    @property
    def file(self) -> tuple[Path, str] | None:
        """The path, and the layer's name if only that layer is replaced."""
        value = plain_value(self.parameters.get(self.name), self.context)
        return destination_file(str(value or ""))

    @property
    def suffix(self) -> str:
        return self.file[0].suffix.lower() if self.file else ""

    @property
    def appends(self) -> bool:
        value: Any = self.parameters.get(self.name)
        return hasattr(value, "useRemapping") and value.useRemapping()


@dataclass
class Sink:
    """Takes the `kept` fields of a table and the `results`, which together are `fields`.

    After `fill`, `source` says where the layer is, and `failures` what went wrong.
    """

    destination: Destination
    table: LayerTable
    kept: list[int]
    results: ResultTable
    fields: QgsFields
    source: str = ""
    failures: Sequence[str] = ()

    def fill(self, progress: Progress) -> None:
        indexed = self.destination.suffix == ".gpkg" and self.table.has_geometry
        if (sink := self._open(spatial_index.NOT_YET if indexed else [])) is None:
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
        sink, self.source = destination.algorithm.parameterAsSink(
            destination.parameters,
            destination.name,
            destination.context,
            self.fields,
            self.table.wkb_type,
            qgis_crs(self.table.crs),
            layerOptions=options,
        )
        return sink

    def _features(self) -> Iterator[QgsFeature]:
        """In batches: as Python objects, all results at once could take a gigabyte."""
        suffix = self.destination.suffix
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
                attributes += added
                if suffix == ".csv":
                    attributes = [_inert(value) for value in attributes]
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
            if not (all(added) and sink.flushBuffer()):
                failures.append(sink.lastError())
        return failures
    finally:
        sink = None  # A traceback would keep the file open.


def _shortened(text: str | None) -> str | None:
    if text is None or len(text.encode()) <= _SHAPEFILE_TEXT_BYTES:
        return text
    return text.encode()[: _SHAPEFILE_TEXT_BYTES - 3].decode(errors="ignore") + "..."


def _inert(value: object) -> object:
    """CSV has no text type; only an apostrophe keeps a spreadsheet from running `=1+1`."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value
