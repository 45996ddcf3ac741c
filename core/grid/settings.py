"""The settings of a grid, and of the analyses that work on one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

from ..i18n import Phrase
from ..remarks import Remarks
from ..settings import Settings, checked, within
from ..tables.choices import Missing
from ..usual import (
    CENTIMETRES_FOR_METRES,
    HOURS_FOR_MINUTES,
    KILOMETRES_FOR_METRES,
    MINUTES_FOR_HOURS,
    SECONDS_FOR_MINUTES,
    SHARE_FOR_PERCENT,
    Slip,
    Usual,
)
from .usual_figures import (
    ACCESS_H,
    BUDGET_EUR,
    DISCOUNT,
    GENERATOR_KVA,
    HORIZON,
    LINE_RATE,
    LINE_REPAIR_H,
    OUTAGE_H,
    STATION_REPAIR_H,
    SWITCH_EUR,
    VOLL,
)

if TYPE_CHECKING:
    from .criteria import Zollenkopf

# Thöni's (2025), like the prices in `price_fields`.
DISCOUNT_PERCENT = 4.81
MANUAL_SWITCH_EUR, REMOTE_SWITCH_EUR = 7200.0, 20_200.0

RESERVE_H = 2.0

_NOT_METRES = [CENTIMETRES_FOR_METRES]
_NOT_MINUTES = [HOURS_FOR_MINUTES, SECONDS_FOR_MINUTES]
_SNAP_M = Usual(Phrase("Snapping tolerance (m)"), low=0, high=40, slips=_NOT_METRES)
_BAY_M = Usual(Phrase("Reach of a station's bays (m)"), low=0, high=150, slips=_NOT_METRES)
_MANUAL_MINUTES = Usual(Phrase("Manual switching time (min)"), low=5, high=360, slips=_NOT_MINUTES)
_REMOTE_MINUTES = Usual(Phrase("Remote switching time (min)"), low=0.1, high=30, slips=_NOT_MINUTES)
SWITCHING_MINUTES = Usual(Phrase("Switching time (min)"), low=0.1, high=360, slips=_NOT_MINUTES)


@dataclass(frozen=True)
class GridSettings(Settings):
    """How a drawing is joined, and how long switching takes.

    Attributes:
        snap_m: Line ends, stations and switches this close to each other are joined.
        bay_m: A switch this close to a station, along its line, stands in that station.
        assume_bays: Give each station bay that has no switch a manual disconnector. By default
            that is done only if there is no table of switches.
        manual_minutes: From the fault until power is back, with locating it and driving there.
        remote_minutes: The same where every switch that is needed is remote-controlled.
        voltage_kv: The voltage level to study, by default that of the sources. Lines and sources
            of other levels are left out.
    """

    snap_m: float = within(0.001, 500, default=1.0, usual=_SNAP_M)
    bay_m: float = within(0, 500, default=10.0, usual=_BAY_M)
    assume_bays: bool | None = None
    manual_minutes: float = within(0, 1e5, default=45.0, usual=_MANUAL_MINUTES)
    remote_minutes: float = within(0, 1e5, default=2.5, usual=_REMOTE_MINUTES)
    voltage_kv: float | None = within(0.01, 1200, default=None)


class LimitMode(IntEnum):
    """What becomes of a switching action that overloads a line or leaves the voltage band.

    Attributes:
        REPORT: It is made all the same, and the results say that it breaks a limit.
        ENFORCE: It is not made. What cannot be fed within the limits waits for the repair.
        OFF: No load flow is calculated.
    """

    REPORT = 0
    ENFORCE = 1
    OFF = 2


_LOWEST_PU = Usual(Phrase("Lowest voltage (pu)"), low=0.8, high=0.99)
_HIGHEST_PU = Usual(Phrase("Highest voltage (pu)"), low=1.01, high=1.2)
_LOADING = Usual(Phrase("Loading limit (%)"), low=20, high=200, slips=[SHARE_FOR_PERCENT])
_GENERATION = Usual(Phrase("Generation running (%)"), low=2, high=100, slips=[SHARE_FOR_PERCENT])
_COS_PHI = Usual(Phrase("Power factor of other stations"), low=0.7, high=1)


@dataclass(frozen=True)
class FlowSettings(Settings):
    """The state for which the load flow is calculated, and the limits that it is held to.

    Attributes:
        min_voltage_pu: The lowest voltage allowed, as a share of the nominal one.
        max_voltage_pu: The highest.
        loading_percent: The most that a line or source may carry, of its rating.
        cos_phi: The inductive power factor of stations without `peak_kvar` or `cos_phi`.
        generation_percent: How much of each station's `gen_kw` is fed in at peak load.
    """

    min_voltage_pu: float = within(0, 1, default=0.92, usual=_LOWEST_PU)
    max_voltage_pu: float = within(1, 10, default=1.1, usual=_HIGHEST_PU)
    loading_percent: float = within(0.001, 1e9, default=100.0, usual=_LOADING)
    cos_phi: float = within(0.1, 1, default=0.95, usual=_COS_PHI)
    generation_percent: float = within(0, 100, default=100.0, usual=_GENERATION)


class Damage(IntEnum):
    """What a station's failure does to the medium-voltage side.

    Attributes:
        STUCK: A short circuit, and its switches cannot be used, as in a flooded station.
        SWITCHABLE: A short circuit, but its switches can be used.
        LOW_VOLTAGE_ONLY: Only its own customers go off; medium voltage passes through.
    """

    STUCK = 0
    SWITCHABLE = 1
    LOW_VOLTAGE_ONLY = 2


@dataclass(frozen=True)
class OutageSettings(Settings):
    """What a failure does, and how long it lasts.

    Attributes:
        damage: What a station's failure does to the medium-voltage side.
        outage_h: How long a failed station or source stays out. Without it or the stations' own
            `outage_h`, the hours and the energy lost are unknown.
        missing: What to assume where it is unknown whether a station fails. If nothing, it and the
            stations whose power depends on it get no state.
        limit_mode: Whether switching is checked against the limits of voltage and loading, or held
            to them. That takes the electrical data that `load_flow` reads.
        flow: Those limits, and the load case.
    """

    damage: Damage = Damage.STUCK
    outage_h: float | None = within(0, 1e12, default=None, usual=OUTAGE_H)
    missing: Missing = Missing.LEAVE_EMPTY
    limit_mode: LimitMode = LimitMode.REPORT
    flow: FlowSettings = FlowSettings()


_GENERATOR_H = Usual(
    Phrase("Time to set up a generator (h)"), low=0, high=24, slips=[MINUTES_FOR_HOURS]
)


@dataclass(frozen=True)
class RecoverySettings(OutageSettings):
    """The crews and the generators. The rest is as in `OutageSettings`.

    Attributes:
        crews: How many stations can be repaired at a time.
        repair_h: A crew's time at a station that has no `work_h`, with driving there and switching
            afterwards. Without either, the outage duration stands in.
        access_h: When the water has gone from a failed station for which nothing else says so.
        facility_weight: A critical facility counts as so many customers.
        generators_kva: The size of each mobile generator.
        generator_h: How long it takes to set one up, once the station can be reached.
    """

    crews: int = within(1, 10_000, default=1)
    repair_h: float | None = within(0, 1e6, default=None, usual=STATION_REPAIR_H)
    access_h: float | None = within(0, 1e6, default=None, usual=ACCESS_H)
    facility_weight: float = within(0, 1e9, default=100.0)
    generators_kva: Sequence[float] = ()
    generator_h: float = within(0, 1e6, default=0.0, usual=_GENERATOR_H)

    def __post_init__(self) -> None:
        super().__post_init__()
        given = self.generators_kva
        sizes = [given] if isinstance(given, (str, int, float)) else given
        sizes_kva = tuple(checked("generators_kva", own, 0.001, 1e6) for own in sizes)
        object.__setattr__(self, "generators_kva", sizes_kva)

    def warn_of_slips(self, remarks: Remarks) -> None:
        super().warn_of_slips(remarks)
        for size_kva in self.generators_kva:
            GENERATOR_KVA.check(size_kva, remarks)


_IGNORED_MINUTES = Usual(
    Phrase("Ignore interruptions up to (min)"), low=0, high=15, slips=[SECONDS_FOR_MINUTES]
)
_MOST_MWH = Usual(
    Phrase("Zollenkopf: energy limit (MWh a year)"),
    low=0,
    high=50,
    slips=[Slip(Phrase("Is it in kWh?"), 0.001)],
)
_MOST_HOURS = Usual(
    Phrase("Zollenkopf: time limit (h a year)"), low=0, high=50, slips=[MINUTES_FOR_HOURS]
)
_WARNING_SHARE = Usual(
    Phrase("Zollenkopf: warning level"),
    low=0.3,
    high=1,
    slips=[Slip(Phrase("Is it the margin instead of the share of the limit?"), between=(0, 0.3))],
)
_RESERVE_H = Usual(
    Phrase("(N-1): tolerated interruption (h)"), low=0, high=24, slips=[MINUTES_FOR_HOURS]
)


_GROWTH = Usual(
    Phrase("General growth of the load (%)"), low=2, high=300, slips=[SHARE_FOR_PERCENT]
)


@dataclass(frozen=True)
class LoadGrowth(Settings):
    """Up to which year the loads grow. The stations may have `ev_kw`, `heat_kw` and `pv_kw`.

    Those are the peak load of vehicles and of heat pumps, and the PV, that each gains by then.

    Attributes:
        target_year: The calendar year of the forecast. Without it, nothing grows.
        base_year: That of today's loads; by default the present one.
        percent: By how much the load grows in all, at stations without a forecast of their own.
    """

    target_year: float | None = within(1900, 2200, default=None)
    base_year: float | None = within(1900, 2200, default=None)
    percent: float | None = within(0, 1e4, default=None, usual=_GROWTH)


@dataclass(frozen=True)
class FaultSettings(Settings):
    """The part of the settings that `ReliabilitySettings` explains under the same names."""

    line_rate: float | None = within(0, 1e12, default=None, usual=LINE_RATE)
    line_repair_h: float | None = within(0, 1e12, default=None, usual=LINE_REPAIR_H)
    ignored_minutes: float = within(0, 1e5, default=0.0, usual=_IGNORED_MINUTES)
    limit_mode: LimitMode = LimitMode.REPORT
    flow: FlowSettings = FlowSettings()


@dataclass(frozen=True)
class CriteriaSettings(FaultSettings):
    """The same, with the limits of the Zollenkopf and (N-1) criteria."""

    most_mwh: float = within(0.001, 1e6, default=1.0, usual=_MOST_MWH)
    most_hours: float = within(0.001, 8760, default=10.0, usual=_MOST_HOURS)
    warning_share: float = within(0, 1, default=0.8, usual=_WARNING_SHARE)
    reserve_h: float = within(0, 8760, default=RESERVE_H, usual=_RESERVE_H)

    @property
    def zollenkopf(self) -> Zollenkopf:
        from .criteria import Zollenkopf

        return Zollenkopf(
            most_mwh=self.most_mwh, most_hours=self.most_hours, warning=self.warning_share
        )


_MOST_LEFT_MW = Usual(
    Phrase("Limit of load left off (MW)"),
    low=0,
    high=100,
    slips=[Slip(Phrase("Is it in kW?"), 0.001)],
)


_MOST_INDEX = Usual(
    Phrase("Regulator's limit (min a year)"), low=5, high=1000, slips=[HOURS_FOR_MINUTES]
)


@dataclass(frozen=True)
class ReliabilitySettings(CriteriaSettings):
    """The failure data of lines without their own, and the limits that stations are held to.

    Attributes:
        line_rate: Faults per km and year of the lines that have no `rate`.
        line_repair_h: The repair time of the lines that have no `repair_h`.
        ignored_minutes: Interruptions up to so long are not counted. The German regulator counts
            only those longer than 3 minutes.
        limit_mode: Whether switching is checked against the limits of voltage and loading, or held
            to them. That takes the electrical data that `load_flow` reads.
        flow: Those limits, and the load case.
        most_mwh: By the Zollenkopf criterion, a station may lose so much energy a year,
        most_hours: and be off for so many hours.
        warning_share: From this share of either limit on, a station gets a warning.
        reserve_h: A station passes (N-1) if switching brings it back so soon after any line fault.
        most_left_mw: A line is marked if its fault leaves more load off after switching.
        most_saidi: A regulator's limit in minutes a year, such as Austria's 170.
        most_asidi: The same, such as 150.
        growth: With a target year, the results are those of that year.
    """

    most_left_mw: float = within(0, 1e6, default=6.0, usual=_MOST_LEFT_MW)
    most_saidi: float | None = within(0, 1e6, default=None, usual=_MOST_INDEX)
    most_asidi: float | None = within(0, 1e6, default=None, usual=_MOST_INDEX)
    growth: LoadGrowth = LoadGrowth()


@dataclass(frozen=True)
class RemoteSwitchSettings(FaultSettings):
    """What may be spent, and what a saving is worth.

    `line_rate`, `line_repair_h`, `ignored_minutes`, `limit_mode` and `flow` are as in
    `ReliabilitySettings`.

    Attributes:
        budget_eur: The most that may be spent.
        cost_eur: Of a switch without a `cost` of its own.
        most_switches: 0 sets no limit but the budget.
        must_pay: Choose only switches whose net present value is positive.
        voll_eur_mwh: The value of lost load of stations without their own `voll`. Without it, that
            of households, which falls with the duration.
        discount_percent: For the net present value.
        years: How long a switch serves.
        growth: With a target year, the savings grow in a straight line up to it.
    """

    budget_eur: float = within(0, 1e12, default=100_000.0, usual=BUDGET_EUR)
    cost_eur: float = within(0, 1e9, default=REMOTE_SWITCH_EUR, usual=SWITCH_EUR)
    most_switches: int = within(0, 10**6, default=0)
    must_pay: bool = False
    voll_eur_mwh: float | None = within(0, 1e12, default=None, usual=VOLL)
    discount_percent: float = within(0, 100, default=DISCOUNT_PERCENT, usual=DISCOUNT)
    years: int = within(1, 200, default=25, usual=HORIZON)
    growth: LoadGrowth = LoadGrowth()


class LineGround(IntEnum):
    """Where a new line runs, which sets its price. `OVERHEAD` is over farmland."""

    GRASSLAND = 0
    ASPHALT = 1
    OVERHEAD = 2
    OVER_BUILDING_LAND = 3


_MOST_M = Usual(Phrase("Greatest length (m)"), low=50, high=20_000, slips=[KILOMETRES_FOR_METRES])


@dataclass(frozen=True)
class ProposalSettings(Settings):
    """The new lines that `variants` is to propose.

    Attributes:
        most_m: Their greatest length. Without it, none are proposed.
        count: How many of the best are kept.
        ground: Sets their price.
        detour: A route is so many times as long as the straight way.
        rate: Their faults per km and year; by default the mean of today's lines.
        repair_h: The same for their repair time.
        line_type: For the load flow; by default NA2XS2Y 3x1x185, or overhead Al/St 95/15.
    """

    most_m: float | None = within(1, 1e6, default=None, usual=_MOST_M)
    count: int = within(1, 50, default=10)
    ground: LineGround = LineGround.GRASSLAND
    detour: float = within(1, 10, default=1.0)
    rate: float | None = within(0, 1e12, default=None, usual=LINE_RATE)
    repair_h: float | None = within(0, 1e12, default=None, usual=LINE_REPAIR_H)
    line_type: str = ""


@dataclass(frozen=True)
class VariantSettings(CriteriaSettings):
    """What a saving is worth. The rest is as in `ReliabilitySettings`, but for `most_left_mw`.

    Attributes:
        voll_eur_mwh: The value of lost load of stations without their own `voll`. Without it, that
            of households, which falls with the duration.
        discount_percent: For the net present value.
        years: How long a variant with a new line serves.
        switch_years: How long one of switches alone serves.
        growth: With a target year, the savings grow in a straight line up to it.
        proposals: Which new lines to propose, beside those that are drawn.
    """

    voll_eur_mwh: float | None = within(0, 1e12, default=None, usual=VOLL)
    discount_percent: float = within(0, 100, default=DISCOUNT_PERCENT, usual=DISCOUNT)
    years: int = within(1, 200, default=50, usual=HORIZON)
    switch_years: int = within(1, 200, default=25, usual=HORIZON)
    growth: LoadGrowth = LoadGrowth()
    proposals: ProposalSettings = ProposalSettings()
