"""What each flood analysis's results rest on, for the record."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import zip_longest

from ..progress import Progress
from ..remarks import Remarks
from ..risk import fields
from ..risk.analyses import ExposureResult, RiskResult
from ..risk.settings import FloodSettings
from ..tables.choices import DecimalMark
from ..tables.table import Table
from .record import Basis, ReadOptions, ScenarioRecord, UsedModel
from .stamps import file_stamp, placement_of


def reading_of(stations: Table, mark: DecimalMark, settings: FloodSettings) -> ReadOptions:
    return ReadOptions(
        chosen={key: tuple(names) for key, names in stations.chosen.items() if names},
        decimal_mark=mark,
        missing=settings.missing,
        limits_from_data=settings.limits_from_data,
        rows=len(stations),
    )


def index_basis(remarks: Remarks, model: UsedModel, reading: ReadOptions) -> Basis:
    """Of a step that has read single fields, which its `remarks` name."""
    read = tuple(use.fields for use in remarks.used.values())
    return Basis(read=read, model=model, reading=reading)


def exposure_basis(
    stations: Table,
    result: ExposureResult,
    *,
    model: UsedModel,
    reading: ReadOptions,
    return_periods: Sequence[float],
    map_files: Iterable[str],
    progress: Progress,
) -> Basis:
    exposures = [field.name for field in result.stations.family(fields.EXPOSURE)]
    return replace(
        index_basis(result.remarks, model, reading),
        scenarios=scenario_records(exposures, result.scenarios, return_periods),
        files=tuple(filter(None, map(file_stamp, dict.fromkeys(map_files)))),
        placement=placement_of(stations, progress),
    )


def risk_basis(result: RiskResult, model: UsedModel) -> Basis:
    """It rests on health and criticality also if it has lacked them, as they would change it."""
    used = [use.fields for use in result.remarks.used.values()]
    read = (*result.exposure_fields, *used, fields.HEALTH.name, fields.CRITICALITY.name)
    names = result.scenarios if result.are_named else ()
    return Basis(
        read=tuple(dict.fromkeys(read)),
        model=model,
        scenarios=scenario_records(result.exposure_fields, names, ()) if names else (),
    )


def scenario_records(
    exposure_fields: Sequence[str], names: Sequence[str], return_periods: Sequence[float]
) -> tuple[ScenarioRecord, ...]:
    """`names` and `return_periods` may each be empty."""
    scenarios = zip_longest(exposure_fields, names, return_periods)
    return tuple(ScenarioRecord(field, name or "", years) for field, name, years in scenarios)
