"""`gridrisk:riskindex`"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterString

from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.risk import risk_index
from ....core.risk.index import Risk
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, numbered_fields, station_names, station_notes
from ...legacy.geometry import read_points
from ...legacy.layer_table import LayerTable
from ...legacy.report import places_of, wants_report
from ...legacy.run import Run
from ...legacy.views import class_view
from ...legacy.writer import ResultColumn
from ...outputs.reports import flood as reports
from ...outputs.reports.maps import maps
from ...outputs.reports.page import Section
from ...outputs.styles.views import Cell, Value, View
from .criticality import CRIT
from .health import HEALTH
from .scenarios import SCENARIOS, scenario_names

EXPOSURE_FIELDS, HEALTH_FIELD = "EXPOSURE_FIELDS", "HEALTH_FIELD"
CRITICALITY_FIELD = "CRITICALITY_FIELD"
_NUMBERED = 10


class RiskIndexAlgorithm(Algorithm):
    ID, GROUP = "riskindex", "flood"

    def displayName(self) -> str:
        return tr("Risk index")

    def description(self) -> list[str]:
        return [
            tr("Joins exposure, health and criticality into a risk index, a class and a priority."),
            tr(
                "The index is their weighted sum. A component for which the layer has no field is "
                "left out, with a warning. A station that lacks a value is not assessed, rather "
                "than counted as safe."
            ),
            tr(
                "Results: risk_N and class_N (1 low to 4 high) per scenario N, and priority, "
                "where 1 is the station to protect first."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        names = p.helped(
            QgsProcessingParameterString(SCENARIOS, tr("Scenario names"), optional=True),
            tr("Separated by commas or semicolons. Empty: the scenarios are numbered."),
        )
        return [
            p.stations(p.ANY_TABLE),
            p.field(
                EXPOSURE_FIELDS,
                tr("Exposure fields, mildest first"),
                tr("One for each scenario, from 0 to 1. Empty: expo_1, expo_2 and so on."),
                several=True,
            ),
            p.field(HEALTH_FIELD, tr("Health index field"), tr("From 0 to 1. Empty: health.")),
            p.field(CRITICALITY_FIELD, tr("Criticality field"), tr("From 0 to 1. Empty: crit.")),
            *(names, p.model(), p.name_field(), p.decimal_mark()),
            *(p.output(tr("Risk")), p.report()),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations = run.table(p.INPUT, run.progress.part(0, 0.4))
        exposures = run.columns(stations, EXPOSURE_FIELDS, numbered_fields("expo", stations))
        if not exposures:
            raise InputError(
                tr(
                    "Layer {layer} has no field expo_1. Run “Exposure” first, or choose the "
                    "exposure fields.",
                    layer=quoted(stations.name),
                )
            )
        risk = risk_index(
            exposures,
            run.column(stations, HEALTH_FIELD, [HEALTH]),
            run.column(stations, CRITICALITY_FIELD, [CRIT]),
            model=run.model,
        )
        usual = [tr("scenario {number}", number=n + 1) for n in range(len(exposures))]
        step = risk_step(
            run, stations, risk, scenario_names(run, usual), [], run.progress.part(0.4, 0.5)
        )
        return deliver(run, stations, [step], run.progress.part(0.5, 1))


def risk_step(
    run: Run,
    stations: LayerTable,
    risk: Risk,
    scenarios: Sequence[str],
    earlier: Sequence[Step],
    progress: Progress,
) -> Step:
    columns, views = [], []
    for n, (name, index, classes) in enumerate(zip(scenarios, risk.index, risk.classes), 1):
        title = tr("Risk class: {scenario}", scenario=name)
        columns += [
            ResultColumn(f"risk_{n}", tr("Risk: {scenario}", scenario=name), index),
            ResultColumn(f"class_{n}", title, classes, int),
        ]
        views.append(class_view(title, f"class_{n}"))
    columns.append(ResultColumn("priority", tr("Priority (1 first)"), risk.priority, int))
    names = station_names(run, stations)
    run.tick()
    finding = reports.risk_finding(risk, scenarios, names)
    step = Step(RiskIndexAlgorithm.ID, columns, risk.remarks, finding, views[::-1])
    step = replace(step, tip=_tip(stations, scenarios, views, earlier))
    if not wants_report(run):
        return step
    sections = [reports.classes_section(risk, scenarios, run.model.risk)]
    if stations.has_geometry:
        first = {
            int(i): f"{risk.priority[i]:.0f}" for i in np.flatnonzero(risk.priority <= _NUMBERED)
        }
        places = places_of(read_points(stations, progress.part(0, 0.3)), stations.crs, first)
        caption = tr("The numbers are the first stations of the priority list.")
        draw = partial(maps, places, list(zip(views, risk.classes)), caption)
        sections.append(Section(tr("Maps"), [progress.part(0.3, 0.7).wait_for(draw)]))
    notes = progress.part(0.7, 0.8).wait_for(partial(station_notes, stations, [*earlier, step]))
    sections += [
        *reports.moves_sections(risk, scenarios),
        progress.part(0.8, 1).wait_for(partial(reports.spread_section, risk, scenarios)),
        reports.priority_section(risk, scenarios, names),
        *reports.unassessed_section(risk, names, notes),
    ]
    return replace(step, sections=sections)


def _tip(
    stations: LayerTable, scenarios: Sequence[str], views: Sequence[View], earlier: Sequence[Step]
) -> list[list[Cell]]:
    """Explains a station's risk from whichever of the other steps' fields the output has."""
    fields = {*stations.field_names, *(column.name for step in earlier for column in step.columns)}
    numbers = range(1, len(scenarios) + 1)
    per_scenario = {"depth": tr("Depth (m)"), "veloc": tr("Velocity (m/s)"), "expo": tr("Exposure")}
    single = {
        "hw_used": tr("Fails at (m)"),
        HEALTH: tr("Health index"),
        CRIT: tr("Criticality index"),
    }
    rows: list[list[Cell]] = [
        [tr("Priority"), Value("priority", 0)],
        ["", *scenarios],
        [tr("Risk class"), *(Value(view.field, view=view) for view in views)],
        [tr("Risk"), *(Value(f"risk_{n}") for n in numbers)],
    ]
    for prefix, title in per_scenario.items():
        if all(f"{prefix}_{n}" in fields for n in numbers):
            rows.append([title, *(Value(f"{prefix}_{n}") for n in numbers)])
    rows.extend([title, Value(name)] for name, title in single.items() if name in fields)
    return rows
