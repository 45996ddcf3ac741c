"""What a run's report knows of the floods: from its own maps, or from those of an earlier step."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.arrays import Floats
from ...core.geometry.crs import Crs
from ...core.maps.picture import WaterPictures, Window
from ...core.progress import Progress
from ...core.provenance import record
from ...core.provenance.rereading import as_assessed, sample_rows
from ...core.provenance.stamps import file_stamp
from ...core.provenance.stored import stored_if_there
from ...core.remarks import Remarks
from ...core.risk import fields
from ...core.risk.analyses import ExposureResult
from ...core.risk.flooding import FloodMaps, numbered_scenarios
from ...core.risk.open_verdicts import verdicts_in_table
from ...core.study.documents.maps import scenario_water
from ...core.study.study import MapSources
from ..inputs.layer_table import LayerTable
from ..inputs.study_files import StudyFiles
from ..outputs.reports.flooded import Flooded, flood_titles, outcomes_of, scenario_number
from .run import Run

_OF_SCENARIOS = (fields.EXPOSURE, fields.DEPTH, fields.STATE, fields.RISK, fields.RISK_CLASS)
_NUMBERED = re.compile(rf"\b(?:{'|'.join(own.stem for own in _OF_SCENARIOS)})_(\d+)\b")


def flooded_now(
    stations: LayerTable,
    result: ExposureResult,
    maps: FloodMaps,
    return_periods: Sequence[float],
    priority: Floats | None = None,
) -> Flooded:
    """For a run that has the flood maps open."""

    def water(
        scenario: int, window: Window, crs: Crs | None, progress: Progress
    ) -> WaterPictures | None:
        return scenario_water(maps, scenario, [window], crs, progress, of_stations=stations.crs)

    names = _aside(stations).row_names()
    exposure_fields = [own.name for own in result.stations.family(fields.EXPOSURE)]
    return Flooded(
        stations=stations,
        outcomes=outcomes_of(
            names, result.stations.get, exposure_fields, result.verdicts, priority
        ),
        titles=flood_titles(result.scenarios, return_periods),
        water=water,
    )


def flooded_earlier(
    run: Run,
    stations: LayerTable,
    exposure_fields: Sequence[str],
    *,
    names: Sequence[str] = (),
    return_periods: Sequence[float] = (),
    priority: Floats | None = None,
) -> Flooded:
    """For an assessed layer, whose record stands in for the scenarios' names and return periods."""
    table = _aside(stations)
    names = (
        names or table.scenario_names(exposure_fields) or numbered_scenarios(len(exposure_fields))
    )
    periods = list(return_periods) or table.provenance.return_periods(exposure_fields)
    verdicts = verdicts_in_table(table, exposure_fields)
    numbers = partial(stored_if_there, table)
    files = StudyFiles(run.context.transformContext())
    return Flooded(
        stations=table,
        outcomes=outcomes_of(table.row_names(), numbers, exposure_fields, verdicts, priority),
        titles=flood_titles(names, periods),
        water=partial(_recorded_water, files, table, exposure_fields),
    )


def scenario_in_condition(condition: str) -> int | None:
    """The number of the one scenario whose fields an expression names, as in `"expo_3" >= 0.5`."""
    numbers = set(_NUMBERED.findall(condition.casefold()))
    return int(numbers.pop()) if len(numbers) == 1 else None


def flooded_in_condition(run: Run, stations: LayerTable, condition: str) -> Flooded | None:
    """That scenario, if the layer has its exposures."""
    ending = f"_{scenario_in_condition(condition)}"
    named = [own for own in stations.numbered(fields.EXPOSURE) if own.endswith(ending)]
    if not named:
        return None
    name = stations.provenance.scenario_name(named[0]) or stations.title_of(named[0])
    return flooded_earlier(run, stations, named, names=[name])


def _aside(stations: LayerTable) -> LayerTable:
    """What a report reads must not count among the fields that the results rest on."""
    return replace(stations, fields_read=set())


def _recorded_water(
    files: StudyFiles,
    stations: LayerTable,
    exposure_fields: Sequence[str],
    scenario: int,
    window: Window,
    crs: Crs | None,
    progress: Progress,
) -> WaterPictures | None:
    """Only from a file that is unchanged, and that gives the stations the depths that they have."""
    number = scenario_number(exposure_fields[scenario])
    step = stations.provenance.step(record.EXPOSURE)
    if number is None or step is None or not 0 < number <= len(step.basis.files):
        return None
    stamp = step.basis.files[number - 1]
    depth_m = stored_if_there(stations, fields.DEPTH.numbered(number).name)
    if file_stamp(stamp.path) != stamp or depth_m is None or not np.any(depth_m > 0):
        return None
    sample = stations.only(sample_rows(depth_m))
    with files.maps(MapSources(stamp.path), Remarks(), progress.part(0, 0.1)) as opened:
        maps = as_assessed(opened, sample, number, step, progress.part(0.1, 0.3))
        if maps is None:
            return None
        return scenario_water(
            maps, 0, [window], crs, progress.part(0.3, 1), of_stations=stations.crs
        )
