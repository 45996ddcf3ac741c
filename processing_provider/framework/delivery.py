"""From the results of `core` to the output layers, their styles and the report.

Each function returns its entry for the algorithm's results. Files and tables are drafts until the
run has ended, and `Algorithm` then corrects their entries.
"""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.i18n import listing, plural, tr
from ...core.progress import Progress
from ...core.provenance.record import Basis, StepRecord
from ...core.provenance.record_text import record_text
from ...core.provenance.succession import succeed
from ...core.remarks import Notes, Remarks
from ...core.secrets import without_secrets
from ...core.tables.fields import NOTE
from ...core.tables.results import ResultTable
from ..inputs.layer_table import LayerTable
from ..outputs.drafts.draft import not_written
from ..outputs.notes import note_column
from ..outputs.provenance import store_record
from ..outputs.reports.page import Finding, Section, inputs_section, page
from ..outputs.reports.titles import report_title
from ..outputs.styles.geopackage import store_styles
from ..outputs.styles.views import Cell, Look, View, plain_tip
from ..outputs.writer import renaming_text, write
from . import parameters as p
from .loading import load_result
from .provenance import check_earlier_results, tell_of_succession
from .run import Run


@dataclass(frozen=True)
class Step:
    """One analysis's results for the rows of an input layer, and how they look.

    Attributes:
        name: Tags its part of the field `note`, which a later run of the same step replaces.
        views: Its styles. The layer loads in the first.
        tip: The map tip; by default the result fields, one a row.
        outdated: Fields of an earlier run that this one does not write.
        basis: For the layer's record. If it names no fields, all that the run has read count.
    """

    name: str
    results: ResultTable
    views: Sequence[View] = ()
    tip: Sequence[Sequence[Cell]] = ()
    outdated: Sequence[str] = ()
    basis: Basis = dataclasses.field(default_factory=Basis)

    def record(self, fields_read: Collection[str]) -> StepRecord:
        basis = self.basis
        if not basis.read and basis.model is None:
            basis = replace(basis, read=tuple(sorted(fields_read)))
        return StepRecord(self.name, tuple(self.results), basis)


def deliver_layer(
    run: Run,
    name: str,
    table: LayerTable,
    steps: Sequence[Step],
    progress: Progress,
    title_field: str = "",
) -> dict[str, str]:
    """Write an input's features with the steps' results to sink parameter `name`, if it is set.

    The last step is the conclusion, so its styles come first. `title_field` heads the map tip, in
    place of the table's name field.
    """
    if not run.given(name) and name != p.OUTPUT:
        return {}
    records = [step.record(table.fields_read) for step in steps]
    *earlier_steps, conclusion = steps
    edits = check_earlier_results(run, table, [step.name for step in steps], progress.part(0, 0.1))
    steps = [*earlier_steps, replace(conclusion, results=conclusion.results.with_notes(edits))]
    columns = {f: values for step in steps for f, values in step.results.values_by_field.items()}
    succession = succeed(table, table.provenance, records, ResultTable(columns))
    tell_of_succession(run, succession)

    title_field = title_field or table.name_field()
    table = _with_room_for_notes(run, table)
    outdated = [
        field for step in steps for field in (*step.outdated, *_further_numbers(step, table))
    ]
    outdated += [name for name in succession.not_written_again if name not in outdated]
    _tell_of_replaced(run, table, {field.name for field in columns}, outdated)
    outdated += [field for step in succession.stale for field in step.wrote]

    notes: dict[str, Notes] = {step.name: {} for step in succession.stale}
    notes.update({step.name: step.results.notes for step in steps})
    texts = progress.part(0.1, 0.13).wait_for(partial(note_column, table, notes))
    if run.given(name) and (noted := len(set().union(*notes.values()))):
        run.feedback.pushInfo(
            plural(
                noted,
                "One feature has a remark in the field “note”.",
                "{Spelled} features have a remark in the field “note”.",
            )
        )
    labels = table.label_fields(without={field.name for field in (*columns, NOTE)})
    results = ResultTable({**labels, **columns, NOTE: texts})
    look = Look(
        aliases={f.name(): f.alias() for f in table.fields if f.alias()} | _labels(results),
        views=[view for step in reversed(steps) for view in step.views],
        tip=conclusion.tip or plain_tip(conclusion.results, conclusion.views),
        title_field=title_field,
    )
    record = record_text(succession.provenance) if succession.provenance.is_of_flood else ""
    return _write(
        run, name, table, results, look, progress.part(0.13, 1), outdated=outdated, record=record
    )


def deliver_table(
    run: Run, name: str, results: ResultTable, progress: Progress, views: Sequence[View] = ()
) -> dict[str, str]:
    """Write a new table, with any points or lines that it has, if parameter `name` is set."""
    if not run.given(name) and name != p.OUTPUT:
        return {}
    features = [QgsFeature() for _ in range(results.row_count)]
    if (shapes := results.shapes()) is None:
        table = LayerTable(name="", fields=QgsFields(), features=features)
        return _write(run, name, table, results, Look(_labels(results)), progress)
    are_lines = results.courses is not None
    for feature, shape in zip(features, shapes):
        if shape and are_lines:
            feature.setGeometry(QgsGeometry.fromPolylineXY([QgsPointXY(*xy) for xy in shape]))
        elif shape:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*shape)))
    table = LayerTable(
        name="",
        fields=QgsFields(),
        features=features,
        wkb_type=QgsWkbTypes.Type.LineString if are_lines else QgsWkbTypes.Type.Point,
        layer_crs=results.crs,
    )
    look = Look(aliases=_labels(results), views=views, tip=plain_tip(results, views))
    return _write(run, name, table, results, look, progress)


def deliver_report(run: Run, finding: Finding | str, sections: Sequence[Section]) -> dict[str, str]:
    """Log the finding, and write the report if one was asked for.

    It comes last, since it lists all that the run has used and said.
    """
    run.warn_of_unused_inputs()
    run.feedback.pushInfo(str(finding))
    path = run.algorithm.parameterAsFileOutput(run.parameters, p.REPORT, run.context)
    if not path:
        return {}
    used = {without_secrets(label): without_secrets(text) for label, text in run.used.items()}
    sections = [*sections, inputs_section(used, run.infos)]
    title = report_title(run.algorithm.name(), without_secrets(run.subject_layer))
    text = page(title, finding, run.warnings, sections)
    try:
        run.outputs.file(p.REPORT, Path(path)).write_bytes(text.encode("utf-8"))
    except OSError as error:
        raise not_written(path, error.strerror) from error
    return {p.REPORT: path}


def _write(
    run: Run,
    name: str,
    table: LayerTable,
    results: ResultTable,
    look: Look,
    progress: Progress,
    *,
    outdated: Sequence[str] = (),
    record: str = "",
) -> dict[str, str]:
    destination = run.destination(name)
    appends = destination.definition.useRemapping()  # The other rows have a past of their own.

    def finish(source: str, remarks: Remarks) -> None:
        if not appends:
            store_record(source, record, run.context, remarks)
        is_empty = not len(table) and not appends
        load_result(run, destination, source, look, "" if appends else record, is_empty=is_empty)
        if table.has_geometry:
            remarks.warnings += store_styles(source, look)

    remarks = Remarks()
    draft = run.outputs.layer(destination)
    source = write(destination, draft, table, results, remarks, progress, outdated)
    if draft is not None:
        run.outputs.when_published(name, finish)
    elif source:
        finish(source, remarks)
    run.log(remarks)
    return {name: source} if source else {}


def _labels(results: ResultTable) -> dict[str, str]:
    return {field.name: field.label for field in results.fields}


def _with_room_for_notes(run: Run, table: LayerTable) -> LayerTable:
    """A numeric `Note` is a German grade, which must stay a number."""
    names = table.field_names
    for position, name in enumerate(names):
        if name.casefold() == NOTE.name and table.fields[position].isNumeric():
            free = table.free_name(NOTE.name)
            run.inform(renaming_text(name, free))
            return table.renamed([*names[:position], free])
    return table


def _further_numbers(step: Step, table: LayerTable) -> list[str]:
    """Results of an earlier run with more scenarios, which would pass for this run's."""
    numbered = (re.fullmatch(r"(\w+)_(\d+)", name) for name in step.results)
    last = {match[1]: int(match[2]) for match in numbered if match}
    families = [table.numbered(stem, first=number + 1) for stem, number in last.items()]
    # Only whole sets: a lone `depth_3` is the user's own field.
    return [name for names in zip(*families) for name in names]


def _tell_of_replaced(
    run: Run, table: LayerTable, results: set[str], outdated: Sequence[str]
) -> None:
    if replaced := [name for name in table.field_names if name.casefold() in results]:
        run.inform(tr("Replaced in the output: {fields}.", fields=listing(replaced, 30)))
    if outdated:
        run.inform(
            tr("Left out, as results of an earlier run: {fields}.", fields=listing(outdated, 30))
        )
