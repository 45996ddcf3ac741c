"""Shows the session's results on the map, in its scenario and theme, with its station selected."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QObject

from ...core.i18n import tr
from ...core.progress import Progress
from ...core.study.inputs import TableRole
from ...core.study.results import StudyResults
from ...processing_provider.framework.study_delivery import (
    LINES,
    PROBLEMS,
    STATIONS,
    layers_in_memory,
)
from ...processing_provider.outputs.study_project import PART
from ...processing_provider.outputs.styles import flood, grid, planning
from ...processing_provider.outputs.styles import study as looks
from ...processing_provider.outputs.styles.renderers import show_view
from ...processing_provider.outputs.styles.views import View
from ..desktop import Desktop
from .map_layers import MapLayers
from .map_water import MapWater
from .session import StudySession, Theme

_OF_THE_PLAN = (Theme.PLAN, Theme.PLAN_BEFORE, Theme.PLAN_AFTER)


class StudyMap(QObject):
    """The layers live in memory, and are made again when the project is opened.

    Attributes:
        zooms: Whether the next study's first results are to fill the map.
    """

    def __init__(self, session: StudySession, desktop: Desktop) -> None:
        super().__init__(session)
        self._session, self._desktop = session, desktop
        self._project = QgsProject.instance()
        self.layers = MapLayers(self._project)
        self.zooms = True
        self._shown: StudyResults | None = None
        self._water = MapWater(session, self.layers, desktop)
        self._is_selecting = False
        session.resultsChanged.connect(self._make_layers)
        session.stateChanged.connect(self._remove_if_stale)
        session.scenarioChanged.connect(self._style)
        session.themeChanged.connect(self._style)
        session.stationChanged.connect(self._show_station)

    def clear(self) -> None:
        self._shown = None
        with QgsProject.blockDirtying(self._project):
            self.layers.clear()

    def pick_station(self) -> None:
        """Gives the user QGIS's own tool for selecting, on the stations."""
        if (layer := self.layers.layer(STATIONS)) is not None:
            self._desktop.iface.setActiveLayer(layer)
            self._desktop.iface.actionSelectRectangle().trigger()

    def _make_layers(self) -> None:
        session, results = self._session, self._session.results
        if results is None:
            self.zooms = True
            if self._shown is not None:
                self.clear()
        elif not (session.lacks_plan and self._can_await_plan(results)):
            work = partial(_made, results, self._project.transformContext())
            session.submit("map", tr("Drawing the map…"), work, partial(self._replace, results))

    def _can_await_plan(self, results: StudyResults) -> bool:
        """If the map shows the plan or the repairs, or if nothing else has changed."""
        if (shown := self._shown) is None:
            return False
        study = results.study
        is_same = replace(shown.study, plan=study.plan, recovery=study.recovery) == study
        is_awaited = self._session.theme in (*_OF_THE_PLAN, Theme.REPAIRS)
        return is_awaited or (is_same and shown.loss is results.loss)

    def _remove_if_stale(self) -> None:
        """After a cancel, the map must not go on showing other results than the panel."""
        session = self._session
        if self._shown not in (None, session.results) and not session.is_busy:
            self.clear()

    def _replace(self, results: StudyResults, made: dict[str, QgsVectorLayer]) -> None:
        if results is not self._session.results:
            return  # Newer ones have come, whose layers wait for their plan.
        iface, earlier = self._desktop.iface, self.layers.layer(STATIONS)
        is_active = earlier is None or iface.activeLayer() is earlier
        layers: dict[str, QgsMapLayer] = {}
        for name in (PROBLEMS, STATIONS, LINES):
            if name in made:
                layers[name] = layer = made[name]
                layer.setCustomProperty(PART, name)
                layer.setCustomProperty("skipMemoryLayersCheck", 1)
                layer.setReadOnly(True)
        if PROBLEMS in made and made[PROBLEMS].isSpatial():
            show_view(made[PROBLEMS], grid.problem_view())
        # Before they are added, so that the legend unfolds with its entries.
        for name, view in self._views(results).items():
            show_view(made[name], view)
        layers.update(self._water.kept(results))
        with QgsProject.blockDirtying(self._project):
            name = results.study.name or tr("Flood study")
            self.layers.replace(tr("Results: {study}", study=name), layers, {PROBLEMS})
        self._shown = results
        self._water.draw(results)
        self._select()
        made[STATIONS].selectionChanged.connect(self._take_selection)
        if is_active:
            iface.setActiveLayer(made[STATIONS])
        if self.zooms:
            self.zooms = False
            self._desktop.zoom_to(made[STATIONS].id())

    def _style(self) -> None:
        shown, session = self._shown, self._session
        if shown is None or session.results is None:
            return
        if shown.study.scenarios != session.results.study.scenarios:
            return  # The layers of the new ones are on their way.
        with QgsProject.blockDirtying(self._project):
            for name, view in self._views(shown).items():
                if (layer := self.layers.layer(name)) is not None:
                    show_view(layer, view)
                    layer.triggerRepaint()
        self._water.show_scenario()

    def _views(self, results: StudyResults) -> dict[str, View]:
        scenario = self._session.scenario
        views = {STATIONS: _station_view(results, self._session.theme, scenario)}
        if results.lines is not None:
            views[LINES] = looks.line_views(results.lines)[scenario]
        return views

    def _stations(self) -> QgsVectorLayer | None:
        """None while its rows are not those of the session's results."""
        shown, results = self._shown, self._session.results
        if shown is None or results is None:
            return None
        has_same_rows = shown.read[TableRole.STATIONS] is results.read[TableRole.STATIONS]
        return self.layers.layer(STATIONS) if has_same_rows else None

    def _select(self) -> None:
        layer, row = self._stations(), self._session.station
        if layer is not None:
            self._is_selecting = True
            layer.selectByIds([] if row is None else [row + 1])
            self._is_selecting = False

    def _show_station(self) -> None:
        """The map moves only if the station is out of sight."""
        layer, row = self._stations(), self._session.station
        if layer is None or self._is_selecting:
            return
        self._select()
        if row is not None and layer.getFeature(row + 1).hasGeometry():
            canvas = self._desktop.iface.mapCanvas()
            box = canvas.mapSettings().layerExtentToOutputExtent(
                layer, layer.boundingBoxOfSelected()
            )
            if not canvas.extent().contains(box.center()):
                canvas.setCenter(box.center())
                canvas.refresh()
            canvas.flashFeatureIds(layer, [row + 1])

    def _take_selection(self) -> None:
        layer = self._stations()
        if layer is None or self._is_selecting:
            return
        ids = layer.selectedFeatureIds()
        self._is_selecting = True
        self._session.select_station(ids[0] - 1 if len(ids) == 1 else None)
        self._is_selecting = False


def _made(
    results: StudyResults, transforms: QgsCoordinateTransformContext, progress: Progress
) -> dict[str, QgsVectorLayer]:
    layers = layers_in_memory(results, transforms, progress)
    for layer in layers.values():
        layer.moveToThread(QCoreApplication.instance().thread())
    return layers


def _station_view(results: StudyResults, theme: Theme, scenario: int) -> View:
    if theme is Theme.REPAIRS and results.recoveries:
        return looks.repair_views(results)[scenario]
    if theme is Theme.POWER and results.power is not None:
        return looks.power_views(results.power)[scenario]
    if theme is Theme.LOSS and results.loss is not None:
        return planning.loss_views(results.loss.stations)[0]
    if theme is Theme.PLAN and results.plan is not None:
        return planning.measure_view(results.plan)
    if theme in _OF_THE_PLAN and results.plan is not None:
        before, after = planning.class_views(results.plan, scenario + 1)
        return after if theme is Theme.PLAN_AFTER else before
    return flood.risk_views(results.risk)[scenario]
