"""Each station's outage duration in each flood, from the order of repair."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..grid.analyses.recovery import Recoveries, RecoveryResult
from ..grid.model import Grid
from ..grid.settings import RecoverySettings
from ..i18n import tr
from ..progress import Progress
from ..remarks import Remarks
from ..risk.exposure import likely_failures
from ..risk.fields import EXPOSURE
from ..tables.table import Table
from .cascades import require_same_stations


def recovery_hours(
    grid: Grid,
    stations: Table,
    exposure: Floats,
    *,
    field_names: Sequence[str],
    settings: RecoverySettings,
    remarks: Remarks,
    progress: Progress,
) -> Floats:
    """A row for each scenario, whose exposures stand in the field of that name."""
    require_same_stations(grid, stations)
    recoveries, results = Recoveries(grid, settings), []
    for (name, chances), part in progress.split(list(zip(field_names, exposure))):
        numbered = re.fullmatch(rf"{EXPOSURE.stem}_(\d+)", name.lower())
        scenario = int(numbered[1]) if numbered else None
        result = recoveries.of(
            likely_failures(chances), stations=stations, scenario=scenario, progress=part
        )
        remarks.about_another_table().extend(result.remarks)
        results.append(result)
    return hours_if_failed(results, remarks)


def hours_if_failed(by_scenario: Sequence[RecoveryResult], remarks: Remarks) -> Floats:
    if any(own.totals.repairs and not own.water.is_known for own in by_scenario):
        remarks.warn(
            tr(
                "It is unknown when the water has gone, so the outage durations are too short by "
                "that time."
            )
        )
    return np.array([own.if_failed_h for own in by_scenario])
