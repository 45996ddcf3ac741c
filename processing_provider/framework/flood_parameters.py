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
DEPTH_VARIABLE, VELOCITY_VARIABLE = "DEPTH_VARIABLE", "VELOCITY_VARIABLE"
BY_FOLDER = "BY_FOLDER"
CLASSES, CLASS_DEPTH, STEP_MINUTES = "CLASSES", "CLASS_DEPTH", "STEP_MINUTES"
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


def map_forms() -> list[p.Parameter]:
    """How to read a map that is more than one raster of depths."""
    return [
        variable(DEPTH_VARIABLE, tr("Depth variable")),
        p.helped(
            QgsProcessingParameterString(CLASSES, tr("Depth classes"), optional=True),
            tr(
                "For a map of classes: hwrm for Germany's river flood maps, or each code, label or "
                "colour with its range in metres, such as 1=0..0.5; 2=0.5..1; 3=1.. or "
                "#b4bef3=0..0.5. Labels that spell out their range need none."
            ),
        ),
        p.choice(
            CLASS_DEPTH,
            tr("A class counts as"),
            tr("An open top class, such as “over 4 m”, always counts as its lower limit."),
            [tr("Its upper limit"), tr("Its middle"), tr("Its lower limit")],
        ),
        p.optional_number(
            STEP_MINUTES,
            tr("Minutes between bands"),
            tr("If given, a raster's bands are time steps that far apart."),
            least=0.001,
        ),
    ]


def variable(name: str, label: str) -> p.Parameter:
    return p.helped(
        QgsProcessingParameterString(name, label, optional=True),
        tr(
            "The dataset, variable, layer, band or field of a file that holds several, or a part "
            "of the names of a folder's files. One for all scenarios, or one for each, separated "
            "by semicolons. Empty: it is found by its usual names."
        ),
    )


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
