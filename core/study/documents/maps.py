"""What the documents' maps show, in a CRS of true metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, finite_rows
from ...geometry.crs import Crs, crs_for_paper, first_known, transform_xy
from ...geometry.routes import Routes
from ...maps.picture import WaterPictures, Window, water_pictures
from ...progress import Progress
from ...remarks import Remarks
from ...risk.flooding import FloodMaps
from ..inputs import StudyReader, TableRole
from ..station_states import Fate
from .digest import Digest
from .outcomes import FloodOutcomes

_OF_GRID = (TableRole.SOURCES, TableRole.LINES)
_MARGIN = 1.14
_LEAST_WIDTH_M = 400.0


@dataclass(frozen=True)
class MapPlaces:
    """The stations, the sources and the lines; NaN for a point that has no place."""

    crs: Crs | None
    stations: Floats
    sources: Floats
    lines: Routes


def places_of(digest: Digest, progress: Progress) -> MapPlaces:
    results, part = digest.results, progress.part
    stations = results.stations
    xy = stations.points(part(0, 0.3))
    crs = crs_for_paper(xy[in_view(digest)], stations.crs, part(0.3, 0.3))
    sources, lines = np.empty((0, 2)), Routes.none()
    if results.grid is not None:
        of_sources, of_lines = (results.read[own].table for own in _OF_GRID)
        if of_sources.has_geometry:
            own_crs = first_known(of_sources.crs, stations.crs)
            sources = transform_xy(of_sources.points(), own_crs, crs, part(0.3, 0.3))
        if of_lines.has_geometry:
            vertices = of_lines.vertices(part(0.3, 0.6))
            own_crs = first_known(of_lines.crs, stations.crs)
            moved = transform_xy(vertices.xy, own_crs, crs, part(0.6, 0.8))
            lines = Routes.of(moved, vertices.sizes, vertices.row)
    return MapPlaces(
        crs=crs,
        stations=transform_xy(xy, stations.crs, crs, part(0.8, 1)),
        sources=sources,
        lines=lines,
    )


def overview(digest: Digest, places: MapPlaces, proportion: float, columns: int) -> Window:
    """Of a width that is `proportion` times its height."""
    return window_around(places.stations[in_view(digest)], proportion, columns)


def window_around(xy: Floats, proportion: float, columns: int) -> Window:
    """For points in metres, of which one at least has a place."""
    xy = xy[finite_rows(xy)]
    low, high = xy.min(axis=0), xy.max(axis=0)
    across, up = (high - low).tolist()
    width = max(_MARGIN * across, _MARGIN * up * proportion, _LEAST_WIDTH_M)
    return Window.around((low + high) / 2, width, width / proportion, columns)


def count_beyond(xy: Floats, window: Window) -> int:
    left, bottom, right, top = window.extent
    within = ((xy >= (left, bottom)) & (xy <= (right, top))).all(axis=1)
    return int(np.sum(~within))


def water_in(
    digest: Digest,
    reader: StudyReader,
    scenario: int,
    windows: Sequence[Window],
    crs: Crs | None,
    progress: Progress,
) -> WaterPictures | None:
    """As `scenario_water`, for a scenario of the study."""
    sources = digest.results.study.mildest_first[scenario].maps
    with reader.maps(sources, Remarks(), progress.part(0, 0.1)) as maps:
        of_stations = digest.results.stations.crs
        return scenario_water(maps, 0, windows, crs, progress.part(0.1, 1), of_stations=of_stations)


def scenario_water(
    maps: FloodMaps,
    scenario: int,
    windows: Sequence[Window],
    crs: Crs | None,
    progress: Progress,
    *,
    of_stations: Crs | None,
) -> WaterPictures | None:
    """None for a web service, which would take thousands of requests."""
    depth = maps.scenarios[scenario].depth
    if depth.is_remote:
        return None
    return water_pictures(
        depth,
        windows,
        crs,
        unit=maps.depth_unit,
        terrain=maps.terrain,
        nodata_is_dry=maps.nodata_is_dry,
        of_stations=of_stations,
        progress=progress,
    )


def in_view(outcomes: FloodOutcomes) -> Ints:
    """The stations on some flood map. One with wrong coordinates would shrink all others."""
    return np.flatnonzero(
        (outcomes.own_fate != Fate.UNKNOWN).any(axis=0) | outcomes.is_unknown.all()
    )
