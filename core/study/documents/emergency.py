"""The emergency plan: for each flood, what to do in turn. It is read on paper, by a torch."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Ints
from ...grid import fields as grid_fields
from ...grid import limit_fields, outage_fields, recovery_fields
from ...grid.analyses.outage import OutageResult
from ...grid.analyses.recovery import RecoveryResult
from ...grid.flow_fields import NOT_CHECKED
from ...grid.repairing.wording import advice, assumptions, hours_text
from ...grid.restoring.scene import CLOSE, OPEN, TRIPS
from ...i18n import plural, tr
from ...risk import fields
from ..key_figures import beside_the_figures, key_figures
from ..quantities import centimetres_text, count_text
from ..station_states import Fate, in_scenario
from ..station_story import sentences
from .blocks import Block, BulletList, Figures, Heading, MapBlock, TextColumn, TextTable
from .digest import Digest, only_if, present, shortened
from .floods import flood_title

MOST_ROWS = 300
"""Of one list. Nobody works through more on paper."""


@dataclass(frozen=True)
class EmergencyPlan:
    """For the `scenario` at this position. `labels` stand on its map, by the stations' rows."""

    scenario: int
    title: str
    blocks: list[Block]
    labels: Mapping[int, str]


def emergency_plans(digest: Digest) -> list[EmergencyPlan]:
    """For each flood that reaches a station; for the worst one if none does."""
    is_wet = np.isin(digest.own_fate, [Fate.FAILS, Fate.MAY_FAIL, Fate.HOLDS]).any(axis=1)
    return [_plan(digest, own) for own in np.flatnonzero(is_wet).tolist() or [digest.worst]]


def _plan(digest: Digest, scenario: int) -> EmergencyPlan:
    results, states = digest.results, digest.states[scenario]
    outage = results.outages[scenario] if results.outages else None
    recovery = results.recoveries[scenario] if results.recoveries else None
    *figures, _ = key_figures(results, scenario, states)
    labels = _labels(recovery) if recovery else {}
    caption = tr("The numbers give the order of repair, and a G marks a generator.")
    opening = sentences(
        beside_the_figures(states),
        *(advice(recovery, digest.names) if recovery and recovery.totals.repairs else ()),
    )
    steps = {
        tr("Before the water: switch off and watch"): _watching(digest, scenario, recovery),
        tr("When the stations have failed: switch"): _switching(outage) if outage else [],
        tr("Set up the generators"): _generators(digest, recovery) if recovery else [],
        tr("Repair in this order"): _repairs(digest, recovery) if recovery else [],
    }
    blocks: list[Block] = [
        Figures(figures),
        *present([opening]),
        MapBlock([scenario], [tr("Map")], only_if(labels, caption), shows_repairs=True),
        Heading(tr("What this plan assumes")),
        BulletList(_assumed(digest, scenario)),
    ]
    for number, (title, own) in enumerate(((key, own) for key, own in steps.items() if own), 1):
        blocks += [Heading(f"{number}. {title}"), *own]
    title = tr("Emergency plan: {flood}", flood=flood_title(digest, scenario))
    return EmergencyPlan(scenario=scenario, title=title, blocks=blocks, labels=labels)


def _labels(recovery: RecoveryResult) -> dict[int, str]:
    labels = {row: str(place) for place, row in enumerate(recovery.by_order.tolist(), 1)}
    for row in recovery.with_generators.tolist():
        labels[row] = " ".join(present([labels.get(row, ""), tr("G")]))
    return labels


def _watching(digest: Digest, scenario: int, recovery: RecoveryResult | None) -> list[Block]:
    states, results = digest.states[scenario], digest.results
    actions = {
        Fate.FAILS: tr("Switch off"),
        Fate.MAY_FAIL: tr("Watch closely"),
        Fate.HOLDS: tr("Watch"),
    }
    if not len(rows := np.flatnonzero(np.isin(states.own_fate, list(actions)))):
        return [tr("This flood reaches no station whose water is known.")]
    water, name = results.exposure.stations, in_scenario(fields.ARRIVAL, scenario)
    arrive_h = water[name] if name in water else np.full(digest.count, np.nan)
    if recovery is not None and not np.isnan(recovery.water.first_h):
        arrive_h = recovery.water.arrive_h
    margin_m = digest.threshold_m - states.depth_m
    # One that fails at an unknown hour may be the first.
    hours = np.where(
        np.isnan(arrive_h), np.where(states.own_fate == Fate.FAILS, -1, np.inf), arrive_h
    )
    rows = rows[np.lexsort((margin_m[rows], states.own_fate[rows], hours[rows]))]
    shown, is_timed = rows[:MOST_ROWS], not np.isnan(arrive_h[rows]).all()
    columns = {
        TextColumn(tr("Station"), 3, is_number=False): list(map(digest.short_name, shown)),
        TextColumn(tr("What to do"), 1.7, is_number=False): [
            actions[own] for own in states.own_fate[shown]
        ],
    }
    if is_timed:
        columns[TextColumn(tr("Before hour"))] = [
            "–" if np.isnan(own) else hours_text(own) for own in arrive_h[shown]
        ]
        opening = tr("The stations stand in the order in which the water reaches their thresholds.")
    else:
        opening = tr(
            "It is unknown when the water arrives. The stations where it stands highest above the "
            "threshold come first."
        )
    columns[TextColumn(tr("Water"), 1.2)] = list(map(states.water_text, shown))
    columns[TextColumn(tr("Fails at"), 1.2)] = list(
        map(centimetres_text, digest.threshold_m[shown])
    )
    if results.customers is not None:
        columns[TextColumn(tr("Customers"))] = list(map(count_text, results.customers[shown]))
    return [opening, *_to_tick_off(columns, len(rows))]


def _switching(outage: OutageResult) -> list[Block]:
    if not outage.switching.row_count:
        return []
    actions = {TRIPS: tr("Trips by itself"), OPEN: tr("Open"), CLOSE: tr("Close")}
    steps = outage.switching.rows()[:MOST_ROWS]

    def texts(field: str) -> list[str]:
        return [shortened(own[field]) or "–" for own in steps]

    columns = {
        TextColumn(tr("No."), 0.5): [str(own[outage_fields.STEP.name]) for own in steps],
        TextColumn(tr("What to do"), 2, is_number=False): [
            actions[own[outage_fields.ACTION.name]] for own in steps
        ],
        **{
            TextColumn(field.label, share, is_number=False): texts(field.name)
            for field, share in (
                (grid_fields.IN_STATION, 2.6),
                (grid_fields.ON_LINE, 1.4),
                (grid_fields.SWITCH, 1.6),
            )
        },
    }
    if outage.limits.status == limit_fields.VIOLATED:
        caution = tr("At peak load this switching breaks a limit of voltage or loading.")
    elif outage.limits.status == NOT_CHECKED:
        caution = tr("It was not checked whether the cables can carry this.")
    else:
        caution = ""
    opening = tr(
        "Go by the numbers. The list holds only if just the stations above marked “Switch off” are "
        "out, and the grid was in its normal state."
    )
    return [sentences(opening, caution), *_to_tick_off(columns, outage.switching.row_count)]


def _generators(digest: Digest, recovery: RecoveryResult) -> list[Block]:
    if not len(rows := recovery.with_generators[:MOST_ROWS]):
        return []
    sizes_kva = recovery.stations[recovery_fields.GENERATOR][rows]
    columns = {
        TextColumn(tr("Station"), 3, is_number=False): list(map(digest.short_name, rows)),
        TextColumn(recovery_fields.GENERATOR.label): list(map(count_text, sizes_kva)),
        TextColumn(tr("Peak load (kVA)")): list(map(count_text, recovery.peak_kva[rows])),
        TextColumn(tr("From hour")): _hours(recovery, recovery_fields.BACK.name, rows),
        TextColumn(tr("Until hour")): _hours(recovery, recovery_fields.GRID_BACK.name, rows),
        TextColumn(tr("Customers")): list(map(count_text, recovery.customers[rows])),
    }
    return _to_tick_off(columns, len(recovery.with_generators))


def _repairs(digest: Digest, recovery: RecoveryResult) -> list[Block]:
    """Crew by crew, so that each finds its own in one place."""
    if not len(rows := recovery.by_order[:MOST_ROWS]):
        return []
    stations = recovery.stations
    rows = rows[np.argsort(stations[recovery_fields.CREW][rows], kind="stable")]
    columns = {
        TextColumn(tr("Crew"), 0.6): list(map(count_text, stations[recovery_fields.CREW][rows])),
        TextColumn(tr("No."), 0.5): list(map(count_text, stations[recovery_fields.ORDER][rows])),
        TextColumn(tr("Station"), 3, is_number=False): list(map(digest.short_name, rows)),
        TextColumn(tr("From hour")): _hours(recovery, recovery_fields.START.name, rows),
        TextColumn(tr("Until hour")): _hours(recovery, recovery_fields.DONE.name, rows),
        TextColumn(tr("Customers")): list(map(count_text, recovery.customers[rows])),
    }
    if np.nansum(recovery.facilities[rows]):
        heading = TextColumn(tr("Critical facilities"), 1.2)
        columns[heading] = list(map(count_text, recovery.facilities[rows]))
    opening = tr(
        "Report each repair to the control room, which then switches again. A station with few "
        "customers may come early, because others hang on it."
    )
    return [opening, *_to_tick_off(columns, recovery.totals.repairs)]


def _hours(recovery: RecoveryResult, field: str, rows: Ints) -> list[str]:
    return list(map(hours_text, recovery.stations[field][rows]))


def _to_tick_off(columns: Mapping[TextColumn, Sequence[str]], total: int) -> list[Block]:
    """With room for the time of day at the end of each row."""
    rows = [(*texts, "") for texts in zip(*columns.values())]
    table = TextTable([*columns, TextColumn(tr("Done at"), 1.2, is_number=False)], rows)
    more = plural(
        total - len(rows),
        "One more is not listed here, but stands in the result layers.",
        "{Spelled} more are not listed here, but stand in the result layers.",
    )
    return [table, more] if total > len(rows) else [table]


def _assumed(digest: Digest, scenario: int) -> list[str]:
    results = digest.results
    return present(
        [
            tr(
                "This is a plan for one modelled flood, and no switching order. The control room "
                "decides by the real water, and the operator's safety rules come first."
            ),
            only_if(
                digest.is_threshold_assumed[digest.own_fate[scenario] != Fate.DRY].any(),
                tr("Some thresholds are assumed, so a station may fail sooner than it says here."),
            ),
            *(assumptions(results.recoveries[scenario]) if results.recoveries else ()),
            only_if(
                results.grid is None,
                tr("With the lines and sources, the plan would have a switching list."),
            ),
            only_if(
                not results.recoveries,
                tr("With the grid and a repair time, the plan would have an order of repair."),
            ),
        ]
    )
