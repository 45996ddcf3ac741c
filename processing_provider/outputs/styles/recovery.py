"""How the order of repair looks."""

from __future__ import annotations

from dataclasses import replace
from itertools import cycle

import numpy as np

from ....core.grid import recovery_fields as fields
from ....core.grid.analyses.recovery import RecoveryResult
from ....core.i18n import tr
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from .grid import BLACK, BLUE, GREEN, ORANGE, PINK, SKY, limits_views, state_view
from .views import RISK_COLOURS, Category, View, scaled_view


def station_views(stations: ResultTable) -> list[View]:
    hours = scaled_view(stations, fields.BACK, RISK_COLOURS)
    return [
        order_view(state_view(), fields.ORDER, fields.GENERATOR),
        hours,
        *limits_views(stations),
    ]


def order_view(states: View, order: ResultField, generator: ResultField) -> View:
    """The stations' states, labelled with their places in the order and with their generators."""
    place, size = f'to_string("{order.name}")', f"\"{generator.name}\" || ' kVA'"
    label = f"coalesce({place} || ' · ' || {size}, {place}, {size})"
    return replace(states, name=order.label, label=label)


def crew_view(result: RecoveryResult) -> View:
    crews = np.unique(result.crew_lists[fields.CREW]).astype(int).tolist()
    categories = [
        Category(value=crew, label=tr("Crew {number}", number=crew), colour=colour, size_mm=4)
        for crew, colour in zip(crews, cycle((BLUE, GREEN, ORANGE, PINK, SKY, BLACK)))
    ]
    return View(
        name=fields.CREW.label,
        field=fields.CREW.name,
        categories=categories,
        unknown=tr("not assessed"),
        outline="square",
    )
