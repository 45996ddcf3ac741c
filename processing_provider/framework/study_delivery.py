"""Writes a study's results into a folder, by the same writer as the single algorithms."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import cast

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...core.i18n import tr
from ...core.progress import Progress
from ...core.provenance import bases
from ...core.provenance.record import Basis
from ...core.study.inputs import TableRole
from ...core.study.purposes import chosen_fields
from ...core.study.results import StudyResults
from ...core.study.sources import file_of
from ...core.tables.results import ResultTable
from ..inputs.layer_table import LayerTable
from ..inputs.locations import refuse_overwriting
from ..outputs.drafts.containers import drop_layers
from ..outputs.drafts.draft import not_written
from ..outputs.reports import study as reports
from ..outputs.study_project import ProjectLayer, write_project
from ..outputs.styles import grid
from ..outputs.styles import study as looks
from ..outputs.styles.renderers import describe_fields
from ..outputs.styles.views import Look, View
from . import parameters as p
from .base import Algorithm
from .delivery import Step, deliver_layer, deliver_table
from .run import InputLayers, Run

STATIONS, LINES, SCENARIOS = "stations", "lines", "scenarios"
SWITCHING, PROBLEMS, BUDGETS = "switching", "grid_problems", "budget_curve"
CHANGES = "changes"
_LAYERS = (STATIONS, LINES, SCENARIOS, SWITCHING, PROBLEMS, BUDGETS, CHANGES)


@dataclass(frozen=True)
class StudyOutputs:
    results: Path
    project: Path
    report: Path
    stations: str


class _ResultLayers(Algorithm):
    """The writer asks an algorithm for its sinks. This one has just those, and is never run."""

    ID, GROUP = "study", "planning"

    def inputs(self) -> list[p.Parameter]:
        return [p.sink(name, name, name, optional=True) for name in _LAYERS]


def deliver_study(
    run: Run, results: StudyResults, study_path: Path, folder: Path, progress: Progress
) -> StudyOutputs:
    """The report is drafted first, so that a failure in it leaves the earlier results whole."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise not_written(str(folder), error.strerror) from error
    run.files += [(path, "") for path in map(file_of, results.study.sources) if path]
    path, report = folder / "results.gpkg", folder / "report.html"
    refuse_overwriting((path, ""), run.files)
    text = reports.report(results, run.warnings, progress.part(0, 0.5))
    try:
        run.outputs.file(p.REPORT, report).write_bytes(text.encode("utf-8"))
    except OSError as error:
        raise not_written(str(report), error.strerror) from error

    sinks = {name: f"{path}|layername={name}" for name in _LAYERS}
    layers = _write_layers(run, results, sinks, progress.part(0.5, 0.95))
    drop_layers(path, [name for name in _LAYERS if name not in layers])
    project = folder / "study.qgz"
    write_project(
        project,
        study_path=study_path,
        title=results.study.name or tr("Flood study"),
        layers=list(layers.values()),
        scenarios=results.study.mildest_first,
    )
    return StudyOutputs(
        results=path, project=project, report=report, stations=layers[STATIONS].source
    )


def deliver_from_panel(
    results: StudyResults,
    study_path: Path,
    folder: Path,
    transforms: QgsCoordinateTransformContext,
    progress: Progress,
) -> StudyOutputs:
    """What `gridrisk:study` writes, from results that are there already."""
    run = _own_run(transforms)
    with run.closing:
        run.log(results.remarks)
        written = deliver_study(run, results, study_path, folder, progress)
        run.publish()
    return written


def layers_in_memory(
    results: StudyResults, transforms: QgsCoordinateTransformContext, progress: Progress
) -> dict[str, QgsVectorLayer]:
    """Those for a map, without styles. A station's feature has its row, counted from 1, as id."""
    run = _own_run(transforms)
    sinks = dict.fromkeys((STATIONS, LINES, PROBLEMS), "memory:")
    layers = {}
    for name, written in _write_layers(run, results, sinks, progress).items():
        layers[name] = run.context.takeResultLayer(written.source)
        layers[name].setName(written.title)
    of_money = [own.stations for own in (results.loss, results.plan) if own is not None]
    tables: dict[str, list[ResultTable | None]] = {
        STATIONS: [*results.stations.results, results.power, *of_money],
        LINES: [results.lines],
        PROBLEMS: [results.grid.problems if results.grid else None],
    }
    for name, layer in layers.items():
        fields = [field for table in tables[name] if table is not None for field in table.fields]
        look = Look({field.name: field.label for field in fields})
        if name == STATIONS:
            look = replace(look, tip=looks.tip(results), title_field=results.stations.name_field())
        describe_fields(layer, look)
    return layers


def _own_run(transforms: QgsCoordinateTransformContext) -> Run:
    context = QgsProcessingContext()
    context.setTransformContext(transforms)
    algorithm = _ResultLayers().create()
    return Run(algorithm, {}, context, QgsProcessingFeedback(), InputLayers({}, {}, {}))


def _write_layers(
    run: Run, results: StudyResults, sinks: dict[str, str], progress: Progress
) -> dict[str, ProjectLayer]:
    writing = Run(
        _ResultLayers().create(), sinks, run.context, run.feedback, InputLayers({}, {}, {})
    )
    writing.warnings, writing.infos = run.warnings, run.infos
    writing.files += run.files
    writing.progress = progress.part(0.9, 1)
    shown: dict[str, tuple[str, Sequence[View]]] = {}
    places: dict[str, str] = {}
    with writing.closing:
        steps = station_steps(results, progress.part(0, 0.05))
        table = _layer_table(results, TableRole.STATIONS)
        table = replace(table, chosen=chosen_fields(results.study.stations.fields))
        places |= deliver_layer(writing, STATIONS, table, steps, progress.part(0.05, 0.7))
        shown[STATIONS] = tr("Stations"), looks.station_views(results)
        if results.lines is not None:
            step = Step("outage", results.lines, looks.line_views(results.lines)[::-1])
            lines = _layer_table(results, TableRole.LINES)
            places |= deliver_layer(writing, LINES, lines, [step], progress.part(0.7, 0.85))
            shown[LINES] = tr("Lines"), step.views
        for name, (title, own, views) in _new_tables(results).items():
            places |= deliver_table(writing, name, own, progress.part(0.85, 0.85), views)
            shown[name] = title, views
        places |= writing.publish()
    return {
        name: ProjectLayer(
            title=title, source=places[name], views=views, is_shown=name in (STATIONS, LINES)
        )
        for name, (title, views) in shown.items()
        if name in places
    }


def _layer_table(results: StudyResults, role: TableRole) -> LayerTable:
    return cast("LayerTable", results.read[role].table)


def _new_tables(results: StudyResults) -> dict[str, tuple[str, ResultTable, Sequence[View]]]:
    """Those that have rows, each with its title and its views."""
    tables = {
        SWITCHING: (tr("Switching list"), results.switching, [grid.action_view()]),
        PROBLEMS: (
            tr("Grid problems"),
            results.grid.problems if results.grid else None,
            [grid.problem_view()],
        ),
        CHANGES: (tr("Since the earlier study"), results.changes, []),
        SCENARIOS: (tr("Key figures"), results.figures, []),
        BUDGETS: (tr("Benefit against budget"), results.plan.curve if results.plan else None, []),
    }
    return {
        name: (title, table, views)
        for name, (title, table, views) in tables.items()
        if table is not None and table.row_count
    }


def station_steps(results: StudyResults, progress: Progress) -> list[Step]:
    """Under the names of the single algorithms, so that those can go on from the layer."""
    study, model = results.study, results.model
    reading = bases.reading_of(results.stations, study.decimal_mark, study.assessment)
    periods = results.loss.totals.return_periods if results.loss else ()
    of_exposure = bases.exposure_basis(
        results.stations,
        results.exposure,
        model=model,
        reading=reading,
        return_periods=periods,
        map_files=[source for own in study.scenarios for source in own.maps.sources],
        progress=progress,
    )
    of_health = bases.index_basis(results.health.remarks, model, reading)
    of_criticality = bases.index_basis(results.criticality.remarks, model, reading)
    of_losses = Basis(scenarios=bases.scenario_records(results.risk.exposure_fields, (), periods))
    tables = {
        "supply": (results.supply.stations if results.supply else None, Basis()),
        "exposure": (results.exposure.stations, of_exposure),
        "health": (results.health.stations, of_health),
        "criticality": (results.criticality.stations, of_criticality),
        "riskindex": (results.risk.stations, bases.risk_basis(results.risk, model)),
        "outage": (results.power, Basis()),
        "annualloss": (results.loss.stations if results.loss else None, of_losses),
        "protect": (results.plan.stations if results.plan else None, of_losses),
    }
    *earlier, last = (
        Step(name=name, results=table, basis=basis)
        for name, (table, basis) in tables.items()
        if table is not None
    )
    return [*earlier, replace(last, views=looks.station_views(results), tip=looks.tip(results))]
