"""The parameters of the flood analyses that other groups use too."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterString

from ...core.i18n import tr
from ...core.risk.fields import CRITERION_FIELDS, EXPOSURE_FIELDS
from ...core.tables.fields import X_FIELD, Y_FIELD
from . import parameters as p

if TYPE_CHECKING:
    from .run import Run

DEPTH, VELOCITY, SCENARIOS, TERRAIN = "DEPTH", "VELOCITY", "SCENARIOS", "TERRAIN"
DEPTH_UNIT, VELOCITY_UNIT = "DEPTH_UNIT", "VELOCITY_UNIT"
RADIUS, NODATA, RETURN_PERIODS = "RADIUS", "NODATA", "RETURN_PERIODS"
TABLE_CRS = "TABLE_CRS"


def placed_stations() -> p.Parameter:
    help_text = tr(
        "The stations as points or outlines in any CRS, as a DXF, or as a table with coordinates."
    )
    return p.source(p.INPUT, tr("Stations"), help_text, (*p.POINTS_OR_POLYGONS, *p.ANY_TABLE))


def coordinate_parameters() -> list[p.Parameter]:
    crs = QgsProcessingParameterCrs(TABLE_CRS, tr("CRS of the coordinates"), optional=True)
    return [
        p.field_for(
            X_FIELD, tr("For a table. Empty: a field named Rechtswert, x, lon or the like.")
        ),
        p.field_for(Y_FIELD, tr("For a table. Empty: a field named Hochwert, y, lat or the like.")),
        p.helped(
            crs,
            tr(
                "For a table, a DXF or another layer without a CRS. Empty: that of the flood map, "
                "unless a table holds degrees or UTM eastings that begin with their zone."
            ),
        ),
    ]


def return_periods_parameter(more_help: str) -> p.Parameter:
    help_text = tr(
        "One for each scenario, mildest first, such as 30,100,1000. An extreme scenario has no "
        "official one, so you must choose it."
    )
    return p.helped(
        QgsProcessingParameterString(RETURN_PERIODS, tr("Return periods (years)"), optional=True),
        f"{help_text} {more_help}",
    )


def given_periods(run: Run) -> Sequence[float]:
    from ...core.planning.periods import read_periods

    text = run.recorded_text(RETURN_PERIODS)
    return read_periods(text, run.label(RETURN_PERIODS), run.decimal_mark) if text else []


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
