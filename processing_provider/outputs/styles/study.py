"""How a study's results look."""

from __future__ import annotations

from dataclasses import replace

from ....core.i18n import tr
from ....core.risk import fields as risk_fields
from ....core.study import fields
from ....core.study.results import StudyResults
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from . import flood, planning
from .grid import line_state_view, state_view
from .recovery import order_view
from .views import Cell, View, range_view


def station_views(results: StudyResults) -> list[View]:
    """Those of all steps. Of each, the severest scenario comes first."""
    exposures = results.exposure.stations.family(risk_fields.EXPOSURE)
    views = [*flood.risk_views(results.risk)[::-1], *map(flood.exposure_view, exposures[::-1])]
    if results.power is not None:
        views += power_views(results.power)[::-1]
    views += repair_views(results)[::-1]
    if results.loss is not None:
        views += planning.loss_views(results.loss.stations)
    if results.plan is not None:
        views += planning.plan_views(results.plan)
    if results.health.has_fields:
        views.append(range_view(risk_fields.HEALTH, title=tr("Health index")))
    if results.criticality.details is not None:
        views.append(range_view(risk_fields.CRITICALITY))
    return views


def tip(results: StudyResults) -> list[list[Cell]]:
    return flood.risk_tip(results.risk, results.stations.field_names)


def power_views(power: ResultTable) -> list[View]:
    """For the stations, mildest scenario first."""
    return [_of_field(state_view(), field) for field in power.family(fields.POWER)]


def repair_views(results: StudyResults) -> list[View]:
    """Mildest scenario first; none without an order of repair."""
    if (repairs := results.repairs) is None or results.power is None:
        return []
    families = repairs.family(fields.ORDER), repairs.family(fields.GENERATOR)
    return list(map(order_view, power_views(results.power), *families))


def line_views(lines: ResultTable) -> list[View]:
    return [_of_field(line_state_view(), field) for field in lines.family(fields.LINE_STATE)]


def _of_field(view: View, field: ResultField) -> View:
    return replace(view, name=field.label, field=field.name)
