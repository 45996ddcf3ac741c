"""`gridrisk:sections`"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile, takewhile
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingParameterString, QgsWkbTypes

from ....core.arrays import Ints, Labels
from ....core.errors import InputError
from ....core.failures import repairs as method
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.amounts import keys
from ....core.tables.years import DATE_NAMES, read_years
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, deliver_layer, likely_name_field
from ...legacy.grid_parameters import PROBLEMS, field
from ...legacy.layer_table import LayerTable
from ...legacy.neighbourhood import Metres, Neighbourhood
from ...legacy.run import Run
from ...legacy.views import label_view, range_view, scaled_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.page import ReportTable, Section
from ...outputs.styles import grid as looks
from . import assets
from .factor_layers import factor_columns, factor_parameters

REPAIRS, MAX_LENGTH, MAX_DISTANCE, MODES = "REPAIRS", "MAX_LENGTH", "MAX_DISTANCE", "MODES"
KEY_FIELD, REPAIR_KEY_FIELD = "KEY_FIELD", "REPAIR_KEY_FIELD"
MODE_FIELD, DATE_FIELD = "MODE_FIELD", "DATE_FIELD"
_KEYS = ("asset_id", "pipe_id", "line_id", "station_id", "Leitungsnummer")
_MODES = ("mode", "Schadensart", "Schadensbild")
_MOST_SECTIONS = 5_000_000


class SectionsAlgorithm(Algorithm):
    ID, GROUP = "sections", "failures"

    def displayName(self) -> str:
        return tr("Prepare sections")

    def description(self) -> list[str]:
        return [
            tr("Splits mains or cables into sections, and gives each its factors and its repairs."),
            tr(
                "Long lines are split into equal parts; points stay as they are. Each repair goes "
                "to one section, by its asset's id or else to the nearest. Those that cannot count "
                "are listed with the reason."
            ),
            tr(
                "Results: sec_id, length_m, age, a field for each factor, and the counts of "
                "repairs: n_any and, with a mode field, n_joint, n_hole, n_crack and those of your "
                "own modes."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        modes = tr(
            "Further modes or labels, such as sleeve = Muffenfehler | Endverschluss; excluded = "
            "Baggerschaden."
        )
        further = [
            field(
                KEY_FIELD,
                p.INPUT,
                tr("Asset id field"),
                tr("The id by which repairs name an asset."),
                _KEYS[0],
            ),
            field(
                REPAIR_KEY_FIELD,
                REPAIRS,
                tr("Field with the repair's asset"),
                tr("Its id."),
                _KEYS[0],
            ),
            p.helped(
                QgsProcessingParameterString(MODES, tr("Own failure modes"), optional=True), modes
            ),
        ]
        return [
            p.source(
                p.INPUT, tr("Assets"), tr("Lines or points, in any CRS."), (*p.LINES, *p.POINTS)
            ),
            *assets.pipe_parameters(),
            p.number(
                MAX_LENGTH,
                tr("Greatest length of a section (m)"),
                tr("0 splits nothing."),
                300.0,
                (0, 1e7),
            ),
            p.source(
                REPAIRS,
                tr("Repairs"),
                tr("Points, or a table with ids."),
                p.ANY_TABLE,
                optional=True,
            ),
            field(
                MODE_FIELD,
                REPAIRS,
                tr("Failure mode field"),
                tr("Such as Korrosionsloch, Rundriss or Verbindung undicht."),
                _MODES[0],
            ),
            field(
                DATE_FIELD, REPAIRS, tr("Repair date field"), tr("A year or a date."), DATE_NAMES[0]
            ),
            p.number(
                MAX_DISTANCE,
                tr("Greatest distance (m)"),
                tr("For records without an id."),
                10.0,
                (0, 1e4),
            ),
            *factor_parameters(),
            *map(p.advanced, further),
            p.decimal_mark(),
            p.sink(
                p.OUTPUT,
                tr("Sections"),
                tr("Each with all attributes of its asset, and the result fields."),
            ),
            p.sink(PROBLEMS, tr("Rejected repairs"), tr("Each with the reason."), optional=True),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        whole = run.table(p.INPUT, run.progress.part(0, 0.08))
        remarks = Remarks()
        part = run.progress.part
        metres = Metres(run, whole, part(0.08, 0.1))
        table = _split(
            whole,
            metres.geometries(whole, part(0.1, 0.13)),
            run.number(MAX_LENGTH),
            part(0.13, 0.2),
        )
        counts = _counts_of_whole_lines(run, table) if len(table) > len(whole) else []
        geometries = metres.geometries(table, part(0.2, 0.25))
        remarks.note(
            np.array([own.isEmpty() for own in geometries]), tr("The feature has no geometry.")
        )
        laid, year = assets.ages(run, table, remarks)
        columns = [ResultColumn("sec_id", tr("Section number"), np.arange(1, len(table) + 1), int)]
        if assets.is_lines(table):
            columns.append(
                ResultColumn(
                    "length_m",
                    tr("Length (m)"),
                    [np.nan if g.isEmpty() else g.length() for g in geometries],
                )
            )
        if not np.isnan(laid).all():
            columns.append(ResultColumn("age", tr("Age (years)"), year - laid, int))
        taken = [*table.field_names, *(column.name for column in columns), "note"]
        columns += factor_columns(run, metres, geometries, taken, remarks, part(0.25, 0.6))

        finding = tr("Sections: {count}.", count=len(table))
        written: dict[str, str] = {}
        sections: list[Section] = []
        views = [
            scaled_view(c.alias, c.name, np.array(c.values, float), assets.colours(table))
            for c in columns
            if c.kind is not str
        ][::-1]
        if repairs := run.optional_table(REPAIRS, part(0.6, 0.62)):
            modes, repair_remarks = method.mode_labels(run.text(MODES)), Remarks()
            mode = run.column(repairs, MODE_FIELD, _MODES)
            found = method.Repairs(
                *_place(run, metres, repairs, table, geometries, part(0.62, 0.75)),
                read_years(
                    run.column(repairs, DATE_FIELD, DATE_NAMES), len(repairs), repair_remarks
                ),
                method.read_modes(mode, len(repairs), modes, repair_remarks),
            )
            run.log(repair_remarks)
            material = assets.materials(
                run.column(table, assets.MATERIAL_FIELD, assets.MATERIALS), len(table)
            )
            names = [name for name in modes if name != method.EXCLUDED and mode]
            counted = method.count_repairs(found, names, laid, material, year)
            columns += [
                ResultColumn(f"n_{name}", tr("Repairs: {mode}", mode=name), n, int)
                for name, n in counted.counts.items()
            ]
            views.insert(
                0,
                range_view(
                    tr("Repairs"), "n_any", assets.colours(table), (0, 1, 2), ("0", "1", "2", "> 2")
                ),
            )
            finding += " " + tr(
                "Repairs counted: {counted} of {all}.",
                counted=int(counted.counts[method.ANY].sum()),
                all=len(repairs),
            )
            written, sections = _list_problems(run, repairs, counted.problems, part(0.75, 0.8))
        if repeated := [
            name for name, n in Counter(c.name.casefold() for c in columns).items() if n > 1
        ]:
            raise InputError(
                tr(
                    "Two results would be named {field}. Rename the factor.",
                    field=quoted(repeated[0]),
                )
            )
        fresh = {column.name.casefold() for column in columns}
        if outdated := [name for name in counts if name.casefold() not in fresh]:
            run.warn(
                tr(
                    "The repairs were counted before the lines were split. Give the repairs "
                    "again, or set the greatest length to 0."
                )
            )
        step = Step(self.ID, columns, remarks, finding, views, sections, outdated=outdated)
        return {**written, **deliver(run, table, [step], part(0.8, 1))}


def _counts_of_whole_lines(run: Run, table: LayerTable) -> list[str]:
    """An earlier run's repair counts, which would count again in every part of a line."""
    run.inform(
        tr(
            "Lines were split. Each part keeps the attributes of its whole line, so do not add "
            "up your own counts or lengths."
        )
    )
    from_first = dropwhile(lambda name: name.casefold() != "n_any", table.field_names)
    return list(takewhile(lambda name: name.casefold().startswith("n_"), from_first))


def _split(
    table: LayerTable, in_metres: Sequence[QgsGeometry], longest_m: float, progress: Progress
) -> LayerTable:
    """Each part of a line that is too long falls into equal pieces."""
    if not (assets.is_lines(table) and longest_m):
        return table
    if sum(max(geometry.length(), 0) for geometry in in_metres) / longest_m > _MOST_SECTIONS:
        raise InputError(
            tr(
                "That would make more than {most} sections. Choose longer ones.",
                most=_MOST_SECTIONS,
            )
        )
    features, rows, multi = [], [], QgsWkbTypes.isMultiType(table.wkb_type)
    for row, (feature, measured) in enumerate(
        progress.each(zip(table.features, in_metres), len(table))
    ):
        if measured.length() <= longest_m * (1 + 1e-9):
            features.append(feature)
            rows.append(row)
            continue
        geometry = feature.geometry()
        for part, true in zip(geometry.constParts(), measured.constParts()):
            count = max(math.ceil(true.length() / longest_m - 1e-9), 1)
            for n in range(count):
                piece = QgsGeometry(
                    part.curveSubstring(part.length() * n / count, part.length() * (n + 1) / count)
                )
                if multi:
                    piece.convertToMultiType()
                features.append(section := QgsFeature(feature))
                section.setGeometry(piece)
                rows.append(row)
    return replace(table.only(rows), features=features)


def _place(
    run: Run,
    metres: Metres,
    repairs: LayerTable,
    table: LayerTable,
    sections: list[QgsGeometry],
    progress: Progress,
) -> tuple[Ints, dict[int, str]]:
    """Each repair's section, and why some have none."""
    ids, named = run.column(table, KEY_FIELD, _KEYS), run.column(repairs, REPAIR_KEY_FIELD, _KEYS)
    if not (repairs.has_geometry or (ids and named)):
        raise InputError(
            tr(
                "Layer {layer} has no geometry, so choose the id fields of both layers.",
                layer=quoted(repairs.name),
            )
        )
    by_key: dict[str, list[int]] = {}
    for row, key in enumerate(keys(ids, len(table)).tolist()):
        by_key.setdefault(key, []).append(row)
    wanted: Labels = keys(named if ids else None, len(repairs))
    places = (
        metres.geometries(repairs, progress.part(0, 0.2))
        if repairs.has_geometry
        else [QgsGeometry()] * len(repairs)
    )
    around, reach = Neighbourhood(sections), run.number(MAX_DISTANCE)
    section, unplaced = np.full(len(repairs), -1), {}
    for row, (key, place) in enumerate(
        progress.part(0.2, 1).each(zip(wanted.tolist(), places), len(repairs))
    ):
        own = by_key.get(key, []) if key else []
        near = (
            {n: max(sections[n].distance(place), 0) for n in own}
            if key
            else around.within(place, reach)
        )
        if len(own) > 1 and place.isEmpty():
            unplaced[row] = "ambiguous"
        elif near:
            section[row] = min(near, key=near.__getitem__)
        else:
            unplaced[row] = "unknown_key" if key else "too_far"
    return section, unplaced


def _list_problems(
    run: Run, repairs: LayerTable, problems: dict[int, tuple[str, str]], progress: Progress
) -> tuple[dict[str, str], list[Section]]:
    counts, titles = Counter(kind for kind, _ in problems.values()), method.problem_titles()
    if lost := sum(counts[kind] for kind in ("too_far", "unknown_key", "ambiguous")):
        run.warn(
            tr(
                "Repairs that belong to no section: {count}. Without them, the probabilities will "
                "be too low.",
                count=lost,
            )
        )
    colours = (looks.RED, looks.PINK, looks.ORANGE, looks.BLUE, looks.SKY, looks.GREY, looks.GREEN)
    view = label_view(
        tr("Problem"), "problem", dict(zip(titles, zip(titles.values(), colours))), ""
    )
    column = ResultColumn("problem", tr("Problem"), [kind for kind, _ in problems.values()], str)
    step = Step(
        SectionsAlgorithm.ID,
        [column],
        Remarks({n: [text] for n, (_, text) in enumerate(problems.values())}),
        views=[view],
    )
    written = deliver_layer(
        run, PROBLEMS, repairs.only(list(problems)), [step], likely_name_field(repairs), progress
    )
    grid = ReportTable(
        [tr("Reason"), tr("Repairs")],
        [[titles[kind], count] for kind, count in counts.most_common()],
    )
    return written, [Section(tr("Rejected repairs"), [grid])] if counts else []
