"""The crews and the generators, for `recovery` and for the durations in `annualloss`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterString

from ...core.grid import RecoverySettings, fields, recovery_fields
from ...core.i18n import tr
from . import grid_parameters as g
from . import parameters as p

if TYPE_CHECKING:
    from .run import Run

CREWS, GENERATORS, GENERATOR_HOURS = "CREWS", "GENERATORS", "GENERATOR_HOURS"
ACCESS_HOURS, FACILITY_WEIGHT = "ACCESS_HOURS", "FACILITY_WEIGHT"


def crews() -> list[p.Parameter]:
    generators = QgsProcessingParameterString(GENERATORS, tr("Generators (kVA)"), optional=True)
    return [
        p.setting(
            CREWS,
            tr("Crews"),
            tr("How many stations can be repaired at a time."),
            RecoverySettings.limits("crews"),
        ),
        p.setting(
            g.REPAIR_HOURS,
            tr("Repair time (h)"),
            tr("A crew's time at one station, with driving there and switching afterwards."),
            RecoverySettings.limits("repair_h"),
        ),
        p.setting(
            ACCESS_HOURS,
            tr("Water gone after (h)"),
            tr("No repair begins sooner, at stations for which no field or time series says it."),
            RecoverySettings.limits("access_h"),
        ),
        p.helped(generators, tr("The size of each mobile generator, such as 2 x 400; 250.")),
    ]


def details(stations: str = g.STATIONS) -> list[p.Parameter]:
    own = tr("For stations with their own.")
    helps = {
        recovery_fields.WORK_FIELD: own,
        recovery_fields.ACCESS_FIELD: tr("Hours from the failure. It goes before a time series."),
        recovery_fields.FACILITIES_FIELD: tr("How many critical facilities the station supplies."),
        recovery_fields.PRIORITY_FIELD: tr("The order to compare with, 1 first."),
        fields.PEAK_FIELD: tr("For the load flow, and for what a generator must carry."),
        fields.RATING_FIELD: tr("What a generator must carry where the peak load is unknown."),
    }
    return [
        p.setting(
            FACILITY_WEIGHT,
            tr("A critical facility counts as (customers)"),
            tr("The default is an assumption. With 0, only the customers count."),
            RecoverySettings.limits("facility_weight"),
        ),
        p.setting(
            GENERATOR_HOURS,
            tr("Time to set up a generator (h)"),
            tr("From when the station can be reached. With 0, it stands ready."),
            RecoverySettings.limits("generator_h"),
        ),
        *(p.usual_field(field, text, parent=stations) for field, text in helps.items()),
    ]


def recovery_settings(run: Run) -> dict[str, Any]:
    """The keywords that `RecoverySettings` adds, from the parameters of `crews` and `details`."""
    from ...core.grid.repairing.sizes import read_sizes

    return {
        "crews": run.integer(CREWS),
        "repair_h": run.optional_number(g.REPAIR_HOURS),
        "access_h": run.optional_number(ACCESS_HOURS),
        "facility_weight": run.number(FACILITY_WEIGHT),
        "generators_kva": read_sizes(run.recorded_text(GENERATORS), run.decimal_mark),
        "generator_h": run.number(GENERATOR_HOURS),
    }
