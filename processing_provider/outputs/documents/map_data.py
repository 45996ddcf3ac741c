"""Gathers what the documents' maps show, and writes it to the layouts' GeoPackage."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ....core.arrays import Ints, finite_rows
from ....core.geometry.crs import Crs
from ....core.maps.picture import WaterPictures, Window
from ....core.progress import Progress
from ....core.study.documents.blocks import MapBlock
from ....core.study.documents.digest import Digest, shortened
from ....core.study.documents.emergency import EmergencyPlan
from ....core.study.documents.maps import MapPlaces, count_beyond, overview, places_of, water_in
from ....core.study.documents.paper import Paper
from ....core.study.documents.sheets import StationSheet, StationSheets
from ....core.study.inputs import StudyReader
from ....core.study.station_states import Fate
from .items import WIDTH
from .layer_file import LayerFile

STATIONS, SOURCES, LINES, SHEETS = "stations", "sources", "lines", "sheets"
SHEET_WATER = "water_at_stations"
OVERVIEW_PROPORTION = 1.45
SHEET_SCALE, SHEET_MAP_HEIGHT = 2000, 100.0
_LARGE_COLUMNS, _SMALL_COLUMNS, _SHEET_COLUMNS = 570, 280, 172
_MOST_DRAWN = 5000  # Of more stations, the dry ones would only blacken the map.


@dataclass(frozen=True)
class WaterKey:
    """What a water layer's legend needs. A web service has no picture, and so no key."""

    ranges_m: Sequence[tuple[float, float]]
    has_unknown: bool

    @classmethod
    def of(cls, pictures: WaterPictures) -> WaterKey:
        return cls(pictures.ranges_m, pictures.has_unknown)


@dataclass(frozen=True)
class MapData:
    """What the layouts must know of their GeoPackage. Scenarios go by their positions.

    Attributes:
        water: By the names of the layers.
        fates: Those that stations have in each scenario.
        beyond: How many stations lie outside the `overview`, or have no place.
    """

    crs: Crs | None
    overview: Window
    water: Mapping[str, WaterKey]
    fates: Sequence[frozenset[Fate]]
    affected: int
    beyond: int
    shows_dry: bool
    has_grid: bool
    planned: int


def water_name(scenario: int) -> str:
    return f"water_{scenario + 1}"


def fate_name(scenario: int) -> str:
    return f"fate_{scenario + 1}"


def repair_name(scenario: int) -> str:
    return f"repair_{scenario + 1}"


def write_map_data(
    path: Path,
    digest: Digest,
    reader: StudyReader,
    *,
    paper: Paper,
    sheets: StationSheets,
    plans: Sequence[EmergencyPlan],
    progress: Progress,
) -> MapData:
    part = progress.part
    places = places_of(digest, part(0, 0.05))
    columns: dict[int, int] = {}
    for block in (own for own in reversed(paper.blocks) if isinstance(own, MapBlock)):
        is_large = len(block.scenarios) == 1
        columns |= dict.fromkeys(block.scenarios, _LARGE_COLUMNS if is_large else _SMALL_COLUMNS)
    columns |= {plan.scenario: _LARGE_COLUMNS for plan in plans}
    shows_dry = digest.count <= _MOST_DRAWN
    water = {}
    with LayerFile(path, places.crs) as file:
        for scenario, share in part(0.05, 0.4).split(list(columns)):
            windows = [overview(digest, places, OVERVIEW_PROPORTION, columns[scenario])]
            if found := water_in(digest, reader, scenario, windows, places.crs, share.part(0, 0.8)):
                file.water(water_name(scenario), found, [0], share.part(0.8, 1))
                water[water_name(scenario)] = WaterKey.of(found)
        numbers, windows = _sheet_windows(sheets, places)
        if windows and (
            found := water_in(digest, reader, digest.worst, windows, places.crs, part(0.4, 0.8))
        ):
            file.water(SHEET_WATER, found, numbers, part(0.8, 0.9))
            water[SHEET_WATER] = WaterKey.of(found)
        shown = np.flatnonzero(shows_dry | digest.is_affected | digest.is_unknown)
        of_stations = _station_columns(digest, paper, shown.tolist(), {*columns, digest.worst})
        for plan in plans:
            labels = [plan.labels.get(row, "") for row in shown.tolist()]
            of_stations[repair_name(plan.scenario)] = labels
        file.points(STATIONS, places.stations[shown], of_stations, part(0.9, 0.95))
        file.points(SOURCES, places.sources, {}, part(0.95, 0.95))
        file.lines(LINES, places.lines, part(0.95, 1))
        rows = [sheet.row for sheet in sheets.sheets]
        file.points(SHEETS, places.stations[rows], _sheet_columns(sheets), part(1, 1))
    window = overview(digest, places, OVERVIEW_PROPORTION, _LARGE_COLUMNS)
    return MapData(
        crs=places.crs,
        overview=window,
        water=water,
        fates=[frozenset(map(Fate, np.unique(own[shown]))) for own in _drawn_fates(digest)],
        affected=int(digest.is_affected.sum()),
        beyond=count_beyond(places.stations, window),
        shows_dry=shows_dry,
        has_grid=digest.results.grid is not None,
        planned=len(digest.planned),
    )


def _sheet_windows(sheets: StationSheets, places: MapPlaces) -> tuple[list[int], list[Window]]:
    """Of the sheets whose stations have a place, with their numbers from 1."""
    xy = places.stations[[sheet.row for sheet in sheets.sheets]]
    placed = np.flatnonzero(finite_rows(xy)).tolist()
    width_m, height_m = (mm * SHEET_SCALE / 1000 for mm in (WIDTH, SHEET_MAP_HEIGHT))
    windows = [Window.around(xy[own], width_m, height_m, _SHEET_COLUMNS) for own in placed]
    return [own + 1 for own in placed], windows


def _drawn_fates(digest: Digest) -> Ints:
    """A short interruption gets no symbol of its own."""
    return np.where(digest.fate == Fate.INTERRUPTED, digest.own_fate, digest.fate)


def _station_columns(
    digest: Digest, paper: Paper, rows: list[int], scenarios: set[int]
) -> dict[str, list[Any]]:
    numbers = {row: place for place, row in enumerate(paper.numbered.tolist(), 1)}
    fates = _drawn_fates(digest)
    return {
        "row": rows,
        "name": [shortened(digest.names[row], 24) for row in rows],
        "number": [numbers.get(row, 0) for row in rows],
        "planned": digest.has_measure[rows].astype(int).tolist(),
        **{fate_name(own): fates[own, rows].tolist() for own in sorted(scenarios)},
    }


def _sheet_columns(sheets: StationSheets) -> dict[str, list[Any]]:
    records = [_record(number, sheet) for number, sheet in enumerate(sheets.sheets, 1)]
    return {field: [own[field] for own in records] for field in (records[0] if records else ())}


def _record(number: int, sheet: StationSheet) -> dict[str, Any]:
    record = {"sheet": number, **vars(sheet)}
    for position, flood in enumerate(record.pop("floods"), 1):
        record |= {f"{name}_{position}": value for name, value in vars(flood).items()}
    return record
