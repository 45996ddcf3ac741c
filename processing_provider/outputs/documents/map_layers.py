"""The layers of the documents' maps. Symbols differ in shape, so that they can be read in grey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorTileLayer,
)

from ....core.i18n import tr
from ....core.maps.picture import DRY, UNKNOWN
from ....core.study.study import Study
from ..styles.floods_on_paper import FATE_MARKERS, fate_titles, water_looks
from . import map_data
from .layer_file import LEVEL, PICTURE
from .map_data import MapData
from .type_styles import GREY, INK, RULE, STRONG, TypeStyle

Rules = Sequence[tuple[str, str, QgsSymbol]]
"""Each with its text in the legend, its filter and its symbol."""

_ABOVE_ALL_OBSTACLES = 10
_MOST_RINGS = 60
_THIS_SHEET = "attribute(@atlas_feature, '{}')"


@dataclass(frozen=True)
class MapStack:
    """From the top. The legend explains the `own` ones, not those that lie `beneath` them."""

    own: Sequence[QgsMapLayer]
    beneath: Sequence[QgsMapLayer]


def base_maps(project: QgsProject | None, study: Study) -> list[QgsMapLayer]:
    """The visible services, vector tiles and colour pictures that are no flood maps."""
    if project is None:
        return []

    def is_base(layer: QgsMapLayer) -> bool:
        if not layer.isValid() or any(own.endswith(layer.source()) for own in study.sources):
            return False
        if isinstance(layer, QgsRasterLayer):
            is_picture = layer.renderer() and layer.renderer().type() == "multibandcolor"
            return bool(is_picture or layer.providerType() in ("wms", "arcgismapserver"))
        return isinstance(layer, QgsVectorTileLayer)

    return list(filter(is_base, project.layerTreeRoot().checkedLayers()))


class PrintLayers:
    """Adds each layer to the project as a map asks for it, but not to its list of layers."""

    def __init__(
        self,
        project: QgsProject,
        path: Path,
        data: MapData,
        study: Study,
        base: Sequence[QgsMapLayer],
    ) -> None:
        self.data = data
        self._project, self._path, self._study = project, path, study
        self._base = [own if project.mapLayer(own.id()) else self._add(own.clone()) for own in base]

    def overview(self, scenario: int, *, is_large: bool) -> MapStack:
        size = self._symbol_size() * (1 if is_large else 0.65)
        stations = self._stations(scenario, size, with_plan=is_large)
        if is_large:
            _label(stations, 'nullif("number", 0)', STRONG, 2.8)
        return self._stack([stations], scenario, map_data.water_name(scenario), "")

    def repairs(self, scenario: int) -> MapStack:
        stations = self._stations(scenario, 1.15 * self._symbol_size(), with_plan=False)
        label = f"nullif(\"{map_data.repair_name(scenario)}\", '')"
        _label(stations, label, TypeStyle(12, is_bold=True), 2.4)
        return self._stack([stations], scenario, map_data.water_name(scenario), "")

    def _symbol_size(self) -> float:
        return float(min(1.0, max(0.35, (100 / max(self.data.affected, 1)) ** 0.3)))

    def sheet(self, scenario: int) -> MapStack:
        stations = self._stations(scenario, 1.1, with_plan=False)
        _label(stations, '"name"', TypeStyle(8), 4.4)
        is_this = f'"row" = {_THIS_SHEET.format("row")}'
        ring = self._layer(map_data.STATIONS, [(tr("This station"), is_this, _ring(7.5))])
        of_this = f' AND "{PICTURE}" = {_THIS_SHEET.format("sheet")}'
        return self._stack([ring, stations], scenario, map_data.SHEET_WATER, of_this)

    def sheets(self) -> QgsVectorLayer:
        return self._layer(map_data.SHEETS, [])

    def _stack(self, top: list[QgsMapLayer], scenario: int, water: str, only: str) -> MapStack:
        own, beneath = list(top), list(self._base)
        if self.data.has_grid:
            source = _marker("square", INK, 2.6)
            own.append(self._layer(map_data.SOURCES, [(tr("Primary substation"), "", source)]))
            line = QgsLineSymbol.createSimple({"color": GREY, "width": "0.22"})
            own.append(self._layer(map_data.LINES, [(tr("Line"), "", line)]))
        if water in self.data.water:
            own.append(self._layer(water, _water_rules(self.data, water, only)))
            own[-1].setOpacity(0.75 if self._base else 1)
        else:
            provider, _, uri = self._study.mildest_first[scenario].maps.depth.partition("://")
            if uri and (service := QgsRasterLayer(uri, tr("Water"), provider)).isValid():
                beneath.insert(0, self._add(service))
        return MapStack(own, beneath)

    def _stations(self, scenario: int, size: float, *, with_plan: bool) -> QgsVectorLayer:
        field, titles = map_data.fate_name(scenario), fate_titles()
        present = (
            frozenset().union(*self.data.fates) if not with_plan else self.data.fates[scenario]
        )
        rules = [
            (titles[fate], f'"{field}" = {fate.value}', _marker(shape, colour, size_mm, size))
            for fate, (shape, colour, size_mm) in FATE_MARKERS.items()
            if fate in present
        ]
        if with_plan and self.data.planned > _MOST_RINGS:
            rules.append((tr("Measure that gains most"), '"number" > 0', _ring(4.0)))
        elif with_plan and self.data.planned:
            rules.append((tr("Gets a measure"), '"planned" = 1', _ring(max(5.4 * size, 4.0))))
        layer = self._layer(map_data.STATIONS, rules)
        worst_last = QgsFeatureRequest.OrderByClause(f'"{field}"', False)
        layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([worst_last]))
        layer.renderer().setOrderByEnabled(True)
        return layer

    def _layer(self, name: str, rules: Rules) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(f"{self._path}|layername={name}", name, "ogr", options)
        root = QgsRuleBasedRenderer.Rule(None)
        for title, condition, symbol in rules:
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=title))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        return self._add(layer)

    def _add(self, layer: QgsMapLayer) -> QgsMapLayer:
        return self._project.addMapLayer(layer, False)


def _marker(shape: str, colour: str, size_mm: float, scale: float = 1) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(scale * size_mm)}
    outline = {"outline_color": INK, "outline_width": str(0.2 * min(scale, 1) ** 1.5)}
    return QgsMarkerSymbol.createSimple({**look, **outline})


def _ring(size_mm: float) -> QgsMarkerSymbol:
    look = {"name": "circle", "color": "0,0,0,0", "size": str(size_mm)}
    return QgsMarkerSymbol.createSimple({**look, "outline_color": INK, "outline_width": "0.45"})


def _water_rules(data: MapData, name: str, only: str) -> Rules:
    """A range of depths has the same colour on all maps, and every legend has them all."""
    key, rules = data.water[name], []
    ranges_m = sorted({own for other in data.water.values() for own in other.ranges_m})
    levels = {own: level for level, own in enumerate(key.ranges_m, 1)}
    for depths_m, (title, colour) in zip(ranges_m, water_looks(ranges_m)):
        level = levels.get(depths_m, DRY)  # No polygon has that.
        # An outline of its own colour closes the hairlines that a PDF viewer leaves between them.
        look = {"color": colour, "outline_color": colour, "outline_width": "0.05"}
        rules.append((title, f'"{LEVEL}" = {level}{only}', QgsFillSymbol.createSimple(look)))
    if any(other.has_unknown for other in data.water.values()):
        rules.append((tr("No flood map"), f'"{LEVEL}" = {UNKNOWN}{only}', _hatching()))
    return rules


def _hatching() -> QgsFillSymbol:
    lines = QgsLinePatternFillSymbolLayer()
    lines.setLineAngle(45)
    lines.setDistance(1.6)
    lines.setSubSymbol(QgsLineSymbol.createSimple({"color": RULE, "width": "0.12"}))
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, lines)  # Given to the constructor, Python would still own it.
    return symbol


def _label(layer: QgsVectorLayer, expression: str, style: TypeStyle, distance_mm: float) -> None:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text_format = style.text_format()
    text_format.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.dist, settings.priority = distance_mm, _ABOVE_ALL_OBSTACLES
    settings.setFormat(text_format)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
