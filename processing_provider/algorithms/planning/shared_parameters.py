"""The parameters that several of the planning algorithms have."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterString

from ....core.grid import fields
from ....core.i18n import tr
from ....core.planning import CostCurve, LossSettings
from ....core.planning.cost_curves import CurvePoints, read_cost_curve
from ....core.planning.stakes import REPAIR_COST_FIELD
from ....core.provenance.bases import scenario_records
from ....core.provenance.periods import as_written, chosen_periods
from ....core.provenance.record import Basis
from ....core.remarks import Remarks
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.flood_parameters import RETURN_PERIODS, given_periods, return_periods_parameter
from ...framework.run import Run
from ...inputs.layer_table import LayerTable

HARMLESS_YEARS = "HARMLESS_YEARS"
MILD_END, RARE_END = "MILD_END", "RARE_END"
COST, COST_MODEL, COST_CURVE = "COST", "COST_MODEL", "COST_CURVE"
CURVE = "CURVE"

# Positions among the choices of COST_MODEL, MILD_END and RARE_END.
_HAZUS_CURVE, _OWN_CURVE = 1, 2
_FALLS_TO_ZERO = 1
_LAST_LOSS_HOLDS = 0

_OFFERED_HARMLESS_YEARS = 5.0


def assessed_layer() -> p.Parameter:
    return p.source(
        p.INPUT, tr("Assessed stations"), tr("The result of “Assess flood risk”."), p.ANY_TABLE
    )


def assessed_model() -> p.Parameter:
    return p.helped(
        p.model(),
        tr(
            "Empty: the one with which the layer was assessed. Give it only for a layer that "
            "has lost its record."
        ),
    )


def losses() -> list[p.Parameter]:
    """How rare the floods are, and what a failure costs."""
    voll = tr(
        "For households, 4,900 was found for four hours without power (Thöni 2025). Nothing was "
        "measured for days."
    )
    own = tr("For stations with their own.")
    further = [
        p.choice(
            COST_MODEL,
            tr("Repair cost follows"),
            tr(
                "With a depth curve, the cost is that of a new station, and the curve gives the "
                "share that is lost. The Hazus curve reaches 15 % at 3 m; it is for large US "
                "substations, not for kiosks."
            ),
            [tr("The chance of failure"), tr("The Hazus depth curve"), tr("Your own depth curve")],
        ),
        p.helped(
            QgsProcessingParameterString(COST_CURVE, tr("Own depth curve"), optional=True),
            tr("Pairs of a depth in metres and a percentage, such as 0.3:20; 1:100."),
        ),
        p.choice(
            MILD_END,
            tr("Floods milder than the first scenario"),
            tr("If the first scenario already does damage, the default understates the loss."),
            [tr("Nothing fails"), tr("The loss falls to zero at the harmless flood")],
        ),
        p.setting(
            HARMLESS_YEARS,
            tr("Return period of the harmless flood"),
            tr("The rarest flood that does no damage, in years."),
            replace(LossSettings.limits("harmless_years"), default=_OFFERED_HARMLESS_YEARS),
        ),
        p.choice(
            RARE_END,
            tr("Floods rarer than the last scenario"),
            tr("Leaving them out gives a lower bound."),
            [tr("The last loss holds"), tr("Leave out")],
        ),
        p.usual_field(REPAIR_COST_FIELD, own),
        p.usual_field(fields.HOURS_FIELD, own),
        p.usual_field(fields.VOLL_FIELD, own),
    ]
    return [
        return_periods_parameter(tr("Empty: those that were last given for this layer.")),
        p.setting(
            COST,
            tr("Repair cost (€)"),
            tr("Of one failed station."),
            LossSettings.limits("repair_eur"),
            decimals=0,
        ),
        p.setting(
            g.OUTAGE_HOURS,
            tr("Outage duration (h)"),
            tr("How long a failed station stays out. Needed for the energy lost."),
            LossSettings.limits("outage_h"),
        ),
        p.setting(
            g.VOLL,
            tr("Value of lost load (€/MWh)"),
            voll,
            LossSettings.limits("voll_eur_mwh"),
            decimals=0,
        ),
        p.usual_field(fields.CUSTOMERS_FIELD, tr("For the customer-hours.")),
        p.usual_field(fields.LOAD_FIELD, tr("The mean load, without generation.")),
        *map(p.advanced, further),
    ]


def return_periods(
    run: Run, stations: LayerTable, exposure_fields: Sequence[str]
) -> Sequence[float]:
    """Those that are given, else those that the layer has recorded for these fields."""
    remarks = Remarks()
    given = given_periods(run)
    periods = chosen_periods(given, stations.provenance, exposure_fields, remarks)
    run.log(remarks)
    if not given:
        run.used[run.label(RETURN_PERIODS)] = tr(
            "{value}, from the layer", value=as_written(periods)
        )
    return periods


def loss_basis(exposure_fields: Sequence[str], periods: Sequence[float]) -> Basis:
    return Basis(scenarios=scenario_records(exposure_fields, (), periods))


def loss_settings(run: Run) -> dict[str, Any]:
    """The keywords of `LossSettings`, from the parameters of `losses`."""
    falls_to_zero = run.choice(MILD_END) == _FALLS_TO_ZERO
    if not falls_to_zero:
        reason = tr(
            "To use it, set “Floods milder than the first scenario” (MILD_END) to “The loss falls "
            "to zero at the harmless flood” (1)."
        )
        # The dialog passes both. A call that gives this one alone means it, even as the default.
        is_alone = run.given(HARMLESS_YEARS) and MILD_END not in run.parameters
        run.without_effect(HARMLESS_YEARS, reason, always=is_alone)
    return {
        "harmless_years": run.number(HARMLESS_YEARS) if falls_to_zero else None,
        "last_loss_holds": run.choice(RARE_END) == _LAST_LOSS_HOLDS,
        "cost_curve": _cost_curve(run),
        "repair_eur": run.optional_number(COST),
        "outage_h": run.optional_number(g.OUTAGE_HOURS),
        "voll_eur_mwh": run.optional_number(g.VOLL),
    }


def _cost_curve(run: Run) -> CostCurve | CurvePoints | None:
    chosen = run.choice(COST_MODEL)
    if chosen == _OWN_CURVE:
        return read_cost_curve(run.recorded_text(COST_CURVE))
    reason = tr("To use it, set “Repair cost follows” (COST_MODEL) to “Your own depth curve” (2).")
    run.without_effect(COST_CURVE, reason)
    return CostCurve.HAZUS if chosen == _HAZUS_CURVE else None
