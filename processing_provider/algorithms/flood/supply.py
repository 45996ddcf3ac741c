"""`gridrisk:supply`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ....core.i18n import tr
from ....core.risk import supply_fields
from ....core.risk.settings import SupplySettings
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run

CONNECTIONS, FACILITIES, PROBLEMS = "CONNECTIONS", "FACILITIES", "PROBLEMS"
JOIN, MAX_DISTANCE, UNCONNECTED = "JOIN", "MAX_DISTANCE", "UNCONNECTED"
_ALWAYS_NEAREST, _COUNT_AS_ZERO = 1, 1


class SupplyAlgorithm(Algorithm):
    ID, GROUP = "supply", "flood"
    RESULTS: ClassVar = {
        p.OUTPUT: supply_fields.OF_STATIONS,
        PROBLEMS: supply_fields.OF_DOUBTFUL_ROWS,
    }

    def displayName(self) -> str:
        return tr("Customers supplied")

    def description(self) -> list[str]:
        return [
            tr(
                "Counts the residents, businesses and critical facilities that each station "
                "supplies."
            ),
            tr(
                "House connections and facilities are joined by their station key, or else given "
                "to the nearest station. The nearest is only a guess at the real cabling, so use "
                "keys where you have them. Residents follow from each household's yearly "
                "consumption: by default one per 1,700 kWh."
            ),
            tr(
                "Results: residents, businesses and facilities, ready for “Criticality index”; "
                "and a table of the rows that were not matched or not counted in full."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.ANY_TABLE),
            p.field_for(supply_fields.STATION_KEY_FIELD, tr("007, 7 and 7.0 are the same key.")),
            p.source(
                CONNECTIONS,
                tr("House connections"),
                tr("A spreadsheet or a point layer with one row for each connection."),
                p.ANY_TABLE,
                optional=True,
            ),
            p.field_for(
                supply_fields.CONNECTION_KEY_FIELD,
                tr("The field that says which station supplies the connection."),
                parent=CONNECTIONS,
            ),
            p.field_for(
                supply_fields.CONSUMPTION_FIELD,
                tr("A household without a value counts as one resident, with a note."),
                parent=CONNECTIONS,
            ),
            p.field_for(
                supply_fields.KIND_FIELD,
                tr("Household or business. Without it, all connections count as households."),
                parent=CONNECTIONS,
            ),
            p.source(
                FACILITIES,
                tr("Critical facilities"),
                tr("Hospitals, fire and police stations: points, polygons, or a table with keys."),
                p.ANY_TABLE,
                optional=True,
            ),
            p.field_for(
                supply_fields.FACILITY_KEY_FIELD,
                tr("The field that says which station supplies the facility."),
                parent=FACILITIES,
            ),
            p.setting(
                MAX_DISTANCE,
                tr("Greatest distance to a station (m)"),
                tr("Without keys, a point further than this from every station is not counted."),
                SupplySettings.limits("most_distance_m"),
            ),
            *map(p.advanced, _advanced_parameters()),
            p.model(),
            p.decimal_mark(),
            p.output(tr("Customers supplied")),
            p.sink(
                PROBLEMS,
                tr("Unmatched and doubtful rows"),
                tr(
                    "The connections and facilities that were not counted in full, with the reason."
                ),
                optional=True,
            ),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.risk import supply
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...framework.provenance import read_model
        from ...outputs.reports import supply as reports
        from ...outputs.styles.flood import supply_views

        stations = run.table(p.INPUT, run.progress.part(0, 0.05))
        connections = run.optional_table(CONNECTIONS, run.progress.part(0.05, 0.4))
        facilities = run.optional_table(FACILITIES, run.progress.part(0.4, 0.45))
        settings = SupplySettings(
            model=read_model(run, stations).model,
            always_nearest=run.choice(JOIN) == _ALWAYS_NEAREST,
            most_distance_m=run.number(MAX_DISTANCE),
            unconnected_is_zero=run.choice(UNCONNECTED) == _COUNT_AS_ZERO,
        )
        part = run.progress.part
        result = supply.supply(stations, connections, facilities, settings, part(0.45, 0.8))
        run.log(result.remarks)
        if not result.used_distance:
            run.without_effect(MAX_DISTANCE, tr("Everything was joined by its key."))
        if connections is None:
            run.without_effect(UNCONNECTED, tr("No house connections were given."))
        step = Step(self.ID, result.stations, supply_views(result.stations))
        return {
            **deliver_table(run, PROBLEMS, result.doubtful_rows, part(0.8, 0.85)),
            **deliver_layer(run, p.OUTPUT, stations, [step], part(0.85, 1)),
            **deliver_report(run, reports.finding(result), reports.sections(result)),
        }


def _advanced_parameters() -> list[p.Parameter]:
    return [
        p.choice(
            JOIN,
            tr("Join"),
            tr("How connections and facilities find their station."),
            [tr("By key where both layers have one, else the nearest"), tr("Always the nearest")],
        ),
        p.choice(
            UNCONNECTED,
            tr("Stations without connections"),
            tr("Choose zero only if the house connections are complete for all these stations."),
            [tr("Leave the result empty"), tr("Count as zero")],
        ),
    ]
