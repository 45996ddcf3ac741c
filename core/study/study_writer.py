"""From a study to the data of its file, which holds only what differs from the defaults."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ..maps.units import LengthUnit
from ..planning.cost_curves import CostCurve
from ..planning.settings import LossSettings
from ..risk.model import Model
from ..risk.model_writer import model_data
from . import study_reader as form
from .settings_text import plain, settings_data
from .study import (
    MapSources,
    Study,
    StudyGrid,
    StudyPlan,
    StudyRecovery,
    StudyScenario,
    TableSource,
)

Data = dict[str, Any]


def study_data(study: Study) -> Data:
    """The long model comes last, so that the rest is read first."""
    corrections = [
        {"station": key, "threshold_m": plain(own)} for key, own in study.thresholds_m.items()
    ]
    optional = {
        "decimal_mark": study.decimal_mark and plain(study.decimal_mark),
        "assessment": settings_data(study.assessment, form.OF_ASSESSMENT),
        "corrections": corrections,
        "connections": _table(study.connections),
        "facilities": _table(study.facilities),
        "supply": settings_data(study.supply, form.OF_SUPPLY),
        "grid": study.grid and _grid(study.grid),
        "costs": _costs(study.costs),
        "plan": study.plan and _plan(study.plan),
        "recovery": study.recovery and _recovery(study.recovery),
        "model": model_data(study.model) if isinstance(study.model, Model) else study.model,
    }
    return {
        "format_version": form.FORMAT_VERSION,
        **_given({"name": study.name, "operator": study.operator, "logo": study.logo}),
        "stations": _table(study.stations),
        "scenarios": [_scenario(own) for own in study.scenarios],
        **_given(optional),
    }


def _given(data: Data) -> Data:
    return {key: value for key, value in data.items() if value}


def _table(table: TableSource | None) -> Data | str | None:
    if table is None:
        return None
    labels = {name: dict(own) for name, own in table.labels.items()}
    more = _given({"fields": dict(table.fields), "labels": labels, "crs": table.crs})
    return {"source": table.source, **more} if more else table.source


def _scenario(scenario: StudyScenario) -> Data:
    data: Data = {"name": scenario.name}
    if scenario.return_period is not None:
        data["return_period"] = plain(scenario.return_period)
    usual = vars(MapSources(depth=""))
    for name, value in vars(scenario.maps).items():
        if value != usual[name] or name == "depth":
            data[name] = value.symbol if isinstance(value, LengthUnit) else plain(value)
    return data


def _grid(grid: StudyGrid) -> Data:
    usual = StudyGrid(grid.lines, grid.sources)
    choices = {"damage": (grid.damage, usual.damage), "limits": (grid.limit_mode, usual.limit_mode)}
    return {
        "lines": _table(grid.lines),
        "sources": _table(grid.sources),
        **_given({"switches": _table(grid.switches)}),
        **{key: plain(own) for key, (own, default) in choices.items() if own is not default},
        **settings_data(grid.settings, form.OF_GRID),
        **settings_data(grid.flow, form.OF_FLOW),
    }


def _costs(costs: LossSettings) -> Data:
    data = settings_data(costs, form.OF_COSTS)
    if isinstance(costs.cost_curve, CostCurve):
        data["cost_curve"] = plain(costs.cost_curve)
    elif costs.cost_curve is not None:
        data["cost_curve"] = [[plain(own) for own in point] for point in costs.cost_curve]
    return data


def _recovery(recovery: StudyRecovery) -> Data:
    optional = {
        "generators_kva": [plain(own) for own in recovery.settings.generators_kva],
        "sets_durations": recovery.sets_durations,
    }
    return {**settings_data(recovery.settings, form.OF_RECOVERY), **_given(optional)}


def _plan(plan: StudyPlan) -> Data:
    measures: Any
    if isinstance(plan.measures, tuple):
        rows = (asdict(row).items() for row in plan.measures)
        measures = [{key: plain(own) for key, own in row if own not in (None, "")} for row in rows]
    else:
        measures = _table(plan.measures)
    optional = {
        "measures": measures,
        "forced": [{"station": key, "measure": own} for key, own in plan.forced.items()],
        "excluded": [
            {"station": key, **_given({"measures": list(own)})}
            for key, own in plan.excluded.items()
        ],
    }
    return {
        "budget_eur": plain(plan.budget_eur),
        **settings_data(plan.settings, form.OF_PLAN),
        **_given(optional),
    }
