"""Fetches all features of a source, or fails."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
)

from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ...core.progress import Progress
from ...core.tables.choices import DecimalMark
from .crs import LayerCrs
from .gdal_errors import gdal_failures
from .layer_table import LayerTable


def read_table(
    source: QgsProcessingFeatureSource,
    context: QgsCoordinateTransformContext,
    decimal_mark: DecimalMark,
    progress: Progress,
) -> LayerTable:
    # Invalid geometries are repaired later; left to Processing, one would end the run or vanish.
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    counted = source.featureCount()
    features: list[QgsFeature] = []
    with gdal_failures() as failures:
        features += progress.each(source.getFeatures(QgsFeatureRequest(), unchecked), counted)
    # With all features there, GDAL spoke of a single one, which gets its note later.
    if failures and len(features) != counted:
        raise broken_off(source.sourceName(), len(features), counted, failures)
    _clear_placeholders(features, source.fields())
    return LayerTable(
        name=source.sourceName(),
        fields=source.fields(),
        features=features,
        wkb_type=source.wkbType(),
        layer_crs=LayerCrs.of(source.sourceCrs(), context),
        decimal_mark=decimal_mark,
    )


def broken_off(layer: str, received: int, counted: int, reasons: Sequence[str]) -> InputError:
    """`counted` is how many features the source said it has."""
    if received < counted:
        problem = tr(
            "Layer {layer} broke off after {received} of {counted} features.",
            layer=quoted(layer),
            received=received,
            counted=counted,
        )
    else:
        problem = tr(
            "Layer {layer} broke off after {received} features.",
            layer=quoted(layer),
            received=received,
        )
    remedy = tr(
        "A result from a part would be wrong. Check the file or the server, reload the layer, and "
        "try again."
    )
    return InputError(" ".join([problem, remedy, *(" ".join(r.split()) for r in reasons[:1])]))


def _clear_placeholders(features: Sequence[QgsFeature], fields: QgsFields) -> None:
    """A feature that is not yet saved has a text such as "Autogenerate" in place of its key."""
    not_text = [n for n, field in enumerate(fields) if field.isNumeric() or field.isDateOrTime()]
    for feature in features:
        if feature.id() >= 0:
            continue
        for position, value in enumerate(feature.attributes()):
            is_unset = type(value).__name__ == "QgsUnsetAttributeValue"  # From QGIS 3.28 on.
            if is_unset or (position in not_text and _is_word(value)):
                feature.setAttribute(position, None)


def _is_word(value: object) -> bool:
    return isinstance(value, str) and value[:1].isalpha()
