"""Writes a study's results into a folder, by the same writer as the single algorithms."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import cast

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ...core.i18n import listing, tr
from ...core.progress import Progress
from ...core.provenance import bases
from ...core.provenance.record import Basis
from ...core.study.documents.digest import Digest
from ...core.study.documents.survey_list import survey_list
from ...core.study.inputs import TableRole
from ...core.study.purposes import chosen_fields
from ...core.study.results import StudyResults
from ...core.study.sources import file_of
from ...core.tables.results import ResultTable
from ..inputs.layer_table import LayerTable
from ..inputs.locations import refuse_overwriting
from ..inputs.study_files import StudyFiles
from ..outputs.documents.main_thread import in_main_thread
from ..outputs.documents.printing import PRINTED, Document, Layouts
from ..outputs.drafts.containers import drop_layers
from ..outputs.drafts.draft import not_written
from ..outputs.drafts.files import FileDraft
from ..outputs.study_project import ProjectLayer, write_project
from ..outputs.styles import grid
from ..outputs.styles import study as looks
from ..outputs.styles.renderers import describe_fields
from ..outputs.styles.views import Look, View
from ..outputs.water_layers import project_waters
from . import parameters as p
from .base import Algorithm
from .delivery import Step, deliver_layer, deliver_table
from .run import InputLayers, Run
from .study_documents import LAYOUT_DATA, draft_documents, without_the_impossible

STATIONS, LINES, SCENARIOS = "stations", "lines", "scenarios"
SWITCHING, PROBLEMS, BUDGETS = "switching", "grid_problems", "budget_curve"
CHANGES = "changes"
_LAYERS = (STATIONS, LINES, SCENARIOS, SWITCHING, PROBLEMS, BUDGETS, CHANGES)


@dataclass(frozen=True)
class StudyOutputs:
    results: Path
    project: Path
    documents: Mapping[Document, Path]
    stations: str
    warnings: Sequence[str]


class _ResultLayers(Algorithm):
    """The writer asks an algorithm for its sinks. This one has just those, and is never run."""

    ID, GROUP = "study", "planning"

    def inputs(self) -> list[p.Parameter]:
        return [p.sink(name, name, name, optional=True) for name in _LAYERS]


def deliver_study(
    run: Run,
    results: StudyResults,
    documents: Collection[Document],
    *,
    study_path: Path,
    folder: Path,
    progress: Progress,
) -> StudyOutputs:
    """The documents are drafted first, so that a failure leaves the earlier results whole."""
    _claim_folder(run, results, folder)
    path = folder / "results.gpkg"
    refuse_overwriting((path, ""), run.files)
    refuse_overwriting((drawn := folder / "study_water.gpkg", ""), run.files)
    is_printed = any(own in documents for own in PRINTED)
    layout_data = run.outputs.file(LAYOUT_DATA, folder / LAYOUT_DATA) if is_printed else folder
    layouts = draft_documents(
        run,
        results,
        documents,
        folder=folder,
        layout_data=layout_data,
        progress=progress.part(0, 0.75),
    )
    sinks = {name: f"{path}|layername={name}" for name in _LAYERS}
    layers = _write_layers(run, results, sinks, progress.part(0.75, 0.95))
    drop_layers(path, [name for name in _LAYERS if name not in layers])
    waters = project_waters(results, run.context.transformContext(), drawn, progress.part(0.95, 1))
    places = _published(run)
    if old := [
        own.value for own in Document if own not in documents and (folder / own.value).exists()
    ]:
        run.warn(
            tr("These documents are still those of an earlier run: {files}.", files=listing(old))
        )

    def add_layouts(project: QgsProject) -> None:
        if layouts is not None:
            final = replace(layouts, path=Path(places[LAYOUT_DATA]))
            for document in layouts.documents:
                final.add_to(project, document, run.context.project())

    project = folder / "study.qgz"
    writing = partial(
        write_project,
        project,
        study_path=study_path,
        title=results.study.name or tr("Flood study"),
        layers=list(layers.values()),
        waters=waters,
        add_layouts=add_layouts,
    )
    in_main_thread(writing, progress.part(1, 1))
    return StudyOutputs(
        results=path,
        project=project,
        documents={own: Path(places[own.name]) for own in documents},
        stations=layers[STATIONS].source,
        warnings=run.warnings,
    )


def deliver_from_panel(
    results: StudyResults, study_path: Path, folder: Path, desktop: QgsProject, progress: Progress
) -> StudyOutputs:
    """All that `gridrisk:study` writes, from results that are there already."""
    with _panel_run(results, desktop) as run:
        documents = without_the_impossible(run, list(Document))
        return deliver_study(
            run, results, documents, study_path=study_path, folder=folder, progress=progress
        )


def document_from_panel(
    results: StudyResults, document: Document, folder: Path, desktop: QgsProject, progress: Progress
) -> tuple[Path, list[str]]:
    """Writes just this one. Gives its place and the warnings."""
    with _panel_run(results, desktop) as run:
        _claim_folder(run, results, folder)
        scratch = FileDraft(folder / LAYOUT_DATA)  # That of the project's layouts stays as it is.
        run.closing.callback(scratch.discard)
        draft_documents(
            run, results, [document], folder=folder, layout_data=scratch.path, progress=progress
        )
        return Path(_published(run)[document.name]), run.warnings


def layout_from_panel(
    results: StudyResults, document: Document, folder: Path, desktop: QgsProject, progress: Progress
) -> Layouts:
    """Its maps get a file of their own, so that no later run can put other maps beside its text."""
    with _panel_run(results, desktop) as run:
        _claim_folder(run, results, folder)
        names = (f"layout_{Path(document.value).stem}_{number}.gpkg" for number in count(1))
        path = next(folder / name for name in names if not (folder / name).exists())
        digest, reader = Digest(results), StudyFiles(desktop.transformContext())
        draft = run.outputs.file(LAYOUT_DATA, path)
        layouts = Layouts.prepared(digest, survey_list(digest), reader, draft, [document], progress)
        return replace(layouts, path=Path(_published(run)[LAYOUT_DATA]))


@contextmanager
def _panel_run(results: StudyResults, desktop: QgsProject) -> Iterator[Run]:
    run = _own_run(desktop.transformContext())
    run.context.setProject(desktop)
    with run.closing:
        run.log(results.remarks)
        yield run


def _claim_folder(run: Run, results: StudyResults, folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise not_written(str(folder), error.strerror) from error
    run.files += [(path, "") for path in map(file_of, results.study.sources) if path]


def _published(run: Run) -> dict[str, str]:
    """At once, and for good: the project must name the place that the layouts' data have got."""
    places = run.publish()
    run.outputs.forget()
    return places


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
        STATIONS: [*results.stations.results, results.power, results.repairs, *of_money],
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
        "recovery": (results.repairs, Basis()),
        "annualloss": (results.loss.stations if results.loss else None, of_losses),
        "protect": (results.plan.stations if results.plan else None, of_losses),
    }
    *earlier, last = (
        Step(name=name, results=table, basis=basis)
        for name, (table, basis) in tables.items()
        if table is not None
    )
    return [*earlier, replace(last, views=looks.station_views(results), tip=looks.tip(results))]
