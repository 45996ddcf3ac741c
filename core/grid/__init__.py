"""The medium-voltage grid: who loses power, how reliable the supply is, and which measures pay.

Join the tables once with `Grid.from_tables`, and give that grid to any of the analyses. Only
`failure_rates` and `fault_log`, which come before that, take the tables themselves.
"""

from ..tables.column import Missing
from .analyses.failure_rates import FailureRateSettings, failure_rates
from .analyses.fault_log import FaultLogSettings, fault_log
from .analyses.outage import OutageSettings, outage
from .analyses.reliability import ReliabilitySettings, reliability
from .analyses.remote_switches import RemoteSwitchSettings, remote_switches
from .analyses.variants import VariantSettings, variants
from .drawing import GridSettings
from .events import Damage
from .failure_data import NeutralEarthing, PublishedData
from .inventory import LineType
from .model import Grid
from .rating import DeferredFaults

__all__ = [
    "Damage",
    "DeferredFaults",
    "FailureRateSettings",
    "FaultLogSettings",
    "Grid",
    "GridSettings",
    "LineType",
    "Missing",
    "NeutralEarthing",
    "OutageSettings",
    "PublishedData",
    "ReliabilitySettings",
    "RemoteSwitchSettings",
    "VariantSettings",
    "failure_rates",
    "fault_log",
    "outage",
    "reliability",
    "remote_switches",
    "variants",
]
