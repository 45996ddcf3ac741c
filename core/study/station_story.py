"""Why a station stands where it does, in whole sentences."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import events, outage_fields
from ..i18n import number, plural, quoted, tr
from ..risk import fields
from ..risk.flooding import NODATA, OUTSIDE
from ..risk.index import class_names
from .quantities import centimetres_text, count_text, euros_text, percent_text
from .results import StudyResults
from .station_edits import corrected_threshold
from .station_states import (
    Fate,
    ScenarioStates,
    in_scenario,
    scenario_states,
    yearly_chance,
    yearly_loss_eur,
)


@dataclass(frozen=True)
class StationStory:
    """Of one station in one scenario.

    Attributes:
        flood: The water against the threshold, and what becomes of the station's own supply.
        supply: Who hangs on it.
        standing: Its priority, its risk, and its figures for a year.
        assumed: What was assumed for it or is doubtful, a sentence or two each.
    """

    flood: str
    supply: str
    standing: str
    assumed: list[str]


@dataclass(frozen=True)
class WaterLevel:
    """The water at a station in one scenario lies between these depths; NaN if it is unknown.

    They are equal for a map of depths, and `most_m` is infinite for a top class.
    """

    scenario: str
    least_m: float
    most_m: float
    fate: Fate
    text: str


def station_story(
    results: StudyResults, row: int, scenario: int, states: ScenarioStates | None = None
) -> StationStory:
    """The scenario's `states` save working them out for each of many stations."""
    states = states or scenario_states(results, scenario)
    return StationStory(
        flood=sentences(
            _water(results, row, scenario, states),
            _verdict(results, row, scenario, states),
            _timing(results, row, scenario),
            _own_supply(results, row, scenario),
        ),
        supply=sentences(
            _customers(results, row), _facilities(results, row), _behind(results, row)
        ),
        standing=sentences(
            _risk(results, row, states), _indices(results, row), _year(results, row)
        ),
        assumed=_assumed(results, row, scenario, states),
    )


def water_levels(results: StudyResults, row: int) -> list[WaterLevel]:
    """Mildest first."""
    levels = []
    for scenario, name in enumerate(results.exposure.scenarios):
        states = scenario_states(results, scenario)
        least_m = most_m = float(states.depth_m[row])
        if states.low_m is not None and states.high_m is not None and not math.isnan(least_m):
            least_m = float(states.low_m[row])
            most_m = math.inf if math.isnan(states.high_m[row]) else float(states.high_m[row])
        fate = Fate(states.own_fate[row])
        text = fate.word if fate in (Fate.DRY, Fate.UNKNOWN) else states.water_text(row)
        levels.append(
            WaterLevel(scenario=name, least_m=least_m, most_m=most_m, fate=fate, text=text)
        )
    return levels


def threshold_m(results: StudyResults, row: int) -> float:
    return float(results.exposure.stations[fields.THRESHOLD][row])


def in_flood(results: StudyResults, scenario: int) -> str:
    """The words that say “in that scenario”."""
    own = results.study.mildest_first[scenario]
    if own.return_period is None:
        return tr("in scenario {scenario}", scenario=quoted(own.name))
    return tr("in the {years}-year flood", years=float(own.return_period))


def sentences(*parts: str) -> str:
    return " ".join(filter(None, parts))


def _water(results: StudyResults, row: int, scenario: int, states: ScenarioStates) -> str:
    fate, state = states.own_fate[row], _state(results, row, scenario)
    said = {
        "where": in_flood(results, scenario),
        "threshold": centimetres_text(threshold_m(results, row)),
        "depth": states.water_text(row),
    }
    if fate == Fate.UNKNOWN:
        text = tr("The water {where} is unknown; the station fails at {threshold}.", **said)
        cause = tr("It lies outside the flood map.") if state == OUTSIDE else ""
        return sentences(text, cause, tr("Do not take it for dry."))
    if fate == Fate.DRY and state == NODATA:
        return tr("The map shows no water {where}; the station fails at {threshold}.", **said)
    if fate == Fate.DRY:
        return tr("The station stays dry {where}; it fails at {threshold}.", **said)
    if states.low_m is not None:
        return tr("The depth class is {depth} {where}; the station fails at {threshold}.", **said)
    return tr("{depth} of water {where}; the station fails at {threshold}.", **said)


def _verdict(results: StudyResults, row: int, scenario: int, states: ScenarioStates) -> str:
    fate, chance = states.own_fate[row], percent_text(states.exposure[row])
    if fate == Fate.MAY_FAIL:
        return tr("The class leaves it open whether the water gets that high.")
    if fate == Fate.HOLDS:
        return tr("It is likely to hold, with a chance of failing of {chance}.", chance=chance)
    if fate != Fate.FAILS:
        return ""
    velocity_ms = results.exposure.stations[in_scenario(fields.VELOCITY, scenario)][row]
    if states.depth_m[row] < threshold_m(results, row) and velocity_ms > 0:
        return tr(
            "With a current of {velocity} m/s it is still likely to fail, with a chance of "
            "{chance}.",
            velocity=number(velocity_ms, digits=2),
            chance=chance,
        )
    return tr("It is likely to fail, with a chance of {chance}.", chance=chance)


def _timing(results: StudyResults, row: int, scenario: int) -> str:
    water = results.exposure.stations
    arrival_h = water.get(in_scenario(fields.ARRIVAL, scenario))
    if arrival_h is None or math.isnan(arrival_h[row]):
        return ""
    above_h = water[in_scenario(fields.DURATION, scenario)][row]
    text = tr("The water reaches the threshold after {hours} h.", hours=_hours(arrival_h[row]))
    if math.isnan(above_h):
        return text
    return sentences(text, tr("It stands that high for {hours} h.", hours=_hours(above_h)))


def _own_supply(results: StudyResults, row: int, scenario: int) -> str:
    if not results.outages:
        return ""
    outage = results.outages[scenario].stations
    state, cause = outage[outage_fields.STATE][row], outage[outage_fields.CAUSE][row]
    if state == events.CUT_OFF and cause:
        return tr("It stays without power through the failure of {stations}.", stations=cause)
    if state == events.CUT_OFF:
        return tr("It stays without power through failures elsewhere.")
    if state == events.RESTORED:
        return tr("It loses power, and gets it back by switching.")
    return "" if state else tr("It is unknown whether it keeps its supply.")


def _customers(results: StudyResults, row: int) -> str:
    count = math.nan if results.customers is None else results.customers[row]
    if math.isnan(count):
        return tr("The number of its customers is unknown.")
    return plural(count, "It supplies one customer.", "It supplies {spelled} customers.")


def _facilities(results: StudyResults, row: int) -> str:
    if results.facilities is None or (count := results.facilities[row]) == 0:
        return ""
    if math.isnan(count):
        return tr("It is unknown whether critical facilities depend on it.")
    return plural(
        count, "One critical facility depends on it.", "{Spelled} critical facilities depend on it."
    )


def _behind(results: StudyResults, row: int) -> str:
    if results.stations_behind is None:
        return ""
    count = results.stations_behind[row]
    if math.isnan(count):
        return tr("In the grid as drawn it has no supply, so it is unknown what lies behind it.")
    if count == 0:
        return tr("If it alone fails, no other station stays without power.")
    return plural(
        count,
        "If it alone fails, one more station behind it stays without power.",
        "If it alone fails, {spelled} more stations behind it stay without power.",
    )


def _risk(results: StudyResults, row: int, states: ScenarioStates) -> str:
    priority = results.risk.stations[fields.PRIORITY]
    rank = tr("It has no priority, since some of its data are lacking.")
    if not math.isnan(priority[row]):
        ranked = count_text(int(np.sum(~np.isnan(priority))))
        rank = tr(
            "It has priority {rank} of {count}.", rank=count_text(priority[row]), count=ranked
        )
    if math.isnan(own := states.risk_class[row]):
        return sentences(rank, tr("The risk in this scenario is unknown."))
    level = class_names()[int(own)]
    return sentences(rank, tr("The risk in this scenario is {level}.", level=level))


def _indices(results: StudyResults, row: int) -> str:
    risk, said = results.risk.details, []
    if risk.health is not None and not math.isnan(risk.health[row]):
        index = number(risk.health[row], 2)
        said.append(tr("Its health index is {index}, where 1 is the worst.", index=index))
    if risk.criticality is not None and not math.isnan(risk.criticality[row]):
        index = number(risk.criticality[row], 2)
        said.append(tr("Its criticality is {index}.", index=index))
    return sentences(*said)


def _year(results: StudyResults, row: int) -> str:
    chance, loss_eur = yearly_chance(results), yearly_loss_eur(results)
    if chance is None:
        return ""
    if math.isnan(chance[row]):
        return tr("Its yearly chance of failing is unknown.")
    text = tr("Its yearly chance of failing is {chance}.", chance=percent_text(chance[row]))
    if loss_eur is None:
        return text
    if math.isnan(loss_eur[row]):
        return sentences(text, tr("Its loss is unknown."))
    euros = euros_text(loss_eur[row])
    return sentences(text, tr("Its own expected loss is {euros} a year.", euros=euros))


def _assumed(results: StudyResults, row: int, scenario: int, states: ScenarioStates) -> list[str]:
    """The steps note what is special to a station. What holds for all of them is added here."""
    found = []
    has_own_thresholds = str(fields.THRESHOLD_FIELD.label) in results.exposure.remarks.used
    is_corrected = (
        results.keys.is_unique(row)
        and corrected_threshold(results.study, results.keys.keys[row]) is not None
    )
    if not (has_own_thresholds or is_corrected):
        found.append(tr("The threshold is assumed, since the stations have no field for it."))
    if states.own_fate[row] == Fate.DRY and _state(results, row, scenario) == NODATA:
        found.append(tr("Where the map has no data, the ground counts as dry."))
    if states.own_fate[row] not in (Fate.DRY, Fate.UNKNOWN):
        if states.low_m is not None:
            depth = centimetres_text(states.depth_m[row])
            found.append(tr("The figures take the depth class as {depth}.", depth=depth))
        if not results.study.mildest_first[scenario].maps.velocity:
            found.append(tr("The water counts as still, since the scenario has no velocities."))
    of_grid = results.outages[scenario : scenario + 1]
    steps = results.exposure, results.supply, results.health, results.criticality, results.risk
    for step in (*steps, *of_grid, results.loss, results.plan):
        if step is not None:
            found += step.stations.notes.get(row, ())
    return list(dict.fromkeys(found))


def _state(results: StudyResults, row: int, scenario: int) -> str:
    return str(results.exposure.stations[in_scenario(fields.STATE, scenario)][row])


def _hours(hours: float) -> str:
    return number(round(float(hours), 1))
