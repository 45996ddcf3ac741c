"""A page for the field crew on each station that is wet, cut off or in the plan."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...geometry.crs import lon_lat
from ...i18n import number, quoted, tr
from ...progress import SILENT, Progress
from ..measure_trials import plan_text
from ..quantities import centimetres_text, count_text
from ..station_states import Fate
from ..station_story import sentences, station_story
from .digest import Digest, only_if, shortened
from .floods import flood_title, some_with
from .survey_list import SurveyList

MOST_SHEETS = 200
MOST_SCENARIOS = 5
_LONGEST_NOTES = 420


@dataclass(frozen=True)
class SheetFlood:
    """`bar` is the water as a share of the drawing's width, and `bar_to` its class's top."""

    flood: str
    water: str
    outcome: str
    bar: float
    bar_to: float


@dataclass(frozen=True)
class StationSheet:
    """`threshold_at` is a share of the drawing's width."""

    row: int
    title: str
    subtitle: str
    place: str
    threshold: str
    threshold_at: float
    floods: Sequence[SheetFlood]
    supply: str
    measure: str
    notes: str


@dataclass(frozen=True)
class StationSheets:
    """By priority. `limit` says which stations have a sheet."""

    sheets: Sequence[StationSheet]
    limit: str


def station_sheets(digest: Digest, survey: SurveyList, progress: Progress) -> StationSheets:
    """Beyond the limit, the stations of the plan come before the others."""
    planned = digest.by_priority(digest.has_measure)
    others = digest.by_priority(digest.is_affected & ~digest.has_measure)
    chosen = {*[*planned.tolist(), *others.tolist()][:MOST_SHEETS]}
    rows = [row for row in digest.by_priority(digest.is_affected).tolist() if row in chosen]
    xy = digest.results.stations.points()
    to_survey = set(survey.rows.tolist())
    sheets = []
    for row, part in progress.split(rows):
        part(0)
        sheets.append(_sheet(digest, row, xy[row], row in to_survey))
    fewer = tr(
        "A sheet shows {most} of the {count} floods, with the station's worst among them.",
        most=MOST_SCENARIOS,
        count=len(digest.scenarios),
    )
    is_cut = sheets and len(digest.scenarios) > MOST_SCENARIOS
    return StationSheets(sheets, sentences(limit_text(digest), only_if(is_cut, fewer)))


def limit_text(digest: Digest) -> str:
    count = int(digest.is_affected.sum())
    if not count and digest.is_unknown.any():
        return tr("No station is known to be wet or cut off, so there are no station sheets.")
    if not count:
        return tr("No station is wet, cut off or in the plan, so there are no station sheets.")
    if count <= MOST_SHEETS:
        return tr("Each station that is wet, cut off or in the plan has a sheet.")
    return tr(
        "There are sheets for {most} of the {count} stations that are wet, cut off or in the plan: "
        "first those of the plan, then by priority. The workbook has the others.",
        most=MOST_SHEETS,
        count=count_text(count),
    )


def _sheet(digest: Digest, row: int, xy: Floats, to_survey: bool) -> StationSheet:
    results, threshold_m = digest.results, float(digest.threshold_m[row])
    story = station_story(results, row, digest.worst, digest.states[digest.worst])
    shown = some_with(digest, MOST_SCENARIOS, _worst_for(digest, row))
    limits = [_limits_m(digest, row, scenario) for scenario in shown]
    deepest_m = max(value for own in limits for value in own if value < math.inf)
    reach_m = 1.15 * max(deepest_m, threshold_m)
    floods = [
        SheetFlood(
            flood=flood_title(digest, scenario, 24),
            water=_water(digest, row, scenario),
            outcome=_outcome(digest, row, scenario),
            bar=min(least_m / reach_m, 1),
            bar_to=min(most_m / reach_m, 1),
        )
        for scenario, (least_m, most_m) in zip(shown, limits)
    ]
    height = centimetres_text(threshold_m)
    if digest.is_threshold_assumed[row]:
        threshold = tr("It is assumed to fail at {height} of water.", height=height)
    else:
        threshold = tr("It fails at {height} of water.", height=height)
    please = only_if(to_survey, tr("The outcome hangs on that, so please measure it."))
    return StationSheet(
        row=row,
        title=digest.short_name(row),
        subtitle=_subtitle(digest, row),
        place=_place(digest, xy),
        threshold=sentences(threshold, please),
        threshold_at=threshold_m / reach_m,
        floods=floods,
        supply=story.supply,
        measure=shortened(plan_text(results, row), _LONGEST_NOTES) or tr("The study has no plan."),
        notes=shortened(sentences(*story.assumed), _LONGEST_NOTES) or "–",
    )


def _worst_for(digest: Digest, row: int) -> int:
    """By its fate, and then by its water."""
    depth_m = np.nan_to_num(digest.depth_m[:, row])
    return int(np.lexsort((-depth_m, digest.fate[:, row]))[0])


def _limits_m(digest: Digest, row: int, scenario: int) -> tuple[float, float]:
    """Unknown water has no bar."""
    states = digest.states[scenario]
    if math.isnan(depth_m := float(states.depth_m[row])):
        return 0.0, 0.0
    if states.low_m is None or states.high_m is None:
        return depth_m, depth_m
    high_m = float(states.high_m[row])
    return float(states.low_m[row]), math.inf if math.isnan(high_m) else high_m


def _water(digest: Digest, row: int, scenario: int) -> str:
    fate = Fate(digest.own_fate[scenario, row])
    if fate in (Fate.DRY, Fate.UNKNOWN):
        return fate.word
    return digest.states[scenario].water_text(row)


def _outcome(digest: Digest, row: int, scenario: int) -> str:
    fate = Fate(digest.fate[scenario, row])
    return tr("holds") if fate in (Fate.HOLDS, Fate.DRY) else fate.word


def _subtitle(digest: Digest, row: int) -> str:
    key, priority = digest.results.keys.keys[row], digest.priority[row]
    rank = tr("No priority, since data are lacking")
    if not math.isnan(priority):
        rank = tr("Priority {rank}", rank=count_text(priority))
    if not (key and digest.results.keys.field) or key == digest.names[row]:
        return rank
    return f"{tr('Key {key}', key=quoted(shortened(key, 32)))} · {rank}"


def _place(digest: Digest, xy: Floats) -> str:
    """In the stations' own CRS, and in degrees for a satnav, which takes decimal points."""
    crs = digest.results.stations.crs
    if not math.isfinite(xy.sum()):
        return tr("The station has no coordinates.")
    places = []
    if crs is None or not crs.is_geographic:
        own = tr("Easting {x}, northing {y}", x=number(xy[0], 0), y=number(xy[1], 0))
        places.append(own if crs is None else f"{own} ({shortened(crs.name, 40)})")
    degrees = lon_lat(xy[None], crs, SILENT)
    if degrees is not None and math.isfinite(degrees.sum()):
        places.append(f"GPS {degrees[0, 1]:.5f}, {degrees[0, 0]:.5f}")
    return " · ".join(places)
