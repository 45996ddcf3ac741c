"""The flood reports' tables of water against thresholds, and the line for those who stay dry."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....core.arrays import Bools, Ints, rows_in
from ....core.i18n import listing, plural, quoted, tr
from ....core.study.documents.digest import only_if
from ....core.study.documents.outcomes import FloodOutcomes
from ....core.study.quantities import centimetres_text, percent_text
from ....core.study.station_states import Fate, ScenarioStates
from ....core.study.station_story import sentences
from .flooded import Flooded
from .page import ReportTable, Section, Stressed, Written, whole

MOST_LISTED = 100
_LISTED_IN_ANY_CASE = 25
_MOST_COLUMNS = 6
_NAMED = 5
_SIGNS = {Fate.FAILS: "▲", Fate.MAY_FAIL: "△", Fate.CUT_OFF: "◆"}

Columns = list[tuple[str, Sequence[object]]]
"""Each with its heading."""


def table_of(columns: Columns) -> ReportTable:
    return ReportTable([own for own, _ in columns], list(zip(*(cells for _, cells in columns))))


def is_hit(outcomes: FloodOutcomes) -> Bools:
    """The stations that fail, or may do so, in some scenario."""
    return np.logical_or.reduce(outcomes.own_fate <= Fate.MAY_FAIL)


def listed_rows(outcomes: FloodOutcomes) -> Ints:
    """By priority: those that are hit, and in a short list those that are only wet."""
    hit = is_hit(outcomes)
    rows = outcomes.by_priority(outcomes.is_wet)
    return rows[hit[rows] | (np.arange(len(rows)) < _LISTED_IN_ANY_CASE)][:MOST_LISTED]


def water_columns(flooded: Flooded, rows: Ints, scenarios: Sequence[int] = ()) -> Columns:
    """The stations' names, their thresholds and their water, by default in several scenarios."""
    outcomes = flooded.outcomes
    columns: Columns = [(tr("Station"), [outcomes.names[row] for row in rows])]
    if not np.isnan(threshold_m := outcomes.threshold_m[rows]).all():
        columns.append((tr("Fails at"), [Written(centimetres_text(own)) for own in threshold_m]))
    shown = scenarios or outcomes.some_scenarios(_MOST_COLUMNS)
    for scenario in shown:
        states, title = outcomes.states[scenario], flooded.titles[scenario]
        if _has_only_chances(states):
            heading = tr("Chance of failing: {flood}", flood=title)
        else:
            heading = title if len(shown) > 1 else tr("Water: {flood}", flood=title)
        columns.append((heading, [_water_cell(states, row) for row in rows.tolist()]))
    return columns


def water_legend(flooded: Flooded, rows: Ints, scenarios: Sequence[int] = ()) -> str:
    """For the `water_columns` of the same stations."""
    outcomes = flooded.outcomes
    shown = list(scenarios or outcomes.some_scenarios(_MOST_COLUMNS))
    fate = outcomes.fate[:, rows][shown]
    is_below = outcomes.depth_m[:, rows][shown] < outcomes.threshold_m[rows]
    meanings = {
        Fate.FAILS: tr("The station is likely to fail."),
        Fate.MAY_FAIL: tr("The depth class leaves it open whether the station fails."),
        Fate.CUT_OFF: tr("The station is intact, but cut off."),
    }
    has_depths = not any(_has_only_chances(outcomes.states[own]) for own in shown)
    return sentences(
        only_if(
            len(shown) > 1 and has_depths,
            tr("The columns of the floods give the depth of the water at each station."),
        ),
        *(f"{_SIGNS[own]}\u00a0{text}" for own, text in meanings.items() if (fate == own).any()),
        only_if(
            bool((is_below & (fate == Fate.FAILS)).any()),
            tr("A current, or the model's curve, can make a station fail below its threshold."),
        ),
        only_if(
            not scenarios and len(shown) < len(outcomes.states),
            tr("The layer has all {count} scenarios.", count=len(outcomes.states)),
        ),
    )


def unlisted_sentences(outcomes: FloodOutcomes, rows: Ints) -> str:
    """Each station that is not among the `rows` is counted once."""
    others = np.ones(outcomes.count, dtype=bool)
    others[rows] = False
    hit = others & is_hit(outcomes)
    wet = others & ~hit & outcomes.is_wet
    unknown = others & ~hit & ~wet & outcomes.is_unknown
    dry = others & ~hit & ~wet & ~unknown
    hit_count, wet_count, unknown_count, dry_count = (
        int(own.sum()) for own in (hit, wet, unknown, dry)
    )
    cut_off = int(np.sum(dry & (outcomes.fate == Fate.CUT_OFF).any(axis=0)))
    names = listing((quoted(outcomes.names[row]) for row in rows_in(unknown)), _NAMED)
    texts = {
        plural(
            hit_count,
            "One more station may fail; the layer has it.",
            "{Spelled} more stations may fail; the layer has them all.",
        ): hit_count,
        plural(
            wet_count,
            "The water reaches one more station, which is not likely to fail.",
            "The water reaches {spelled} more stations, which are not likely to fail.",
        ): wet_count,
        plural(dry_count, "One station stays dry.", "{Spelled} stations stay dry."): dry_count,
        plural(
            cut_off,
            "One dry station is cut off all the same, at least in some scenario.",
            "{Spelled} dry stations are cut off all the same, at least in some scenario.",
        ): cut_off,
        plural(
            unknown_count,
            "At one station the water is unknown, at least in some scenario: {names}.",
            "At {spelled} stations the water is unknown, at least in some scenario: {names}.",
            names=names,
        ): unknown_count,
    }
    return sentences(*(text for text, count in texts.items() if count))


def floods_section(flooded: Flooded) -> Section:
    """Each row counts every station once."""
    outcomes = flooded.outcomes
    headings = {
        Fate.FAILS: tr("Likely to fail"),
        Fate.MAY_FAIL: tr("Left open"),
        Fate.HOLDS: tr("Wet, but holds"),
        Fate.DRY: tr("Dry"),
        Fate.UNKNOWN: tr("Unknown"),
    }
    columns: Columns = [(tr("Flood"), flooded.titles)]
    for fate, heading in headings.items():
        counts = np.sum(outcomes.own_fate == fate, axis=1)
        if counts.any() or fate not in (Fate.MAY_FAIL, Fate.UNKNOWN):
            columns.append((heading, list(map(whole, counts))))
    columns.append((tr("All stations"), [whole(outcomes.count)] * len(outcomes.states)))
    if (outcomes.depth_m > 0).any():
        columns.append((tr("Deepest water"), list(map(_deepest, outcomes.states))))
    legend = sentences(
        tr("A station is likely to fail if its chance of failing, the exposure, is 50 % or more."),
        only_if(
            bool((outcomes.own_fate == Fate.MAY_FAIL).any()),
            tr(
                "The outcome is left open where the threshold lies within the depth class. The "
                "other figures of this report take one depth for each class."
            ),
        ),
    )
    return Section(tr("What happens in each flood"), [table_of(columns), legend])


def _has_only_chances(states: ScenarioStates) -> bool:
    """The table has exposures, but no depths."""
    return bool(np.isnan(states.depth_m).all() and not np.isnan(states.exposure).all())


def _water_cell(states: ScenarioStates, row: int) -> Written:
    fate, own_fate = Fate(states.fate[row]), Fate(states.own_fate[row])
    if own_fate in (Fate.DRY, Fate.UNKNOWN):
        text = own_fate.word
    elif math.isnan(states.depth_m[row]) and _has_only_chances(states):
        text = percent_text(states.exposure[row])
    else:
        text = states.water_text(row)
    return Stressed(f"{_SIGNS[fate]}\u00a0{text}") if fate in _SIGNS else Written(text)


def _deepest(states: ScenarioStates) -> Written | None:
    if np.isnan(states.depth_m).all():
        return None
    row = int(np.lexsort((-states.own_fate, np.nan_to_num(states.depth_m, nan=-1)))[-1])
    return Written(states.water_text(row) or Fate.DRY.word)
