"""The settings of `failure_rates` and `fault_log`."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..settings import Settings, within
from .usual_figures import LINE_REPAIR_H, STATION_REPAIR_H


class PublishedData(IntEnum):
    """The tables that are shipped. Only the VDN has stations, and only TINETZ has repair times for
    medium voltage."""

    VDN = 0
    TINETZ = 1


class NeutralEarthing(IntEnum):
    """The VDN figures differ by it. Most German medium-voltage grids are compensated."""

    COMPENSATED = 0
    ISOLATED = 1
    LOW_IMPEDANCE = 2


class DeferredFaults(IntEnum):
    """Whether to count disconnections that can wait until the supply has been secured.

    `APART` gives those of lines in `defer_rate` and `defer_h`, and counts those of stations.
    """

    COUNT_EXCEPT_VDN = 0
    COUNT = 1
    LEAVE_OUT = 2
    APART = 3


class LineType(IntEnum):
    """What a line is taken to be if its table does not say."""

    UNKNOWN = 0
    CABLE = 1
    OVERHEAD = 2


@dataclass(frozen=True)
class InventorySettings(Settings):
    """The part of the settings that `FailureRateSettings` explains under the same names."""

    voltage_kv: float = within(0.1, 1000, default=20.0)
    earthing: NeutralEarthing = NeutralEarthing.COMPENSATED
    line_type: LineType = LineType.UNKNOWN


@dataclass(frozen=True)
class FailureRateSettings(InventorySettings):
    """Which figures to take.

    Attributes:
        voltage_kv: For lines and stations without their own.
        earthing: That of the grid's neutral, by which the VDN figures differ.
        line_type: What a line without a `type` is taken to be. If unknown, it gets no figure.
        data: The published table to take where your own has no figure.
        deferred: Whether to count disconnections that can wait until the supply has been secured.
            Counting them errs on the safe side.
        nearest_voltage: For a voltage that the VDN lacks, take the nearest. For TINETZ that is
            always done.
        cable_repair_h: The repair time of all cables. Without it, that of the data is taken, or
            else the one that the table has.
        overhead_repair_h: The same for overhead lines.
        switchgear_repair_h: The same for the stations' switchgear.
        transformer_repair_h: The same for transformers.
    """

    data: PublishedData = PublishedData.VDN
    deferred: DeferredFaults = DeferredFaults.COUNT_EXCEPT_VDN
    nearest_voltage: bool = False
    cable_repair_h: float | None = within(0, 1e12, default=None, usual=LINE_REPAIR_H)
    overhead_repair_h: float | None = within(0, 1e12, default=None, usual=LINE_REPAIR_H)
    switchgear_repair_h: float | None = within(0, 1e12, default=None, usual=STATION_REPAIR_H)
    transformer_repair_h: float | None = within(0, 1e12, default=None, usual=STATION_REPAIR_H)


@dataclass(frozen=True)
class FaultLogSettings(InventorySettings):
    """How assets are classed, and how records find them.

    Attributes:
        voltage_kv: For lines and stations without their own.
        earthing: That of the grid's neutral. It picks the VDN figures to compare with.
        line_type: What a line without a `type` is taken to be. If unknown, its faults are in no
            rate.
        reach_m: How far from its line or station a record without an id may lie.
    """

    reach_m: float = within(0, 1000, default=25.0)
