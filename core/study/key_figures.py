"""The few figures that stand above the list, and what they leave out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..i18n import plural, tr
from ..risk.exposure import LIKELY_TO_FAIL
from ..tables.fields import ResultField
from . import fields
from .quantities import UNKNOWN_FIGURE, count_text, euros_text
from .results import StudyResults
from .station_states import Fate, ScenarioStates, yearly_loss_eur

NO_FIGURE = "–"


@dataclass(frozen=True)
class KeyFigure:
    """`remark` says what the value rests on, or what to add where there is none."""

    label: str
    value: str
    remark: str = ""


def key_figures(results: StudyResults, scenario: int, states: ScenarioStates) -> list[KeyFigure]:
    """One that lacks stations is marked as a lower limit, one that hangs on a class as rough."""
    figures = results.figures.rows()[scenario]
    dark = (states.exposure >= LIKELY_TO_FAIL) | (states.fate == Fate.CUT_OFF)
    has_gaps = bool(figures[fields.UNKNOWN.name])
    is_rough = bool(np.any(states.own_fate == Fate.MAY_FAIL))
    if results.grid is None:
        counted = tr("Without a grid, only those of the failing stations themselves are counted.")
    else:
        counted = tr("At the stations that fail, and at those that stay cut off after switching.")

    def without_power(field: ResultField, amounts: Floats | None, remedy: str) -> KeyFigure:
        if amounts is None:
            return KeyFigure(field.label, NO_FIGURE, remedy)
        is_least = has_gaps or _lacks(amounts[dark])
        value = marked(count_text(figures[field.name]), is_rough=is_rough, is_least=is_least)
        return KeyFigure(field.label, value, counted)

    count = count_text(figures[fields.FAILING.name])
    failing = marked(count, is_rough=is_rough, is_least=_lacks(states.exposure))
    return [
        KeyFigure(tr("Stations that fail"), failing, fields.FAILING.label),
        without_power(
            fields.DARK_CUSTOMERS,
            results.customers,
            tr("Add the house connections, or a field with each station's customers."),
        ),
        without_power(
            fields.DARK_FACILITIES,
            results.facilities,
            tr("Add the critical facilities, or a field with their number at each station."),
        ),
        _yearly_loss(results),
    ]


def beside_the_figures(states: ScenarioStates) -> str:
    """The stations that are cut off, undecided or unknown; empty if there are none."""
    cut_off = int(np.sum(states.fate == Fate.CUT_OFF))
    undecided = int(np.sum(states.own_fate == Fate.MAY_FAIL))
    unknown = int(np.sum(states.fate == Fate.UNKNOWN))
    sentences = []
    if cut_off:
        sentences.append(
            plural(
                cut_off, "One intact station is cut off.", "{Spelled} intact stations are cut off."
            )
        )
    if undecided:
        sentences.append(
            plural(
                undecided,
                "At one station the depth class leaves it open whether it fails.",
                "At {spelled} stations the depth class leaves it open whether they fail.",
            )
        )
    if unknown:
        sentences.append(
            plural(
                unknown,
                "The outcome at one station is unknown.",
                "The outcome at {spelled} stations is unknown.",
            )
        )
    return " ".join(sentences)


def _yearly_loss(results: StudyResults) -> KeyFigure:
    label = tr("Loss a year, all floods")
    if results.loss is None:
        return KeyFigure(label, NO_FIGURE, tr("Add a return period to each scenario."))
    if (euros := yearly_loss_eur(results)) is None:
        return KeyFigure(label, NO_FIGURE, tr("Add the cost of a repair."))
    is_rough = any(own.is_open.any() for own in results.exposure.verdicts if own is not None)
    total = euros_text(results.loss.totals.total_eur)
    return KeyFigure(
        label,
        marked(total, is_rough=is_rough, is_least=_lacks(euros)),
        tr("Only the stations' own losses count here, not those of the stations behind them."),
    )


def _lacks(amounts: Floats) -> bool:
    return bool(np.isnan(amounts).any())


def marked(figure: str, *, is_rough: bool, is_least: bool) -> str:
    """A class that counts as its upper limit can overstate, so what is rough is no lower limit."""
    if figure == UNKNOWN_FIGURE or not (is_rough or is_least):
        return figure
    return f"{'≈' if is_rough else '≥'}\u00a0{figure}"
