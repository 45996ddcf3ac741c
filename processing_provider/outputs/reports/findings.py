"""The sentences that the findings of several analyses are made of."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.i18n import number, plural, quoted, tr
from ....core.risk.failing import FailingStations, Overtaken, PriorityReview
from ....core.risk.flooding import numbered_scenarios
from ....core.risk.index import Risk
from ....core.study.documents.digest import only_if
from ....core.study.quantities import count_text, percent_text
from ....core.study.station_story import sentences
from .page import Finding


def in_scenarios(names: Sequence[str], return_periods: Sequence[float]) -> list[str]:
    """For each scenario, the words that say “in that one”; by its return period if it has one."""
    if len(return_periods):
        return [tr("in the {years}-year flood", years=float(years)) for years in return_periods]
    unnamed = numbered_scenarios(len(names))
    return [
        tr("in scenario {scenario}", scenario=n if name in unnamed else quoted(name))
        for n, name in enumerate(names, 1)
    ]


def worst_scenario(failing: FailingStations) -> int:
    """The one in which the most stations fail; of equals, the last."""
    return max((count or 0, position) for position, count in enumerate(failing.by_scenario))[1]


def failing_sentences(
    failing: FailingStations, names: Sequence[str], return_periods: Sequence[float]
) -> str:
    """With which every flood finding begins. One of `names` and `return_periods` may be empty."""
    if not failing.known:
        return tr(
            "It is unknown how many stations are likely to fail, since nothing is known of the "
            "water at any of them."
        )
    where = in_scenarios(names, return_periods)
    settled, opening = failing.settled or failing, ""
    if settled.count:
        opening = sentences(
            _most_failures(settled, where),
            _first_failures(settled, where, are_by_frequency=len(return_periods) > 0),
        )
    elif settled is failing:  # No all-clear while a depth class leaves a failure open.
        opening = _no_failure(failing, where)
    undecided = plural(
        failing.undecided,
        "At one station that holds, the water is not known in every scenario, so it may yet fail.",
        "At {spelled} stations that hold, the water is not known in every scenario, so they may "
        "yet fail.",
    )
    unknown = plural(
        failing.unknown,
        "At one further station the water is unknown, so it must not be taken for safe.",
        "At {spelled} further stations the water is unknown, so they must not be taken for safe.",
    )
    return sentences(
        opening,
        _open_classes(failing, where),
        only_if(failing.undecided, undecided),
        only_if(failing.unknown, unknown),
    )


def unassessed_sentence(count: int) -> str:
    text = plural(
        count, "One station could not be assessed.", "{Spelled} stations could not be assessed."
    )
    return only_if(count, text)


def milder_floods_sentence() -> str:
    return tr(
        "The most frequent flood that was studied already does damage, yet more frequent ones "
        "count as harmless."
    )


def priority_advice(
    review: PriorityReview | None, risk: Risk, where: Sequence[str], names: Sequence[str]
) -> Finding:
    """Where to start and why; beside that, who ranks lower than the water alone would have it."""
    if review is None:
        return Finding(
            tr("No station has a risk index; the warnings and the field “note” say why.")
        )
    start = _start(review, risk, where[review.scenario], names[review.first])
    answer = sentences(_elevated(review), only_if(review.elevated, start))
    return Finding(answer, _against_the_water(review, risk, where, names))


def _no_failure(failing: FailingStations, scenarios: Sequence[str]) -> str:
    if len(scenarios) == 1:
        where = scenarios[0]
    else:
        where = tr("in the known scenarios") if failing.undecided else tr("in any scenario")
    return plural(
        failing.known,
        "The only station assessed is not likely to fail {where}.",
        "None of the {spelled} stations assessed is likely to fail {where}.",
        where=where,
    )


def _most_failures(failing: FailingStations, scenarios: Sequence[str]) -> str:
    worst = worst_scenario(failing)
    count = failing.by_scenario[worst] or 0
    if failing.known == 1:
        return tr("The only station assessed is likely to fail {where}.", where=scenarios[worst])
    most = plural(
        count,
        "One of the {total} stations assessed is likely to fail {where}.",
        "{Spelled} of the {total} stations assessed are likely to fail {where}.",
        total=count_text(failing.known),
        where=scenarios[worst],
    )
    others = plural(
        failing.count - count,
        "One more is likely to fail in another scenario.",
        "{Spelled} more are likely to fail in other scenarios.",
    )
    return sentences(most, only_if(failing.count - count, others))


def _first_failures(
    failing: FailingStations, scenarios: Sequence[str], *, are_by_frequency: bool
) -> str:
    first, count = next((n, count) for n, count in enumerate(failing.by_scenario) if count)
    if first == worst_scenario(failing):
        return ""
    if are_by_frequency and not first:
        return plural(
            count,
            "One station fails even in the most frequent flood.",
            "{Spelled} stations fail even in the most frequent flood.",
        )
    return plural(
        count,
        "One station already fails {where}.",
        "{Spelled} stations already fail {where}.",
        where=scenarios[first],
    )


def _open_classes(failing: FailingStations, scenarios: Sequence[str]) -> str:
    """Of the worst scenario, or else of that in which the classes leave the most open."""
    if failing.settled is None:
        return ""
    counts = [0 if own is None else int(own.is_open.sum()) for own in failing.verdicts]
    scenario = worst_scenario(failing.settled)
    count = counts[scenario]
    if not count:
        count, scenario = max(zip(counts, range(len(counts))))
    undecided = plural(
        count,
        "At one station the depth class leaves it open whether it fails {where}.",
        "At {spelled} stations the depth class leaves it open whether they fail {where}.",
        where=scenarios[scenario],
    )
    return sentences(undecided, tr("All other figures take one depth for each class."))


def _elevated(review: PriorityReview) -> str:
    """Never an all-clear while a station is likely to fail."""
    if not (review.elevated or review.failing_unranked or review.failing_below):
        return tr("No station that has a risk index is at elevated or high risk.")
    elevated = plural(
        review.elevated,
        "One station is at elevated or high risk.",
        "{Spelled} stations are at elevated or high risk.",
    )
    unranked = plural(
        review.failing_unranked,
        "One station is likely to fail but has no priority, for want of data.",
        "{Spelled} stations are likely to fail but have no priority, for want of data.",
    )
    return sentences(only_if(review.elevated, elevated), only_if(review.failing_unranked, unranked))


def _start(review: PriorityReview, risk: Risk, where: str, name: str) -> str:
    start = plural(
        review.tied + 1,
        "Start with {station}, which has the highest risk {where} ({risk}).",
        "Start with {station}, one of {spelled} stations that share the highest risk {where} "
        "({risk}).",
        station=quoted(name),
        where=where,
        risk=number(risk.index[review.scenario, review.first], 2),
    )
    sooner = tr("No more frequent flood puts a station at elevated risk.")
    return sentences(start, only_if(review.scenario, sooner))


def _against_the_water(
    review: PriorityReview, risk: Risk, where: Sequence[str], names: Sequence[str]
) -> str:
    def parties(overtaken: Overtaken) -> dict[str, object]:
        return {
            "station": quoted(names[overtaken.row]),
            "other": quoted(names[overtaken.by_row]),
            "rank": int(risk.priority[overtaken.row]),
            "where": where[overtaken.scenario],
        }

    said = []
    if review.failing_below:
        said.append(
            plural(
                review.failing_below,
                "One station is likely to fail although its risk is only low or medium.",
                "{Spelled} stations are likely to fail although their risk is only low or medium.",
            )
        )
    if sooner := review.fails_sooner:
        said.append(
            tr(
                "{station} (priority {rank}) ranks behind {other}, although it is likely to fail "
                "{where} and {other} is not.",
                **parties(sooner),
            )
        )
    if behind := review.behind_unharmed:
        said.append(
            tr(
                "{other} stays dry or unharmed, yet ranks ahead of {station} (priority {rank}), "
                "which is {chance} likely to fail {where}.",
                chance=percent_text(risk.exposure[behind.scenario, behind.row]),
                **parties(behind),
            )
        )
    return sentences(*said, only_if(len(said), _reason(risk)))


def _reason(risk: Risk) -> str:
    if risk.health is not None and risk.criticality is not None:
        return tr("That is because the risk also weighs a station's health and its criticality.")
    if risk.health is not None:
        return tr("That is because the risk also weighs a station's health.")
    if risk.criticality is not None:
        return tr("That is because the risk also weighs a station's criticality.")
    return tr("That follows from the limits of the risk classes.")
