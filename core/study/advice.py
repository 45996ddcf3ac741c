"""Where to start, and why, if priority, yearly chance and yearly loss put others first."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..i18n import quoted, tr
from ..risk.failing import review_priority, unharmed
from ..risk.index import Risk
from .quantities import euros_text, percent_text
from .results import StudyResults
from .station_states import yearly_chance, yearly_loss_eur

_NOTABLY_MORE = 1.05  # Two digits would hardly show less.


def advice(results: StudyResults, names: Sequence[str]) -> str:
    risk = results.risk.details
    review = review_priority(risk)
    if review is None:
        return tr("No station has a priority, since data are lacking for each of them.")
    if not (risk.exposure > 0).any():
        if unharmed(risk.exposure).all():
            return tr("The water harms no station in these floods.")
        return tr("The water harms no station where it is known, but it is not known everywhere.")
    first = review.first
    sentences = [tr("{station} has priority 1.", station=quoted(names[first]))]
    chance, loss_eur = yearly_chance(results), yearly_loss_eur(results)
    if chance is not None:
        sentences += _by_the_year(risk, first, chance, loss_eur, names)
    elif sooner := review.fails_sooner:
        text = tr(
            "But {station} fails in a more frequent flood, {scenario}.",
            station=quoted(names[sooner.row]),
            scenario=quoted(results.exposure.scenarios[sooner.scenario]),
        )
        sentences += [text, _why_ahead(risk, first, sooner.row, names)]
    return " ".join(sentences)


def _by_the_year(
    risk: Risk, first: int, chance: Floats, loss_eur: Floats | None, names: Sequence[str]
) -> list[str]:
    likeliest = _overtaker(chance, risk.priority, first)
    costliest = None if loss_eur is None else _overtaker(loss_eur, risk.priority, first)
    sentences = []
    if likeliest is not None:
        text = tr(
            "But {station} is more likely to fail: {more} a year against {less}.",
            station=quoted(names[likeliest]),
            more=percent_text(chance[likeliest]),
            less=percent_text(chance[first]),
        )
        sentences += [text, _why_ahead(risk, first, likeliest, names)]
    if loss_eur is not None and costliest is not None:
        text = tr(
            "The highest yearly loss is at {station}: {more} against {less}.",
            station=quoted(names[costliest]),
            more=euros_text(loss_eur[costliest]),
            less=euros_text(loss_eur[first]),
        )
        sentences.append(text)
        if costliest != likeliest:
            sentences.append(_why_costlier(chance[costliest], chance[first]))
    if sentences:
        return sentences
    if np.isnan(chance[first]):
        return [tr("Its yearly chance of failing is unknown, so the orders cannot be compared.")]
    if loss_eur is None or np.isnan(loss_eur[first]):
        return [tr("No station is known to be notably more likely to fail.")]
    return [tr("No station is known to be notably more likely to fail, or to lose more a year.")]


def _overtaker(values: Floats, priority: Floats, first: int) -> int | None:
    """The station with the highest value, if that is notably above the first one's."""
    if not (values > _NOTABLY_MORE * values[first]).any():
        return None
    tied = np.flatnonzero(values == np.nanmax(values))
    return int(tied[np.argsort(priority[tied], kind="stable")[0]])


def _why_ahead(risk: Risk, first: int, other: int, names: Sequence[str]) -> str:
    if np.isnan(risk.priority[other]):
        return tr("It has no priority, since some of its data are lacking.")
    is_frailer, is_more_critical = (
        values is not None and weight > 0 and values[first] > values[other]
        for values, weight in zip((risk.health, risk.criticality), risk.weights[1:])
    )
    station = quoted(names[first])
    if is_frailer and is_more_critical:
        return tr(
            "{station} ranks ahead since it is in worse condition and matters more to the supply.",
            station=station,
        )
    if is_frailer:
        return tr("{station} ranks ahead since it is in worse condition.", station=station)
    if is_more_critical:
        return tr("{station} ranks ahead since it matters more to the supply.", station=station)
    return tr("The priority goes by the risk in one scenario, the yearly chance by all of them.")


def _why_costlier(chance: float, of_first: float) -> str:
    if chance > _NOTABLY_MORE * of_first:
        return tr("That station fails more often.")
    return tr("A failure costs more there, and the priority does not count euros.")
