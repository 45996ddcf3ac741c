"""The parameters that `footprint`, `storm` and `earthquake` share."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingOutputDefinition

from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.grid_parameters import damage as damage_parameter
from ...legacy import grid_parameters as g
from ...legacy.editable_table import EditableTable

ICT_NODES, ICT_LINKS, OUTPUT_ICT, CURVES = "ICT_NODES", "ICT_LINKS", "OUTPUT_ICT", "CURVES"
SUPPLY_FIELD, BACKUP_FIELD, GATEWAY_FIELD = "SUPPLY_FIELD", "BACKUP_FIELD", "GATEWAY_FIELD"
BACKUP_FAILURE, CORRELATION, SPACING = "BACKUP_FAILURE", "CORRELATION", "SPACING"
CABLE_FIELD, CLASS_FIELD, LINE_CLASS_FIELD = "CABLE_FIELD", "CLASS_FIELD", "LINE_CLASS_FIELD"
GENERATION_FIELD = "GENERATION_FIELD"
USUAL = {
    SUPPLY_FIELD: ("station_id", "station", "Stationsnummer"),
    BACKUP_FIELD: ("backup", "Notstrom", "USV"),
    GATEWAY_FIELD: ("gateway", "Leitstelle"),
    CABLE_FIELD: (
        "cable",
        "Kabel",
        "overhead",
        "Freileitung",
        "type",
        "Leitungsart",
        "Verlegeart",
        "Typ",
    ),
    CLASS_FIELD: ("fragility", "Fragilität"),
    LINE_CLASS_FIELD: ("fragility", "Fragilität"),
    GENERATION_FIELD: ("generation_kw", "Erzeugung"),
}


def fragility_table(default: Sequence[Sequence[object]] = ()) -> EditableTable:
    fields = {"class": ("Klasse",), "curve": ("Kurve",), "a": (), "b": ()}
    return EditableTable("FRAGILITY_TABLE", "FRAGILITY", fields, default)


def fragility(table: EditableTable, unit: str) -> list[p.Parameter]:
    help_text = tr(
        "The class is station, source, line or cable (each for 1.2 km), connection (of a line to a "
        "station), ict, ict_link, or a value of a class field. The curve is weibull (scale a, "
        "shape b), lognormal (median a, beta b), table or weibull_points (a row for each intensity "
        "a with its chance b), or flood (the model's curve with threshold a)."
    )
    labels = tr("Fragility curves"), tr("Fragility curves from a table")
    return table.parameters(labels, [tr("Class"), tr("Curve"), "a", "b"], f"{unit} {help_text}")


def field(name: str, parent: str, label: str, help_text: str) -> p.Parameter:
    return g.field(name, parent, label, help_text, USUAL[name][0])


def caveats() -> list[str]:
    return [
        tr(
            "The method is that of a study of the Swiss transmission grid at ETH Zurich. It "
            "publishes no coefficients, so every example value is illustrative and not from there. "
            "Its authors advise against carrying their results over to distribution grids."
        ),
        tr(
            "Only connectivity is tested, after all switching. Overloads and failing protection "
            "are left out, so the consequences are understated. The limits cover the sampling "
            "error, not that of the model."
        ),
    ]


def cable_field() -> p.Parameter:
    help_text = tr(
        "Line types such as Kabel and Freileitung, or yes for a cable. Without it, all lines are "
        "overhead."
    )
    return field(CABLE_FIELD, g.LINES, tr("Field that marks cables"), help_text)


def classes() -> list[p.Parameter]:
    own = tr(
        "A class in the table of curves; sources and ICT nodes may have a field of this name too."
    )
    shared = tr(
        "Between the failures of like connections in one station. 0 makes them independent."
    )
    return [
        field(CLASS_FIELD, g.STATIONS, tr("Station class field"), own),
        field(
            LINE_CLASS_FIELD, g.LINES, tr("Line class field"), tr("A class in the table of curves.")
        ),
        p.number(CORRELATION, tr("Correlation within a station"), shared, 0.0, (0, 0.99)),
    ]


def spacing(metres: float) -> p.Parameter:
    return p.number(
        SPACING,
        tr("Spacing along lines (m)"),
        tr("The intensity is taken at least this often."),
        metres,
        (1, 1e6),
    )


def rest(title: str, advanced: Sequence[p.Parameter], *outputs: p.Parameter) -> list[p.Parameter]:
    """From the loads on."""
    links = tr("Lines that end on the nodes. Without them, no node loses its connection.")
    further = [
        *advanced,
        damage_parameter(),
        field(
            GENERATION_FIELD,
            g.STATIONS,
            tr("Generation field (kW)"),
            tr("For the curve of generation lost."),
        ),
        p.source(
            ICT_NODES,
            tr("ICT nodes"),
            tr("Servers and the like that need the grid's power."),
            p.POINTS_OR_POLYGONS,
            optional=True,
        ),
        p.source(ICT_LINKS, tr("ICT links"), links, p.LINES, optional=True),
        field(
            SUPPLY_FIELD,
            ICT_NODES,
            tr("Field with the node's station"),
            tr("Its id or name; without a value, the nearest."),
        ),
        field(BACKUP_FIELD, ICT_NODES, tr("Backup power field"), tr("Yes for a node that has it.")),
        field(
            GATEWAY_FIELD,
            ICT_NODES,
            tr("Gateway field"),
            tr(
                "Yes for the nodes that the others must reach; without any, the largest working "
                "part."
            ),
        ),
        p.number(
            BACKUP_FAILURE,
            tr("Chance that backup power fails"),
            tr("The default is illustrative."),
            0.1,
            (0, 1),
        ),
    ]
    curves = tr(
        "How often each size of damage is reached, with 95 % limits; few is 1 below ten events."
    )
    nodes = tr("Each node's outages: by direct damage, by lost power and by lost connection.")
    return [
        *g.loads(),
        *map(p.advanced, further),
        p.seed(),
        *g.results(
            tr("{title}: stations", title=title),
            tr("{title}: lines", title=title),
            p.sink(OUTPUT_ICT, tr("{title}: ICT nodes", title=title), nodes, optional=True),
            p.sink(CURVES, tr("Risk curves"), curves, optional=True),
            *outputs,
        ),
    ]


def totals(**more: str) -> list[QgsProcessingOutputDefinition]:
    means = {
        "MEAN_LINES": tr("Mean of failed lines"),
        "MEAN_CUSTOMERS": tr("Mean of customers without power"),
    }
    return g.numbers({**means, **more})
