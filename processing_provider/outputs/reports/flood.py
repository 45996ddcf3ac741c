"""The reports of the assessment and its steps: the finding, the list, the maps, the statistics."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.arrays import Floats, Ints, rows_in
from ....core.i18n import listing, number, plural, quoted, tr
from ....core.progress import Progress
from ....core.risk import fields
from ....core.risk.analyses import ExposureResult, RiskResult
from ....core.risk.failing import count_failing, review_priority
from ....core.risk.flooding import WET
from ....core.risk.index import Risk, class_names
from ....core.study.documents.digest import only_if
from ....core.study.station_story import sentences
from ..notes import without_tags
from ..styles.flood import risk_views
from ..styles.views import RISK_COLOURS
from . import findings
from .flood_maps import MOST_LABELS, MOST_MAPS, FloodScene, fate_panel
from .flood_tables import (
    Columns,
    floods_section,
    listed_rows,
    table_of,
    unlisted_sentences,
    water_columns,
    water_legend,
)
from .flooded import Flooded
from .maps import view_symbols
from .page import Block, Finding, ReportTable, Section, Swatch, whole
from .risk_statistics import other_components

_HIGH_INDEX = 0.5
_LISTED_BY_INDEX = 20
_MOST_REASONS, _NAMED = 15, 5


def water_finding(result: ExposureResult, return_periods: Sequence[float]) -> Finding:
    stations = result.stations
    states = np.array([stations[own] for own in stations.family(fields.STATE)])
    wet = int((states == WET).any(axis=0).sum())
    failing = count_failing(result.by_scenario, result.verdicts)
    reached = plural(
        wet, "The water reaches one station in all.", "The water reaches {spelled} stations in all."
    )
    said = findings.failing_sentences(failing, result.scenarios, return_periods)
    return Finding(sentences(said, only_if(wet, reached)))


def risk_finding(
    result: RiskResult, names: Sequence[str], return_periods: Sequence[float]
) -> Finding:
    risk, scenarios = result.details, result.scenarios
    failing = count_failing(risk.exposure, result.verdicts)
    opening = findings.failing_sentences(failing, scenarios, return_periods)
    advice = findings.priority_advice(
        review_priority(risk), risk, findings.in_scenarios(scenarios, return_periods), names
    )
    return replace(advice, answer=sentences(opening, advice.answer))


def water_sections(flooded: Flooded, progress: Progress) -> list[Section]:
    """Those of the exposure alone, whose stations are numbered by their place in the list."""
    rows = listed_rows(flooded.outcomes)
    numbers = list(range(1, len(rows) + 1))
    columns: Columns = [(tr("No."), numbers), *water_columns(flooded, rows)]
    found = [Section(tr("Stations in the water"), _list_blocks(flooded, rows, columns))]
    if scene := FloodScene.of(flooded, progress.part(0, 0.1)):
        labels = dict(zip(rows[:MOST_LABELS].tolist(), map(str, numbers)))
        blocks = [_large_map(flooded, scene, labels, progress.part(0.1, 0.4))]
        if shown := _small_maps(flooded):
            panels = [fate_panel(flooded, scenario) for scenario in shown]
            caption = tr("The floods side by side.")
            blocks.append(scene.chart(panels, caption, progress.part(0.4, 1)))
        found.append(Section(tr("Maps") if shown else tr("Map"), blocks))
    return [*found, floods_section(flooded)]


def risk_sections(
    result: RiskResult, flooded: Flooded, notes: Sequence[str | None], progress: Progress
) -> list[Section]:
    scene = FloodScene.of(flooded, progress.part(0, 0.1))
    return [
        priority_section(result.details, flooded),
        *risk_map_sections(result, flooded, scene, progress.part(0.1, 1)),
        floods_section(flooded),
        *unassessed_sections(result.details, flooded, notes),
    ]


def priority_section(risk: Risk, flooded: Flooded) -> Section:
    rows = listed_rows(flooded.outcomes)
    priority = risk.priority[rows]
    columns: Columns = [
        (tr("Priority"), list(map(whole, priority))),
        *water_columns(flooded, rows),
        (tr("Highest risk"), [_risk_cell(risk, row) for row in rows]),
        *((name, values[rows].tolist()) for name, values in other_components(risk).items()),
    ]
    blocks = _list_blocks(flooded, rows, columns)
    if len(ranks := priority[~np.isnan(priority)]):
        rule = tr(
            "The list begins with the stations that are at elevated or high risk in the most "
            "frequent flood, and then takes those of the next one. The rest follow by their "
            "highest risk."
        )
        gaps = tr("Priorities that the list skips belong to stations that are not listed.")
        has_gaps = ranks.max() > len(ranks)
        blocks.append(sentences(only_if(len(risk.index) > 1, rule), only_if(has_gaps, gaps)))
    return Section(tr("Priority list"), blocks)


def risk_map_sections(
    result: RiskResult, flooded: Flooded, scene: FloodScene | None, progress: Progress
) -> list[Section]:
    """Who fails in the worst flood, and the risk classes in several."""
    if scene is None:
        return []
    priority = result.details.priority
    rows = [row for row in listed_rows(flooded.outcomes).tolist() if not np.isnan(priority[row])]
    labels = {row: f"{priority[row]:.0f}" for row in rows[:MOST_LABELS]}
    blocks = [_large_map(flooded, scene, labels, progress.part(0, 0.35))]
    if shown := _small_maps(flooded):
        symbols = [view_symbols(own, result.stations[own.field]) for own in risk_views(result)]
        panels = [replace(fate_panel(flooded, own), symbols=symbols[own]) for own in shown]
        caption = tr("The stations' risk classes, flood by flood.")
        blocks.append(scene.chart(panels, caption, progress.part(0.35, 1)))
    return [Section(tr("Maps") if shown else tr("Map"), blocks)]


def unassessed_sections(risk: Risk, flooded: Flooded, notes: Sequence[str | None]) -> list[Section]:
    """A row for each reason, however many stations share it."""
    rows = np.flatnonzero(np.isnan(risk.index).any(axis=0))
    if not len(rows):
        return []
    exposure = np.fmax.reduce(risk.exposure[:, rows])
    order = np.lexsort((exposure == 0, -np.nan_to_num(exposure)))  # Wet, then unknown, then dry.
    names: dict[str, list[str]] = {}
    for row in rows[order].tolist():
        names.setdefault(without_tags(notes[row] or "–"), []).append(flooded.outcomes.names[row])
    reasons = list(names.items())
    if others := [name for _, own in reasons[_MOST_REASONS:] for name in own]:
        reasons[_MOST_REASONS:] = [(tr("Other reasons; see the field “note”."), others)]
    cells = [[reason, whole(len(own)), listing(own, _NAMED)] for reason, own in reasons]
    if is_summed := len(cells) > 1:
        cells.append([tr("Total"), whole(len(rows)), ""])
    table = ReportTable([tr("Reason"), tr("Stations"), tr("Names")], cells, ends_in_sum=is_summed)
    lead = tr("These stations lack a result in some or all scenarios. Flooded ones come first.")
    return [Section(tr("What could not be assessed"), [lead, table])]


def health_finding(index: Floats, names: Sequence[str]) -> str:
    high = int(np.sum(index > _HIGH_INDEX))
    count = plural(
        high,
        "One station has a health index above 0.5, where high is bad.",
        "{Spelled} stations have a health index above 0.5, where high is bad.",
    )
    none = tr("No station assessed has a health index above 0.5, where high is bad.")
    return _index_finding(count if high else none, index, names)


def criticality_finding(index: Floats, names: Sequence[str]) -> str:
    high = int(np.sum(index > _HIGH_INDEX))
    count = plural(
        high,
        "One station has a criticality index above 0.5.",
        "{Spelled} stations have a criticality index above 0.5.",
    )
    none = tr("No station assessed has a criticality index above 0.5.")
    return _index_finding(count if high else none, index, names)


def index_sections(label: str, index: Floats, names: Sequence[str]) -> list[Section]:
    known = np.flatnonzero(~np.isnan(index))
    rows = known[np.argsort(-index[known], kind="stable")][:_LISTED_BY_INDEX]
    cells = [[names[row], float(index[row])] for row in rows]
    table = ReportTable([tr("Station"), label], cells, total=len(known))
    return [Section(tr("Stations with the highest index"), [table])] if cells else []


def _index_finding(count: str, index: Floats, names: Sequence[str]) -> str:
    unknown = int(np.isnan(index).sum())
    if unknown == len(index):
        return tr("No station has a result. The warnings say why.")
    first, *tied = rows_in(index == np.nanmax(index))
    highest = plural(
        1 + len(tied),
        "{station} has the highest, {index}.",
        "{Spelled} stations share the highest, {index}.",
        station=quoted(names[first]),
        index=number(index[first], 2),
    )
    return sentences(count, highest, findings.unassessed_sentence(unknown))


def _list_blocks(flooded: Flooded, rows: Ints, columns: Columns) -> list[Block]:
    others = unlisted_sentences(flooded.outcomes, rows)
    return [table_of(columns), water_legend(flooded, rows), others] if len(rows) else [others]


def _large_map(
    flooded: Flooded, scene: FloodScene, labels: dict[int, str], progress: Progress
) -> Block:
    caption = sentences(
        tr("What the flood does to the stations."),
        only_if(len(labels), tr("The numbers are those of the first stations in the list.")),
    )
    return scene.chart([fate_panel(flooded, flooded.outcomes.worst)], caption, progress, labels)


def _small_maps(flooded: Flooded) -> list[int]:
    """Their scenarios; none where they would only repeat the large map."""
    outcomes = flooded.outcomes
    differ = len(outcomes.states) > 1 and outcomes.is_wet.any()
    return outcomes.some_scenarios(MOST_MAPS) if differ else []


def _risk_cell(risk: Risk, row: int) -> Swatch | None:
    if np.isnan(risk.index[:, row]).all():
        return None
    scenario = np.nanargmax(risk.index[:, row])
    risk_class = int(risk.classes[scenario, row])
    text = f"{number(risk.index[scenario, row], 2)} {class_names()[risk_class]}"
    return Swatch(text, RISK_COLOURS[risk_class - 1])
