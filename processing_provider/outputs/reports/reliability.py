"""The report of `reliability`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.grid import Grid, fields, limit_fields, reliability_fields
from ....core.grid.analyses import reliability
from ....core.grid.analyses.reliability import ReliabilityResult
from ....core.grid.criteria import OK, REINFORCE
from ....core.grid.yearly import PASSES
from ....core.i18n import number, plural, tr
from ....core.progress import Progress
from ....core.study.documents.digest import only_if
from ....core.study.station_story import sentences
from ....core.tables.results import ResultTable
from ..styles.grid import minutes_view, n_minus_1_view, zollenkopf_view
from .charts import Panel, chart, literal
from .decision_charts import draw_zollenkopf, on_log_axes
from .findings import unassessed_sentence
from .grid import map_section
from .limits import bottleneck_sections, line_fault_sections, yearly_sentence
from .page import MAX_ROWS, Block, ReportTable, Section, Written, whole

_LISTED, _NAMED, _MARKED = 15, 3, 5


def finding(result: ReliabilityResult) -> str:
    stations, totals = result.stations, result.totals
    unknown = unassessed_sentence(int(np.isnan(stations[fields.OUT_MINUTES]).sum()))
    if np.isnan(totals.saidi):
        return sentences(tr("No customer has a result."), unknown, yearly_sentence(result.limits))
    mean = tr(
        "On average, a customer is without power for {saidi} minutes a year, in {saifi} "
        "interruptions.",
        saidi=number(totals.saidi, 1),
        saifi=number(totals.saifi, 3),
    )
    year = tr("These are the figures for the loads of {year}.", year=str(result.target_year))
    return sentences(
        mean,
        only_if(result.target_year, year),
        _regulator_sentences(result),
        _criteria_sentences(stations),
        unknown,
        yearly_sentence(result.limits),
    )


def _regulator_sentences(result: ReliabilityResult) -> str:
    settings, totals = result.settings, result.totals
    limits = (
        ("SAIDI", totals.saidi, settings.most_saidi),
        ("ASIDI", totals.asidi, settings.most_asidi),
    )
    figures = [
        tr(
            "{index} is {minutes} minutes, and the regulator's limit {most}.",
            index=index,
            minutes=number(minutes, 1),
            most=number(most),
        )
        for index, minutes, most in limits
        if most is not None and not np.isnan(minutes)
    ]
    verdicts = {
        reliability.MET: tr("The grid stays below the regulator's limits."),
        reliability.EXCEEDED: tr("The grid does not stay below the regulator's limits."),
    }
    undecided = tr("Whether the grid keeps the regulator's limits is open, as results are missing.")
    is_asked = any(most is not None for *_, most in limits)
    return sentences(*figures, verdicts.get(totals.regulator, only_if(is_asked, undecided)))


def _criteria_sentences(stations: ResultTable) -> str:
    classes = stations[reliability_fields.ZOLLENKOPF_CLASS]
    over, failing = int(np.sum(classes == REINFORCE)), len(_failing_n_minus_1(stations))
    zollenkopf = plural(
        over,
        "One station is over the Zollenkopf limit.",
        "{Spelled} stations are over the Zollenkopf limit.",
    )
    within = only_if((classes != "").any(), tr("No station assessed is over the Zollenkopf limit."))
    n_minus_1 = plural(
        failing,
        "One station fails the (N-1) criterion.",
        "{Spelled} stations fail the (N-1) criterion.",
    )
    return sentences(zollenkopf if over else within, only_if(failing, n_minus_1))


def sections(grid: Grid, result: ReliabilityResult, progress: Progress) -> list[Section]:
    stations, lines = result.stations, result.lines
    views = [(minutes_view(), stations[fields.OUT_MINUTES])]
    zollenkopf = partial(_zollenkopf_sections, result, grid.station_names)
    return [
        _ranking_section(
            tr("Stations that suffer most"),
            tr("Station"),
            names=grid.station_names,
            minutes=stations[reliability_fields.SAIDI_PART],
            mwh=stations[fields.NOT_SUPPLIED],
        ),
        _ranking_section(
            tr("Lines that cause most"),
            tr("Line"),
            names=grid.line_names,
            minutes=lines[fields.CAUSED_MINUTES],
            mwh=lines[fields.CAUSED_MWH],
        ),
        progress.part(0, 0.5).wait_for(partial(map_section, grid.topology, views)),
        *progress.part(0.5, 1).wait_for(zollenkopf),
        *_n_minus_1_sections(stations, grid.station_names),
        _indices_section(result.indices),
        *bottleneck_sections(stations, limit_fields.LIMIT_MWH_A_YEAR),
        *line_fault_sections(lines, grid.line_names),
    ]


def _indices_section(indices: ResultTable) -> Section:
    levels = {
        reliability.WHOLE_GRID: tr("Grid"),
        reliability.ZONE: tr("Zone"),
        reliability.FEEDER: tr("Feeder"),
        reliability.CASE: tr("Load case"),
        reliability.TODAY: tr("Grid at today's loads"),
    }
    table = ReportTable.of(
        indices,
        {
            reliability_fields.LEVEL: levels.get,
            reliability_fields.STATIONS: whole,
            reliability_fields.CUSTOMERS: whole,
            reliability_fields.SAIFI: lambda value: Written(
                "–" if np.isnan(value) else number(value, 3)
            ),
        },
    )
    text = tr(
        "These are long-run means of single, ordinary faults. Floods and other exceptional events "
        "are not in them, as they are not in the regulator's indices."
    )
    return Section(tr("Indices"), [table, text])


def _zollenkopf_sections(result: ReliabilityResult, names: Sequence[str]) -> list[Section]:
    limit, stations = result.settings.zollenkopf, result.stations
    hours, peak_kw = result.figures.worst_point(limit)
    minutes = 60 * hours
    ratio = stations[reliability_fields.ZOLLENKOPF_RATIO]
    classes = stations[reliability_fields.ZOLLENKOPF_CLASS]
    order = np.argsort(-np.nan_to_num(ratio), kind="stable").tolist()
    title = reliability_fields.ZOLLENKOPF_CLASS.label
    marked = {
        tr("the five greatest parts of SAIDI"): stations[reliability_fields.SAIDI_RANK] <= _MARKED,
        tr("the five greatest parts of ASIDI"): stations[reliability_fields.ASIDI_RANK] <= _MARKED,
    }
    panels = []
    for state, own in zip(result.figures.year.states, result.figures.by_state):
        shown = on_log_axes(own.hours, state.loads.peak_kw)
        named = {n: names[n] for n in order[:_NAMED] if shown[n] and ratio[n] >= limit.warning}
        draw = partial(
            draw_zollenkopf,
            limit=limit,
            hours=own.hours,
            load_kw=state.loads.peak_kw,
            named=named,
            marked=marked,
        )
        panels += [Panel(literal(state.name) or title, draw)] if shown.any() else []
    if not panels:
        return []
    caption = tr("Each dot is a station. Those above the line lose more than the limit allows.")
    size = (7.5, 4) if len(panels) == 1 else (4.6, 3.2)
    blocks: list[Block] = [chart(panels, caption, size=size)]
    if rows := [n for n in order if classes[n] not in (OK, "")]:
        titles = zollenkopf_view().titles
        header = [
            tr("Station"),
            tr("Load (kW)"),
            fields.OUT_MINUTES.label,
            reliability_fields.ZOLLENKOPF_RATIO.label,
            "",
        ]
        cells = [
            [names[n], whole(peak_kw[n]), minutes[n], ratio[n], titles[classes[n]]]
            for n in rows[:MAX_ROWS]
        ]
        blocks.append(ReportTable(header, cells, total=len(rows)))
    return [Section(title, blocks)]


def _ranking_section(
    title: str, kind: str, *, names: Sequence[str], minutes: Floats, mwh: Floats
) -> Section:
    """The largest contributions to SAIDI."""
    largest = np.argsort(-np.nan_to_num(minutes), kind="stable")[:_LISTED]
    header = [kind, reliability_fields.SAIDI_PART.label, tr("Share (%)"), fields.NOT_SUPPLIED.label]
    cells = [
        [names[n], minutes[n], 100 * minutes[n] / np.nansum(minutes), mwh[n]]
        for n in largest
        if minutes[n] > 0
    ]
    return Section(title, [ReportTable(header, cells, decimals=3)])


def _failing_n_minus_1(stations: ResultTable) -> Ints:
    return np.flatnonzero(~np.isin(stations[reliability_fields.N_MINUS_1], [PASSES, ""]))


def _n_minus_1_sections(stations: ResultTable, names: Sequence[str]) -> list[Section]:
    rows = _failing_n_minus_1(stations)
    if not len(rows):
        return []
    verdicts, lines = (
        stations[reliability_fields.N_MINUS_1],
        stations[reliability_fields.WORST_LINE],
    )
    minutes = stations[fields.OUT_MINUTES]
    titles = n_minus_1_view().titles
    rows = rows[np.argsort(-np.nan_to_num(minutes[rows]), kind="stable")]
    header = [
        tr("Station"),
        tr("Reason"),
        reliability_fields.WORST_LINE.label,
        fields.OUT_MINUTES.label,
    ]
    cells = [[names[n], titles[verdicts[n]], lines[n], minutes[n]] for n in rows[:MAX_ROWS]]
    table = ReportTable(header, cells, decimals=1, total=len(rows))
    return [Section(tr("Stations that fail (N-1)"), [table])]
