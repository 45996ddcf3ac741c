"""A study's settings in words, for its report and its workbook."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import Enum

from ....core.grid.repairing.sizes import sizes_text
from ....core.grid.settings import Damage, LimitMode
from ....core.i18n import grouped, number, tr
from ....core.planning.cost_curves import CostCurve
from ....core.planning.measure_titles import measure_title
from ....core.study import study_reader as form
from ....core.study.quantities import centimetres_text
from ....core.study.results import StudyResults
from ....core.study.study import MapSources, MeasureRow, StudyPlan
from ....core.tables.choices import Missing
from .plan_tables import measure_in_words


def settings_in_words(results: StudyResults) -> dict[str, str]:
    """All that have a value in the steps that have run, also where that is the default."""
    study = results.study
    groups: list[tuple[object, Sequence[str]]] = [(study.assessment, form.OF_ASSESSMENT)]
    if results.supply is not None:
        groups.append((study.supply, form.OF_SUPPLY))
    if (grid := study.grid) is not None:
        groups += [(grid, ("damage", "limit_mode")), (grid.settings, form.OF_GRID)]
        groups += [] if grid.limit_mode is LimitMode.OFF else [(grid.flow, form.OF_FLOW)]
    if results.loss is not None:
        groups.append((study.costs, (*form.OF_COSTS, "cost_curve")))
    plan = None if results.plan is None else study.plan
    if plan is not None:
        groups += [(plan, ("budget_eur",)), (plan.settings, form.OF_PLAN)]
    recovery = study.recovery if results.recoveries else None
    if recovery is not None:
        groups += [(recovery.settings, form.OF_RECOVERY), (recovery, ("sets_durations",))]
    labels = _labels()
    values = {labels[name]: getattr(group, name) for group, names in groups for name in names}
    used = {label: _in_words(own) for label, own in values.items() if own is not None}
    corrected = (f"{key}: {centimetres_text(own)}" for key, own in study.thresholds_m.items())
    more = {tr("Corrected thresholds"): "\n".join(corrected), **(_measures(plan) if plan else {})}
    if recovery is not None:
        more[tr("Generators (kVA)")] = sizes_text(recovery.settings.generators_kva)
    return used | {label: text for label, text in more.items() if text}


def reading_in_words(maps: MapSources) -> list[str]:
    """What the study says of how a scenario's maps are read, where that is not the default."""
    usual = MapSources(depth="")
    class_depths = [tr("Its upper limit"), tr("Its middle"), tr("Its lower limit")]
    texts = {
        "unit": (tr("Unit of depths"), maps.unit.symbol),
        "velocity_unit": (tr("Unit of velocities"), f"{maps.velocity_unit.symbol}/s"),
        "depth_variable": (tr("Depth variable"), maps.depth_variable),
        "velocity_variable": (tr("Velocity variable"), maps.velocity_variable),
        "classes": (tr("Depth classes"), maps.classes),
        "class_depth": (tr("A class counts as"), class_depths[maps.class_depth]),
        "step_minutes": (tr("Minutes between bands"), number(maps.step_minutes or 0)),
        "nodata_is_dry": (tr("Cells without data"), tr("Count as unknown")),
    }
    changed = (own for name, own in texts.items() if getattr(maps, name) != getattr(usual, name))
    return [f"{label}: {value}" for label, value in changed]


def _labels() -> Mapping[str, str]:
    return {
        "radius_m": tr("Radius around points (m)"),
        "buffer_m": tr("Extra buffer (m)"),
        "missing": tr("Missing values"),
        "limits_from_data": tr("Score limits from the stations' own quantiles"),
        "always_nearest": tr("Connections always go to the nearest station"),
        "most_distance_m": tr("Greatest distance to a station (m)"),
        "unconnected_is_zero": tr("A station without connections supplies nobody"),
        "damage": tr("What a failure does"),
        "limit_mode": tr("Limits of voltage and loading"),
        "snap_m": tr("Snapping tolerance (m)"),
        "bay_m": tr("Reach of a station's bays (m)"),
        "assume_bays": tr("Assume disconnectors in station bays"),
        "manual_minutes": tr("Manual switching time (min)"),
        "remote_minutes": tr("Remote switching time (min)"),
        "voltage_kv": tr("Voltage level to study (kV)"),
        "min_voltage_pu": tr("Lowest voltage (pu)"),
        "max_voltage_pu": tr("Highest voltage (pu)"),
        "loading_percent": tr("Loading limit (%)"),
        "cos_phi": tr("Power factor of other stations"),
        "generation_percent": tr("Generation running (%)"),
        "repair_eur": tr("Repair cost (€)"),
        "outage_h": tr("Outage duration (h)"),
        "voll_eur_mwh": tr("Value of lost load (€/MWh)"),
        "harmless_years": tr("Return period of the harmless flood"),
        "last_loss_holds": tr("Rarer floods count with the loss of the rarest one studied"),
        "cost_curve": tr("Repair cost by depth"),
        "budget_eur": tr("Budget (€)"),
        "discount_percent": tr("Discount rate (%)"),
        "years": tr("Horizon (years)"),
        "time_limit_s": tr("Time limit (s)"),
        "draws": tr("Draws"),
        "seed": tr("Random seed"),
        "crews": tr("Crews"),
        "repair_h": tr("Repair time (h)"),
        "access_h": tr("Water gone after (h)"),
        "facility_weight": tr("A critical facility counts as (customers)"),
        "generator_h": tr("Time to set up a generator (h)"),
        "sets_durations": tr("Use these durations for the yearly loss"),
    }


def _in_words(value: object) -> str:
    if isinstance(value, Enum):
        return _choices()[type(value)][value]
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, Sequence):
        return "; ".join(f"{centimetres_text(depth)}: {number(own)} %" for depth, own in value)
    if isinstance(value, (int, float)):
        return (
            grouped(value)
            if abs(value) >= 1000 and value == round(value)
            else number(value, digits=12)
        )
    return str(value)


def _choices() -> Mapping[type, Mapping[Enum, str]]:
    """By their kinds, since members of different kinds are equal if their numbers are."""
    return {
        Missing: {
            Missing.LEAVE_EMPTY: tr("Leave the result empty"),
            Missing.ASSUME_WORST: tr("Assume the worst"),
            Missing.ASSUME_BEST: tr("Assume the best"),
        },
        Damage: {
            Damage.STUCK: tr("A short circuit, and the station's switches cannot be used"),
            Damage.SWITCHABLE: tr("A short circuit, but its switches can be used"),
            Damage.LOW_VOLTAGE_ONLY: tr(
                "Only its own customers go off; medium voltage passes through"
            ),
        },
        LimitMode: {
            LimitMode.REPORT: tr("Report violations"),
            LimitMode.ENFORCE: tr("Switch only within the limits"),
            LimitMode.OFF: tr("Do not check"),
        },
        CostCurve: {CostCurve.HAZUS: tr("The Hazus depth curve")},
    }


def _measures(plan: StudyPlan) -> dict[str, str]:
    forced = (f"{key}: {measure_title(own)}" for key, own in plan.forced.items())
    excluded = (
        f"{key}: {', '.join(map(measure_title, own)) or tr('all measures')}"
        for key, own in plan.excluded.items()
    )
    offered = tr("The examples that come with GridRisk") if plan.measures is None else ""
    if isinstance(plan.measures, tuple):
        offered = "\n".join(map(_measure, plan.measures))
    return {
        tr("Measures"): offered,
        tr("Forced measures"): "\n".join(forced),
        tr("Excluded measures"): "\n".join(excluded),
    }


def _measure(row: MeasureRow) -> str:
    cost = "" if row.cost is None else grouped(row.cost)
    return measure_in_words([row.measure, row.kind, number(row.height_cm), row.station_type, cost])
