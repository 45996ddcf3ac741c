"""The report of a study: its answer first, and then each step as its own algorithm reports it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.i18n import number, quoted, tr
from ....core.progress import Progress
from ....core.study import fields
from ....core.study.inputs import TableRole
from ....core.study.results import StudyResults
from ....core.study.study_writer import study_data
from ....core.tables.fields import RETURN_PERIOD
from ..notes import note_column
from . import annual, flood, outage, protection, supply
from .findings import joined
from .grid import problems_sections
from .page import ReportTable, Section, inputs_section, page, whole
from .study_changes import changes_section

_OF_SETTINGS = ("assessment", "supply", "grid", "costs", "plan")


def finding(results: StudyResults) -> str:
    """The plan's and the loss's own findings begin with who fails, so only one of them leads."""
    if results.plan is not None:
        return protection.finding(results.plan)
    return flood.risk_finding(results.risk, results.stations.row_names())


def report(results: StudyResults, warnings: Sequence[str], progress: Progress) -> str:
    study, part = results.study, progress.part
    sections = [
        _figures_section(results),
        *([] if results.changes is None else [changes_section(results.changes)]),
        *_hint_sections(results),
        *_plan_sections(results, part(0, 0.25)),
        *_risk_sections(results, part(0.25, 0.5)),
        *_outage_sections(results, part(0.5, 0.9)),
        *_loss_sections(results, part(0.9, 1)),
        *_method_sections(results),
        inputs_section(inputs(results), results.remarks.infos),
    ]
    title = " – ".join(filter(None, [study.name or tr("Flood study"), study.operator]))
    return page(title, finding(results), warnings, sections)


def _figures_section(results: StudyResults) -> Section:
    figures = results.figures
    numbers = [own for own in figures.fields if own.kind is not str]
    shown = figures.without([own for own in numbers if np.isnan(figures[own]).all()])
    formats = {**dict.fromkeys(numbers, whole), RETURN_PERIOD: whole}
    blocks = [ReportTable.of(shown, formats)]
    if results.grid is not None or fields.DARK_CUSTOMERS.name not in shown:
        return Section(tr("Key figures"), blocks)
    text = tr("Without a grid, only the customers of the failing stations themselves are counted.")
    return Section(tr("Key figures"), [*blocks, text])


def _hint_sections(results: StudyResults) -> list[Section]:
    return [Section(tr("What more data would add"), results.hints)] if results.hints else []


def _plan_sections(results: StudyResults, progress: Progress) -> list[Section]:
    if results.plan is None:
        return []
    return protection.sections(results.stations, results.plan, progress)


def _risk_sections(results: StudyResults, progress: Progress) -> list[Section]:
    stations, names = results.stations, results.stations.row_names()
    by_step = {
        "exposure": results.exposure.stations.notes,
        "health": results.health.stations.notes,
        "criticality": results.criticality.stations.notes,
        "riskindex": results.risk.stations.notes,
    }
    notes = note_column(stations.base, by_step)
    found = flood.risk_sections(results.risk, stations, names, notes, results.model.model, progress)
    if results.plan is None:
        return found
    return [Section(tr("Risk"), [flood.risk_finding(results.risk, names)]), *found]


def _outage_sections(results: StudyResults, progress: Progress) -> list[Section]:
    if (grid := results.grid) is None:
        return []
    found = []
    for (name, result), part in progress.split(
        list(zip(results.exposure.scenarios, results.outages))
    ):
        title = tr("Loss of supply: {scenario}", scenario=name)
        found.append(Section(title, [outage.finding(result)]))
        if result.totals.failed.stations:
            own = outage.sections(grid, result, part)
            found += [replace(section, title=f"{section.title}: {name}") for section in own]
    return [*found, *problems_sections(grid.problems)]


def _loss_sections(results: StudyResults, progress: Progress) -> list[Section]:
    if (loss := results.loss) is None:
        return []
    own = tr("Only the stations' own losses count here, not those of the stations behind them.")
    opening = Section(tr("Expected yearly loss"), [joined(annual.finding(loss.totals), own)])
    return [opening, *annual.sections(results.stations, loss, progress)]


def _method_sections(results: StudyResults) -> list[Section]:
    model = results.model.model
    return [
        *flood.criticality_sections(results.criticality),
        *(supply.sections(results.supply) if results.supply else []),
        *flood.health_sections(results.health, model),
        *flood.exposure_sections(results.exposure, model),
    ]


def inputs(results: StudyResults) -> dict[str, str]:
    """Settings go by their names in the study's file, where the planner changes them."""
    labels = {
        TableRole.STATIONS: tr("Stations"),
        TableRole.CONNECTIONS: tr("House connections"),
        TableRole.FACILITIES: tr("Critical facilities"),
        TableRole.LINES: tr("Lines"),
        TableRole.SOURCES: tr("Sources"),
        TableRole.SWITCHES: tr("Switches"),
        TableRole.MEASURES: tr("Measures"),
    }
    study = results.study
    used = {labels[role]: own.description for role, own in results.read.items()}
    for scenario in study.mildest_first:
        label = tr("Scenario {name}", name=quoted(scenario.name))
        used[label] = "\n".join(scenario.maps.sources)
    used[tr("Model")] = results.model.title
    used.update({purpose: use.description for purpose, use in results.remarks.used.items()})
    if corrected := study.thresholds_m:
        lines = (f"{key}: {number(own)} m" for key, own in corrected.items())
        used[tr("Corrected thresholds")] = "\n".join(lines)
    data = study_data(study)
    settings = [
        f"{section}.{name} = {value}"
        for section in _OF_SETTINGS
        for name, value in data.get(section, {}).items()
        if name not in {role.value for role in results.read}
    ]
    if settings:
        used[tr("Settings other than the defaults")] = "\n".join(settings)
    return used
