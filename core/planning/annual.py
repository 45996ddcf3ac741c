"""Expected yearly loss, by the trapezoid rule over the yearly exceedance probability 1/T."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..risk.damage import TableCurve
from ..tables.column import Column, DecimalMark
from ..tables.numbers import read_numbers

# FEMA's Hazus flood model: the share of a substation's replacement cost, for each foot of water.
HAZUS = TableCurve(
    "Hazus",
    tuple(
        (0.3048 * feet, percent / 100)
        for feet, percent in enumerate((0, 2, 4, 6, 7, 8, 9, 10, 12, 14, 15))
    ),
)


@dataclass(frozen=True)
class Periods:
    """The scenarios' return periods in years, and what holds beyond their two ends.

    With `harmless_years`, the loss falls in a straight line to zero in a flood that frequent;
    without, nothing fails in floods milder than the first.
    """

    years: Floats
    harmless_years: float | None = None
    last_holds: bool = True

    def __post_init__(self) -> None:
        if self.harmless_years is not None and not 1 <= self.harmless_years < self.years[0]:
            raise InputError(
                tr(
                    "The return period of a harmless flood must be at least 1 and below {first}, "
                    "that of the first scenario.",
                    first=float(self.years[0]),
                )
            )
        if not self.weights.any():
            raise InputError(
                tr("With only one scenario, its loss must hold beyond at least one end.")
            )

    @property
    def weights(self) -> Floats:
        """The yearly mean is the sum of each scenario's loss times its weight."""
        p = 1 / self.years
        halves = -np.diff(np.r_[1 / (self.harmless_years or self.years[0]), p]) / 2
        return halves + np.r_[halves[1:], p[-1] * self.last_holds]

    def mean(self, by_scenario: Floats) -> Floats:
        return np.sum(self.weights * np.moveaxis(by_scenario, 0, -1), axis=-1)


@dataclass(frozen=True)
class Stakes:
    """What a failure costs, by station; None for what was not given, NaN where it is unknown.

    With a `curve`, `cost` is that of a new station, and the repair takes a share of it by depth.
    """

    cost: Floats | None = None
    curve: TableCurve | None = None
    customers: Floats | None = None
    load_kw: Floats | None = None
    hours: Floats | None = None
    voll: Floats | None = None


@dataclass(frozen=True)
class Losses:
    """Expected in each scenario (rows) at each station; None for what cannot be worked out."""

    failures: Floats
    repair_eur: Floats | None
    customer_hours: Floats | None
    mwh: Floats | None
    outage_eur: Floats | None

    @property
    def euros(self) -> Floats | None:
        parts = [part for part in (self.repair_eur, self.outage_eur) if part is not None]
        return np.sum(parts, axis=0) if parts else None


def losses(exposure: Floats, depth_m: Floats | None, stakes: Stakes) -> Losses:
    """The exposure is read as the chance of failure."""
    repair_share = exposure
    if stakes.curve is not None and depth_m is not None:
        repair_share = np.where(depth_m <= 0, 0, stakes.curve.at(depth_m))
    hours = _times(exposure, stakes.hours)
    mwh = _times(hours, None if stakes.load_kw is None else stakes.load_kw / 1000)
    return Losses(
        exposure,
        _times(repair_share, stakes.cost),
        _times(hours, stakes.customers),
        mwh,
        _times(mwh, stakes.voll),
    )


def _times(share: Floats | None, amount: Floats | None) -> Floats | None:
    """A station that never fails loses nothing, whatever is unknown about it."""
    return None if share is None or amount is None else np.where(share == 0, 0.0, share * amount)


def read_periods(text: str, count: int, label: str, mark: DecimalMark) -> Floats:
    """From `30,100,1000`, `30; 100; 1.000` or `HQ30 HQ100 HQ1000`."""
    words = re.findall(r"[^;]+" if ";" in text else r"[^,\s]+", text)
    words = [
        re.sub(r"^\s*(hq|rp|tn?)\s*=?", "", word, flags=re.IGNORECASE)
        for word in words
        if word.strip()
    ]
    years = read_numbers(Column(label, words, mark), Remarks(), limits=(1, 1e7)).values
    if len(years) != count or not (np.diff(np.r_[0, years]) > 0).all():
        raise InputError(
            tr(
                "Give one return period for each of the {count} scenarios, in years from 1 and "
                "rising, such as 30,100,1000; found {text}. An extreme scenario has no official "
                "one, so choose it yourself.",
                count=count,
                text=quoted(text),
            )
        )
    return years


def read_cost_curve(text: str) -> TableCurve:
    """From pairs of a depth in metres and a percentage, such as `0.3:20; 1:100`."""
    pairs = [pair.split(":") for pair in text.replace("%", "").split(";") if pair.strip()]
    cells = [cell for pair in pairs for cell in pair]
    mark = DecimalMark.COMMA if "," in text else DecimalMark.POINT
    values = read_numbers(Column("", cells, mark), Remarks(), unit="m", limits=(0, 100)).values
    points = (
        values.reshape(-1, 2)
        if pairs and {len(pair) for pair in pairs} == {2}
        else np.full((1, 2), np.nan)
    )
    steps = np.diff(np.vstack([(-1, 0), points]), axis=0)
    if not ((steps[:, 0] > 0) & (steps[:, 1] >= 0)).all():
        raise InputError(
            tr(
                "The cost curve needs pairs of a depth in metres and a percentage, both rising, "
                "such as 0.3:20; 1:100. Found {text}.",
                text=quoted(text),
            )
        )
    return TableCurve("", tuple((depth, percent / 100) for depth, percent in points.tolist()))


def remark_exposures(exposure: Floats, remarks: Remarks) -> None:
    if (falls := np.fmin.reduce(np.diff(exposure, axis=0), initial=0) < -1e-9).any():
        remarks.note(falls, tr("The exposure falls as the floods get rarer."))
        remarks.warn(
            tr(
                "Stations whose exposure falls as the floods get rarer: {count}. Check the order "
                "of the scenarios, and the rasters there.",
                count=int(falls.sum()),
            )
        )
    remarks.note(np.isnan(exposure.sum(axis=0)), tr("The exposure is unknown in some scenario."))
