"""The findings and tables of the flood-risk reports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial

import numpy as np

from ....core.arrays import Floats, rows_in
from ....core.i18n import number, quoted, tr
from ....core.progress import Progress
from ....core.risk import Model, fields
from ....core.risk.analyses import CriticalityResult, ExposureResult, HealthResult, RiskResult
from ....core.risk.criticality import Criticality
from ....core.risk.damage import LogisticCurve, TableCurve
from ....core.risk.failing import count_failing, review_priority
from ....core.risk.flooding import DRY, NODATA, OUTSIDE, WET
from ....core.risk.index import Risk, class_names, component_names
from ....core.risk.model import ExposureModel, HealthModel, RiskModel
from ....core.risk.wording import display_name, sentence
from ....core.tables.results import ResultTable
from ....core.tables.table import Table
from ..styles.flood import risk_views
from ..styles.views import RISK_COLOURS
from . import findings
from .charts import Panel, box_plots, chart
from .maps import Places, maps
from .page import MAX_ROWS, Block, ReportTable, Section, Swatch, Written

_NUMBERED_ON_MAP = 10


def exposure_sections(result: ExposureResult, model: Model) -> list[Section]:
    return [
        _water_section(result),
        *_verdict_sections(result),
        *_timing_sections(result),
        _damage_section(model.exposure),
    ]


def health_sections(result: HealthResult, model: Model) -> list[Section]:
    return [_rules_section(model.health)] if result.has_fields else []


def criticality_sections(result: CriticalityResult) -> list[Section]:
    return [_criteria_section(result.details)] if result.details else []


def risk_sections(
    result: RiskResult,
    stations: Table,
    names: Sequence[str],
    notes: Sequence[str | None],
    model: Model,
    progress: Progress,
) -> list[Section]:
    risk, scenarios = result.details, result.scenarios
    sections = [_classes_section(risk, scenarios, model.risk)]
    if stations.has_geometry:
        sections.append(_map_section(result, stations, progress.part(0, 0.75)))
    return [
        *sections,
        *_moves_sections(risk, scenarios),
        progress.part(0.75, 1).wait_for(partial(_spread_section, risk, scenarios)),
        _priority_section(risk, scenarios, names),
        *_unassessed_sections(risk, names, notes),
    ]


def water_finding(result: ExposureResult) -> str:
    stations = result.stations
    states = np.array([stations[own] for own in stations.family(fields.STATE)])
    wet = int((states == WET).any(axis=0).sum())
    return findings.joined(
        findings.failing_sentences(
            count_failing(result.by_scenario, result.verdicts), findings.in_named(result.scenarios)
        ),
        findings.counted(
            wet, tr("Water reaches 1 station."), tr("Water reaches {count} stations.", count=wet)
        ),
    )


def risk_finding(result: RiskResult, names: Sequence[str]) -> str:
    risk, where = result.details, findings.in_named(result.scenarios)
    failing = findings.failing_sentences(count_failing(risk.exposure, result.verdicts), where)
    review = review_priority(risk)
    if review is None:
        why = tr("No station has a risk index; the warnings and the field “note” say why.")
        return findings.joined(failing, why)
    return findings.joined(
        failing,
        findings.elevated_sentences(review),
        findings.priority_sentences(review, risk, where, names),
    )


def weights_text(found: Criticality) -> str:
    return tr(
        "AHP weights and score limits: {criteria}. Consistency ratio: {ratio}.",
        criteria="; ".join(
            f"{used.name} {number(used.weight, 4)} ({' / '.join(map(number, used.limits))})"
            for used in found.criteria
        ),
        ratio=number(found.consistency_ratio, 4),
    )


def _map_section(result: RiskResult, stations: Table, progress: Progress) -> Section:
    priority = result.stations[fields.PRIORITY]
    labels = {row: f"{priority[row]:.0f}" for row in rows_in(priority <= _NUMBERED_ON_MAP)}
    places = Places.of(stations.points(progress.part(0, 0.4)), stations.crs, labels)
    views = [(view, result.stations[view.field]) for view in risk_views(result)]
    caption = tr("The numbers are the first stations of the priority list.")
    picture = progress.part(0.4, 1).wait_for(partial(maps, places, views, caption))
    return Section(tr("Maps"), [picture])


def _water_section(result: ExposureResult) -> Section:
    states = {
        WET: tr("Wet"),
        DRY: tr("Dry"),
        NODATA: tr("No data"),
        OUTSIDE: tr("Outside"),
        "": tr("Not sampled"),
    }
    header = [tr("Scenario"), *states.values(), tr("Likely to fail"), tr("Greatest depth (m)")]
    stations = result.stations
    likely = count_failing(result.by_scenario)
    rows = [
        [
            name,
            *(int((stations[fields.STATE.numbered(n)] == state).sum()) for state in states),
            failing,
            _greatest_depth(stations, n),
        ]
        for n, (name, failing) in enumerate(zip(result.scenarios, likely.by_scenario), 1)
    ]
    legend = tr(
        "“No data”: on the map, but where it has no value, which is how flood maps show dry "
        "land. “Outside”: off the map, so nothing is known. “Likely to fail”: an exposure of "
        "0.5 or more."
    )
    return Section(tr("Water at the stations"), [ReportTable(header, rows), legend])


def _greatest_depth(stations: ResultTable, scenario: int) -> float | str:
    depth_m = stations[fields.DEPTH.numbered(scenario)]
    greatest_m = float(np.fmax.reduce(depth_m))
    upper_limit_m = stations.get(fields.MOST_DEPTH.numbered(scenario).name)
    if upper_limit_m is not None and np.isnan(upper_limit_m[depth_m == greatest_m]).any():
        return f"> {number(greatest_m, 2)}"  # An open top class.
    return greatest_m


def _timing_sections(result: ExposureResult) -> list[Section]:
    header = [tr("Scenario"), tr("First threshold reached after (h)"), tr("Longest time above (h)")]
    stations = result.stations
    rows = [
        [
            name,
            float(np.fmin.reduce(stations[fields.ARRIVAL.numbered(n)])),
            float(np.fmax.reduce(stations[fields.DURATION.numbered(n)])),
        ]
        for n, name in enumerate(result.scenarios, 1)
        if fields.ARRIVAL.numbered(n).name in stations
    ]
    blocks: list[Block] = [ReportTable(header, rows), tr("Times count from the first time step.")]
    return [Section(tr("The course of the flood"), blocks)] if rows else []


def _verdict_sections(result: ExposureResult) -> list[Section]:
    header = [tr("Scenario"), tr("Surely reached"), tr("Left open"), tr("Surely not reached")]
    rows = [
        [name, *(int(own.sum()) for own in (found.surely_fails, found.is_open, found.surely_holds))]
        for name, found in zip(result.scenarios, result.verdicts)
        if found is not None
    ]
    legend = tr(
        "How many stations' thresholds the water reaches. It is open where the threshold lies "
        "within the depth class. The other figures of this report take one depth for each class."
    )
    blocks: list[Block] = [ReportTable(header, rows), legend]
    return [Section(tr("What the depth classes settle"), blocks)] if rows else []


def _damage_section(model: ExposureModel) -> Section:
    curve = model.curve
    if isinstance(curve, LogisticCurve):
        text = tr(
            "A smooth curve with a = {a}, b = {b}, alpha = {alpha} and beta = {beta}.",
            **asdict(curve),
        )
    elif isinstance(curve, TableCurve):
        text = tr(
            "The table {name} ({axis}): {points}.",
            name=quoted(curve.name),
            axis=tr("Multiples of the threshold") if curve.relative else tr("Depths in metres"),
            points="; ".join(f"{number(depth)} → {number(share)}" for depth, share in curve.points),
        )
    else:
        text = tr("Step at the threshold") + "."
    rows = [[display_name(kind.name), kind.threshold_m] for kind in model.station_types]
    rows.append([tr("all others"), model.default_threshold_m])
    own = tr("A station's own threshold comes before these.")
    return Section(
        tr("Damage function"),
        [text, ReportTable([tr("Station type"), tr("Fails at (m)")], rows), own],
    )


def index_finding(index_name: str, values: Floats) -> str:
    return tr(
        "{index}: {known} of {total} stations were assessed, and {high} of them are above 0.5.",
        index=index_name,
        known=int((~np.isnan(values)).sum()),
        total=len(values),
        high=int((values > 0.5).sum()),
    )


def _rules_section(model: HealthModel) -> Section:
    rows = [[position, sentence(rule)] for position, rule in enumerate(model.rules, 1)]
    return Section(tr("Rules of the health index"), [ReportTable([tr("No."), tr("Rule")], rows)])


def _criteria_section(found: Criticality) -> Section:
    header = [tr("Criterion"), tr("Weight"), tr("Score 2 from"), tr("Score 3 from")]
    rows = [
        [
            display_name(used.name),
            used.weight,
            *(number(limit) if limit else "> 0" for limit in used.limits),
        ]
        for used in found.criteria
    ]
    ratio = tr(
        "The consistency ratio of the judgements is {ratio}; up to 0.1 is acceptable.",
        ratio=number(found.consistency_ratio, 3),
    )
    return Section(tr("Weights of the criticality index"), [ReportTable(header, rows, 4), ratio])


def _classes_section(risk: Risk, scenarios: Sequence[str], model: RiskModel) -> Section:
    header = [tr("Scenario"), *class_names().values(), tr("not assessed")]
    rows = [
        [name, *(int((classes == c).sum()) for c in class_names()), int(np.isnan(classes).sum())]
        for name, classes in zip(scenarios, risk.classes)
    ]
    terms = zip(risk.weights, component_names().values())
    formula = tr(
        "Risk = {sum}. It is low up to {low}, medium up to {medium}, elevated up to {elevated} "
        "and high above that.",
        sum=" + ".join(f"{number(round(weight, 3))} × {name}" for weight, name in terms if weight),
        **dict(zip(("low", "medium", "elevated"), model.class_limits)),
    )
    return Section(tr("Stations by risk class"), [ReportTable(header, rows), formula])


def _moves_sections(risk: Risk, scenarios: Sequence[str]) -> list[Section]:
    """How many stations go from which class to which, from each scenario to the next."""
    names = {**class_names(), 0: tr("not assessed")}
    classes = np.nan_to_num(risk.classes)
    blocks = list[Block]()
    kinds = [kind for kind in names if kind or (classes == 0).any()]
    for n, (earlier, later) in enumerate(zip(classes, classes[1:])):
        rows = [
            [names[old], *(int(((earlier == old) & (later == new)).sum()) for new in kinds)]
            for old in kinds
        ]
        corner = tr(
            "From {earlier} (rows) to {later}", earlier=scenarios[n], later=scenarios[n + 1]
        )
        blocks.append(ReportTable([corner, *(names[kind] for kind in kinds)], rows))
    return [Section(tr("Moves between classes"), blocks)] if blocks else []


def _spread_section(risk: Risk, scenarios: Sequence[str]) -> Section:
    parts = _other_components(risk)
    groups = [(tr("Risk"), risk.index, scenarios), (tr("Exposure"), risk.exposure, scenarios)]
    if parts:
        groups.append((tr("The other components"), np.array(list(parts.values())), list(parts)))
    panels = [
        Panel(title, partial(box_plots, groups=list(values), names=names, limits=(-0.03, 1.03)))
        for title, values, names in groups
    ]
    caption = tr("Each dot is a station; the box holds the middle half, and the bar is the median.")
    return Section(tr("How the values spread"), [chart(panels, caption, per_row=3, size=(3.4, 3))])


def _priority_section(risk: Risk, scenarios: Sequence[str], names: Sequence[str]) -> Section:
    parts = _other_components(risk)
    order = np.argsort(risk.priority)[: (~np.isnan(risk.priority)).sum()]
    header = [
        tr("Priority"),
        tr("Station"),
        *(tr("Risk: {scenario}", scenario=name) for name in scenarios),
        tr("Exposure by scenario") if len(scenarios) > 1 else tr("Exposure"),
        *parts,
    ]
    rows = [
        [
            int(risk.priority[i]),
            names[i],
            *map(_risk_cell, risk.index[:, i], risk.classes[:, i]),
            Written(" / ".join("–" if np.isnan(e) else number(e, 2) for e in risk.exposure[:, i])),
            *(float(values[i]) for values in parts.values()),
        ]
        for i in order[:MAX_ROWS]
    ]
    rule = tr(
        "First come the stations at elevated or high risk in the mildest scenario, then those of "
        "the next one. The rest follow by their highest risk. Stations with the same risks keep "
        "the order of the layer."
    )
    return Section(tr("Priority list"), [rule, ReportTable(header, rows, total=len(order))])


def _unassessed_sections(
    risk: Risk, names: Sequence[str], notes: Sequence[str | None]
) -> list[Section]:
    rows = np.flatnonzero(np.isnan(risk.index).any(axis=0))
    if not len(rows):
        return []
    exposure = np.fmax.reduce(risk.exposure[:, rows])
    order = np.lexsort((exposure == 0, -np.nan_to_num(exposure)))  # Wet, then unknown, then dry.
    listed = [[names[rows[i]], float(exposure[i]), notes[rows[i]]] for i in order[:MAX_ROWS]]
    header = [tr("Station"), tr("Highest exposure"), tr("Note")]
    lead = tr("These stations lack a result in some or all scenarios. Flooded ones come first.")
    return [
        Section(
            tr("What could not be assessed"), [lead, ReportTable(header, listed, total=len(rows))]
        )
    ]


def _risk_cell(index: float, risk_class: float) -> Swatch | None:
    if np.isnan(index):
        return None
    name = class_names()[int(risk_class)]
    return Swatch(f"{number(index, 2)} {name}", RISK_COLOURS[int(risk_class) - 1])


def _other_components(risk: Risk) -> dict[str, Floats]:
    """Health and criticality, where they are in use, by their headings."""
    parts = zip(list(component_names().values())[1:], (risk.health, risk.criticality))
    return {name.capitalize(): values for name, values in parts if values is not None}
