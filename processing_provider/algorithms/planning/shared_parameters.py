"""The parameters that several of the planning algorithms have."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterString

from ....core.grid import fields
from ....core.i18n import tr
from ....core.planning import LossSettings
from ....core.planning.loss_fields import REPAIR_COST_FIELD
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.flood_parameters import return_periods_parameter

HARMLESS_YEARS = "HARMLESS_YEARS"
MILD_END, RARE_END = "MILD_END", "RARE_END"
COST, COST_MODEL, COST_CURVE = "COST", "COST_MODEL", "COST_CURVE"
CURVE = "CURVE"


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
