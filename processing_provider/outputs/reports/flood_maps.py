"""The maps of the flood reports: the stations over the water of a scenario."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Bools, Floats, finite_rows
from ....core.errors import InputError
from ....core.geometry.plane import Plane
from ....core.grid import Grid
from ....core.i18n import plural, tr
from ....core.maps.picture import WaterPictures, Window
from ....core.progress import Progress
from ....core.study.documents.digest import only_if
from ....core.study.documents.maps import count_beyond, in_view, window_around
from ....core.study.station_states import Fate
from ....core.study.station_story import sentences
from ..styles.floods_on_paper import FATE_MARKERS, fate_titles
from .flooded import Flooded
from .maps import CROSS, HOLLOW, PROPORTION, MapPanel, MapSymbol, Places, map_chart
from .page import Chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_MAPS, MOST_LABELS = 4, 12
_COLUMNS = 480
_SHAPES = {"equilateral_triangle": "^", "diamond": "D", "cross2": CROSS, "circle": "o"}


@dataclass(frozen=True)
class FloodPanel:
    """One map, with the water of the scenario at this position."""

    scenario: int
    title: str
    symbols: Sequence[MapSymbol]


@dataclass(frozen=True)
class _WindowInPlane(Window):
    """Its cells are square on the ground, also where the CRS is in degrees."""

    plane: Plane

    def centres(self) -> Floats:
        return self.plane.in_crs(super().centres())


class FloodScene:
    """The part of the world that all maps of a report show. Each flood map is pictured once."""

    def __init__(self, flooded: Flooded, plane: Plane, places: Places, window: Window) -> None:
        self._flooded, self._crs = flooded, plane.crs
        self._window = _WindowInPlane(**vars(window), plane=plane)
        self._places = replace(places, window=window)
        self._pictures: dict[int, WaterPictures | None] = {}

    @classmethod
    def of(
        cls,
        flooded: Flooded,
        progress: Progress,
        grid: Grid | None = None,
        backdrop: Callable[[Axes], object] | None = None,
    ) -> FloodScene | None:
        """None if no station has a place. A `backdrop` draws in the plane of the `grid`."""
        stations = flooded.stations
        if not stations.has_geometry:
            return None
        rows = in_view(flooded.outcomes)
        if grid is None:
            xy = stations.points(progress)
            plane = Plane.around(xy[rows], stations.crs)
            xy = plane.flat(xy)
        else:
            plane, xy = grid.plane, grid.topology.drawing.stations.xy
        if not finite_rows(xy[rows]).any():
            return None
        window = window_around(xy[rows], PROPORTION, _COLUMNS)
        return cls(flooded, plane, Places(xy, backdrop=backdrop), window)

    def chart(
        self,
        panels: Sequence[FloodPanel],
        caption: str,
        progress: Progress,
        labels: Mapping[int, str] | None = None,
    ) -> Chart:
        drawn = [
            MapPanel(own.title, own.symbols, self._water(own.scenario, share))
            for own, share in progress.part(0, 0.6).split(panels)
        ]
        beyond = count_beyond(self._places.xy, self._window)
        caption = sentences(
            caption,
            only_if(
                any(own.water is None for own in drawn),
                tr(
                    "Water is not drawn where the flood map is a web service, or cannot be read "
                    "again as it was for the assessment."
                ),
            ),
            only_if(
                beyond,
                plural(
                    beyond,
                    "One station lies outside the area shown, or has no place.",
                    "{Spelled} stations lie outside the area shown, or have no place.",
                ),
            ),
        )
        places = replace(self._places, labels=labels or {})
        return progress.part(0.6, 1).wait_for(partial(map_chart, places, drawn, caption))

    def _water(self, scenario: int, progress: Progress) -> WaterPictures | None:
        if scenario not in self._pictures:
            try:
                found = self._flooded.water(scenario, self._window, self._crs, progress)
            except InputError:  # Damage far from all stations must not cost the results.
                found = None
            self._pictures[scenario] = found
        return self._pictures[scenario]


def fate_symbol(fate: Fate, label: str, rows: Bools) -> MapSymbol:
    shape, colour, size_mm = FATE_MARKERS[fate]
    return MapSymbol(label=label, rows=rows, shape=_SHAPES[shape], colour=colour, size_mm=size_mm)


def fate_panel(flooded: Flooded, scenario: int, planned: Bools | None = None) -> FloodPanel:
    """What the flood does to each station. The `planned` ones get a ring."""
    states, titles = flooded.outcomes.states[scenario], fate_titles()
    fate = np.where(states.fate == Fate.INTERRUPTED, states.own_fate, states.fate)
    symbols = [fate_symbol(own, titles[own], fate == own) for own in FATE_MARKERS]
    if planned is not None:
        label = tr("Gets a measure")
        symbols.append(MapSymbol(label=label, rows=planned, shape="o", colour=HOLLOW, size_mm=7))
    return FloodPanel(scenario, flooded.titles[scenario], symbols)
