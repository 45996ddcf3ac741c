"""`gridrisk:annualloss`"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.planning import annual
from ....core.remarks import Remarks
from ....core.tables.column import Column
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, numbered_fields, station_names
from ...legacy.layer_table import LayerTable
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.views import range_view, scaled_view
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import annual as reports
from ...outputs.styles.views import RISK_COLOURS
from .stakes import periods_of, stake_parameters, stakes_of

EXPOSURE_FIELDS = "EXPOSURE_FIELDS"
DEPTH_FIELDS, CURVE = "DEPTH_FIELDS", "CURVE"


def _quantities() -> list[tuple[str, str, str, str]]:
    """For each: its attribute in `Losses`, its field, its total's output, and its name."""
    return [
        ("failures", "p_annual", "FAILURES", tr("Failures")),
        ("repair_eur", "yr_repair", "REPAIR_EUR", tr("Repairs (€)")),
        ("customer_hours", "yr_cust_h", "CUSTOMER_HOURS", tr("Customer-hours")),
        ("mwh", "yr_mwh", "MWH", tr("Energy lost (MWh)")),
        ("outage_eur", "yr_outage", "OUTAGE_EUR", tr("Lost supply (€)")),
        ("euros", "yr_eur", "TOTAL_EUR", tr("Total loss (€)")),
    ]


def _a_year(name: str) -> str:
    return tr("{quantity}, a year", quantity=name)


class AnnualLossAlgorithm(Algorithm):
    ID, GROUP = "annualloss", "planning"

    def displayName(self) -> str:
        return tr("Expected yearly loss")

    def description(self) -> list[str]:
        return [
            tr(
                "Turns the scenarios into each station's chance of failing, and its loss, in a "
                "year."
            ),
            tr(
                "Each scenario's exposure is read as the chance of failure, and integrated by the "
                "trapezoid rule over the yearly probability 1/T of its flood. Only a station's own "
                "customers count here, not those behind it."
            ),
            tr(
                "Results: p_annual and, as far as their inputs are given, yr_repair, yr_outage and "
                "their sum yr_eur (€), yr_cust_h (customer-hours) and yr_mwh. The loss curve has "
                "the totals of each scenario."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        exposures = tr("One for each scenario, from 0 to 1. Empty: expo_1, expo_2 and so on.")
        depths = tr("For a depth curve. Empty: those with the numbers of the exposure fields.")
        return [
            p.stations(p.ANY_TABLE),
            p.field(EXPOSURE_FIELDS, tr("Exposure fields, mildest first"), exposures, several=True),
            *stake_parameters(),
            p.advanced(p.field(DEPTH_FIELDS, tr("Depth fields (m)"), depths, several=True)),
            *(p.name_field(), p.decimal_mark(), p.output(tr("Yearly loss"))),
            p.sink(CURVE, tr("Loss curve"), tr("One row for each scenario."), optional=True),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber(output, _a_year(name)) for _, _, output, name in _quantities()
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations, remarks = run.table(p.INPUT, run.progress.part(0, 0.3)), Remarks()
        if not (
            fields := run.columns(stations, EXPOSURE_FIELDS, numbered_fields("expo", stations))
        ):
            raise InputError(
                tr(
                    "Layer {layer} has no field expo_1. Run “Exposure” first, or choose the "
                    "exposure fields.",
                    layer=quoted(stations.name),
                )
            )
        periods = periods_of(run, len(fields))
        exposure = np.array(
            [read_numbers(field, remarks, limits=(0, 1)).values for field in fields]
        )
        annual.remark_exposures(exposure, remarks)
        stakes = stakes_of(run, stations, exposure, remarks)
        found = annual.losses(
            exposure, _depths(run, stations, fields, remarks) if stakes.curve else None, stakes
        )

        columns, totals = [], dict.fromkeys(output for _, _, output, _ in _quantities())
        curve = [
            ResultColumn("years", tr("Return period (years)"), periods.years),
            ResultColumn("p", tr("Yearly probability"), 1 / periods.years),
        ]
        for attribute, field, output, name in _quantities():
            if (values := getattr(found, attribute)) is not None:
                columns.append(ResultColumn(field, _a_year(name), yearly := periods.mean(values)))
                known = ~np.isnan(yearly)
                sums = values[:, known].sum(axis=1) if known.any() else periods.years * np.nan
                curve.append(
                    ResultColumn(
                        output.lower()[:10].replace("customer_h", "cust_hours"), name, sums
                    )
                )
                totals[output] = float(yearly[known].sum()) if known.any() else None
        if unknown := int(np.isnan([column.values for column in columns]).any(axis=0).sum()):
            run.warn(
                tr("Stations with an unknown loss, which the totals lack: {count}.", count=unknown)
            )
        views = [range_view(columns[0].alias, "p_annual", RISK_COLOURS, (0.0001, 0.001, 0.01))]
        views[:0] = [
            scaled_view(c.alias, c.name, c.values, RISK_COLOURS)
            for c in columns
            if c.name == "yr_eur"
        ]
        sections = []
        if wants_report(run):
            draw = partial(reports.sections, periods, curve, columns, station_names(run, stations))
            sections = run.progress.part(0.4, 0.5).wait_for(draw)
        others = [field for _, field, _, _ in _quantities() if field in stations.field_names]
        outdated = [field for field in others if all(column.name != field for column in columns)]
        finding = reports.finding(totals["FAILURES"], totals["TOTAL_EUR"], unknown)
        step = Step(self.ID, columns, remarks, finding, views, sections, outdated=outdated)
        return {
            **write_table(run, CURVE, curve, run.progress.part(0.5, 0.51)),
            **deliver(run, stations, [step], run.progress.part(0.51, 1)),
            **totals,
        }


def _depths(
    run: Run, stations: LayerTable, exposures: Sequence[Column], remarks: Remarks
) -> Floats:
    numbers = (re.fullmatch(r"expo_(\d+)", column.name, re.IGNORECASE) for column in exposures)
    columns = run.columns(
        stations, DEPTH_FIELDS, [f"depth_{found[1]}" for found in numbers if found]
    )
    if len(columns) != len(exposures):
        raise InputError(
            tr("A depth curve needs one depth field for each exposure field. Choose them.")
        )
    return np.array([read_numbers(column, remarks, unit="m").values for column in columns])
