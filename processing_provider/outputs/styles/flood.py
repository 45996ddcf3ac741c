"""How the flood analyses' results look."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ....core.i18n import tr
from ....core.risk import fields, supply_fields
from ....core.risk.analyses import RiskResult
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from .views import RISK_COLOURS, Cell, Value, View, class_view, range_view, scenario_of

# A range includes its upper limit, but an exposure of just 0.5 is likely to fail.
_EXPOSURE_LIMITS = (0, 0.5 - 1e-12, 0.9)
_SUPPLY_LIMITS = {
    supply_fields.RESIDENTS: (0, 130, 274),
    supply_fields.BUSINESSES: (0, 4, 13),
    supply_fields.FACILITIES: (0, 1, 2),
}


def exposure_view(field: ResultField) -> View:
    labels = [tr("dry"), tr("wet, below 0.5"), tr("0.5 to 0.9: likely to fail"), tr("above 0.9")]
    view = range_view(field, RISK_COLOURS, _EXPOSURE_LIMITS, labels=labels)
    return replace(view, scenario=scenario_of(field))


def supply_views(counts: ResultTable) -> list[View]:
    return [range_view(field, limits=_SUPPLY_LIMITS[field]) for field in counts.fields]


def risk_views(result: RiskResult) -> list[View]:
    """The classes in each scenario, mildest first."""
    return [class_view(field) for field in result.stations.family(fields.RISK_CLASS)]


def risk_tip(result: RiskResult, known: Collection[str]) -> list[list[Cell]]:
    """Explains a station's risk from whichever of the other steps' fields are `known`."""

    def by_scenario(family: ResultField) -> list[str]:
        return [family.numbered(n).name for n in range(1, len(result.scenarios) + 1)]

    rows: list[list[Cell]] = [
        [tr("Priority"), Value(fields.PRIORITY.name, decimals=0)],
        ["", *result.scenarios],
        [tr("Risk class"), *(Value(view.field, view=view) for view in risk_views(result))],
        [tr("Risk"), *map(Value, by_scenario(fields.RISK))],
    ]
    explaining = {
        tr("Depth (m)"): by_scenario(fields.DEPTH),
        tr("Velocity (m/s)"): by_scenario(fields.VELOCITY),
        tr("Exposure"): by_scenario(fields.EXPOSURE),
        tr("Fails at (m)"): [fields.THRESHOLD.name],
        tr("Health index"): [fields.HEALTH.name],
        tr("Criticality index"): [fields.CRITICALITY.name],
    }
    for title, names in explaining.items():
        if all(name in known for name in names):
            rows.append([title, *map(Value, names)])
    of_some_maps = {
        tr("Depth class from (m)"): by_scenario(fields.LEAST_DEPTH),
        tr("Depth class to (m)"): by_scenario(fields.MOST_DEPTH),
        tr("Threshold reached after (h)"): by_scenario(fields.ARRIVAL),
        tr("Time above the threshold (h)"): by_scenario(fields.DURATION),
    }
    for title, names in of_some_maps.items():
        if any(name in known for name in names):
            rows.append([title, *(Value(name) if name in known else "" for name in names)])
    return rows
