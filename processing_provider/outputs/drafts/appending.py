"""The draft of rows for "Append to Layer": a temporary layer, until all are added at once."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsProcessingUtils,
    QgsRemappingProxyFeatureSink,
    QgsVectorLayer,
)

from ....core.progress import Progress
from ....core.remarks import Remarks
from ...inputs.locations import own_layer
from ...inputs.postgis import PROVIDER
from ..destination import Destination
from . import containers
from .draft import OutputDraft, not_written
from .files import FileDraft


class AppendDraft(OutputDraft):
    """Databases add the rows in one transaction. Of a plain file, a copy is extended."""

    sink = "memory:"

    def __init__(self, destination: Destination) -> None:
        self._destination = destination
        self._copy: FileDraft | None = None
        self._provider = "ogr"
        if destination.postgis is not None:
            self.place = destination.postgis.identifier
            self._uri = destination.postgis.uri
            self._provider = PROVIDER
        elif destination.file is not None:
            path, layer_name = destination.file
            self.place = self._uri = f"{path}|layername={layer_name}" if layer_name else str(path)
            if destination.suffix not in containers.SUFFIXES:
                self._copy = FileDraft(path)
                self._uri = self._copy.sink

    def publish(self, remarks: Remarks, progress: Progress) -> str:
        if self._copy is not None:
            self._copy.copy_target()
        self._append(progress)
        if self._copy is not None:
            return self._copy.publish(remarks, progress)
        return self._destination.text if self._destination.postgis else self.place

    def discard(self) -> None:
        self._destination.context.temporaryLayerStore().removeMapLayer(self.source)
        if self._copy is not None:
            self._copy.discard()

    def _append(self, progress: Progress) -> None:
        target = own_layer(self._uri, self._provider)
        try:
            if not target.isValid():
                raise not_written(self.place)
            features = self._remapped(target, progress)
            provider = target.dataProvider()
            if not provider.addFeatures(features, provider.Flag.RollBackOnErrors)[0]:
                raise not_written(self.place, provider.lastError())
        finally:
            target = provider = None  # Closes the file.

    def _remapped(self, target: QgsVectorLayer, progress: Progress) -> list[QgsFeature]:
        context = self._destination.context
        rows = QgsProcessingUtils.mapLayerFromString(self.source, context)
        mapping = self._destination.definition.remappingDefinition()
        mapping.setDestinationFields(target.fields())
        mapping.setDestinationWkbType(target.wkbType())
        mapping.setDestinationCrs(target.crs())
        mapping.setSourceCrs(rows.crs())
        remapper = QgsRemappingProxyFeatureSink(mapping, target.dataProvider())
        remapper.setExpressionContext(rows.createExpressionContext())
        remapper.setTransformContext(context.transformContext())
        features = progress.each(rows.getFeatures(), rows.featureCount())
        return [new for feature in features for new in remapper.remapFeature(feature)]
