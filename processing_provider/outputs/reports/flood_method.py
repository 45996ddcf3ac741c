"""The parts of the flood reports that say how the maps were read, and by which model."""

from __future__ import annotations

from dataclasses import asdict

import numpy as np

from ....core.i18n import number, quoted, tr
from ....core.risk import Model, fields
from ....core.risk.analyses import CriticalityResult, ExposureResult, HealthResult
from ....core.risk.criticality import Criticality
from ....core.risk.damage import LogisticCurve, TableCurve
from ....core.risk.flooding import DRY, NODATA, OUTSIDE, WET
from ....core.risk.model import ExposureModel, HealthModel
from ....core.risk.wording import display_name, sentence
from ....core.study.quantities import centimetres_text
from .page import Block, ReportTable, Section, Written, whole


def exposure_sections(result: ExposureResult, model: Model) -> list[Section]:
    return [*_timing_sections(result), _reading_section(result), _damage_section(model.exposure)]


def health_sections(result: HealthResult, model: Model) -> list[Section]:
    return [_rules_section(model.health)] if result.has_fields else []


def criticality_sections(result: CriticalityResult) -> list[Section]:
    return [_criteria_section(result.details)] if result.details else []


def weights_text(found: Criticality) -> str:
    return tr(
        "AHP weights and score limits: {criteria}. Consistency ratio: {ratio}.",
        criteria="; ".join(
            f"{used.name} {number(used.weight, 4)} ({' / '.join(map(number, used.limits))})"
            for used in found.criteria
        ),
        ratio=number(found.consistency_ratio, 4),
    )


def _reading_section(result: ExposureResult) -> Section:
    states = {
        WET: tr("Wet"),
        DRY: tr("Dry"),
        NODATA: tr("No data"),
        OUTSIDE: tr("Outside"),
        "": tr("Not sampled"),
    }
    stations = result.stations
    rows = [
        [name, *(whole(np.sum(stations[field] == state)) for state in states)]
        for name, field in zip(result.scenarios, stations.family(fields.STATE))
    ]
    legend = tr(
        "“No data” means that a station lies on the map, but where that has no value, which is "
        "how flood maps show dry land. “Outside” means off the map, so that nothing is known."
    )
    table = ReportTable([tr("Scenario"), *states.values()], rows)
    return Section(tr("What the maps hold at the stations"), [table, legend])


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


def _damage_section(model: ExposureModel) -> Section:
    curve = model.curve
    if isinstance(curve, LogisticCurve):
        text = tr(
            "The chance of failing rises with the water along a smooth curve, with a = {a}, "
            "b = {b}, alpha = {alpha} and beta = {beta}.",
            **asdict(curve),
        )
    elif isinstance(curve, TableCurve):
        text = tr(
            "The chance of failing follows the table {name} ({axis}): {points}.",
            name=quoted(curve.name),
            axis=tr("Multiples of the threshold") if curve.relative else tr("Depths in metres"),
            points="; ".join(f"{number(depth)} → {number(share)}" for depth, share in curve.points),
        )
    else:
        text = tr("A station fails as soon as the water reaches its threshold.")
    rows = [[display_name(kind.name), _height(kind.threshold_m)] for kind in model.station_types]
    rows.append([tr("all others"), _height(model.default_threshold_m)])
    own = tr("A station's own threshold comes before these.")
    return Section(
        tr("Damage function"),
        [text, ReportTable([tr("Station type"), tr("Fails at")], rows), own],
    )


def _height(metres: float) -> Written:
    return Written(centimetres_text(metres))


def _rules_section(model: HealthModel) -> Section:
    rows = [[position, sentence(rule)] for position, rule in enumerate(model.rules, 1)]
    return Section(tr("Rules of the health index"), [ReportTable([tr("No."), tr("Rule")], rows)])


def _criteria_section(found: Criticality) -> Section:
    header = [tr("Criterion"), tr("Weight"), tr("Score 2 from"), tr("Score 3 from")]
    rows = [
        [
            display_name(used.name),
            used.weight,
            *(Written(number(limit) if limit else "> 0") for limit in used.limits),
        ]
        for used in found.criteria
    ]
    ratio = tr(
        "The consistency ratio of the judgements is {ratio}; up to 0.1 is acceptable.",
        ratio=number(found.consistency_ratio, 3),
    )
    return Section(tr("Weights of the criticality index"), [ReportTable(header, rows, 4), ratio])
