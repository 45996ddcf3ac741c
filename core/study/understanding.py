"""What was understood of each input, before a run and by the run's own steps.

A fault in one input does not keep the others from being described.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import CancelledError, GridRiskError, InputError
from ..i18n import grouped, plural, quoted, tr
from ..maps.depth_classes import HeldClass
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk import fields as of_risk
from ..risk.flooding import DRY, NODATA, WET, Water
from ..risk.model import Model
from ..risk.settings import FloodSettings
from ..secrets import without_secrets
from ..tables.extended import ExtendedTable
from ..tables.fields import NAME, X_FIELD, Y_FIELD, InputField
from ..tables.labels import matching_fields
from ..tables.table import Table
from . import flood_steps
from .editing import tables_of
from .field_choices import offered_fields
from .grid_steps import grid_step
from .inputs import TableRequest, TableRole, Work
from .memo import Kept
from .sources import is_missing_file
from .study import MapSources, TableSource


@dataclass(frozen=True)
class FieldChoice:
    """`found` is the field that serves the purpose if none is chosen; empty if there is none."""

    purpose: str
    label: str
    found: str = ""


@dataclass(frozen=True)
class LabelChoice:
    """A value that is not understood by itself, and the spellings of each possible meaning."""

    field: str
    value: str
    options: Sequence[tuple[str, ...]]


@dataclass
class Understood:
    """Of one table or one scenario. `problem` says what would end a run."""

    summary: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    problem: str = ""
    field_names: Sequence[str] = ()
    fields: Sequence[FieldChoice] = ()
    labels: Sequence[LabelChoice] = ()
    needs_crs: bool = False
    classes: Mapping[str, HeldClass] = field(default_factory=dict)


@dataclass(frozen=True)
class Understanding:
    tables: Mapping[TableRole, Understood]
    maps: Mapping[MapSources, Understood]


def understand(work: Work, progress: Progress = SILENT) -> Understanding:
    """The study must have stations.

    Raises:
        ModelError: If the study's model file cannot be used.
    """
    study = work.study
    settings = replace(study.assessment, model=work.model().model)
    sources = tables_of(study)
    tables = {role: Understood() for role in sources}
    remarks = {role: Remarks() for role in sources}
    read = {}
    for role, part in progress.part(0, 0.3).split(list(sources)):
        with _noting(tables[role], remarks[role]):
            read[role] = _read(work, role, sources[role], settings.model, tables[role], part)
            remarks[role].extend(work.read[role].remarks)

    maps = {own.maps: Understood() for own in study.scenarios}
    if (stations := read.get(TableRole.STATIONS)) is not None:
        with _noting(own := tables[TableRole.STATIONS], said := remarks[TableRole.STATIONS]):
            thresholds, of_thresholds = flood_steps.threshold_step(
                work, stations, settings.model
            ).value
            shapes, of_shapes = flood_steps.footprint_step(work, stations, settings, SILENT).value
            said.extend(of_thresholds)
            said.extend(of_shapes)
            own.summary.append(_threshold_text(of_thresholds, settings.model))
            for sources_of_map, part in progress.part(0.3, 0.8).split(list(maps)):
                with _noting(maps[sources_of_map], of_map := Remarks()):
                    _require_files(sources_of_map.sources)
                    water, of_water = flood_steps.water_step(
                        work, sources_of_map, stations.value, shapes, thresholds, part
                    ).value
                    maps[sources_of_map].summary.append(_water_text(water))
                    of_map.extend(of_water)
            said.extend(flood_steps.health_step(work, stations, settings, SILENT).value.remarks)
        if read.keys() == sources.keys():
            _join(work, stations, settings, tables, remarks, progress.part(0.8, 1))
    for role, table in read.items():
        tables[role].labels = _label_choices(sources[role], table.value, remarks[role], settings)
    return Understanding(tables, maps)


@contextmanager
def _noting(understood: Understood, remarks: Remarks) -> Iterator[None]:
    """Takes the warnings of `remarks`, and ends the block on a fault without passing it on."""
    try:
        yield
    except CancelledError:
        raise
    except GridRiskError as error:
        understood.problem = without_secrets(str(error))
        remarks.extend(error.remarks or Remarks())
    understood.warnings = [without_secrets(text) for text in remarks.warnings]
    understood.classes = remarks.classes


def _require_files(sources: Sequence[str]) -> None:
    if any(map(is_missing_file, sources)):
        raise InputError(tr("The file is missing."))


def _read(
    work: Work,
    role: TableRole,
    source: TableSource,
    model: Model,
    understood: Understood,
    progress: Progress,
) -> Kept[ExtendedTable]:
    _require_files([source.source])
    try:
        read = work.plain_table(role, source, progress).value
    except InputError:
        if role is TableRole.STATIONS:
            _offer_coordinates(work, source, understood)
        raise
    plain = read.table
    understood.field_names = plain.field_names
    is_listed = role is TableRole.STATIONS and (plain.is_from_coordinates or not plain.has_geometry)
    understood.needs_crs = is_listed or read.rests_on_map or bool(source.crs)
    understood.fields = [
        *(_choice(own, "") for own in (X_FIELD, Y_FIELD) if is_listed),
        *(_choice(own, _usual_field(plain, own)) for own in offered_fields(role, model)),
    ]
    understood.summary.append(_count_text(role, len(plain)))
    if understood.needs_crs and plain.crs is not None:
        understood.summary.append(tr("The coordinates are read as {crs}.", crs=plain.crs.name))
    # Should a field with mapped labels be gone, they must still be there to be taken back.
    understood.labels = [
        LabelChoice(name, value, ()) for name, own in source.labels.items() for value in own
    ]
    return work.table(role, source, progress.part(1, 1))


def _offer_coordinates(work: Work, source: TableSource, understood: Understood) -> None:
    """Stations that cannot be placed can still be read as the one table that needs no places."""
    request = TableRequest(
        role=TableRole.MEASURES,
        source=source.source,
        decimal_mark=work.study.decimal_mark,
        crs="",
        coordinates=(),
    )
    try:
        understood.field_names = work.reader.table(request, None, SILENT).table.field_names
    except InputError:
        return  # The stations' own error says more.
    understood.fields = [_choice(own, "") for own in (X_FIELD, Y_FIELD)]
    understood.needs_crs = True


def _choice(wanted: InputField, found: str) -> FieldChoice:
    return FieldChoice(wanted.key.removesuffix("_field"), str(wanted.label), found)


def _usual_field(table: Table, wanted: InputField) -> str:
    if wanted is NAME:
        return table.name_field()
    return next(iter(matching_fields(wanted.names, table.field_names, wanted.wanted_unit)), "")


def _join(
    work: Work,
    stations: Kept[ExtendedTable],
    settings: FloodSettings,
    tables: Mapping[TableRole, Understood],
    remarks: Mapping[TableRole, Remarks],
    progress: Progress,
) -> None:
    """What shows only when the tables meet is said at the first of them."""
    supplied = [own for own in (TableRole.CONNECTIONS, TableRole.FACILITIES) if own in tables]
    if supplied:
        with _noting(tables[supplied[0]], said := remarks[supplied[0]]):
            if counts := flood_steps.supply_step(
                work, stations, settings.model, progress.part(0, 0.5)
            ):
                said.about_another_table().extend(counts.value.remarks)
    if work.study.grid is not None:
        with _noting(tables[TableRole.LINES], said := remarks[TableRole.LINES]):
            grid = grid_step(work, work.study.grid, progress.part(0.5, 1)).value
            said.about_another_table().extend(grid.remarks)
        if TableRole.SWITCHES in tables:
            remarks[TableRole.SWITCHES].labels.update(said.labels)
            said.labels.clear()


def _label_choices(
    source: TableSource, table: Table, remarks: Remarks, settings: FloodSettings
) -> list[LabelChoice]:
    """Those that are still unknown, and those that the planner has mapped."""
    of_types = remarks.used.get(str(of_risk.TYPE_FIELD.label))
    choices = []
    for name, use in remarks.labels.items():
        if name not in table.field_names:
            continue
        spellings: dict[object, list[str]] = {}
        if of_types is not None and of_types.fields == name:
            # Types may share a threshold, and still differ in the measures that suit them.
            types = settings.model.exposure.station_types
            spellings = {own.name: [own.name, *own.labels] for own in types}
        else:
            for label, number in use.known.items():
                spellings.setdefault(number, []).append(label)
        options = [tuple(own) for own in spellings.values()]
        values = dict.fromkeys([*source.labels.get(name, {}), *use.unknown])
        choices += [LabelChoice(name, value, options) for value in sorted(values)]
    return choices


def _count_text(role: TableRole, count: int) -> str:
    if role is not TableRole.STATIONS:
        return plural(count, "One feature.", "{count} features.")
    return plural(count, "One station.", "{count} stations.")


def _threshold_text(remarks: Remarks, model: Model) -> str:
    if own := remarks.used.get(str(of_risk.THRESHOLD_FIELD.label)):
        return tr(
            "Threshold from {field}.", field=replace(own, fields=quoted(own.fields)).description
        )
    if types := remarks.used.get(str(of_risk.TYPE_FIELD.label)):
        return tr("Threshold by the station type in {field}.", field=quoted(types.fields))
    return tr(
        "No threshold was found, so {depth} m is assumed for all.",
        depth=model.exposure.default_threshold_m,
    )


def _water_text(water: Water) -> str:
    on_map = int(np.isin(water.state, [WET, DRY, NODATA]).sum())
    depth_m = water.depth_m[water.state == WET]
    covered = plural(
        on_map,
        "{count} of {all} stations is on the map.",
        "{count} of {all} stations are on the map.",
        all=grouped(len(water.state)),
    )
    if not len(depth_m):
        return f"{covered} {tr('None of them is in the water.')}" if on_map else covered
    wet = plural(
        len(depth_m),
        "One is in the water, up to {depth} m deep.",
        "{Spelled} are in the water, up to {depth} m deep.",
        depth=round(float(depth_m.max()), 2),
    )
    return f"{covered} {wet}"
