"""`gridrisk:variants`"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition

from ....core.arrays import Floats, Labels, rows_in
from ....core.errors import InputError
from ....core.grid import inputs, measures
from ....core.grid.drawing import Lines
from ....core.grid.interruptions import Failures
from ....core.grid.reliability import reliability
from ....core.i18n import listing, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts, keys
from ....core.tables.column import Column, is_missing
from ....core.tables.labels import as_text
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step
from ...legacy.layer_table import LayerTable
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import variants as reports
from ...outputs.reports.grid import map_section
from ...outputs.styles.grid import change_view
from .reliability import line_step, yearly_columns
from .remoteswitches import COST_FIELDS
from .study import Study, horizon

NEW_LINES, NEW_SWITCHES = "NEW_LINES", "NEW_SWITCHES"
SWITCH_YEARS, COMPARISON = "SWITCH_YEARS", "COMPARISON"
_MOST, _MAPPED = 99, 6


class VariantsAlgorithm(Algorithm):
    ID, GROUP = "variants", "grid"

    def displayName(self) -> str:
        return tr("Compare grid variants")

    def description(self) -> list[str]:
        return [
            tr("Compares measures that you have drawn by their effect on the whole grid."),
            tr(
                "Lines and switches with the same value in the field “variant” form one variant. A "
                "new line brings faults of its own, so some stations may get worse."
            ),
            g.no_load_flow(),
            tr(
                "The comparison has a row for each variant, with cost, the changes d_mwh, d_saidi, "
                "d_asidi, d_red and d_n1 (negative is better), saved_eur, npv, payback and the "
                "number of stations that get worse. Stations and lines get today's reliability, "
                "and the stations change_N, in minutes a year, for variant number N."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        lines = tr(
            "With the fields variant, rate and repair_h; cost (€), or else ground (grassland, "
            "asphalt, overhead) for a published unit price; open, if it is run open at its last "
            "vertex; and replaces, the id of a line that goes."
        )
        switches = tr(
            "With the fields variant, kind, open, remote and cost (€). One drawn at the place of a "
            "switch changes that switch."
        )
        years = tr("For variants without a new line.")
        return [
            *g.network(),
            p.source(NEW_LINES, tr("New lines"), lines, p.LINES, optional=True),
            p.source(
                NEW_SWITCHES, tr("New or changed switches"), switches, p.POINTS, optional=True
            ),
            *g.economics(50),
            p.advanced(
                p.number(SWITCH_YEARS, tr("Horizon of switches (years)"), years, 25, (1, 200))
            ),
            *g.failure_data(),
            *g.loads(),
            *g.switching_times(),
            *map(p.advanced, g.criteria()),
            *g.results(
                tr("Variants: stations"),
                tr("Variants: lines"),
                p.sink(
                    COMPARISON, tr("Comparison"), tr("One row for each variant."), optional=True
                ),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return g.numbers({})

    def execute(self, run: Run) -> dict[str, Any]:
        study, part = Study(run, run.progress.part(0, 0.15)), run.progress.part
        loads, data = study.loads(), study.failure_data()
        study.require_loads(loads)
        drawn = _new_lines(study, part(0.15, 0.17)), _new_switches(study, part(0.17, 0.18))
        if not 0 < len({*drawn[0].variant, *drawn[1].variant} - {""}) <= _MOST:
            raise InputError(
                tr("Give new lines or switches, for 1 to {most} variants.", most=_MOST)
            )
        yardstick = measures.Yardstick(
            loads,
            study.voll(),
            study.zollenkopf(),
            run.number(g.RESERVE_HOURS),
            horizon(run),
            horizon(run, SWITCH_YEARS),
        )
        before = reliability(study.grid, data, loads, yardstick.reserve_h, part(0.18, 0.25))
        study.tell_of_unknown(before)
        found = measures.compare(study.grid, data, before, drawn, yardstick, part(0.25, 0.8))
        table, columns, views = _table(study, found), yearly_columns(before), []
        for n, variant in enumerate(found, 1):
            title = tr("Change (min a year): {variant}", variant=variant.name)
            columns.append(ResultColumn(f"change_{n}", title, variant.minutes))
            views.append(change_view(title, f"change_{n}"))
            study.remarks.note(
                variant.lost, tr("No result with {variant}.", variant=quoted(variant.name))
            )
        sections = [reports.comparison_section(table), *reports.worse_sections(found, study.names)]
        if wants_report(run):
            mapped = [(view, variant.minutes) for view, variant in zip(views[:_MAPPED], found)]
            sections.insert(1, part(0.8, 0.85).wait_for(partial(map_section, study.grid, mapped)))
        stations = Step(self.ID, columns, study.remarks, reports.finding(found), views, sections)
        study.problems += [
            replace(problem, text=f"{variant.name}: {problem.text}")
            for variant in found
            for problem in variant.problems
        ]
        return {
            **write_table(run, COMPARISON, table, part(0.85, 0.86)),
            **study.deliver(stations, line_step(study, before, loads, data), part(0.86, 1)),
        }


def _field(run: Run, table: LayerTable, *names: str) -> Column | None:
    return run.column(table, None, names, f"{table.name}: {names[0]}")


def _variant_names(run: Run, table: LayerTable) -> Labels:
    """Without the field, all features are one variant."""
    if (column := _field(run, table, "variant", "Variante", "Maßnahme")) is None:
        run.warn(
            tr(
                "Layer {layer} has no field “variant”, so all of it is variant 1.",
                layer=quoted(table.name),
            )
        )
        return np.full(len(table), "1")
    names = np.array(["" if is_missing(v) else as_text(v).strip() for v in column.values])
    if blank := int((names == "").sum()):
        run.warn(
            tr(
                "Features of {layer} left out for want of a variant: {count}.",
                layer=quoted(table.name),
                count=blank,
            )
        )
    return names


def _costs(run: Run, table: LayerTable, remarks: Remarks) -> Floats:
    return amounts(_field(run, table, *COST_FIELDS), len(table), remarks, "€")


def _new_lines(study: Study, progress: Progress) -> measures.NewLines:
    run, remarks = study.run, Remarks()
    if not (table := run.optional_table(NEW_LINES, progress.part(0, 0.5))):
        none, blank = np.empty(0), np.empty(0, dtype=str)
        lines = Lines.none()
        return measures.NewLines(lines, Failures(none, none), blank, blank, none > 0, none)
    lines, count = study.survey.lines(table, remarks, progress.part(0.5, 1), new=True), len(table)
    ground = _field(run, table, "ground", "Untergrund", "Oberfläche")
    new = measures.NewLines(
        lines,
        study.line_failures(table, lines.km, remarks),
        _variant_names(run, table),
        keys(_field(run, table, "replaces", "ersetzt"), count),
        inputs.open_flags(_field(run, table, *g.USUAL[g.OPEN_FIELD]), count, remarks) == 1,
        measures.line_costs(_costs(run, table, remarks), ground, lines.km, remarks),
    )
    run.log(remarks)
    return new


def _new_switches(study: Study, progress: Progress) -> measures.NewSwitches:
    run, remarks = study.run, Remarks()
    table = run.optional_table(NEW_SWITCHES, progress.part(0, 0.5)) or None
    switches = study.survey.switches(table, remarks, progress.part(0.5, 1), new=True)
    if table is None:
        return measures.NewSwitches(switches, switches.names, switches.minutes)
    cost = measures.switch_costs(_costs(run, table, remarks), switches, remarks)
    run.log(remarks)
    return measures.NewSwitches(switches, _variant_names(run, table), cost)


def _table(study: Study, found: Sequence[measures.Variant]) -> list[ResultColumn]:
    notes = [" ".join(_doubts(variant, study.names)) for variant in found]
    for variant, note in zip(found, notes):
        if note:
            study.run.warn(f"{variant.name}: {note}")
    return [
        ResultColumn("number", tr("Number"), list(range(1, len(found) + 1)), int),
        ResultColumn("variant", tr("Variant"), [v.name for v in found], str),
        ResultColumn("cost", tr("Cost (€)"), [v.cost for v in found]),
        ResultColumn("d_mwh", tr("Change of energy lost (MWh a year)"), [v.mwh for v in found]),
        ResultColumn("d_saidi", tr("Change of SAIDI (min)"), [v.saidi for v in found]),
        ResultColumn("d_asidi", tr("Change of ASIDI (min)"), [v.asidi for v in found]),
        ResultColumn("d_red", tr("Change of stations over the limit"), [v.red for v in found], int),
        ResultColumn(
            "d_n1", tr("Change of stations failing (N-1)"), [v.n_minus_1 for v in found], int
        ),
        ResultColumn(
            "worse", tr("Stations that get worse"), [int(v.worse.sum()) for v in found], int
        ),
        ResultColumn("saved_eur", tr("Saving (€ a year)"), [v.saved_eur for v in found]),
        ResultColumn("npv", tr("Net present value (€)"), [v.net_value for v in found]),
        ResultColumn("payback", tr("Pays back in year"), [v.payback_year for v in found], int),
        ResultColumn("note", tr("Note"), notes, str),
    ]


def _doubts(variant: measures.Variant, names: Sequence[str]) -> list[str]:
    texts = [f"{quoted(problem.name)}: {problem.text}" for problem in variant.problems[:3]]
    if variant.lost.any():
        lost = listing((names[row] for row in rows_in(variant.lost)), 5)
        texts.append(
            tr(
                "It is not valued, since these lose their supply or their data: {names}.",
                names=lost,
            )
        )
    if np.isnan(variant.cost):
        texts.append(tr("A measure has no cost. Fill in the field “cost”."))
    return texts
