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
from ..inputs import StudyReader, TableRole
from .digest import Digest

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
    crs = crs_for_paper(xy[_in_view(digest)], stations.crs, part(0.3, 0.3))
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
    xy = places.stations[_in_view(digest)]
    xy = xy[finite_rows(xy)]
    low, high = xy.min(axis=0), xy.max(axis=0)
    across, up = (high - low).tolist()
    width = max(_MARGIN * across, _MARGIN * up * proportion, _LEAST_WIDTH_M)
    return Window.around((low + high) / 2, width, width / proportion, columns)


def count_beyond(places: MapPlaces, window: Window) -> int:
    left, bottom, right, top = window.extent
    within = ((places.stations >= (left, bottom)) & (places.stations <= (right, top))).all(axis=1)
    return int(np.sum(~within))


def water_in(
    digest: Digest,
    reader: StudyReader,
    scenario: int,
    windows: Sequence[Window],
    crs: Crs | None,
    progress: Progress,
) -> WaterPictures | None:
    """None for a web service, which would take thousands of requests."""
    sources = digest.results.study.mildest_first[scenario].maps
    with reader.maps(sources, Remarks(), progress.part(0, 0.1)) as maps:
        depth = maps.scenarios[0].depth
        if depth.is_remote:
            return None
        return water_pictures(
            depth,
            windows,
            crs,
            unit=maps.depth_unit,
            terrain=maps.terrain,
            nodata_is_dry=maps.nodata_is_dry,
            of_stations=digest.results.stations.crs,
            progress=progress.part(0.1, 1),
        )


def _in_view(digest: Digest) -> Ints:
    """The stations on some flood map. One with wrong coordinates would shrink all others."""
    return np.flatnonzero(~np.isnan(digest.depth_m).all(axis=0) | digest.is_unknown.all())
