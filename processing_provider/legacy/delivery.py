"""What a step of an analysis yields, and how that becomes the output layer and the report."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.arrays import Floats, finite_rows, rows_in
from ...core.i18n import listing, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import is_missing
from ...core.tables.fields import NOTE
from ...core.tables.labels import as_text, matching_fields
from ..framework import parameters as p
from ..outputs.notes import merged_note
from ..outputs.reports.page import Section
from ..outputs.styles.geopackage import store_styles
from ..outputs.styles.loading import style_on_load
from ..outputs.styles.views import Cell, Look, Value, View
from .crs import Crs
from .layer_table import LayerTable
from .report import write_report
from .run import Run
from .writer import ResultColumn, renaming_text, write

_NAME_FIELDS = (
    "name",
    "Stationsname",
    "Bezeichnung",
    "station_id",
    "Stationsnummer",
    "station",
    "id",
)


@dataclass(frozen=True)
class Step:
    """`name` tags the step's notes. Its first view is the one in which the layer loads."""

    name: str
    columns: list[ResultColumn]
    remarks: Remarks
    finding: str = ""
    views: list[View] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    tip: Sequence[Sequence[Cell]] = ()
    """The map tip; by default the step's columns, one a row."""
    outdated: Sequence[str] = ()
    """Fields of an earlier run that this one does not write."""

    def column(self, name: str) -> ResultColumn:
        return next(column for column in self.columns if column.name == name)


def deliver(
    run: Run, table: LayerTable, steps: Sequence[Step], progress: Progress
) -> dict[str, Any]:
    """Write the steps' results. The last step is the conclusion, so it is shown first."""
    layer = deliver_layer(run, p.OUTPUT, table, steps, _name_field(run, table), progress)
    sections = [section for step in reversed(steps) for section in step.sections]
    return {**layer, **write_report(run, steps[-1].finding, sections)}


def deliver_layer(
    run: Run,
    name: str,
    table: LayerTable,
    steps: Sequence[Step],
    title_field: str,
    progress: Progress,
) -> dict[str, str]:
    """Write and style the layer of sink parameter `name`, if it is set."""
    for step in steps:
        run.log(step.remarks)
    if not run.parameters.get(name) and name != p.OUTPUT:
        return {}
    table = _with_room_for_notes(run, table)
    columns = [column for step in steps for column in step.columns]
    outdated = [
        field for step in steps for field in (*step.outdated, *_further_numbers(step, table))
    ]
    _tell_of_replaced(run, table, columns, outdated)
    notes = progress.part(0, 0.03).wait_for(lambda: station_notes(table, steps))
    if run.parameters.get(name) and (
        noted := len(set().union(*(step.remarks.notes for step in steps)))
    ):
        run.feedback.pushInfo(
            tr("Features with a remark in the field “note”: {count}.", count=noted)
        )
    columns.append(ResultColumn(NOTE.name, tr("Note"), notes, str))

    destination = write(run, name, table, columns, progress.part(0.03, 1), outdated)
    views = [view for step in reversed(steps) for view in step.views]
    aliases = {column.name: column.alias for column in columns}
    look = Look(aliases, views, steps[-1].tip or _plain_tip(steps[-1]), title_field)
    return _styled(run, name, destination, look)


def deliver_points(
    run: Run, name: str, xy: Floats, crs: Crs, step: Step, progress: Progress
) -> dict[str, str]:
    """Write a new layer of points, if parameter `name` asks for it; NaN gives no geometry."""
    if not run.parameters.get(name):
        return {}
    features = [QgsFeature() for _ in xy]
    for row in rows_in(finite_rows(xy)):
        features[row].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*xy[row])))
    table = LayerTable("", QgsFields(), features, QgsWkbTypes.Type.Point, crs)
    destination = write(run, name, table, step.columns, progress)
    aliases = {column.name: column.alias for column in step.columns}
    return _styled(run, name, destination, Look(aliases, step.views, step.tip or _plain_tip(step)))


def _styled(run: Run, name: str, destination: str | None, look: Look) -> dict[str, str]:
    style_on_load(run.context, destination, look)
    run.log(Remarks(warnings=store_styles(destination or "", look)))
    return {name: destination} if destination else {}


def _with_room_for_notes(run: Run, table: LayerTable) -> LayerTable:
    """A numeric `Note` is a German grade, which must stay a number."""
    names = table.field_names
    for position, name in enumerate(names):
        if name.casefold() == NOTE.name and table.fields[position].isNumeric():
            run.inform(renaming_text(name, free := table.free_name(NOTE.name)))
            return table.renamed([*names[:position], free])
    return table


def station_notes(table: LayerTable, steps: Sequence[Step]) -> list[str | None]:
    """The new content of the `note` field."""
    existing = [name for name in table.field_names if name.casefold() == NOTE.name]
    old = table.column(existing[0]).values if existing else [None] * len(table)
    noted = set().union(*(step.remarks.notes for step in steps))

    @cache  # Most notes are shared by many stations.
    def merged(text: str | None, *new: tuple[str, ...]) -> str | None:
        return merged_note(text, {step.name: texts for step, texts in zip(steps, new)})

    return [
        merged(
            None if text is None else str(text),
            *[tuple(step.remarks.notes.get(row, ())) for step in steps],
        )
        if text is not None or row in noted
        else None
        for row, text in enumerate(old)
    ]


def station_names(run: Run, table: LayerTable) -> list[str]:
    """What to call each station in a report."""
    return feature_names(run, table, _name_field(run, table))


def feature_names(run: Run, table: LayerTable, chosen: str) -> list[str]:
    values = table.column(chosen, run.tick).values if chosen else [None] * len(table)
    unnamed = tr("No. {number}", number="{}")
    return [
        unnamed.format(row) if is_missing(value) else as_text(value)
        for row, value in enumerate(run.progress.part(0, 0).each(values, len(values)), 1)
    ]


def numbered_fields(prefix: str, table: LayerTable, first: int = 1) -> list[str]:
    """The table's `prefix_N` fields, from number `first` up to the first gap."""
    names = {name.casefold(): name for name in table.field_names}
    found: list[str] = []
    while name := names.get(f"{prefix}_{first + len(found)}"):
        found.append(name)
    return found


def _further_numbers(step: Step, table: LayerTable) -> list[str]:
    """Results of an earlier run with more scenarios, which would pass for this run's."""
    numbered = (re.fullmatch(r"(\w+)_(\d+)", column.name) for column in step.columns)
    last = {match[1]: int(match[2]) for match in numbered if match}
    families = [numbered_fields(prefix, table, number + 1) for prefix, number in last.items()]
    # Only whole sets: a lone `depth_3` is the user's own field.
    return [name for names in zip(*families) for name in names]


def _tell_of_replaced(
    run: Run, table: LayerTable, columns: Sequence[ResultColumn], outdated: Sequence[str]
) -> None:
    results = {column.name for column in columns}
    if replaced := [name for name in table.field_names if name.casefold() in results]:
        run.inform(tr("Replaced in the output: {fields}.", fields=listing(replaced, 30)))
        stale = "priority" not in results and {"priority", "risk_1"} <= set(table.field_names)
        if stale and results & {"expo_1", "health", "crit", "residents"}:
            run.warn(tr("The risk fields come from an earlier run. Run “Risk index” again."))
    if outdated:
        run.inform(
            tr("Left out, as results of an earlier run: {fields}.", fields=listing(outdated, 30))
        )


def _name_field(run: Run, table: LayerTable) -> str:
    if given := run.text(p.NAME_FIELD):
        return table.field_name(given)
    return likely_name_field(table)


def likely_name_field(table: LayerTable) -> str:
    fields = matching_fields(_NAME_FIELDS, table.field_names)
    fields += [name for name in table.field_names if name.casefold().endswith("_id")]
    return next(iter(fields), "")


def _plain_tip(step: Step) -> list[list[Cell]]:
    """Labels with their legend's words, other texts, and numbers."""
    views = {view.field: view for view in step.views if not view.limits}
    decimals = {float: 2, int: 0, str: -1}
    return [
        [column.alias, Value(column.name, decimals[column.kind], views.get(column.name))]
        for column in step.columns
        if column.name != NOTE.name
    ]
