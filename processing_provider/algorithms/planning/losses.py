"""Reads how rare the floods are and what a failure costs, for `annualloss` and `protect`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsVectorLayer

from ....core.grid.fields import VOLL_FIELD
from ....core.i18n import tr
from ....core.planning import CostCurve
from ....core.planning.cost_curves import CurvePoints, read_cost_curve
from ....core.planning.loss_fields import REPAIR_COST_FIELD
from ....core.provenance.bases import scenario_records
from ....core.provenance.periods import as_written, chosen_periods
from ....core.provenance.record import Basis
from ....core.remarks import Remarks
from ....core.risk.fields import EXPOSURE
from ....core.tables.labels import matching_fields
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.flood_parameters import RETURN_PERIODS, given_periods
from ...framework.run import Run
from ...inputs.layer_table import LayerTable
from .shared_parameters import COST, COST_CURVE, COST_MODEL, HARMLESS_YEARS, MILD_END, RARE_END

# Positions among the choices of COST_MODEL, MILD_END and RARE_END.
_HAZUS_CURVE, _OWN_CURVE = 1, 2
_FALLS_TO_ZERO = 1
_LAST_LOSS_HOLDS = 0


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
    """The keywords of `LossSettings`, from the parameters of `shared_parameters.losses`."""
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


def surely_lacks_costs(parameters: Mapping[str, Any], context: QgsProcessingContext) -> bool:
    """No euros are given, and the assessed layer has none. A file is not opened to find out."""
    in_euros = (REPAIR_COST_FIELD, VOLL_FIELD)
    names = (COST, g.VOLL, *(field.key.upper() for field in in_euros))
    for name in names:
        if parameters.get(name) not in (None, ""):
            return False
    layer = parameters.get(p.INPUT)
    if isinstance(layer, str):
        layer = QgsProcessingUtils.mapLayerFromString(layer, context, False)
    if not isinstance(layer, QgsVectorLayer):
        return False
    fields = layer.fields().names()
    found = [own for own in in_euros if matching_fields(own.names, fields, own.wanted_unit)]
    return EXPOSURE.numbered(1).name in fields and not found


def _cost_curve(run: Run) -> CostCurve | CurvePoints | None:
    chosen = run.choice(COST_MODEL)
    if chosen == _OWN_CURVE:
        return read_cost_curve(run.recorded_text(COST_CURVE))
    reason = tr("To use it, set “Repair cost follows” (COST_MODEL) to “Your own depth curve” (2).")
    run.without_effect(COST_CURVE, reason)
    return CostCurve.HAZUS if chosen == _HAZUS_CURVE else None
