"""What happens in each flood, in sentences and in a table."""

from __future__ import annotations

import math

import numpy as np

from ...i18n import plural, tr
from .. import fields
from ..key_figures import key_figures, marked
from ..quantities import UNKNOWN_FIGURE, count_text
from ..station_states import Fate
from ..station_story import in_flood, sentences
from .blocks import Block, Heading, MapBlock, TextColumn, TextTable
from .digest import Digest, only_if, shortened

MOST_SCENARIOS = 8
_MOST_MAPS = 4


def flood_title(digest: Digest, scenario: int, longest: int = 36) -> str:
    own = digest.results.study.mildest_first[scenario]
    return scenario_title(own.name, own.return_period, longest)


def scenario_title(name: str, return_period: float | None, longest: int = 36) -> str:
    name = shortened(name, longest)
    if return_period is None:
        return name
    return tr("{flood} ({years}-year)", flood=name, years=float(return_period))


def danger(digest: Digest) -> str:
    """Who fails and who loses power, from the most frequent flood to the worst."""
    failing = np.sum(digest.own_fate == Fate.FAILS, axis=1)
    undecided = int(np.sum(digest.own_fate[digest.worst] == Fate.MAY_FAIL))
    where = in_flood(digest.results, digest.worst)
    is_first = digest.worst > 0 and digest.results.study.has_return_periods
    return sentences(
        only_if(
            is_first and failing[0],
            plural(
                failing[0],
                "One station fails even in the most frequent flood.",
                "{Spelled} stations fail even in the most frequent flood.",
            ),
        ),
        only_if(
            failing[digest.worst],
            plural(
                failing[digest.worst],
                "{Where}, one station fails.",
                "{Where}, {spelled} stations fail.",
                Where=where[0].upper() + where[1:],
            ),
        ),
        only_if(
            undecided,
            plural(
                undecided,
                "At one station the depth class leaves it open whether it fails {where}.",
                "At {spelled} stations the depth class leaves it open whether they fail {where}.",
                where=where,
            ),
        ),
        _without_power(digest) if failing.any() or undecided else _no_failure(digest),
        off_the_map(digest),
    )


def off_the_map(digest: Digest) -> str:
    count = int(digest.is_unknown.sum())
    text = plural(
        count,
        "At one of the {total} stations the water is unknown, so it must not be taken for safe.",
        "At {count} of the {total} stations the water is unknown, so they must not be taken for "
        "safe.",
        total=count_text(digest.count),
    )
    return only_if(count, text)


def some_with(digest: Digest, most: int, needed: int) -> list[int]:
    """So many scenarios, evenly spread, of which the nearest gives way to the `needed` one."""
    spread = digest.some_scenarios(most)
    nearest = min(spread, key=lambda own: abs(own - needed))
    return sorted({*spread} - {nearest} | {needed})


def flood_blocks(digest: Digest) -> list[Block]:
    shown = some_with(digest, MOST_SCENARIOS, digest.worst)
    blocks: list[Block] = [
        Heading(tr("What happens in each flood")),
        flood_table(digest, shown),
        flood_legend(digest, shown),
    ]
    if len(digest.scenarios) > 1 and digest.is_wet.any():
        mapped = some_with(digest, _MOST_MAPS, digest.worst)
        blocks.append(MapBlock(mapped, [flood_title(digest, own, 26) for own in mapped]))
    return blocks


def _no_failure(digest: Digest) -> str:
    wet = int(digest.is_wet.sum())
    if wet:
        return plural(
            wet,
            "The water reaches one station, which is not likely to fail.",
            "The water reaches {spelled} stations, but none of them is likely to fail.",
        )
    if digest.is_unknown.any():
        return tr("Where it is known, the water reaches no station.")
    return plural(
        len(digest.scenarios),
        "The water reaches no station in the flood that was studied.",
        "The water reaches no station in any of the {spelled} floods that were studied.",
    )


def _without_power(digest: Digest) -> str:
    results = digest.results
    customers = results.figures[fields.DARK_CUSTOMERS][digest.worst]
    facilities = results.figures[fields.DARK_FACILITIES][digest.worst]
    if math.isnan(customers) or not customers:
        return ""
    if any(own is not None and own.is_open.any() for own in results.exposure.verdicts):
        return plural(
            customers,
            "That leaves about one customer without power.",
            "That leaves about {count} customers without power.",
        )
    is_dark = digest.fate[digest.worst] <= Fate.CUT_OFF
    has_gaps = results.customers is not None and np.isnan(results.customers[is_dark]).any()
    if results.grid is None or has_gaps or results.figures[fields.UNKNOWN][digest.worst]:
        dark = plural(
            customers,
            "That leaves at least one customer without power.",
            "That leaves at least {count} customers without power.",
        )
    else:
        dark = plural(
            customers,
            "That leaves one customer without power.",
            "That leaves {count} customers without power.",
        )
    if not facilities > 0:
        return dark
    vital = plural(
        facilities,
        "One critical facility is affected.",
        "{Spelled} critical facilities are affected.",
    )
    return sentences(dark, vital)


def flood_table(digest: Digest, shown: list[int]) -> TextTable:
    results = digest.results
    figures = [key_figures(results, own, digest.states[own]) for own in shown]
    failing, customers, facilities, _ = ([figure.value for figure in own] for own in zip(*figures))
    columns = {
        TextColumn(tr("Flood"), 3.2, is_number=False): [flood_title(digest, own) for own in shown],
        TextColumn(tr("Stations that fail")): failing,
    }
    undecided = np.sum(digest.own_fate[shown] == Fate.MAY_FAIL, axis=1)
    if undecided.any():
        surely = np.sum(digest.own_fate[shown] == Fate.FAILS, axis=1)
        del columns[TextColumn(tr("Stations that fail"))]
        columns[TextColumn(tr("Surely failing"))] = [
            UNKNOWN_FIGURE if figure == UNKNOWN_FIGURE else count_text(count)
            for figure, count in zip(failing, surely)
        ]
        columns[TextColumn(tr("Left open"))] = list(map(count_text, undecided))
    if results.grid is not None:
        cut_off = results.figures[fields.CUT_OFF][shown]
        columns[TextColumn(tr("Intact, but cut off"), 1.1)] = [
            marked(count_text(own), is_rough=undecided.any(), is_least=False) for own in cut_off
        ]
    if (unknown := results.figures[fields.UNKNOWN][shown]).any():
        columns[TextColumn(tr("Unknown"), 1.1)] = list(map(count_text, unknown))
    if results.customers is not None:
        columns[TextColumn(fields.DARK_CUSTOMERS.label, 1.3)] = customers
    if results.facilities is not None:
        columns[TextColumn(fields.DARK_FACILITIES.label, 1.5)] = facilities
    if results.plan is not None and digest.has_measure.any():
        after = [results.plan.failing_after.by_scenario[own] for own in shown]
        columns[TextColumn(tr("Failing with the plan"), 1.1)] = [
            marked(
                count_text(math.nan if own is None else own),
                is_rough=undecided.any(),
                is_least=False,
            )
            for own in after
        ]
    return TextTable(list(columns), list(zip(*columns.values())))


def flood_legend(digest: Digest, shown: list[int]) -> str:
    results = digest.results
    return sentences(
        tr(
            "A station counts as failed if its chance of failing is 50 % or more. In still water "
            "that is so once the water reaches its threshold, the height at which it gets in."
        ),
        tr("A station is cut off if no switching can supply it again.")
        if results.grid is not None
        else tr("Without the lines, it is unknown who is cut off behind a failed station."),
        only_if(
            digest.has_classes,
            tr(
                "The flood maps give classes of depth. A station's fate is left open if its "
                "threshold lies within its class; figures with ≈ take one depth for each class."
            ),
        ),
        only_if(
            len(shown) < len(digest.scenarios),
            tr("The workbook has all {count} floods.", count=len(digest.scenarios)),
        ),
    )
