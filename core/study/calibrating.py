"""Calibrates a study's model on a real flood that is recorded at its stations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ..calibration import fields
from ..calibration.analysis import CalibrationResult, calibrate
from ..calibration.settings import CalibrationSettings
from ..progress import Progress
from ..stats.fields import FAILED_FIELD
from ..tables.fields import InputField
from ..tables.labels import matching_fields
from .results import StudyResults

EVENT_FIELDS = (fields.DEPTH_FIELD, FAILED_FIELD, fields.VELOCITY_FIELD)


def usual_field(results: StudyResults, wanted: InputField) -> str:
    """Empty if the stations have none of its usual names."""
    found = matching_fields(wanted.names, results.stations.field_names, wanted.wanted_unit)
    return next(iter(found), "")


def calibrated(
    results: StudyResults, chosen: Mapping[InputField, str], progress: Progress
) -> CalibrationResult:
    """A field that is left empty is not read, even if one of its usual names is there."""
    stations = results.stations
    names = {wanted.key: [name] for wanted, name in chosen.items() if name}
    unwanted = [usual_field(results, wanted) for wanted, name in chosen.items() if not name]
    hidden = {*stations.hidden, *unwanted} - {*chosen.values()}
    table = replace(stations, chosen={**stations.chosen, **names}, hidden=hidden)
    return calibrate(table, CalibrationSettings(results.model.model), progress=progress)
