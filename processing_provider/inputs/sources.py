"""Fetches all features of a source."""

from __future__ import annotations

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
)

from ...core.progress import Progress
from ...core.tables.column import DecimalMark
from .crs import LayerCrs
from .layer_table import LayerTable


def read_table(
    source: QgsProcessingFeatureSource,
    context: QgsCoordinateTransformContext,
    decimal_mark: DecimalMark,
    progress: Progress,
) -> LayerTable:
    # Invalid geometries are repaired later; left to Processing, one would end the run or vanish.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    found = source.getFeatures(QgsFeatureRequest(), unchecked)
    return LayerTable(
        name=source.sourceName(),
        fields=source.fields(),
        features=list(progress.each(found, source.featureCount())),
        wkb_type=source.wkbType(),
        layer_crs=LayerCrs.of(source.sourceCrs(), context),
        decimal_mark=decimal_mark,
    )
