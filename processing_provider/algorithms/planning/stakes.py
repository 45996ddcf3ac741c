"""What `annualloss` and `protect` share: how rare the floods are, and what a failure costs."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterString

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.i18n import tr
from ....core.planning.annual import HAZUS, Periods, Stakes, read_cost_curve, read_periods
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.column import DecimalMark
from ...framework import parameters as p
from ...legacy import grid_parameters as g
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run

HOURS_FIELD, OUTAGE_HOURS, HOURS_FIELDS = (
    "HOURS_FIELD",
    "OUTAGE_HOURS",
    ("outage_h", "Ausfalldauer"),
)

RETURN_PERIODS, MILD_END, RARE_END = "RETURN_PERIODS", "MILD_END", "RARE_END"
HARMLESS_YEARS, COST, COST_FIELD = "HARMLESS_YEARS", "COST", "COST_FIELD"
COST_MODEL, COST_CURVE = "COST_MODEL", "COST_CURVE"
_COST_FIELDS = ("repair_eur", "repair_cost", "Reparaturkosten", "Wiederbeschaffungswert")
_BY_FAILURE, _HAZUS = 0, 1


def stake_parameters() -> list[p.Parameter]:
    periods = tr(
        "One for each scenario, mildest first, such as 30,100,1000. An extreme scenario has no "
        "official one, so you must choose it."
    )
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
        p.number(
            HARMLESS_YEARS,
            tr("Return period of the harmless flood"),
            tr("The rarest flood that does no damage, in years."),
            5.0,
            (1, 1e6),
        ),
        p.choice(
            RARE_END,
            tr("Floods rarer than the last scenario"),
            tr("Leaving them out gives a lower bound."),
            [tr("The last loss holds"), tr("Leave out")],
        ),
        g.field(COST_FIELD, p.INPUT, tr("Repair cost field (€)"), own, _COST_FIELDS[0]),
        g.field(HOURS_FIELD, p.INPUT, tr("Outage duration field (h)"), own, HOURS_FIELDS[0]),
        g.field(g.VOLL_FIELD, p.INPUT, tr("Value of lost load field (€/MWh)"), own),
    ]
    return [
        p.helped(
            QgsProcessingParameterString(RETURN_PERIODS, tr("Return periods (years)")), periods
        ),
        p.optional_number(COST, tr("Repair cost (€)"), tr("Of one failed station."), 0),
        p.optional_number(
            OUTAGE_HOURS,
            tr("Outage duration (h)"),
            tr("How long a failed station stays out. Needed for the energy lost."),
        ),
        p.optional_number(g.VOLL, tr("Value of lost load (€/MWh)"), voll, 0),
        g.field(g.CUSTOMERS_FIELD, p.INPUT, tr("Customers field"), tr("For the customer-hours.")),
        g.field(
            g.LOAD_FIELD, p.INPUT, tr("Load field (kW)"), tr("The mean load, without generation.")
        ),
        *map(p.advanced, further),
    ]


def periods_of(run: Run, count: int) -> Periods:
    label, text = run.label(RETURN_PERIODS), run.text(RETURN_PERIODS)
    run.used[label] = text
    years = read_periods(text, count, label, DecimalMark(run.choice(p.DECIMAL_MARK)))
    harmless = run.number(HARMLESS_YEARS) if run.choice(MILD_END) else None
    return Periods(years, harmless, last_holds=run.choice(RARE_END) == 0)


def stakes_of(run: Run, table: LayerTable, exposure: Floats, remarks: Remarks) -> Stakes:
    def read(field: str, usual: tuple[str, ...], unit: str, general: str = "") -> Floats | None:
        column = run.column(table, field, usual)
        default = run.optional_number(general) if general else np.nan
        if column is None and np.isnan(default):
            return None
        values = amounts(column, len(table), remarks, unit, default)
        remarks.note(
            np.isnan(values) & (exposure > 0).any(axis=0),
            tr("{field}: no value.", field=run.label(field)),
        )
        return values

    kind, curve = run.choice(COST_MODEL), None
    if kind == _HAZUS:
        curve = HAZUS
    elif kind != _BY_FAILURE:
        run.used[run.label(COST_CURVE)] = run.text(COST_CURVE)
        curve = read_cost_curve(run.text(COST_CURVE))
    stakes = Stakes(
        read(COST_FIELD, _COST_FIELDS, "€", COST),
        curve,
        read(g.CUSTOMERS_FIELD, g.USUAL[g.CUSTOMERS_FIELD], ""),
        read(g.LOAD_FIELD, g.USUAL[g.LOAD_FIELD], "kW"),
        read(HOURS_FIELD, HOURS_FIELDS, "h", OUTAGE_HOURS),
        read(g.VOLL_FIELD, g.USUAL[g.VOLL_FIELD], "€/MWh", g.VOLL),
    )
    if curve and stakes.cost is None:
        raise InputError(
            tr("A depth curve needs the cost of a new station. Give it as the repair cost.")
        )
    if stakes.cost is None:
        run.warn(tr("Repairs are not counted, since no repair cost was given."))
    if stakes.load_kw is None or stakes.hours is None or stakes.voll is None:
        run.warn(
            tr(
                "Lost supply is not counted in euros. That needs the load, the outage duration and "
                "the value of lost load."
            )
        )
    return stakes
