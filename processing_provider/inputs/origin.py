"""What is behind a table parameter: its file and layer, and what QGIS shows of them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import (
    QgsFields,
    QgsProcessingContext,
    QgsVectorLayer,
)

from .coded_values import coded_values
from .locations import is_file, plain_value, source_file, source_layer
from .restrictions import restrictions_of

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")


@dataclass(frozen=True)
class Origin:
    """All that is asked of the layer in the main thread, which owns it.

    Attributes:
        layer_name: That of the layer or sheet within the file.
        untouched: QGIS shows the file as it is.
        restrictions: Each filter, selection or limit that leaves rows out, in words.
        labels: What coded fields show, by their positions.
        file_columns: The position of the field for each column of the file.
        edited_cells: The feature's id and the field's position of each unsaved change.
        history: That of the layer's metadata.
    """

    path: Path | None = None
    layer_name: str = ""
    provider: str = ""
    uri: str = ""
    title: str = ""
    untouched: bool = False
    has_geometry: bool = False
    qgis_names: tuple[str, ...] = ()
    restrictions: tuple[str, ...] = ()
    labels: Mapping[int, Mapping[str, str]] = field(default_factory=dict)
    file_columns: Mapping[int, int] = field(default_factory=dict)
    has_edits: bool = False
    edited_cells: frozenset[tuple[int, int]] = frozenset()
    history: tuple[str, ...] = ()

    @classmethod
    def of(cls, value: object, context: QgsProcessingContext) -> Origin:
        layer = source_layer(value, context)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            if (path := text_file(value, context)) is None:
                return cls()
            return cls(
                path, provider="ogr", title=path.stem, untouched=not restrictions_of(value, None)
            )
        path, layer_name = source_file(layer, context) or (None, "")
        fields = layer.fields()
        added_fields = fields.count() != layer.dataProvider().fields().count()
        changed = layer.isModified() or added_fields or "|option" in layer.source()
        restrictions = restrictions_of(value, layer)
        edits = layer.editBuffer().changedAttributeValues() if layer.isModified() else {}
        is_loaded_for_the_run = context.temporaryLayerStore().mapLayer(layer.id()) is not None
        return cls(
            path=path,
            layer_name=layer_name,
            provider=layer.providerType(),
            uri=layer.source(),
            title=layer.name() or (path.stem if path else ""),
            untouched=not (restrictions or changed),
            has_geometry=layer.isSpatial(),
            qgis_names=tuple(fields.names()),
            restrictions=restrictions,
            labels=coded_values(layer, path if is_loaded_for_the_run else None),
            file_columns={
                fields.fieldOriginIndex(n): n
                for n in range(fields.count())
                if fields.fieldOrigin(n) == QgsFields.FieldOrigin.OriginProvider
            },
            has_edits=layer.isModified(),
            edited_cells=frozenset((key, n) for key, own in edits.items() for n in own),
            history=tuple(layer.metadata().history()),
        )

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path and self.path.is_file() else ""

    @property
    def is_plain_text(self) -> bool:
        """A .csvt file beside it gives types, which the user has then chosen."""
        typed = self.path is not None and self.path.with_suffix(".csvt").exists()
        return (
            self.provider == "ogr"
            and self.suffix in TEXT_SUFFIXES
            and not (typed or self.has_geometry)
        )

    @property
    def is_workbook(self) -> bool:
        return self.provider == "ogr" and self.suffix in SHEET_SUFFIXES


def text_file(value: object, context: QgsProcessingContext) -> Path | None:
    """The text table that a parameter names by its path, whether or not QGIS can open it."""
    text = plain_value(value, context)
    if not isinstance(text, str) or not text.lower().endswith(TEXT_SUFFIXES):
        return None
    return Path(text) if is_file(text) else None
