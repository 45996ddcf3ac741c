"""`gridrisk:supply`"""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.remarks import Remarks
from ....core.risk.supply import count_customers
from ....core.tables.column import Column
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.views import range_view
from ...legacy.writer import ResultColumn
from .supply_rows import JOIN, MAX_DISTANCE, PROBLEMS, Joiner

CONNECTIONS, FACILITIES = "CONNECTIONS", "FACILITIES"
STATION_KEY_FIELD, CONNECTION_KEY_FIELD = "STATION_KEY_FIELD", "CONNECTION_KEY_FIELD"
FACILITY_KEY_FIELD = "FACILITY_KEY_FIELD"
CONSUMPTION_FIELD, KIND_FIELD = "CONSUMPTION_FIELD", "KIND_FIELD"
UNCONNECTED = "UNCONNECTED"


class SupplyAlgorithm(Algorithm):
    ID, GROUP = "supply", "flood"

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
            p.field(
                STATION_KEY_FIELD, tr("Station key field"), tr("007, 7 and 7.0 are the same key.")
            ),
            p.source(
                CONNECTIONS,
                tr("House connections"),
                tr("A spreadsheet or a point layer with one row for each connection."),
                p.ANY_TABLE,
                optional=True,
            ),
            p.field(
                CONNECTION_KEY_FIELD,
                tr("Station key of the connections"),
                tr("The field that says which station supplies the connection."),
                parent=CONNECTIONS,
            ),
            p.field(
                CONSUMPTION_FIELD,
                tr("Yearly consumption field (kWh)"),
                tr("A household without a value counts as one resident, with a note."),
                parent=CONNECTIONS,
            ),
            p.field(
                KIND_FIELD,
                tr("Kind of connection field"),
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
            p.field(
                FACILITY_KEY_FIELD,
                tr("Station key of the facilities"),
                tr("The field that says which station supplies the facility."),
                parent=FACILITIES,
            ),
            p.number(
                MAX_DISTANCE,
                tr("Greatest distance to a station (m)"),
                tr("Without keys, a point further than this from every station is not counted."),
                500.0,
                (0, 1e6),
            ),
            *map(p.advanced, _advanced_parameters()),
            *(p.model(), p.decimal_mark(), p.output(tr("Customers supplied"))),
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
        stations = run.table(p.INPUT, run.progress.part(0, 0.05))
        connections = run.optional_table(CONNECTIONS, run.progress.part(0.05, 0.4))
        facilities = run.optional_table(FACILITIES, run.progress.part(0.4, 0.45))
        if connections is None and facilities is None:
            raise InputError(tr("Choose the house connections, the critical facilities, or both."))
        keys = run.column(stations, STATION_KEY_FIELD, run.model.supply.key_fields)
        remarks, joiner, columns = Remarks(), Joiner(run, stations, keys), []

        if connections is not None:
            assignment = joiner.assign(
                connections, CONNECTION_KEY_FIELD, run.progress.part(0.45, 0.75)
            )
            customers = count_customers(
                assignment,
                _consumption(run, connections),
                run.column(connections, KIND_FIELD, run.model.supply.kind_fields),
                run.model.supply,
                unconnected_is_zero=run.choice(UNCONNECTED) == 1,
            )
            remarks.extend(assignment.stations)
            remarks.extend(customers.stations)
            joiner.record(connections, assignment, customers.rows)
            columns.append(ResultColumn("residents", tr("Residents"), customers.residents, int))
            if customers.businesses is not None:
                columns.append(
                    ResultColumn("businesses", tr("Businesses"), customers.businesses, int)
                )
        if facilities is not None:
            assignment = joiner.assign(facilities, FACILITY_KEY_FIELD, run.progress.part(0.75, 0.8))
            remarks.extend(assignment.stations)
            joiner.record(facilities, assignment, Remarks())
            counts = assignment.total(np.ones(len(facilities)))
            columns.append(ResultColumn("facilities", tr("Critical facilities"), counts, int))

        totals = "; ".join(f"{column.alias} {np.nansum(column.values):.0f}" for column in columns)
        finding = tr(
            "Counted at the stations: {totals}. Rows without a station: {unmatched}.",
            totals=totals,
            unmatched=joiner.unmatched,
        )
        limits = {"residents": (0, 130, 274), "businesses": (0, 4, 13), "facilities": (0, 1, 2)}
        views = [range_view(c.alias, c.name, limits=limits[c.name]) for c in columns]
        step = Step(self.ID, columns, remarks, finding, views, joiner.sections())
        listed = joiner.write(run.progress.part(0.8, 0.85))
        return {**deliver(run, stations, [step], run.progress.part(0.85, 1)), **listed}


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


def _consumption(run: Run, connections: LayerTable) -> Column:
    column = run.column(connections, CONSUMPTION_FIELD, run.model.supply.consumption_fields)
    if column is None:
        raise InputError(
            tr(
                "Choose the field of {layer} that holds the yearly consumption. It has: {fields}.",
                layer=quoted(connections.name),
                fields=listing(connections.field_names, 40),
            )
        )
    return column
