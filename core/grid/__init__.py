"""The medium-voltage grid: who loses power, how reliable the supply is, and which measures pay.

Join the tables once with `Grid.from_tables`, and give that grid to any of the analyses. Only
`failure_rates` and `fault_log`, which come before that, take the tables themselves.
"""

from typing import TYPE_CHECKING

from ..public_names import on_first_use

if TYPE_CHECKING:
    from ..tables.choices import Missing
    from .analyses.failure_rates import failure_rates
    from .analyses.fault_log import fault_log
    from .analyses.load_flow import load_flow
    from .analyses.outage import outage
    from .analyses.recovery import recovery
    from .analyses.reliability import reliability
    from .analyses.remote_switches import remote_switches
    from .analyses.variants import variants
    from .exchange.importing import import_grid
    from .failure_settings import (
        DeferredFaults,
        FailureRateSettings,
        FaultLogSettings,
        LineType,
        NeutralEarthing,
        PublishedData,
    )
    from .import_settings import ImportSettings
    from .model import Grid
    from .settings import (
        Damage,
        FlowSettings,
        GridSettings,
        LimitMode,
        LineGround,
        LoadGrowth,
        OutageSettings,
        ProposalSettings,
        RecoverySettings,
        ReliabilitySettings,
        RemoteSwitchSettings,
        VariantSettings,
    )
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            "..tables.choices": ["Missing"],
            ".analyses.failure_rates": ["failure_rates"],
            ".analyses.fault_log": ["fault_log"],
            ".analyses.load_flow": ["load_flow"],
            ".analyses.outage": ["outage"],
            ".analyses.recovery": ["recovery"],
            ".analyses.reliability": ["reliability"],
            ".analyses.remote_switches": ["remote_switches"],
            ".analyses.variants": ["variants"],
            ".failure_settings": [
                "DeferredFaults",
                "FailureRateSettings",
                "FaultLogSettings",
                "LineType",
                "NeutralEarthing",
                "PublishedData",
            ],
            ".exchange.importing": ["import_grid"],
            ".import_settings": ["ImportSettings"],
            ".model": ["Grid"],
            ".settings": [
                "Damage",
                "FlowSettings",
                "GridSettings",
                "LimitMode",
                "LineGround",
                "LoadGrowth",
                "OutageSettings",
                "ProposalSettings",
                "RecoverySettings",
                "ReliabilitySettings",
                "RemoteSwitchSettings",
                "VariantSettings",
            ],
        },
    )

__all__ = [
    "Damage",
    "DeferredFaults",
    "FailureRateSettings",
    "FaultLogSettings",
    "FlowSettings",
    "Grid",
    "GridSettings",
    "ImportSettings",
    "LimitMode",
    "LineGround",
    "LineType",
    "LoadGrowth",
    "Missing",
    "NeutralEarthing",
    "OutageSettings",
    "ProposalSettings",
    "PublishedData",
    "RecoverySettings",
    "ReliabilitySettings",
    "RemoteSwitchSettings",
    "VariantSettings",
    "failure_rates",
    "fault_log",
    "import_grid",
    "load_flow",
    "outage",
    "recovery",
    "reliability",
    "remote_switches",
    "variants",
]
