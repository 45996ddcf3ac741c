"""The asset manager's workbook: tables with headings in words, and numbers as numbers."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, Union

import numpy as np

from ...arrays import Floats, Ints
from ...grid.fields import COST
from ...i18n import plural, tr
from ...planning import plan_fields
from ...planning.measure_titles import measure_title
from ...planning.plan_results import ProtectionResult
from ...risk.index import class_names
from .. import fields
from ..plan_overview import plan_benefit_eur
from ..station_states import Fate, yearly_chance, yearly_loss_eur
from ..station_story import sentences
from ..survey import KEY_FIELD, MEASURED_FIELD
from .decision import decision
from .digest import Digest, present
from .floods import danger
from .open_questions import open_questions
from .rounding import to_step
from .survey_list import SPREAD, SurveyList

MOST_ROWS = 50_000
_MOST_NOTES = 2000


class CellKind(Enum):
    TEXT = "text"
    SENTENCES = "sentences"
    WHOLE = "whole"
    COORDINATE = "coordinate"
    INDEX = "index"
    SHARE = "share"
    TO_FILL_IN = "to fill in"


@dataclass(frozen=True)
class BookColumn:
    """None and NaN are empty cells."""

    heading: str
    kind: CellKind
    values: Collection[Any]


@dataclass(frozen=True)
class BookTable:
    """`closing` are rows below the others, by the columns' headings; the last is the total."""

    columns: Sequence[BookColumn]
    closing: Sequence[Mapping[str, Any]] = ()

    @property
    def row_count(self) -> int:
        return max(len(own.values) for own in self.columns)


@dataclass(frozen=True)
class BookHeading:
    text: str


BookPart = Union[str, BookHeading, BookTable]


@dataclass(frozen=True)
class BookSheet:
    name: str
    parts: Sequence[BookPart]


def workbook(digest: Digest, survey: SurveyList, inputs: Mapping[str, str]) -> list[BookSheet]:
    """`inputs` says what each input was, by its label."""
    used = [
        BookColumn(tr("Input"), CellKind.TEXT, list(inputs)),
        BookColumn(tr("Used"), CellKind.SENTENCES, list(inputs.values())),
    ]
    return [
        _summary(digest, survey),
        _ranking(digest),
        _plan(digest, survey),
        _questions(digest, survey),
        _survey(digest, survey),
        BookSheet(tr("Inputs"), [BookTable(used)]),
    ]


def _summary(digest: Digest, survey: SurveyList) -> BookSheet:
    results = digest.results
    figures = results.figures
    by_flood = [
        BookColumn(
            own.label, CellKind.TEXT if own is fields.SCENARIO else CellKind.WHOLE, figures[own]
        )
        for own in figures.fields
        if own is fields.SCENARIO or not np.isnan(figures[own]).all()
    ]
    if digest.has_classes:
        by_flood += [
            BookColumn(heading, CellKind.WHOLE, np.sum(digest.own_fate == fate, axis=1))
            for heading, fate in (
                (tr("Surely failing"), Fate.FAILS),
                (tr("Left open"), Fate.MAY_FAIL),
            )
        ]
    if results.plan is not None and digest.has_measure.any():
        after = results.plan.failing_after.by_scenario
        by_flood.append(BookColumn(tr("Failing with the plan"), CellKind.WHOLE, after))
    totals = {tr("Stations in the study"): float(digest.count)}
    if results.loss is not None and yearly_loss_eur(results) is not None:
        totals[tr("The stations' own loss (€ a year)")] = np.round(results.loss.totals.total_eur)
    if (plan := results.plan) is not None:
        totals[tr("Budget (€)")] = np.round(plan.budget_eur)
        totals[tr("Cost of the plan (€)")] = np.round(plan.totals.cost_eur)
        totals[tr("Loss avoided by the plan (€)")] = np.round(plan_benefit_eur(plan))
    of_totals = [
        BookColumn(tr("Figure"), CellKind.TEXT, list(totals)),
        BookColumn(tr("Value"), CellKind.WHOLE, list(totals.values())),
    ]
    parts: list[BookPart] = [
        BookHeading(" – ".join(present([digest.title, results.study.operator]))),
        decision(digest, survey),
        danger(digest),
        BookTable(of_totals),
        BookTable(by_flood),
        tr("An empty cell means that the value is unknown. Sums leave out what is unknown."),
    ]
    if digest.has_classes:
        parts.append(
            tr(
                "Apart from “Surely failing” and “Left open”, the figures take one depth for each "
                "class."
            )
        )
    return BookSheet(tr("Summary"), parts)


def _stations(digest: Digest, rows: Ints) -> list[BookColumn]:
    keys = digest.results.keys.keys
    return [
        BookColumn(tr("Station"), CellKind.TEXT, [digest.names[row] for row in rows.tolist()]),
        BookColumn(str(KEY_FIELD.label), CellKind.TEXT, [keys[row] for row in rows.tolist()]),
    ]


def _ranking(digest: Digest) -> BookSheet:
    results = digest.results
    rows, others = np.split(digest.by_priority(np.ones(digest.count, dtype=bool)), [MOST_ROWS])
    origins = np.where(digest.is_threshold_assumed[rows], tr("assumed"), tr("given"))
    columns = [
        BookColumn(tr("Priority"), CellKind.WHOLE, digest.priority[rows]),
        *_stations(digest, rows),
        BookColumn(tr("Fails at (cm)"), CellKind.WHOLE, _centimetres(digest.threshold_m[rows])),
        BookColumn(tr("That height is"), CellKind.TEXT, origins),
    ]
    for scenario in range(len(digest.scenarios)):
        columns += _of_flood(digest, scenario, rows)
    if (chance := yearly_chance(results)) is not None:
        columns.append(BookColumn(tr("Chance of failing in a year"), CellKind.SHARE, chance[rows]))
    summed = {
        tr("Customers"): results.customers,
        tr("Critical facilities"): results.facilities,
        tr("Own loss (€ a year)"): yearly_loss_eur(results),
    }
    further: dict[str, Any] = {
        tr("Station"): plural(len(others), "One more station", "{count} more stations")
    }
    total: dict[str, Any] = {tr("Station"): tr("Total")}
    for heading, values in summed.items():
        if values is not None:
            whole = to_step(values)
            columns.append(BookColumn(heading, CellKind.WHOLE, whole[rows]))
            further[heading], total[heading] = _known_sum(whole[others]), _known_sum(whole)
    risk = results.risk.details
    for heading, index in (
        (tr("Health index (1 is the worst)"), risk.health),
        (tr("Criticality (1 is the highest)"), risk.criticality),
    ):
        if index is not None:
            columns.append(BookColumn(heading, CellKind.INDEX, index[rows].round(2)))
    closing = [further, total] if len(others) else [total] if len(total) > 1 else []
    return BookSheet(tr("Ranking"), [BookTable(columns, closing)])


def _of_flood(digest: Digest, scenario: int, rows: Ints) -> list[BookColumn]:
    states, flood = digest.states[scenario], digest.scenarios[scenario]
    depths = {tr("{flood}: water (cm)", flood=flood): states.depth_m}
    if states.low_m is not None and states.high_m is not None:
        depths = {
            tr("{flood}: water from (cm)", flood=flood): states.low_m,
            tr("{flood}: water up to (cm)", flood=flood): states.high_m,
        }
    words, classes = {own.value: own.word for own in Fate}, class_names()
    return [
        *(
            BookColumn(name, CellKind.WHOLE, _centimetres(own[rows]))
            for name, own in depths.items()
        ),
        BookColumn(
            tr("{flood}: outcome", flood=flood),
            CellKind.TEXT,
            [words[own] for own in states.fate[rows].tolist()],
        ),
        BookColumn(
            tr("{flood}: risk", flood=flood),
            CellKind.TEXT,
            [classes.get(own) for own in states.risk_class[rows].tolist()],
        ),
    ]


def _plan(digest: Digest, survey: SurveyList) -> BookSheet:
    plan = digest.results.plan
    if plan is None or not plan.totals.chosen:
        return BookSheet(tr("Plan"), [decision(digest, survey)])
    stations, rows = plan.stations, digest.planned
    together_eur = plan_benefit_eur(plan) - plan.totals.benefit_eur
    benefit_eur = to_step(np.r_[stations[plan_fields.BENEFIT][rows], together_eur])
    cost_eur = to_step(np.r_[stations[COST][rows], 0])
    euros = {
        tr("Cost (€)"): cost_eur,
        tr("Loss avoided (€)"): benefit_eur,
        tr("Gain beyond the cost (€)"): benefit_eur - cost_eur,
    }
    columns = [
        BookColumn(tr("No."), CellKind.WHOLE, range(1, len(rows) + 1)),
        *_stations(digest, rows),
        BookColumn(tr("Priority"), CellKind.WHOLE, digest.priority[rows]),
        BookColumn(tr("Measure"), CellKind.TEXT, _measure_titles(plan, rows)),
        *(BookColumn(heading, CellKind.WHOLE, values[:-1]) for heading, values in euros.items()),
        *(
            BookColumn(own.label, CellKind.SHARE, stations[own][rows])
            for own in (plan_fields.CHANCE_BEFORE, plan_fields.CHANCE_AFTER)
        ),
    ]
    sums = {heading: _known_sum(values) for heading, values in euros.items()}
    closing = [{tr("Station"): tr("Total"), **sums}]
    if abs(benefit_eur[-1]) > 0:
        together = {heading: values[-1] for heading, values in euros.items()}
        closing.insert(
            0, {tr("Station"): tr("Difference, since stations fail together"), **together}
        )
    return BookSheet(tr("Plan"), [BookTable(columns, closing)])


def _measure_titles(plan: ProtectionResult, rows: Ints) -> list[str]:
    titles = map(measure_title, plan.stations[plan_fields.MEASURE][rows].tolist())
    return [
        tr("{measure} (prescribed)", measure=title) if reason == plan_fields.FORCED else title
        for title, reason in zip(titles, plan.stations[plan_fields.REASON][rows].tolist())
    ]


def _questions(digest: Digest, survey: SurveyList) -> BookSheet:
    results = digest.results
    parts: list[BookPart] = [BookHeading(tr("What is not known"))]
    parts += open_questions(digest, survey) or [tr("Nothing in particular.")]
    if results.remarks.warnings:
        parts += [BookHeading(tr("Warnings about the data")), *results.remarks.warnings]
    steps = results.exposure, results.supply, results.health, results.criticality, results.risk
    notes = [own.stations.notes for own in (*steps, results.loss) if own is not None]
    has_note = np.zeros(digest.count, dtype=bool)
    has_note[[row for own in notes for row, texts in own.items() if texts]] = True
    noted = digest.by_priority(has_note & (digest.is_affected | digest.is_unknown))
    if len(noted):
        rows = noted[:_MOST_NOTES]
        texts = [
            sentences(*dict.fromkeys(text for own in notes for text in own.get(row, ())))
            for row in rows.tolist()
        ]
        columns = [*_stations(digest, rows), BookColumn(tr("Note"), CellKind.SENTENCES, texts)]
        parts += [BookHeading(tr("Stations at risk, or of unknown water")), BookTable(columns)]
    if len(noted) > _MOST_NOTES:
        parts.append(
            tr(
                "The first {shown} of {total}; the layer has all.",
                shown=_MOST_NOTES,
                total=len(noted),
            )
        )
    return BookSheet(tr("Open questions"), parts)


def _survey(digest: Digest, survey: SurveyList) -> BookSheet:
    """It is the table alone, with its headings in the first row, so that it can be read back."""
    results, rows = digest.results, survey.rows[:MOST_ROWS]
    x, y = results.stations.points()[rows].T
    decimals = 6 if results.stations.crs is not None and results.stations.crs.is_geographic else 0
    columns = [
        BookColumn(tr("No."), CellKind.WHOLE, range(1, len(rows) + 1)),
        *_stations(digest, rows),
        BookColumn(str(MEASURED_FIELD.label), CellKind.TO_FILL_IN, [None] * len(rows)),
        BookColumn(
            tr("Assumed height (cm)"), CellKind.WHOLE, _centimetres(digest.threshold_m[rows])
        ),
        BookColumn(
            tr("Deepest water (cm)"),
            CellKind.WHOLE,
            _centimetres(np.fmax.reduce(_deepest_m(digest)[:, rows])),
        ),
    ]
    if survey.at_stake_eur is not None:
        at_stake = survey.at_stake_eur[:MOST_ROWS].round()
        columns.append(BookColumn(tr("Loss that hangs on it (€ a year)"), CellKind.WHOLE, at_stake))
    columns += [
        BookColumn(tr("Easting"), CellKind.COORDINATE, x.round(decimals)),
        BookColumn(tr("Northing"), CellKind.COORDINATE, y.round(decimals)),
    ]
    unnamed = tr("It cannot be read back, since the station has no key of its own.")
    remarks = ["" if results.keys.is_unique(row) else unnamed for row in rows.tolist()]
    if any(remarks):
        columns.append(BookColumn(tr("Note"), CellKind.SENTENCES, remarks))
    none = tr("No station needs a survey: no outcome hangs on a threshold that is only assumed.")
    return BookSheet(tr("Survey list"), [BookTable(columns), *([] if len(rows) else [none])])


def _deepest_m(digest: Digest) -> Floats:
    """Of a class, its upper limit; of the top class, its lower one."""
    return np.array(
        [
            own.depth_m if own.high_m is None else np.fmax(own.high_m, own.depth_m)
            for own in digest.states
        ]
    )


def survey_advice() -> str:
    return tr(
        "The height in centimetres, from the ground to the lowest opening through which water "
        "reaches live parts. Listed are the stations whose outcome changes between 1/{spread} and "
        "{spread} times the assumed height.",
        spread=SPREAD,
    )


def _centimetres(metres: Floats) -> Floats:
    """Water, however shallow, never reads as 0."""
    return np.where(metres > 0, np.maximum((100 * metres).round(), 1), metres)


def _known_sum(values: Floats) -> float:
    return math.nan if np.isnan(values).all() else float(np.nansum(values))
