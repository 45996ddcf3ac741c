"""The water of each scenario beneath the study's results. It is drawn last, as it can take long."""

from __future__ import annotations

from functools import partial

from qgis.core import Qgis, QgsMapLayer, QgsProject

from ...core.errors import CancelledError, GridRiskError
from ...core.i18n import tr
from ...core.secrets import without_secrets
from ...core.study.results import StudyResults
from ...core.study.sources import stamp_of
from ...processing_provider.inputs.study_files import StudyFiles
from ...processing_provider.outputs.study_project import PART, WATER
from ...processing_provider.outputs.water_layers import (
    ShownWater,
    shown_water,
    water_layer,
    water_title,
)
from ..desktop import Desktop
from .map_layers import MapLayers
from .session import StudySession


class MapWater:
    """A layer stays, with any style that the user gave it, while its map and the stations do."""

    def __init__(self, session: StudySession, layers: MapLayers, desktop: Desktop) -> None:
        self._session, self._layers, self._desktop = session, layers, desktop
        self._project = QgsProject.instance()
        self._versions: list[object] = []

    def kept(self, results: StudyResults) -> dict[str, QgsMapLayer]:
        """The layers that still hold for these results, from the top."""
        earlier, self._versions = self._versions, _versions(results)
        layers: dict[str, QgsMapLayer] = {}
        for position, scenario in reversed(list(enumerate(results.study.mildest_first))):
            if (version := self._versions[position]) in earlier:
                layer = self._layers.layer(_name(earlier.index(version)))
                if layer is not None and layer not in layers.values():
                    layer.setName(water_title(scenario.name))
                    layers[_name(position)] = layer
        return layers

    def draw(self, results: StudyResults) -> None:
        """Those that are lacking, beginning with that of the scenario in view."""
        session, reader = self._session, StudyFiles(self._project.transformContext())
        positions = range(len(self._versions))
        for position in sorted(positions, key=lambda own: own != session.scenario):
            if self._layers.layer(_name(position)) is None:
                session.submit(
                    _name(position),
                    tr("Drawing the water…"),
                    partial(shown_water, results, position, reader),
                    partial(self._add, position, self._versions[position]),
                    self._fail,
                    can_wait=True,
                )
        self.show_scenario()

    def show_scenario(self) -> None:
        with QgsProject.blockDirtying(self._project):
            for position in range(len(self._versions)):
                if (node := self._layers.node(_name(position))) is not None:
                    node.setItemVisibilityChecked(position == self._session.scenario)
                    node.setExpanded(position == self._session.scenario)

    def _add(self, position: int, version: object, water: ShownWater) -> None:
        is_wanted = self._versions[position : position + 1] == [version]
        if not is_wanted or self._layers.layer(_name(position)) is not None:
            return
        if (layer := water_layer(water)) is not None:
            layer.setCustomProperty(PART, WATER)
            with QgsProject.blockDirtying(self._project):
                self._layers.insert(_name(position), layer, [_name(own) for own in range(position)])
            self.show_scenario()

    def _fail(self, error: GridRiskError) -> None:
        """The results do not rest on it."""
        if isinstance(error, CancelledError):
            self._session.cancel()
        else:
            text = tr("The water cannot be drawn. {reason}", reason=without_secrets(str(error)))
            self._desktop.say(text, Qgis.MessageLevel.Warning)


def _versions(results: StudyResults) -> list[object]:
    """For each scenario, all that its picture rests on."""
    stations = results.study.stations, stamp_of(results.study.stations.source)
    return [
        (own.maps, [stamp_of(source) for source in own.maps.sources], stations)
        for own in results.study.mildest_first
    ]


def _name(position: int) -> str:
    return f"{WATER} {position}"
