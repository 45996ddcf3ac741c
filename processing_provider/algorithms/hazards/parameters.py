"""The parameters that `footprint`, `storm` and `earthquake` share."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterRasterLayer

from ....core.grid.fields import OF_PROBLEMS
from ....core.hazards import fields
from ....core.hazards.settings import FragilitySettings, HazardSettings
from ....core.i18n import tr
from ....core.settings import Settings
from ....core.tables.fields import ResultField
from ...framework import flow_parameters as flow
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.editable_table import EditableTable
from ...framework.forecast_parameters import load_cases

ICT_NODES, ICT_LINKS, OUTPUT_ICT, CURVES = "ICT_NODES", "ICT_LINKS", "OUTPUT_ICT", "CURVES"
BACKUP_FAILURE, CORRELATION, SPACING = "BACKUP_FAILURE", "CORRELATION", "SPACING"
MEAN_LINES, MEAN_CUSTOMERS = "MEAN_LINES", "MEAN_CUSTOMERS"
CASCADE, TRIP_LOADING, HIDDEN_FAILURE = "CASCADE", "TRIP_LOADING", "HIDDEN_FAILURE"
MEAN_INDIRECT, MEAN_TRIPPED = "MEAN_INDIRECT", "MEAN_TRIPPED"


def raster(name: str, label: str, help_text: str) -> p.Parameter:
    return p.helped(QgsProcessingParameterRasterLayer(name, label, optional=True), help_text)


def fragility_table(default: Sequence[Sequence[object]] = ()) -> EditableTable:
    return EditableTable(
        matrix="FRAGILITY_TABLE", layer="FRAGILITY", fields=fields.CURVE_FIELDS, default=default
    )


def fragility(table: EditableTable, unit: str) -> list[p.Parameter]:
    """`unit` is a sentence on that of the intensity."""
    help_text = tr(
        "The class is station, source, transformer (of either), line or cable (each for 1.2 km), "
        "connection (of a line to a station), ict, ict_link, or a value of a class field. The "
        "curve is weibull (scale a, shape b), lognormal (median a, beta b), table or "
        "weibull_points (a row for each intensity a with its chance b), or flood (the model's "
        "curve with threshold a)."
    )
    return table.parameters(
        matrix_label=tr("Fragility curves"),
        layer_label=tr("Fragility curves from a table"),
        headers=[tr("Class"), tr("Curve"), "a", "b"],
        help_text=f"{unit} {help_text}",
    )


def cable_field() -> p.Parameter:
    help_text = tr(
        "Line types such as Kabel and Freileitung, or yes for a cable. Without it, all lines are "
        "overhead."
    )
    return p.usual_field(fields.CABLE_FIELD, help_text, parent=g.LINES)


def classes() -> list[p.Parameter]:
    return [
        p.usual_field(
            fields.CLASS_FIELD,
            tr(
                "A class in the table of curves; sources and ICT nodes may have a field of this "
                "name too."
            ),
            parent=g.STATIONS,
        ),
        p.usual_field(
            fields.TRANSFORMER_CLASS_FIELD,
            tr("A class in the table of curves; sources may have a field of this name too."),
            parent=g.STATIONS,
        ),
        p.usual_field(
            fields.TRANSFORMER_COUNT_FIELD,
            tr("Like units that share the source's rating; without a value, one."),
            parent=g.SOURCES,
        ),
        p.usual_field(
            fields.LINE_CLASS_FIELD, tr("A class in the table of curves."), parent=g.LINES
        ),
        p.setting(
            CORRELATION,
            tr("Correlation within a station"),
            tr(
                "Between the failures of like connections in one station. 0 makes them independent."
            ),
            FragilitySettings.limits("correlation"),
        ),
    ]


def spacing(settings: type[Settings]) -> p.Parameter:
    return p.setting(
        SPACING,
        tr("Spacing along lines (m)"),
        tr("The intensity is taken at least this often."),
        settings.limits("spacing_m"),
    )


def years(settings: type[Settings]) -> p.Parameter:
    return p.setting(
        g.YEARS, tr("Simulated years"), tr("More give narrower limits."), settings.limits("years")
    )


def consequences() -> list[p.Parameter]:
    """What decides, beside the loads, how much a failure costs. All are advanced."""
    parameters = [
        g.damage(),
        *_load_flow(),
        p.source(
            ICT_NODES,
            tr("ICT nodes"),
            tr("Servers and the like that need the grid's power."),
            p.POINTS_OR_POLYGONS,
            optional=True,
        ),
        p.source(
            ICT_LINKS,
            tr("ICT links"),
            tr("Lines that end on the nodes. Without them, no node loses its connection."),
            p.LINES,
            optional=True,
        ),
        p.usual_field(
            fields.SUPPLY_FIELD,
            tr("Its id or name; without a value, the nearest."),
            parent=ICT_NODES,
        ),
        p.usual_field(fields.BACKUP_FIELD, tr("Yes for a node that has it."), parent=ICT_NODES),
        p.usual_field(
            fields.GATEWAY_FIELD,
            tr(
                "Yes for the nodes that the others must reach; without any, the largest working "
                "part."
            ),
            parent=ICT_NODES,
        ),
        p.setting(
            BACKUP_FAILURE,
            tr("Chance that backup power fails"),
            tr("The default is illustrative."),
            HazardSettings.limits("backup_failure"),
        ),
    ]
    return [p.advanced(parameter) for parameter in parameters]


def _load_flow() -> list[p.Parameter]:
    cascade = tr(
        "In closed rings, the line or source that is most overloaded trips, until none is. Every "
        "switch there acts as a breaker. It needs the lines' impedances and ratings."
    )
    cases = tr(
        "Each event meets one of them. Empty: the mean load counts for the losses, and the peak "
        "for the load flow."
    )
    return [
        *flow.limits_choice(),
        p.choice(CASCADE, tr("Overload cascade"), cascade, [tr("None"), tr("In meshes")]),
        p.setting(
            TRIP_LOADING,
            tr("Trip threshold (%)"),
            tr("In a cascade, lines and sources trip above this loading. It is illustrative."),
            HazardSettings.limits("trip_percent"),
        ),
        p.setting(
            HIDDEN_FAILURE,
            tr("Chance of a hidden failure"),
            tr(
                "From 0 to 1: that a sound line trips at the start of a cascade, for a fault on a "
                "line or station on its busbar."
            ),
            HazardSettings.limits("hidden_failure"),
            4,
        ),
        *load_cases(cases),
        flow.peak_field(),
        *flow.flow(),
    ]


def indirect_results(*, yearly: bool) -> str:
    """A paragraph of the help."""
    return tr(
        "With a cascade or enforced limits, {indirect} is the part of a station's outages that "
        "they add, and the risk curves show direct and indirect losses apart. In a cascade, lines "
        "trip by overload ({overloaded}) or by a hidden failure ({mistripped}).",
        indirect=fields.INDIRECTLY.field(yearly).name,
        overloaded=fields.OVERLOADED.field(yearly).name,
        mistripped=fields.MISTRIPPED.field(yearly).name,
    )


def results(title: str, *own: p.Parameter) -> list[p.Parameter]:
    """The seed and what else is rarely changed, and then the outputs."""
    nodes = tr("Each node's outages: by direct damage, by lost power and by lost connection.")
    curves = tr(
        "How often each size of damage is reached, with 95 % limits; few is 1 below ten events."
    )
    return [
        p.seed(),
        *g.results(
            tr("{title}: stations", title=title),
            tr("{title}: lines", title=title),
            p.sink(OUTPUT_ICT, tr("{title}: ICT nodes", title=title), nodes, optional=True),
            p.sink(CURVES, tr("Risk curves"), curves, optional=True),
            *own,
        ),
    ]


def totals(**own: str) -> list[QgsProcessingOutputDefinition]:
    """`own` are the labels of further numbers, by name."""
    means = {
        MEAN_LINES: tr("Mean of failed lines"),
        MEAN_CUSTOMERS: tr("Mean of customers without power"),
        MEAN_INDIRECT: tr("Mean of customers lost by cascade or limits"),
        MEAN_TRIPPED: tr("Mean of tripped lines"),
    }
    return g.numbers({**means, **own})


def result_fields(
    *, yearly: bool, of_stations: Sequence[ResultField] = ()
) -> dict[str, Sequence[ResultField]]:
    """For an algorithm's `RESULTS`. `of_stations` are those that only it gives."""
    return {
        p.OUTPUT: [*fields.of_stations(yearly), *of_stations],
        g.OUTPUT_LINES: fields.of_lines(yearly),
        OUTPUT_ICT: fields.of_nodes(yearly),
        CURVES: fields.of_curves(yearly),
        g.PROBLEMS: OF_PROBLEMS,
    }
