"""Pours rows into QGIS's sink."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
)

from ...core.progress import Progress
from ..inputs.gdal_errors import gdal_failures
from ..outputs import spatial_index
from .layer_table import LayerTable
from .run import Run

if TYPE_CHECKING:
    from .writer import ResultColumn

_BATCH = 2000
_SHAPEFILE_TEXT_BYTES = 254
# What a spreadsheet would run as a formula; a lone dash or a negative number is harmless.
_FORMULA = re.compile(r"\s*[=@]|\s*[-+](?![-\d., ]*$)")


@dataclass
class Output:
    """The `kept` fields of a table and the result `columns`, which together are `fields`."""

    run: Run
    name: str
    table: LayerTable
    fields: QgsFields
    kept: list[int]
    columns: Sequence[ResultColumn]
    suffix: str
    destination: str = ""
    failures: Sequence[str] = ()

    def write_features(self, progress: Progress) -> None:
        indexed = self.suffix == ".gpkg" and self.table.has_geometry
        if (sink := self._sink(spatial_index.NOT_YET if indexed else [])) is None:
            return
        try:
            self.failures = _pour(
                progress.part(0, 0.8).each(self._features(), len(self.table)), sink
            )
        finally:
            # Closing writes the rest, but also logs harmless errors: count the rows instead.
            sink = None
        if indexed and not self.failures:
            self.failures = spatial_index.build_index(self.destination, progress.part(0.8, 1))
        progress(1)

    def _sink(self, options: list[str]) -> QgsFeatureSink | None:
        run, table = self.run, self.table
        sink, self.destination = run.algorithm.parameterAsSink(
            *(run.parameters, self.name, run.context, self.fields, table.wkb_type, table.crs),
            layerOptions=options,
        )
        return sink

    def _batches(self) -> Iterator[tuple[list[QgsFeature], list[list[Any]]]]:
        """As Python objects, all results at once would take a gigabyte for a large layer."""
        for start in range(0, len(self.table), _BATCH):
            rows = slice(start, start + _BATCH)
            results = [column.plain(rows) for column in self.columns]
            if self.suffix == ".shp":
                results = [
                    list(map(_shortened, values)) if column.kind is str else values
                    for column, values in zip(self.columns, results)
                ]
            yield self.table.features[rows], results

    def _features(self) -> Iterator[QgsFeature]:
        kept, keeps_all = self.kept, self.kept == list(range(self.table.fields.count()))
        for originals, results in self._batches():
            for original, added in zip(originals, zip(*results)):
                attributes = original.attributes()
                attributes = [*(attributes if keeps_all else (attributes[i] for i in kept)), *added]
                if self.suffix == ".csv":
                    attributes = [_inert(value) for value in attributes]
                feature = QgsFeature(original)
                feature.setFields(self.fields, False)
                feature.setAttributes(attributes)
                yield feature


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
