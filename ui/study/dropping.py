"""Puts dropped files and layers in their places in a study, by their names and fields."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerType,
    QgsMimeDataUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMimeData

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.maps.names import Content, content_of
from ...core.study import editing
from ...core.study.inputs import TableRole
from ...core.study.study import MapSources, Study, TableSource
from ...core.tables.labels import normalise
from ...processing_provider.inputs.locations import own_layer
from ...processing_provider.inputs.origin import SHEET_SUFFIXES, TEXT_SUFFIXES
from ..dialogs.flood_maps import names_a_flood, severity
from ..dialogs.roles import LayerRole, has_geometry_of, role_of
from .layer_sources import map_source, table_source

_COMPANIONS = (
    ".dbf",
    ".shx",
    ".prj",
    ".cpg",
    ".qix",
    ".qml",
    ".qmd",
    ".xml",
    ".ovr",
    ".tfw",
    ".csvt",
)
_LISTS = (*TEXT_SUFFIXES, *SHEET_SUFFIXES)


@dataclass(frozen=True)
class DroppedMap:
    name: str
    source: str


@dataclass(frozen=True)
class DroppedTable:
    """Without a `role`, nothing says what it is. It may then be the stations."""

    name: str
    source: TableSource
    role: TableRole | None


@dataclass
class Dropped:
    """`unused` names what has no place in a study, and `problems` are sentences."""

    maps: list[DroppedMap] = field(default_factory=list)
    tables: list[DroppedTable] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    def add_file(self, path: Path) -> None:
        if path.suffix.lower() in _LISTS:
            # The study's own reader finds the sheet and the coordinates, where QGIS may not.
            self._add_vector(_named(own_layer(str(path)), path.stem), TableSource(str(path)))
        elif path.is_dir() and path.suffix.lower() != ".gdb":
            self.maps.append(DroppedMap(path.name, str(path)))
        elif path.suffix.lower() not in _COMPANIONS:
            self._add_content(path)

    def add_layer(self, layer: QgsMapLayer) -> None:
        try:
            if isinstance(layer, QgsVectorLayer) and not _is_flood_map(layer):
                self._add_vector(layer, table_source(layer))
            else:
                self.maps.append(DroppedMap(layer.name(), map_source(layer)))
        except InputError as error:
            self.problems.append(str(error))

    def _add_content(self, path: Path) -> None:
        parts = QgsProviderRegistry.instance().querySublayers(str(path))
        vectors = list(vector_layers(path))
        if any(own.type() != QgsMapLayerType.VectorLayer for own in parts):
            self.maps.append(DroppedMap(path.stem, str(path)))
        elif not vectors:
            self.unused.append(path.name)
        for name, source in vectors:
            layer = _named(own_layer(source), name)
            if _is_flood_map(layer):
                self.maps.append(DroppedMap(name, source))
            else:
                self._add_vector(layer, TableSource(source))

    def _add_vector(self, layer: QgsVectorLayer, source: TableSource) -> None:
        role = role_of(layer)
        if role is not None and role.name in TableRole.__members__:
            self.tables.append(DroppedTable(layer.name(), source, TableRole[role.name]))
        elif role is None and (has_geometry_of(layer, LayerRole.STATIONS) or not layer.isValid()):
            self.tables.append(DroppedTable(layer.name(), source, None))
        else:
            self.unused.append(layer.name())


def dropped_in(mime: QMimeData) -> Dropped:
    """From a file manager, or from QGIS's own browser and list of layers."""
    dropped = Dropped()
    if not QgsMimeDataUtils.isUriList(mime):
        for path in dropped_paths(mime):
            dropped.add_file(path)
        return dropped
    for uri in QgsMimeDataUtils.decodeUriList(mime):
        if (layer := QgsProject.instance().mapLayer(uri.layerId)) is not None:
            dropped.add_layer(layer)
        elif (uri.layerType == "vector" and "|" in uri.uri) or uri.providerKey == "postgres":
            dropped.add_layer(_named(own_layer(uri.uri, uri.providerKey), uri.name))
        elif Path(uri.uri).exists():
            dropped.add_file(Path(uri.uri))
        else:
            dropped.unused.append(uri.name)
    return dropped


def dropped_paths(mime: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in mime.urls() if url.isLocalFile()]


def vector_layers(path: Path) -> Iterator[tuple[str, str]]:
    """The name and the source of each in a file."""
    parts = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    for part in parts:
        # A name is the same in next year's export, which a layer's number may not be.
        needs_name = len(parts) > 1 or path.suffix.lower() == ".gpkg"
        yield part.name(), f"{path}|layername={part.name()}" if needs_name else str(path)


def placed(
    study: Study, tables: editing.Tables, dropped: Dropped
) -> tuple[Study, editing.Tables, list[str]]:
    """The study with its new scenarios, all tables, and what must be said about the rest.

    Nothing that the study has is replaced, and of two candidates for a place neither gets it.
    """
    tables, unused = dict(tables), list(dropped.unused)
    has_stations = any(own.role is TableRole.STATIONS for own in dropped.tables)
    candidates: dict[TableRole | None, list[DroppedTable]] = {}
    for table in dropped.tables:
        role = table.role or (None if has_stations else TableRole.STATIONS)
        candidates.setdefault(role, []).append(table)
    for role, found in candidates.items():
        if role is None or role in tables or len(found) > 1:
            unused += [own.name for own in found]
        else:
            tables[role] = found[0].source
    study = _with_maps(study, dropped.maps, unused)
    texts = list(dropped.problems)
    if unused:
        texts.append(
            tr(
                "Not used, since their place in the study is unclear or taken: {names}. If you "
                "need one, choose it in its box.",
                names=listing(map(quoted, unused)),
            )
        )
    return study, tables, texts


def _with_maps(study: Study, maps: Sequence[DroppedMap], unused: list[str]) -> Study:
    velocities = []
    for own in sorted(maps, key=lambda own: severity(own.name)):
        content = content_of(own.name)
        if content is Content.VELOCITY:
            velocities.append(own)
        elif content is Content.BED or any(s.maps.depth == own.source for s in study.scenarios):
            unused.append(own.name)
        else:
            study = editing.with_new_scenario(study, own.name, MapSources(own.source))
    scenarios = list(study.scenarios)
    for velocity in velocities:
        fitting = [
            position
            for position, own in enumerate(scenarios)
            if _flood_name(Path(own.maps.depth).stem) == _flood_name(velocity.name)
        ]
        if len(fitting) == 1 and not (own_maps := scenarios[fitting[0]].maps).velocity:
            with_velocity = replace(own_maps, velocity=velocity.source)
            scenarios[fitting[0]] = replace(scenarios[fitting[0]], maps=with_velocity)
        else:
            unused.append(velocity.name)
    return editing.with_scenarios(study, scenarios)


def _flood_name(name: str) -> list[str]:
    """The words that a flood's depth map and its velocity map have in common."""
    words = re.findall(r"[^\W\d_]+|\d+", name)
    return [normalise(word) for word in words if content_of(word) is None]


def _is_flood_map(layer: QgsVectorLayer) -> bool:
    is_area = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    is_named = content_of(layer.name()) is not None or names_a_flood(layer.name())
    return is_area and is_named and role_of(layer) is None


def _named(layer: QgsVectorLayer, name: str) -> QgsVectorLayer:
    layer.setName(name)
    return layer
