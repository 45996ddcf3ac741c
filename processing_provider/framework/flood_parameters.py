"""The parameters of the flood analyses that other groups use too."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.risk.analyses import EXPOSURE_FIELDS
from ...core.risk.attributes import CRITERION_FIELDS
from . import parameters as p

RADIUS, NODATA = "RADIUS", "NODATA"


def exposure_fields() -> p.Parameter:
    help_text = tr("One for each scenario, from 0 to 1. Empty: expo_1, expo_2 and so on.")
    return p.field_for(EXPOSURE_FIELDS, help_text, several=True)


def criterion_fields() -> list[p.Parameter]:
    helps = {
        "power": tr("The power that the station draws, not its rating."),
        "node": tr("How much the grid depends on the station, from 0 to 1."),
        "residents": tr("How many residents the station supplies."),
        "businesses": tr("How many businesses the station supplies."),
        "facilities": tr("How many hospitals, fire and police stations."),
    }
    return [p.field_for(field, helps[name]) for name, field in CRITERION_FIELDS.items()]
