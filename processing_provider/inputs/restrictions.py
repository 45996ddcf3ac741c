"""Filters, selections and limits, which leave a part of a layer unread."""

from __future__ import annotations

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from ...core.i18n import tr

# By algorithm, the inputs whose rows get the same values whichever other rows there are. Where a
# setting changes that, as for supply by the nearest station, the analysis warns by itself.
OF_SINGLE_ROWS = {
    "assess": ("INPUT",),
    "exposure": ("INPUT",),
    "health": ("INPUT",),
    "supply": ("INPUT",),
    "criticality": ("INPUT",),
    "riskindex": ("INPUT",),
    "annualloss": ("INPUT",),
    "corrosion": ("INPUT",),
    "failurerates": ("LINES", "STATIONS"),
}


def restrictions_of(value: object, layer: QgsVectorLayer | None) -> tuple[str, ...]:
    """In words, each thing that keeps rows of the layer from a parameter with this value."""
    filters = [layer.subsetString()] if layer is not None else []
    others = []
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        filters.append(getattr(value, "filterExpression", ""))  # From QGIS 3.32 on.
        if value.selectedFeaturesOnly:
            count = 0 if layer is None else layer.selectedFeatureCount()
            others.append(tr("selected features only ({count})", count=count))
        if value.featureLimit >= 0:
            others.append(tr("the first features only ({count})", count=value.featureLimit))
    named = [tr("filter {filter}", filter=" ".join(text.split())) for text in filters if text]
    return (*named, *others)
