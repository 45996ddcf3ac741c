"""The sentences that the findings of the flood and planning analyses are made of.

One and several have a sentence each, since no language forms them alike.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ....core.i18n import number, quoted, tr
from ....core.risk.failing import FailingStations, Overtaken, PriorityReview
from ....core.risk.flooding import numbered_scenarios
from ....core.risk.index import Risk
from ....core.risk.open_verdicts import ClassVerdicts


def counted(count: int, one: str, several: str) -> str:
    """The sentence that fits the count; none for 0."""
    if not count:
        return ""
    return one if count == 1 else several


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def in_named(scenarios: Sequence[str]) -> list[str]:
    """For each scenario, the words that say “in that one”."""
    unnamed = numbered_scenarios(len(scenarios))
    return [
        tr("in scenario {scenario}", scenario=n if name in unnamed else quoted(name))
        for n, name in enumerate(scenarios, 1)
    ]


def in_floods(return_periods: Iterable[float]) -> list[str]:
    return [tr("in the {years}-year flood", years=float(years)) for years in return_periods]


def failing_sentences(failing: FailingStations, scenarios: Sequence[str]) -> str:
    """With which every flood finding begins. `scenarios` are as `in_named` gives them."""
    if not failing.known:
        return tr(
            "It is unknown how many stations are likely to fail, since nothing is known of the "
            "water at any of them."
        )
    gaps = counted(
        failing.undecided,
        tr("1 other station may fail too, since not all scenarios are known for it.")
        if failing.count
        else tr("1 station may yet fail, since not all scenarios are known for it."),
        tr(
            "{count} other stations may fail too, since not all scenarios are known for them.",
            count=failing.undecided,
        )
        if failing.count
        else tr(
            "{count} stations may yet fail, since not all scenarios are known for them.",
            count=failing.undecided,
        ),
    )
    unknown = counted(
        failing.unknown,
        tr("Nothing is known of the water at 1 further station."),
        tr("Nothing is known of the water at {count} further stations.", count=failing.unknown),
    )
    of_classes = (_class_sentence(own, at) for own, at in zip(failing.verdicts, scenarios) if own)
    return joined(_how_many_fail(failing, scenarios), *of_classes, gaps, unknown)


def _class_sentence(verdicts: ClassVerdicts, where: str) -> str:
    if not verdicts.is_open.any():
        return ""
    return tr(
        "The map has only depth classes {where}: the water surely reaches the threshold at {sure} "
        "of the stations and surely not at {safe}, and at {open} the class leaves it open.",
        where=where,
        sure=int(verdicts.surely_fails.sum()),
        safe=int(verdicts.surely_holds.sum()),
        open=int(verdicts.is_open.sum()),
    )


def _how_many_fail(failing: FailingStations, scenarios: Sequence[str]) -> str:
    count, total = failing.count, failing.known
    if not count:
        where = scenarios[0] if len(scenarios) == 1 else tr("in the known scenarios")
        if len(scenarios) > 1 and not failing.undecided:
            where = tr("in the {count} scenarios", count=len(scenarios))
        return counted(
            total,
            tr("The 1 station assessed is not likely to fail {where}.", where=where),
            tr("None of {total} stations is likely to fail {where}.", total=total, where=where),
        )
    where = scenarios[0] if len(scenarios) == 1 else tr("in at least one scenario")
    if total == 1:
        text = tr("The 1 station assessed is likely to fail {where}.", where=where)
    else:
        text = counted(
            count,
            tr("1 of {total} stations is likely to fail {where}.", total=total, where=where),
            tr(
                "{count} of {total} stations are likely to fail {where}.",
                count=count,
                total=total,
                where=where,
            ),
        )
    if len(scenarios) == 1:
        return text
    return joined(text, tr("The number is {counts}.", counts=by_scenario(failing, scenarios)))


def by_scenario(failing: FailingStations, scenarios: Sequence[str]) -> str:
    """For two scenarios or more, such as “2 in scenario 1 and 9 in scenario 2”."""
    *others, last = (
        f"{tr('unknown') if count is None else count} {scenario}"
        for count, scenario in zip(failing.by_scenario, scenarios)
    )
    return f"{', '.join(others)} {tr('and')} {last}"


def milder_floods_sentence() -> str:
    return tr("The mildest scenario already does damage, yet milder floods count as harmless.")


def elevated_sentences(review: PriorityReview) -> str:
    """Never an all-clear while a station is likely to fail."""
    elevated = counted(
        review.elevated,
        tr("1 station is at elevated or high risk."),
        tr("{count} stations are at elevated or high risk.", count=review.elevated),
    )
    unranked = counted(
        review.failing_unranked,
        tr("1 station is likely to fail but has no priority, for want of data."),
        tr(
            "{count} stations are likely to fail but have no priority, for want of data.",
            count=review.failing_unranked,
        ),
    )
    if not (elevated or unranked or review.failing_below):
        return tr("No station that has a risk index is at elevated or high risk.")
    return joined(elevated, unranked)


def priority_sentences(
    review: PriorityReview, risk: Risk, scenarios: Sequence[str], names: Sequence[str]
) -> str:
    """Where to start and why, and who ranks lower than the water alone would have it."""

    def parties(overtaken: Overtaken) -> dict[str, object]:
        return {
            "station": quoted(names[overtaken.row]),
            "other": quoted(names[overtaken.by_row]),
            "rank": int(risk.priority[overtaken.row]),
            "where": scenarios[overtaken.scenario],
        }

    sentences = []
    if review.elevated:
        sentences.append(_start(review, risk, scenarios[review.scenario], names[review.first]))
    below = counted(
        review.failing_below,
        tr("1 station is likely to fail although its risk is only low or medium."),
        tr(
            "{count} stations are likely to fail although their risk is only low or medium.",
            count=review.failing_below,
        ),
    )
    sentences.append(below)
    if sooner := review.fails_sooner:
        sentences.append(
            tr(
                "{station} (priority {rank}) ranks behind {other}, although it is likely to fail "
                "{where} and {other} is not.",
                **parties(sooner),
            )
        )
    if behind := review.behind_unharmed:
        sentences.append(
            tr(
                "{other} stays dry or unharmed, yet ranks ahead of {station} (priority {rank}), "
                "which is {percent} % likely to fail {where}.",
                percent=round(100 * risk.exposure[behind.scenario, behind.row]),
                **parties(behind),
            )
        )
    if sooner or behind or below:
        sentences.append(_reason(risk))
    return joined(*sentences)


def _start(review: PriorityReview, risk: Risk, where: str, name: str) -> str:
    details = {
        "station": quoted(name),
        "where": where,
        "risk": number(risk.index[review.scenario, review.first], 2),
    }
    if review.tied:
        start = tr(
            "Start with {station}, one of {count} stations that share the highest risk {where} "
            "({risk}).",
            count=review.tied + 1,
            **details,
        )
    else:
        start = tr("Start with {station}, which has the highest risk {where} ({risk}).", **details)
    if review.scenario:
        return joined(start, tr("No milder scenario puts a station at elevated risk."))
    return start


def _reason(risk: Risk) -> str:
    if risk.health is not None and risk.criticality is not None:
        return tr("That is because the risk also weighs a station's health and its criticality.")
    if risk.health is not None:
        return tr("That is because the risk also weighs a station's health.")
    if risk.criticality is not None:
        return tr("That is because the risk also weighs a station's criticality.")
    return tr("That follows from the limits of the risk classes.")
