"""The flood analyses on a table of stations: the four steps, and `assess`, which takes them all."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..geometry.footprints import Footprints
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.choices import Missing
from ..tables.column import Column
from ..tables.fields import ResultField
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields
from .attributes import find_columns, no_fields_error
from .criticality import Criticality, criticality_index
from .exposure import exposure_in, footprint_reach, own_thresholds, thresholds
from .flooding import FloodMaps, Water, measure_water, numbered_scenarios, scenario_names
from .health import health_index, needed_variables
from .index import Risk, named_risk_index
from .model import Model
from .open_verdicts import ByScenario, note_open_verdicts, verdicts_in_results, verdicts_in_table
from .order import warn_of_scenario_order
from .settings import FloodSettings


@dataclass(frozen=True)
class ExposureResult:
    stations: ResultTable
    scenarios: Sequence[str]
    remarks: Remarks

    @property
    def by_scenario(self) -> Floats:
        """The exposures, with a row for each scenario."""
        return np.array([self.stations[own] for own in self.stations.family(fields.EXPOSURE)])

    @property
    def verdicts(self) -> ByScenario:
        names = [own.name for own in self.stations.family(fields.EXPOSURE)]
        return verdicts_in_results(self.stations, names)


@dataclass(frozen=True)
class HealthResult:
    """The field is empty, and `has_fields` false, if the table says nothing about health."""

    stations: ResultTable
    has_fields: bool
    remarks: Remarks


@dataclass(frozen=True)
class CriticalityResult:
    """The field is empty, and `details` None, if the table has none of the criteria."""

    stations: ResultTable
    details: Criticality | None
    remarks: Remarks


@dataclass(frozen=True)
class RiskResult:
    """Unless the `scenarios` `are_named`, they go by their numbers."""

    stations: ResultTable
    scenarios: Sequence[str]
    are_named: bool
    exposure_fields: Sequence[str]
    verdicts: ByScenario
    details: Risk
    remarks: Remarks


@dataclass(frozen=True)
class AssessResult:
    """Each step has its own notes; `remarks` has those of all."""

    exposure: ExposureResult
    health: HealthResult
    criticality: CriticalityResult
    risk: RiskResult
    remarks: Remarks


def assess(
    stations: Table, maps: FloodMaps, settings: FloodSettings, progress: Progress = SILENT
) -> AssessResult:
    """All four steps. A component for which the table has no field is left out of the risk."""
    remarks = Remarks()
    with remarks.kept_on_error():
        # The attributes come first: a fault in them should not wait for gigabytes of rasters.
        health = health_if_given(stations, settings, progress.part(0, 0.08))
        remarks.extend(health.remarks)
        criticality = criticality_if_given(stations, settings, progress.part(0.08, 0.16))
        remarks.extend(criticality.remarks)
        exposure = assess_exposure(stations, maps, settings, progress.part(0.16, 0.98))
        remarks.extend(exposure.remarks)
        risk = combined_risk(exposure, health, criticality, settings.model, progress.part(0.98, 1))
        remarks.extend(risk.remarks)
    return AssessResult(
        exposure=exposure, health=health, criticality=criticality, risk=risk, remarks=remarks
    )


def combined_risk(
    exposure: ExposureResult,
    health: HealthResult,
    criticality: CriticalityResult,
    model: Model,
    progress: Progress = SILENT,
) -> RiskResult:
    combine = partial(
        named_risk_index,
        list(exposure.by_scenario),
        health=health.stations[fields.HEALTH] if health.has_fields else None,
        criticality=criticality.stations[fields.CRITICALITY] if criticality.details else None,
        model=model,
        scenarios=exposure.scenarios,
    )
    return _risk_result(
        progress.wait_for(combine),
        [own.name for own in exposure.stations.family(fields.EXPOSURE)],
        exposure.scenarios,
        exposure.verdicts,
        Remarks(),
    )


def assess_exposure(
    stations: Table, maps: FloodMaps, settings: FloodSettings, progress: Progress = SILENT
) -> ExposureResult:
    """The water in each station's footprint, and how likely it is to stop the station working."""
    remarks = Remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        threshold_m = station_thresholds(stations, settings.model, remarks)
        footprints = station_footprints(stations, settings, remarks, progress.part(0, 0.15))
        waters = measure_water(
            stations, footprints, threshold_m, maps, remarks, progress.part(0.15, 0.95)
        )
    names = [scenario.name for scenario in maps.scenarios]
    return exposure_of(names, waters, threshold_m, settings.model, remarks, progress.part(0.95, 1))


def station_footprints(
    stations: Table, settings: FloodSettings, remarks: Remarks, progress: Progress = SILENT
) -> Footprints:
    footprints = stations.footprints(remarks, progress)
    names = settings.model.exposure.radius_fields
    radii = stations.find(replace(fields.RADIUS_FIELD, names=names), remarks)
    reach_m = footprint_reach(footprints, radii, settings.radius_m, settings.buffer_m, remarks)
    return footprints.widened(reach_m)


def exposure_of(
    names: Sequence[str],
    waters: Sequence[Water],
    threshold_m: Floats,
    model: Model,
    remarks: Remarks,
    progress: Progress = SILENT,
) -> ExposureResult:
    """From the water of each scenario. `remarks` become the result's."""
    columns: dict[ResultField, Any] = {}
    shares = progress.split(waters)
    for number, (name, (water, share)) in enumerate(zip(names, shares), 1):
        of_scenario = {
            fields.DEPTH: water.depth_m,
            fields.VELOCITY: water.velocity_ms,
            fields.STATE: water.state,
            fields.EXPOSURE: share.wait_for(partial(exposure_in, water, threshold_m, model)),
        }
        if water.ranges is not None:
            high_m = water.ranges.high_m
            of_scenario[fields.LEAST_DEPTH] = water.ranges.low_m
            of_scenario[fields.MOST_DEPTH] = np.where(np.isinf(high_m), np.nan, high_m)
        if water.timing is not None:
            of_scenario[fields.ARRIVAL] = water.timing.arrive_h
            of_scenario[fields.DURATION] = water.timing.above_h
            of_scenario[fields.RECEDING] = water.timing.recede_h
        for declared, values in of_scenario.items():
            columns[declared.numbered(number, scenario=name)] = values
    columns[fields.THRESHOLD] = threshold_m
    result = ExposureResult(
        stations=ResultTable(columns, remarks.notes), scenarios=names, remarks=remarks
    )
    warn_of_scenario_order(result.by_scenario, names, remarks)
    note_open_verdicts(result.verdicts, names, remarks)
    return result


def assess_health(
    stations: Table, settings: FloodSettings, progress: Progress = SILENT
) -> HealthResult:
    """How vulnerable each station is, by the model's fuzzy rules."""
    result = health_if_given(stations, settings, progress)
    if not result.has_fields:
        raise no_fields_error(stations, needed_variables(settings.model.health))
    return result


def assess_criticality(
    stations: Table, settings: FloodSettings, progress: Progress = SILENT
) -> CriticalityResult:
    """How much the loss of each station matters, by the model's weighted criteria."""
    result = criticality_if_given(stations, settings, progress)
    if result.details is None:
        raise no_fields_error(stations, settings.model.criticality.criteria)
    return result


def assess_risk(
    stations: Table, settings: FloodSettings, scenarios: Sequence[str] = ()
) -> RiskResult:
    """The last step alone, from the fields of the first three.

    Without `scenarios`, they have the names that the table knows, or else numbers.
    """
    remarks = Remarks()
    with remarks.kept_on_error():
        exposures = exposure_columns(stations, remarks)
        exposure_fields = [column.name for column in exposures]
        given = scenarios or stations.scenario_names(exposure_fields)
        names = scenario_names(given, exposure_fields)
        risk = named_risk_index(
            exposures,
            health=stations.find(fields.HEALTH_FIELD, remarks),
            criticality=stations.find(fields.CRITICALITY_FIELD, remarks),
            model=settings.model,
            scenarios=names,
        )
        verdicts = verdicts_in_table(stations, exposure_fields)
        return _risk_result(risk, exposure_fields, names if given else (), verdicts, remarks)


def exposure_field_names(stations: Table) -> list[str]:
    """Those that `exposure_columns` reads; none if there are none."""
    chosen = stations.chosen.get(fields.EXPOSURE_FIELDS.key, ())
    return [stations.field_name(name) for name in chosen] or stations.numbered(fields.EXPOSURE)


def exposure_columns(stations: Table, remarks: Remarks) -> list[Column]:
    """The fields that the user has chosen, else those that the exposure step has written."""
    columns = stations.find_several(
        fields.EXPOSURE_FIELDS, stations.numbered(fields.EXPOSURE), remarks
    )
    if not columns:
        raise InputError(
            tr(
                "Layer {layer} has no field expo_1. Run “Exposure” first, or choose the exposure "
                "fields.",
                layer=quoted(stations.name),
            )
        )
    return columns


def station_thresholds(stations: Table, model: Model, remarks: Remarks) -> Floats:
    own = _threshold_column(stations, model, remarks)
    types = station_types(stations, model, remarks)
    return thresholds(len(stations), own, types, model.exposure, remarks)


def has_own_threshold(stations: Table, model: Model) -> Bools:
    """Where it is taken from the station's field, and not from its type or the default."""
    if (own := _threshold_column(stations, model, Remarks())) is None:
        return np.zeros(len(stations), dtype=bool)
    return ~np.isnan(own_thresholds(own, Remarks()))


def _threshold_column(stations: Table, model: Model, remarks: Remarks) -> Column | None:
    wanted = replace(fields.THRESHOLD_FIELD, names=model.exposure.threshold_fields)
    return stations.find(wanted, remarks)


def station_types(stations: Table, model: Model, remarks: Remarks) -> Column | None:
    return stations.find(replace(fields.TYPE_FIELD, names=model.exposure.type_fields), remarks)


def criterion_columns(stations: Table, model: Model, remarks: Remarks) -> dict[str, Column]:
    return find_columns(stations, model.criticality.criteria, fields.CRITERION_FIELDS, remarks)


def health_if_given(stations: Table, settings: FloodSettings, progress: Progress) -> HealthResult:
    remarks = Remarks()
    variables = needed_variables(settings.model.health)
    index = np.full(len(stations), np.nan)
    with remarks.kept_on_error():
        if columns := find_columns(stations, variables, fields.HEALTH_FIELDS, remarks):
            absent = [variable for variable in variables if variable.name not in columns]
            if absent and settings.missing is Missing.LEAVE_EMPTY:
                advice = tr("To go on without, set “Missing values” (MISSING) to assume the worst.")
                raise no_fields_error(stations, absent, advice)
            health = health_index(
                columns, model=settings.model, missing=settings.missing, progress=progress
            )
            index = health.index
            remarks.extend(health.remarks)
    table = ResultTable({fields.HEALTH: index}, remarks.notes)
    return HealthResult(stations=table, has_fields=bool(columns), remarks=remarks)


def criticality_if_given(
    stations: Table, settings: FloodSettings, progress: Progress
) -> CriticalityResult:
    remarks = Remarks()
    details = None
    index = np.full(len(stations), np.nan)
    with remarks.kept_on_error():
        if columns := criterion_columns(stations, settings.model, remarks):
            details = criticality_index(
                columns,
                model=settings.model,
                missing=settings.missing,
                limits_from_data=settings.limits_from_data,
                progress=progress,
            )
            index = details.index
            remarks.extend(details.remarks)
    table = ResultTable({fields.CRITICALITY: index}, remarks.notes)
    return CriticalityResult(stations=table, details=details, remarks=remarks)


def _risk_result(
    risk: Risk,
    exposure_fields: Sequence[str],
    names: Sequence[str],
    verdicts: ByScenario,
    remarks: Remarks,
) -> RiskResult:
    remarks.extend(risk.remarks)
    scenarios = names or numbered_scenarios(len(exposure_fields))
    columns: dict[ResultField, Any] = {}
    for number, (name, index, classes) in enumerate(zip(scenarios, risk.index, risk.classes), 1):
        columns[fields.RISK.numbered(number, scenario=name)] = index
        columns[fields.RISK_CLASS.numbered(number, scenario=name)] = classes
    columns[fields.PRIORITY] = risk.priority
    table = ResultTable(columns, remarks.notes)
    return RiskResult(
        stations=table,
        scenarios=scenarios,
        are_named=bool(names),
        exposure_fields=exposure_fields,
        verdicts=verdicts,
        details=risk,
        remarks=remarks,
    )
