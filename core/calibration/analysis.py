"""`calibrate`: from the water and the failures of a real event to a model's thresholds."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.analyses import has_own_threshold, station_thresholds, station_types
from ..risk.damage import LogisticCurve
from ..risk.exposure import exposure_index
from ..risk.flooding import too_deep
from ..risk.model import ABSURD_THRESHOLD_M, Model
from ..risk.wording import display_name
from ..stats.fields import FAILED_FIELD
from ..tables.flags import read_flags
from ..tables.frames import TableLike, as_table
from ..tables.labels import read_labels
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields
from .grouping import ErrorComparison, GroupedFit, fit_groups, left_out_chances
from .likelihood import ThresholdFit, WetStations, fit_threshold, is_flatter
from .settings import CalibrationSettings

_DECIMALS = 3  # Millimetres, in the model file.
_LEAST_M = 0.001


@dataclass(frozen=True)
class CalibrationResult:
    """`seen` and `present_m` are of the stations that count, for the report's chart."""

    stations: ResultTable
    groups: ResultTable
    totals: ThresholdFit
    model: Model
    is_changed: bool
    comparison: ErrorComparison
    remarks: Remarks
    seen: WetStations
    present_m: Floats


def calibrate(
    stations: TableLike,
    settings: CalibrationSettings | None = None,
    *,
    progress: Progress = SILENT,
) -> CalibrationResult:
    """Fit the depths at which stations fail to what happened in a flood, by maximum likelihood.

    Only wet stations count, and each is taken to fail independently, by the model's smooth curve.

    Args:
        stations: With the event's greatest `depth` at each in metres, and whether it `failed` (1,
            ja, x) or not. They may have the `velocity` in metres a second, and a `station_type`.
        settings: The present model.
        progress: Is told how far the work is, and can cancel it.

    Returns:
        `totals`, of all types together: `best_m` with its 95 % limits `low_m` and `high_m`, and the
        counts `wet` and `failed`. With fewer than five failures or survivals, or if the water
        separates them perfectly, `best_m` is NaN and only the limits are given. `groups` has the
        same for each station type. `model` has the new thresholds, where the data gave any.
        `stations` has `hw_new`, and the chances `p_now`, `p_new` and the cross-validated `p_cv`,
        whose mean squared errors are the `present` and `calibrated` of `comparison`.

    Half of these synthetic stations failed, all in 20 cm of water:

    >>> result = calibrate({"depth": [0.2] * 40, "failed": [1, 0] * 20})
    >>> [round(own, 2) for own in (result.totals.low_m, result.totals.best_m, result.totals.high_m)]
    [0.16, 0.2, 0.25]
    >>> result.model.exposure.default_threshold_m
    0.2
    """
    settings = settings or CalibrationSettings()
    CalibrationSettings.refuse_other(settings)
    table, model, remarks = as_table(stations, "stations"), settings.model, Remarks()
    curve = _smooth_curve(model)
    with remarks.kept_on_error():
        progress(0)
        depth_m, velocity_ms = _water(table, remarks)
        has_failed = read_flags(table.require([FAILED_FIELD], remarks)[FAILED_FIELD.key], remarks)
        counts = _counted(table, depth_m, has_failed, remarks)
        group = _groups(table, model, remarks)
        now_m = station_thresholds(table, model, Remarks())
    level = np.log(curve.even_threshold_m(depth_m[counts], velocity_ms[counts]))
    seen = WetStations(level, has_failed[counts] == 1, curve.b * curve.alpha)
    of_types = [own.threshold_m for own in model.exposure.station_types]
    present_m = np.array([*of_types, model.exposure.default_threshold_m])
    progress(0.3)
    together, grouped = fit_threshold(seen), fit_groups(seen, group[counts], present_m)
    fitted_m = np.clip(
        grouped.threshold_m.round(_DECIMALS), _LEAST_M, ABSURD_THRESHOLD_M - _LEAST_M
    )
    new_m = np.where(grouped.threshold_m == present_m, present_m, fitted_m)
    is_changed = bool((new_m != present_m).any())

    left_out = np.full(len(table), np.nan)
    left_out[counts] = left_out_chances(
        seen, group[counts], present_m, settings.seed, progress.part(0.4, 1)
    )
    chance_now = exposure_index(depth_m, velocity_ms, now_m, model=model)
    if is_changed:
        _warn_of_the_fit(table, model, seen, np.log(new_m[group[counts]]), remarks)
    columns = {
        fields.NEW_THRESHOLD: new_m[group],
        fields.CHANCE_NOW: chance_now,
        fields.CHANCE_NEW: exposure_index(depth_m, velocity_ms, new_m[group], model=model),
        fields.CHANCE_LEFT_OUT: left_out,
    }
    return CalibrationResult(
        stations=ResultTable(columns, remarks.notes),
        groups=_group_table(model, together, grouped, present_m, new_m),
        totals=together,
        model=_with_thresholds(model, new_m),
        is_changed=is_changed,
        comparison=ErrorComparison.of(seen, chance_now[counts], left_out[counts]),
        remarks=remarks,
        seen=seen,
        present_m=now_m[counts],
    )


def _smooth_curve(model: Model) -> LogisticCurve:
    if not isinstance(curve := model.exposure.curve, LogisticCurve):
        raise InputError(
            tr(
                "Only a model with the smooth damage curve can be calibrated: with a step or a "
                "table, one unexpected failure would rule out every threshold. Choose the smooth "
                "curve in the model editor."
            )
        )
    return curve


def _water(stations: Table, remarks: Remarks) -> tuple[Floats, Floats]:
    column = stations.require([fields.DEPTH_FIELD], remarks)[fields.DEPTH_FIELD.key]
    depth_m = read_numbers(column, remarks, unit="m", limits=(0, math.inf)).values
    if too_deep(depth_m):
        raise InputError(
            tr(
                "The depths in {field} reach {depth} m, so they look like centimetres or water "
                "levels. Give depths above the ground; for centimetres, put “(cm)” in the heading.",
                field=quoted(column.name),
                depth=float(np.nanmax(depth_m)),
            )
        )
    if (velocities := stations.find(fields.VELOCITY_FIELD, remarks)) is None:
        remarks.inform(
            tr(
                "Without velocities the water counts as still. If it flowed, the thresholds come "
                "out too low."
            )
        )
        return depth_m, np.zeros(len(depth_m))
    velocity_ms = read_numbers(velocities, remarks, unit="m/s", limits=(0, math.inf)).values
    remarks.note(
        np.isnan(velocity_ms) & (depth_m > 0), tr("No velocity, so still water was taken.")
    )
    return depth_m, np.nan_to_num(velocity_ms)


def _counted(stations: Table, depth_m: Floats, has_failed: Floats, remarks: Remarks) -> Bools:
    is_dry_failure = (depth_m == 0) & (has_failed == 1)
    is_unknown = np.isnan(depth_m) | ((depth_m > 0) & np.isnan(has_failed))
    remarks.note(is_dry_failure, tr("It failed on dry ground, so it was left out of the fit."))
    remarks.note(is_unknown, tr("Its depth or its outcome is unknown, so it was left out."))
    if is_dry_failure.any():
        remarks.warn(
            plural(
                int(is_dry_failure.sum()),
                "One station failed on dry ground, and was left out. If stations that were only "
                "cut off or switched off count as failed, the thresholds come out too low.",
                "{Spelled} stations failed on dry ground, and were left out. If stations that were "
                "only cut off or switched off count as failed, the thresholds come out too low.",
            )
        )
    if is_unknown.any():
        remarks.warn(
            plural(
                int(is_unknown.sum()),
                "One station lacks its depth or its outcome, and was left out. The fit holds only "
                "if the water was recorded alike where stations failed and where they held.",
                "{Spelled} stations lack their depth or their outcome, and were left out. The fit "
                "holds only if the water was recorded alike where stations failed and where they "
                "held.",
            )
        )
    counts = (depth_m > 0) & ~is_unknown
    if not counts.any():
        raise InputError(
            tr(
                "No station of {layer} has both water and a known outcome. Check the fields of the "
                "depth and of the outage.",
                layer=quoted(stations.name),
            )
        )
    return counts


def _groups(stations: Table, model: Model, remarks: Remarks) -> Ints:
    """The position of each station's type in the model; one past the last for none."""
    types = model.exposure.station_types
    if (column := station_types(stations, model, remarks)) is None:
        return np.full(len(stations), len(types))
    labels = {name: float(n) for n, own in enumerate(types) for name in (own.name, *own.labels)}
    return np.nan_to_num(read_labels(column, labels, remarks), nan=len(types)).astype(np.int64)


def _warn_of_the_fit(
    stations: Table, model: Model, seen: WetStations, log_threshold: Floats, remarks: Remarks
) -> None:
    if is_flatter(seen, log_threshold):
        remarks.warn(
            tr(
                "The failures follow the water less closely than the model's curve says. The "
                "stations differ among themselves, or the depths are rough, so the true range is "
                "wider than the one given."
            )
        )
    if own := int(has_own_threshold(stations, model).sum()):
        remarks.warn(
            plural(
                own,
                "One station has a threshold of its own, which an assessment takes before the new "
                "model's.",
                "{Spelled} stations have thresholds of their own, which an assessment takes before "
                "the new model's.",
            )
        )


def _group_table(
    model: Model, together: ThresholdFit, grouped: GroupedFit, present_m: Floats, new_m: Floats
) -> ResultTable:
    """All types together come first. A limit that the data do not set is empty."""
    names = [*(display_name(own.name) for own in model.exposure.station_types), tr("all others")]
    groups = [(tr("All types together"), together, math.nan, math.nan)]
    groups += zip(names, grouped.fits, present_m.tolist(), new_m.tolist())
    rows = [
        {
            fields.GROUP: name,
            fields.WET: fit.wet,
            fields.FAILED: fit.failed,
            fields.PRESENT: now_m,
            fields.FITTED: fit.best_m,
            fields.LOW: fit.low_m or math.nan,
            fields.HIGH: fit.high_m if fit.high_m < math.inf else math.nan,
            fields.NEW_THRESHOLD: then_m,
        }
        for name, fit, now_m, then_m in groups
    ]
    return ResultTable.from_rows(fields.OF_GROUPS, rows)


def _with_thresholds(model: Model, threshold_m: Floats) -> Model:
    *of_types, default_m = threshold_m.tolist()
    types = zip(model.exposure.station_types, of_types)
    exposure = replace(
        model.exposure,
        station_types=tuple(replace(own, threshold_m=metres) for own, metres in types),
        default_threshold_m=default_m,
    )
    return replace(model, exposure=exposure)
