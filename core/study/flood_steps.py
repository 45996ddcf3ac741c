"""From the stations and the flood maps to the ranking, by the functions that `assess` calls."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..arrays import Floats
from ..geometry.footprints import Footprints
from ..i18n import tr
from ..progress import Progress
from ..remarks import Remarks
from ..risk import analyses, fields
from ..risk.analyses import CriticalityResult, ExposureResult, HealthResult, RiskResult
from ..risk.flooding import Water, measure_water, timed
from ..risk.model import Model
from ..risk.off_map import require_some_on_map
from ..risk.sample_remarks import merge_notes
from ..risk.settings import FloodSettings
from ..risk.supply import SupplyResult, supply
from ..tables.extended import ExtendedTable
from .inputs import TableRole, Work
from .memo import Kept
from .station_keys import StationKeys
from .study import MapSources


@dataclass(frozen=True)
class Assessed:
    """The steps of the assessment. `stations` is the study's table with all their results."""

    stations: Kept[ExtendedTable]
    keys: Kept[StationKeys]
    supply: SupplyResult | None
    exposure: ExposureResult
    health: HealthResult
    criticality: CriticalityResult
    risk: RiskResult


def assessed(work: Work, model: Model, progress: Progress) -> Assessed:
    """The attributes come first: a fault in them should not wait for gigabytes of maps."""
    study, part = work.study, progress.part
    settings = replace(study.assessment, model=model)
    stations = work.table(TableRole.STATIONS, study.stations, part(0, 0.1))
    keys = key_step(work, stations, model)
    counts = supply_step(work, stations, model, part(0.1, 0.2))
    counted = stations.value.with_results(counts.value.stations) if counts else stations.value
    health = health_step(work, stations, settings, part(0.2, 0.25))
    criticality = work.step(
        "criticality",
        (stations, counts, model.criticality, settings.missing, settings.limits_from_data),
        partial(analyses.criticality_if_given, counted, settings, part(0.25, 0.3)),
    )
    exposure = _exposure(work, stations, settings, part(0.3, 0.98))
    parts = exposure.value, health.value, criticality.value
    risk = work.step(
        "risk",
        (exposure, health, criticality, model.risk),
        partial(analyses.combined_risk, *parts, model, part(0.98, 1)),
    )

    def with_results() -> ExtendedTable:
        table = counted.with_results(*(own.stations for own in (*parts, risk.value)))
        names = dict(zip(risk.value.exposure_fields, risk.value.scenarios))
        return replace(table, scenarios=names, hidden=_earlier_results(stations.value))

    return Assessed(
        stations=work.step("assessed", (stations, counts, risk), with_results),
        keys=keys,
        supply=counts.value if counts else None,
        exposure=exposure.value,
        health=health.value,
        criticality=criticality.value,
        risk=risk.value,
    )


def _earlier_results(stations: ExtendedTable) -> list[str]:
    """The layer may have been assessed before, for more scenarios or with other kinds of map."""
    stems = [own.stem for own in (*fields.OF_EXPOSURE, *fields.OF_RISK) if own.stem != own.name]
    numbered = re.compile(rf"(?i)({'|'.join(stems)})_\d+")
    return [name for name in stations.field_names if numbered.fullmatch(name)]


def key_step(work: Work, stations: Kept[ExtendedTable], model: Model) -> Kept[StationKeys]:
    return work.step(
        "keys", (stations, model.supply), partial(StationKeys.of, stations.value, model)
    )


def health_step(
    work: Work, stations: Kept[ExtendedTable], settings: FloodSettings, progress: Progress
) -> Kept[HealthResult]:
    return work.step(
        "health",
        (stations, settings.model.health, settings.missing),
        partial(analyses.health_if_given, stations.value, settings, progress),
    )


def threshold_step(
    work: Work, stations: Kept[ExtendedTable], model: Model
) -> Kept[tuple[Floats, Remarks]]:
    keys = key_step(work, stations, model)
    return work.step(
        "thresholds",
        (stations, keys, model.exposure, work.study.thresholds_m),
        partial(_thresholds, work, stations.value, keys.value, model),
    )


def footprint_step(
    work: Work, stations: Kept[ExtendedTable], settings: FloodSettings, progress: Progress
) -> Kept[tuple[Footprints, Remarks]]:
    return work.step(
        "footprints",
        (stations, settings.model.exposure.radius_fields, settings.radius_m, settings.buffer_m),
        partial(_footprints, stations.value, settings, progress),
    )


def supply_step(
    work: Work, stations: Kept[ExtendedTable], model: Model, progress: Progress
) -> Kept[SupplyResult] | None:
    study, part = work.study, progress.part
    connections = work.optional_table(TableRole.CONNECTIONS, study.connections, part(0, 0.4))
    facilities = work.optional_table(TableRole.FACILITIES, study.facilities, part(0.4, 0.5))
    if connections is None and facilities is None:
        return None
    houses, sites = (own.value if own else None for own in (connections, facilities))
    settings = replace(study.supply, model=model)
    return work.step(
        "supply",
        (stations, connections, facilities, study.supply, model.supply),
        partial(supply, stations.value, houses, sites, settings, part(0.5, 1)),
    )


def _exposure(
    work: Work,
    stations: Kept[ExtendedTable],
    settings: FloodSettings,
    progress: Progress,
) -> Kept[ExposureResult]:
    model, scenarios = settings.model, work.study.mildest_first
    thresholds = threshold_step(work, stations, model)
    footprints = footprint_step(work, stations, settings, progress.part(0, 0.1))
    threshold_m, shapes = thresholds.value[0], footprints.value[0]
    waters = [
        water_step(work, scenario.maps, stations.value, shapes, threshold_m, part)
        for scenario, part in progress.part(0.1, 0.95).split(scenarios)
    ]
    names = [scenario.name for scenario in scenarios]

    def exposure() -> ExposureResult:
        remarks = Remarks()
        settings.warn_of_slips(remarks)
        remarks.extend(thresholds.value[1])
        remarks.extend(footprints.value[1])
        _merge([own.value[1] for own in waters], names, remarks)
        found = [own.value[0] for own in waters]
        result = analyses.exposure_of(
            names, found, threshold_m, model, remarks, progress.part(1, 1)
        )
        require_some_on_map(stations.value, result.stations)
        return result

    return work.step("exposure", (thresholds, footprints, waters, names), exposure)


def _thresholds(
    work: Work, stations: ExtendedTable, keys: StationKeys, model: Model
) -> tuple[Floats, Remarks]:
    remarks = Remarks()
    with remarks.kept_on_error():
        threshold_m = analyses.station_thresholds(stations, model, remarks)
    corrections = keys.by_row(work.study.thresholds_m, tr("Corrected thresholds"), remarks)
    for row, corrected_m in corrections.items():
        text = tr("The threshold was corrected in the study, from {old} m.", old=threshold_m[row])
        remarks.notes[row] = [text]  # What was assumed for it no longer holds.
        threshold_m[row] = corrected_m
    return threshold_m, remarks


def _footprints(
    stations: ExtendedTable, settings: FloodSettings, progress: Progress
) -> tuple[Footprints, Remarks]:
    remarks = Remarks()
    with remarks.kept_on_error():
        return analyses.station_footprints(stations, settings, remarks, progress), remarks


def water_step(
    work: Work,
    maps: MapSources,
    stations: ExtendedTable,
    footprints: Footprints,
    threshold_m: Floats,
    progress: Progress,
) -> Kept[tuple[Water, Remarks]]:
    """The one step that reads maps. A time series keeps its steps for other thresholds."""

    def measure() -> tuple[Water, Remarks]:
        remarks = Remarks()
        opening, measuring = progress.part(0, 0.1), progress.part(0.1, 1)
        with remarks.kept_on_error(), work.reader.maps(maps, remarks, opening) as opened:
            (water,) = measure_water(stations, footprints, None, opened, remarks, measuring)
        return water, remarks

    places = work.plain_table(TableRole.STATIONS, work.study.stations, progress.part(0, 0))
    key = places, footprints.reach_m.tobytes(), work.version(maps)
    measured = work.step(("water", maps), key, measure)
    water, of_water = measured.value
    if water.timing is None:
        return measured

    def with_timing() -> tuple[Water, Remarks]:
        remarks = of_water.copy()
        return timed(water, threshold_m, remarks), remarks

    return work.step(("timing", maps), (measured, threshold_m.tobytes()), with_timing)


def _merge(of_scenarios: Sequence[Remarks], names: Sequence[str], remarks: Remarks) -> None:
    for own in of_scenarios:
        remarks.about_another_table().extend(own)
    merge_notes([own.notes for own in of_scenarios], remarks, names)
