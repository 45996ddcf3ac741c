"""What a station's failure costs, and so what it loses in each flood."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..grid.fields import CUSTOMERS_FIELD, HOURS_FIELD, LOAD_FIELD, VOLL_FIELD
from ..grid.usual_figures import LOAD_KW, OUTAGE_H, VOLL
from ..i18n import plural, tr
from ..remarks import Remarks
from ..risk.damage import TableCurve
from ..risk.order import warn_of_scenario_order
from ..tables.amounts import amounts, warn_if_overridden
from ..tables.fields import InputField
from ..tables.table import Table
from ..usual import Usual
from .cost_curves import share_by_depth
from .loss_fields import REPAIR_COST_FIELD
from .periods import ReturnPeriods, checked_years, warn_of_odd_years
from .settings import REPAIR_COST, LossSettings


@dataclass(frozen=True)
class FloodLosses:
    """Expected in each scenario (rows) at each station; None for what cannot be worked out."""

    failures: Floats
    repair_eur: Floats | None
    customer_hours: Floats | None
    mwh: Floats | None
    outage_eur: Floats | None

    @property
    def total_eur(self) -> Floats | None:
        parts = [part for part in (self.repair_eur, self.outage_eur) if part is not None]
        return np.sum(parts, axis=0) if parts else None


@dataclass(frozen=True)
class Stakes:
    """What a failure costs, by station; None for what was not given, NaN where it is unknown.

    With a `cost_curve`, `repair_eur` is the cost of a new station, and the repair takes a share.
    """

    repair_eur: Floats | None
    cost_curve: TableCurve | None
    customers: Floats | None
    load_kw: Floats | None
    outage_h: Floats | None
    voll_eur_mwh: Floats | None

    @property
    def prices_supply(self) -> bool:
        """Whether lost supply can be counted in euros."""
        return all(own is not None for own in (self.load_kw, self.outage_h, self.voll_eur_mwh))

    def losses(self, exposure: Floats, depth_m: Floats | None) -> FloodLosses:
        """The exposure is read as the chance of failure. Only a cost curve needs the depth."""
        repaired_share = exposure
        if self.cost_curve is not None and depth_m is not None:
            repaired_share = np.where(depth_m <= 0, 0, self.cost_curve.at(depth_m))
        hours = _expected(exposure, self.outage_h)
        mwh = _expected(hours, None if self.load_kw is None else self.load_kw / 1000)
        return FloodLosses(
            failures=exposure,
            repair_eur=_expected(repaired_share, self.repair_eur),
            customer_hours=_expected(hours, self.customers),
            mwh=mwh,
            outage_eur=_expected(mwh, self.voll_eur_mwh),
        )


def _expected(share: Floats | None, amount: Floats | None) -> Floats | None:
    """A station that never fails loses nothing, whatever is unknown about it."""
    if share is None or amount is None:
        return None
    return np.where(share == 0, 0.0, share * amount)


def periods_of(
    return_periods: Sequence[float], scenarios: int, settings: LossSettings, remarks: Remarks
) -> ReturnPeriods:
    years = checked_years(return_periods, scenarios)
    warn_of_odd_years(years, remarks)
    return ReturnPeriods(
        years=years,
        harmless_years=settings.harmless_years,
        last_loss_holds=settings.last_loss_holds,
    )


def read_stakes(
    stations: Table,
    exposure: Floats,
    settings: LossSettings,
    remarks: Remarks,
    outage_h: Floats | None = None,
) -> Stakes:
    """A value that is lacking gets a note only at a station that can fail.

    `outage_h` has a row for each scenario, and takes the place of the usual durations.
    """
    can_fail = (exposure > 0).any(axis=0)

    def read(
        wanted: InputField, unit: str, usual: Usual | None = None, general: float | None = None
    ) -> Floats | None:
        column = stations.find(wanted, remarks)
        if column is None and general is None:
            return None
        values = amounts(column, len(stations), remarks, unit, general)
        if usual is not None:
            usual.check_field(column, values, remarks, general)
            warn_if_overridden(usual.label, column, general, remarks)
        remarks.note(np.isnan(values) & can_fail, tr("{field}: no value.", field=wanted.label))
        return values

    if outage_h is None:
        outage_h = read(HOURS_FIELD, "h", OUTAGE_H, settings.outage_h)
    else:
        remarks.inform(tr("The outage durations of the yearly loss come from the order of repair."))
    stakes = Stakes(
        repair_eur=read(REPAIR_COST_FIELD, "€", REPAIR_COST, settings.repair_eur),
        cost_curve=None if settings.cost_curve is None else share_by_depth(settings.cost_curve),
        customers=read(CUSTOMERS_FIELD, ""),
        load_kw=read(LOAD_FIELD, "kW", LOAD_KW),
        outage_h=outage_h,
        voll_eur_mwh=read(VOLL_FIELD, "€/MWh", VOLL, settings.voll_eur_mwh),
    )
    if stakes.repair_eur is None:
        if stakes.cost_curve is not None:
            raise InputError(
                tr("A depth curve needs the cost of a new station. Give it as the repair cost.")
            )
        remarks.warn(tr("Repairs are not counted, since no repair cost was given."))
    if not stakes.prices_supply:
        remarks.warn(
            tr(
                "Lost supply is not counted in euros. That needs the load, the outage duration and "
                "the value of lost load."
            )
        )
    return stakes


def nothing_at_stake_text() -> str:
    return tr(
        "Nothing is at stake yet. Give the repair cost, or the load, the outage duration and the "
        "value of lost load."
    )


def remark_exposures(exposure: Floats, remarks: Remarks) -> None:
    """Tell of exposures that make a yearly mean doubtful or unknown."""
    warn_of_scenario_order(exposure, (), remarks)
    falls = np.logical_or.reduce(np.diff(exposure, axis=0) < -1e-9)
    if falls.any():
        remarks.note(falls, tr("The exposure falls as the floods get rarer."))
        remarks.warn(
            plural(
                int(falls.sum()),
                "At one station, the exposure falls as the floods get rarer. Check the order of "
                "the scenarios, and the rasters there.",
                "At {spelled} stations, the exposure falls as the floods get rarer. Check the "
                "order of the scenarios, and the rasters there.",
            )
        )
    remarks.note(np.isnan(exposure.sum(axis=0)), tr("The exposure is unknown in some scenario."))


def known_sum(losses: Floats, exposure: Floats) -> float:
    """Of the stations' losses that are known, for which `exposure` has a row for each scenario.

    It is NaN if all are unknown, and also if the zeros of dry stations are all that is known while
    others can fail.
    """
    unknown = np.isnan(losses)
    total = float(np.nansum(losses))
    hides_damage = not total and (exposure[:, unknown] > 0).any()
    return math.nan if unknown.all() or hides_damage else total
