"""Whether a table was edited after its assessment, found by taking the cheap steps again.

That holds for each station by itself, so it does not mind a filter, another order or a new format.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..errors import CancelledError, GridRiskError
from ..i18n import listing, plural, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..risk import analyses, fields
from ..risk.exposure import exposure_index, thresholds
from ..risk.model import Model
from ..risk.model_file import default_model
from ..risk.settings import FloodSettings
from ..tables.table import Table
from . import record
from .record import Provenance, ReadOptions, StepRecord, folded
from .stamps import have_moved, is_written_again
from .stored import differs, stored_numbers

AsRead = Callable[[ReadOptions], Table]
"""Gives the table with the choice of fields and the decimal mark of an earlier step."""


def remark_edits(
    stations: Table,
    provenance: Provenance,
    relied_on: Collection[str],
    as_read: AsRead,
    progress: Progress,
) -> Remarks:
    """Of what has changed beneath the fields that a run has `relied_on`."""
    remarks = Remarks()
    for step, share in progress.split(provenance.behind(relied_on)):
        _warn_of_new_files(step, remarks)
        if step.basis.placement and have_moved(stations, step.basis.placement, share.part(0, 0.3)):
            remarks.warn(
                tr(
                    "Stations of {layer} have been moved or exchanged since they were assessed, so "
                    "their water is that of the old place. Assess them again.",
                    layer=quoted(stations.name),
                )
            )
        try:
            fresh = _repeated(step, stations, as_read, share.part(0.3, 1))
        except CancelledError:
            raise
        except GridRiskError:
            continue  # A package is missing, or a field: that says nothing against the results.
        _remark_differences(stations, fresh, remarks)
    return remarks


def _warn_of_new_files(step: StepRecord, remarks: Remarks) -> None:
    if changed := [stamp.path for stamp in step.basis.files if is_written_again(stamp)]:
        remarks.warn(
            tr(
                "These flood maps have been written again since the stations were assessed: "
                "{files}. If their content has changed, assess the stations again.",
                files=listing(changed),
            )
        )


def _repeated(
    step: StepRecord, stations: Table, as_read: AsRead, progress: Progress
) -> dict[str, Floats]:
    """What the step's fields would hold now, as far as that can be told without the flood maps."""
    basis = step.basis
    if basis.model is None:
        return _presumed_thresholds(stations) if step.name == record.EXPOSURE else {}
    reading = basis.reading
    # A format may have shortened a field's name, and cut off the unit in it.
    if reading is None or not folded(basis.read) <= folded(stations.field_names):
        return {}
    table = as_read(reading)
    settings = FloodSettings(
        model=basis.model.model, missing=reading.missing, limits_from_data=reading.limits_from_data
    )
    if step.name == record.EXPOSURE:
        return _exposures(table, stations, settings.model)
    if step.name == record.HEALTH:
        return dict(analyses.assess_health(table, settings, progress).stations)
    has_other_quantiles = reading.limits_from_data and reading.rows != len(stations)
    if step.name == record.CRITICALITY and not has_other_quantiles:
        return dict(analyses.assess_criticality(table, settings, progress).stations)
    return {}


def _exposures(table: Table, stations: Table, model: Model) -> dict[str, Floats]:
    threshold_m = stored_numbers(stations, fields.THRESHOLD.name)
    fresh = {fields.THRESHOLD.name: analyses.station_thresholds(table, model, Remarks())}
    families = map(stations.numbered, (fields.EXPOSURE, fields.DEPTH, fields.VELOCITY))
    for exposure, depth, velocity in zip(*families):
        velocity_ms = np.nan_to_num(stored_numbers(stations, velocity))
        depth_m = stored_numbers(stations, depth)
        fresh[exposure] = exposure_index(depth_m, velocity_ms, threshold_m, model=model)
    return fresh


def _presumed_thresholds(stations: Table) -> dict[str, Floats]:
    """Without the model, only a station's own threshold, under a usual name, can be compared."""
    model = default_model().exposure
    own = stations.find(replace(fields.THRESHOLD_FIELD, names=model.threshold_fields), Remarks())
    if own is None:
        return {}
    unknown = replace(model, default_threshold_m=np.nan)
    own_m = thresholds(len(stations), own, None, unknown, Remarks())
    used_m = stored_numbers(stations, fields.THRESHOLD.name)
    return {fields.THRESHOLD.name: np.where(np.isnan(own_m), used_m, own_m)}


def _remark_differences(stations: Table, fresh: dict[str, Floats], remarks: Remarks) -> None:
    outdated: dict[str, Bools] = {}
    for name, values in fresh.items():
        if (rows := differs(stored_numbers(stations, name), values)).any():
            outdated[name] = rows
    if not outdated:
        return
    rows = np.logical_or.reduce(list(outdated.values()))
    names = stations.row_names()
    remarks.note(
        rows,
        lambda row: tr(
            "Changed since the assessment, so this is out of date: {fields}.",
            fields=listing(name for name, where in outdated.items() if where[row]),
        ),
    )
    remarks.warn(
        plural(
            int(rows.sum()),
            "Out of date in {layer}: {fields}. The data of one station ({stations}) have been "
            "changed since the assessment, for example a threshold or a condition, and this run "
            "has used the old results. Assess the stations again.",
            "Out of date in {layer}: {fields}. The data of {spelled} stations ({stations}) have "
            "been changed since the assessment, for example a threshold or a condition, and this "
            "run has used the old results. Assess the stations again.",
            layer=quoted(stations.name),
            fields=listing(outdated),
            stations=listing((names[row] for row in np.flatnonzero(rows)), 5),
        )
    )
