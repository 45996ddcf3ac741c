"""Where a sink parameter sends its layer."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
)

from ..inputs.locations import plain_value
from ..inputs.postgis import PostgisTable

_LAYER_IN_FILE = re.compile(r"(?:ogr|spatialite):(?://)?(.*dbname=.*)", re.DOTALL)
_NO_FILE = re.compile(r"\w{3,}:|/vsi|TEMPORARY_OUTPUT$|$")


@dataclass(frozen=True)
class Destination:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    name: str

    @property
    def label(self) -> str:
        return self.algorithm.parameterDefinition(self.name).description()

    @cached_property
    def text(self) -> str:
        return str(plain_value(self.parameters.get(self.name), self.context) or "")

    @cached_property
    def definition(self) -> QgsProcessingOutputLayerDefinition:
        """With what the dialog adds: the encoding, the project to load into, a layer to extend."""
        value = self.parameters.get(self.name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            return value
        return QgsProcessingOutputLayerDefinition(self.text)

    @cached_property
    def file(self) -> tuple[Path, str] | None:
        """The path, and the layer's name in it if one is given."""
        if inside := _LAYER_IN_FILE.fullmatch(self.text):
            uri = QgsDataSourceUri(inside[1])
            return Path(uri.database()), uri.table()
        if _NO_FILE.match(self.text):
            return None
        text, _, layer = self.text.partition("|layername=")
        suffix = Path(text).suffix
        is_format = suffix and QgsVectorFileWriter.driverForExtension(suffix[1:])
        return Path(text if is_format else f"{text}.gpkg"), layer

    @property
    def postgis(self) -> PostgisTable | None:
        return PostgisTable.of_destination(self.text)

    @property
    def suffix(self) -> str:
        return self.file[0].suffix.lower() if self.file else ""

    def load_on_completion(self, source: str) -> None:
        """What QGIS's sink does for the place that it has written to, if the user asked for it."""
        definition = self.definition
        if definition.destinationProject is None or self.context.willLoadLayerOnCompletion(source):
            return
        details = QgsProcessingContext.LayerDetails(
            definition.destinationName or self.label,
            definition.destinationProject,
            self.name,
            QgsProcessingUtils.LayerHint.Vector,
        )
        details.forceName = bool(definition.destinationName)
        self.context.addLayerToLoadOnCompletion(source, details)
