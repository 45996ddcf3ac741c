"""The labels that a layer shows for its codes: field domains, value maps and value relations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsProject,
    QgsValueRelationFieldFormatter,
    QgsVectorLayer,
)

from ...core.tables.labels import as_key, as_text
from .layer_table import layer_column, without_null


def coded_values(layer: QgsVectorLayer, styled_file: Path | None) -> dict[int, dict[str, str]]:
    """By the position of each coded field, the label for the `as_key` of each code.

    QGIS makes a value map of a field domain. But Processing loads a file without its saved style,
    which may hold more of them; such a layer's file is the `styled_file`.
    """
    setups = {field.name(): field.editorWidgetSetup() for field in layer.fields()}
    if styled_file is not None and _may_have_style(styled_file):
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=True)
        options.skipCrsValidation = True
        styled = QgsVectorLayer(layer.source(), "", layer.providerType(), options)
        saved = {field.name(): field.editorWidgetSetup() for field in styled.fields()}
        setups.update({name: own for name, own in saved.items() if name in setups and own.type()})
    found = {position: _labels(setup) for position, setup in enumerate(setups.values())}
    return {position: labels for position, labels in found.items() if labels}


def _may_have_style(path: Path) -> bool:
    if path.suffix.lower() in (".gpkg", ".sqlite"):
        return True
    return bool(path.name) and path.with_suffix(".qml").exists()


def _labels(setup: QgsEditorWidgetSetup) -> dict[str, str]:
    config = setup.config()
    pairs: Iterable[tuple[Any, Any]] = ()
    if setup.type() == "ValueMap":
        entries = config.get("map") or []
        # Projects from QGIS 2 have one mapping, later ones a list of them.
        maps = [entries] if isinstance(entries, Mapping) else entries
        pairs = ((code, label) for own in maps for label, code in own.items())
    elif setup.type() == "ValueRelation" and not config.get("AllowMulti"):
        pairs = _related(config)
    labels = {as_key(without_null(code)): as_text(label) for code, label in pairs}
    return {code: label for code, label in labels.items() if code is not None}


def _related(config: Mapping[str, Any]) -> Iterable[tuple[Any, Any]]:
    """QGIS has `createCache` for this, but Python fails on the items that it returns."""
    related = QgsValueRelationFieldFormatter.resolveLayer(config, QgsProject.instance())
    names = config.get("Key", ""), config.get("Value", "")
    if related is None or not set(names) <= set(related.fields().names()):
        return ()
    codes, labels = (layer_column(related, name).values for name in names)
    return ((code, label) for code, label in zip(codes, labels) if label is not None)
