"""Puts a `Look` on a layer."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsCategorizedSymbolRenderer,
    QgsCentroidFillSymbolLayer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsExpression,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.i18n import number
from .map_tip import map_tip
from .views import UNKNOWN_COLOUR, Look, View

_OUTLINE = "#2b2b2b"
_NO_VALUE = -1


def apply_look(layer: QgsVectorLayer, look: Look) -> None:
    describe_fields(layer, look)
    add_styles(layer, look.views)


def add_styles(layer: QgsVectorLayer, views: Sequence[View]) -> None:
    """Each view becomes a named style, and the first the current one."""
    if not layer.isSpatial() or not views:
        return
    styles = layer.styleManager()
    for name in styles.styles():
        if name != styles.currentStyle():
            styles.removeStyle(name)
    first, *others = views
    styles.renameStyle(styles.currentStyle(), first.name)
    for view in others:
        show_view(layer, view)
        styles.addStyleFromLayer(view.name)
    show_view(layer, first)
    layer.triggerRepaint()


def describe_fields(layer: QgsVectorLayer, look: Look) -> None:
    for name, alias in look.aliases.items():
        if (position := layer.fields().lookupField(name)) >= 0:
            layer.setFieldAlias(position, alias)
    if look.title_field:
        layer.setDisplayExpression(QgsExpression.quotedColumnRef(look.title_field))
    if look.tip:
        layer.setMapTipTemplate(map_tip(look))


def plain_points(layer: QgsVectorLayer, shape: str, colour: str, size_mm: float) -> None:
    outline = "no" if size_mm < 1 else "solid"
    properties = {"name": shape, "color": colour, "size": str(size_mm), "outline_style": outline}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(properties)))


def plain_lines(layer: QgsVectorLayer, colour: str, width_mm: float) -> None:
    symbol = QgsLineSymbol.createSimple({"color": colour, "width": str(width_mm)})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def plain_outlines(layer: QgsVectorLayer, colour: str) -> None:
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": colour})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def hillshade(layer: QgsRasterLayer) -> None:
    layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 60))
    layer.renderer().setZFactor(2)
    layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.setOpacity(0.4)


def water_ramp(layer: QgsRasterLayer, colours: tuple[str, ...], most: float, unit: str) -> None:
    ramp = QgsColorRampShader(0, most)
    steps = [(most * i / (len(colours) - 1), QColor(colour)) for i, colour in enumerate(colours)]
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(v, colour, f"{number(v)} {unit}") for v, colour in steps]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setSuffix(f" {unit}")
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(0, most)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(0)
    renderer.setClassificationMax(most)
    layer.setRenderer(renderer)
    layer.setOpacity(0.8)


def show_view(layer: QgsVectorLayer, view: View) -> None:
    layer.setRenderer(renderer_of(layer, view))
    layer.setLabeling(_labelling(view.label) if view.label else None)
    layer.setLabelsEnabled(bool(view.label))


def _labelling(expression: str) -> QgsVectorLayerSimpleLabeling:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    text_format = QgsTextFormat()
    font = text_format.font()
    font.setBold(True)
    text_format.setFont(font)
    text_format.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.dist, settings.displayAll = 2.4, True
    settings.setFormat(text_format)
    return QgsVectorLayerSimpleLabeling(settings)


def renderer_of(layer: QgsVectorLayer, view: View) -> QgsCategorizedSymbolRenderer:
    # Ranges are categories too, as a graduated renderer would not draw empty values at all.
    attribute = view.field
    if view.limits:
        column = QgsExpression.quotedColumnRef(view.field)
        cases = " ".join(f"WHEN {column} <= {v!r} THEN {i}" for i, v in enumerate(view.limits, 1))
        attribute = f"CASE {cases} WHEN {column} IS NOT NULL THEN {len(view.limits) + 1} END"
    is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    categories = [_heading(layer, view)]
    for own in view.categories:
        if view.outline and is_points:
            symbol = _outline(view.outline, own.colour)
        else:
            symbol = _symbol(layer, own.colour, own.size_mm)
        categories.append(QgsRendererCategory(own.value, symbol, own.label))
    categories.append(QgsRendererCategory("", _symbol(layer, None, 2.2), view.unknown))
    renderer = QgsCategorizedSymbolRenderer(attribute, categories)
    renderer.setUsingSymbolLevels(True)
    return renderer


def _heading(layer: QgsVectorLayer, view: View) -> QgsRendererCategory:
    """QGIS's legends do not show a style's name, so an entry that no feature has says it."""
    nothing = QgsSymbol.defaultSymbol(layer.geometryType())
    nothing.setColor(QColor(0, 0, 0, 0))
    nothing.setOpacity(0)
    return QgsRendererCategory(_NO_VALUE, nothing, view.name)


def _outline(shape: str, colour: str) -> QgsSymbol:
    """Larger than any station, and as large as fits into a row of the legend."""
    look = {"name": shape, "color": "0,0,0,0", "outline_color": colour, "outline_width": "0.55"}
    return QgsMarkerSymbol.createSimple({**look, "size": "4.6"})


def _symbol(layer: QgsVectorLayer, colour: str | None, size_mm: float) -> QgsSymbol:
    """A dot, or a cross where the value is unknown: another shape, not just another colour."""
    if colour is None:
        look = {"name": "cross2", "outline_color": UNKNOWN_COLOUR, "outline_width": "0.45"}
    else:
        look = {
            "name": "circle",
            "color": colour,
            "outline_color": _OUTLINE,
            "outline_width": "0.2",
        }
    symbol = QgsMarkerSymbol.createSimple({**look, "size": str(size_mm)})
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        line = {"color": colour or UNKNOWN_COLOUR, "line_style": "solid" if colour else "dot"}
        symbol = QgsLineSymbol.createSimple({**line, "width": str(size_mm / 4)})
    elif layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        # A station's outline is a few metres across, and invisible on a map of the town.
        marker = QgsCentroidFillSymbolLayer()
        marker.setSubSymbol(symbol)
        marker.setPointOnSurface(True)
        marker.setPointOnAllParts(False)
        fill = {"color": colour or UNKNOWN_COLOUR, "style": "solid" if colour else "b_diagonal"}
        symbol = QgsFillSymbol.createSimple(
            {**fill, "outline_color": _OUTLINE, "outline_width": "0.1"}
        )
        if _has_small_features(layer):
            symbol.appendSymbolLayer(marker)
    # The larger symbols matter more, and are drawn last.
    for position, part in enumerate(symbol.symbolLayers()):
        is_marker = position == symbol.symbolLayerCount() - 1
        part.setRenderingPass(round(10 * size_mm) if is_marker else 0)
    return symbol


def _has_small_features(layer: QgsVectorLayer) -> bool:
    some = layer.getFeatures(QgsFeatureRequest().setNoAttributes().setLimit(21))
    widths = sorted(feature.geometry().boundingBox().width() for feature in some)
    if len(widths) < 10 or 0 < widths[0] < widths[-1] / 100:  # Such as points among outlines.
        return True
    return widths[len(widths) // 2] < layer.extent().width() / 80
