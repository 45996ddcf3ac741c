"""All that a study gives, and its few key figures."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..grid import outage_fields, recovery_fields
from ..grid.analyses.outage import OutageResult
from ..grid.analyses.recovery import RecoveryResult
from ..grid.events import CUT_OFF, FAILED
from ..grid.fields import FEEDER
from ..grid.model import Grid
from ..planning.annual import AnnualLossResult
from ..planning.plan_results import ProtectionResult
from ..planning.preparation import PreparedProtection
from ..planning.stakes import Stakes
from ..provenance.record import UsedModel
from ..remarks import Remarks
from ..risk.analyses import CriticalityResult, ExposureResult, HealthResult, RiskResult
from ..risk.exposure import LIKELY_TO_FAIL
from ..risk.sample_remarks import merge_notes
from ..risk.supply import SupplyResult
from ..tables.extended import ExtendedTable
from ..tables.fields import RETURN_PERIOD, ResultField
from ..tables.results import ResultTable
from . import fields
from .inputs import ReadTable, TableRole
from .station_keys import StationKeys
from .study import Study


@dataclass(frozen=True, eq=False)
class StudyResults:
    """Scenarios stand mildest first. A step whose inputs are lacking is None, or empty.

    Attributes:
        read: Each table as it is in its file.
        stations: That table with the planner's choices, and the results of the assessment.
        outages_after: The `outages` once the plan's measures are built.
        prepared: What the plan was chosen from: every measure at every station.
        stations_behind: How many others stay cut off if each station alone fails.
        customers: Of each station; None if that is unknown for all.
        facilities: The same for its critical facilities.
        hints: What more data would add, in sentences.
        recoveries: The order of repair in each scenario.
        changes: Since an earlier study, if it was compared with one.
    """

    study: Study
    model: UsedModel
    read: Mapping[TableRole, ReadTable]
    stations: ExtendedTable
    keys: StationKeys
    supply: SupplyResult | None
    exposure: ExposureResult
    health: HealthResult
    criticality: CriticalityResult
    risk: RiskResult
    grid: Grid | None
    outages: Sequence[OutageResult]
    outages_after: Sequence[OutageResult]
    loss: AnnualLossResult | None
    plan: ProtectionResult | None
    prepared: PreparedProtection | None
    stakes: Stakes
    stations_behind: Floats | None
    customers: Floats | None
    facilities: Floats | None
    hints: Sequence[str]
    recoveries: Sequence[RecoveryResult] = ()
    changes: ResultTable | None = None

    @cached_property
    def remarks(self) -> Remarks:
        """What concerns the whole study. The notes stand in each step's own table."""
        steps = self.supply, self.health, self.criticality, self.exposure, self.risk
        remarks = Remarks()
        for step in (
            *self.read.values(),
            *steps,
            *self.outages,
            *self.recoveries,
            self.loss,
            self.plan,
        ):
            if step is not None:
                remarks.about_another_table().extend(step.remarks)
        return remarks

    @cached_property
    def power(self) -> ResultTable | None:
        """For the stations, what `outage` says of each scenario."""
        if not self.outages:
            return None
        columns = self._by_scenario(
            [own.stations for own in self.outages],
            {fields.POWER: outage_fields.STATE, fields.CAUSE: outage_fields.CAUSE},
        )
        for field in (FEEDER, outage_fields.ALONE_CUSTOMERS, outage_fields.ALONE_KW):
            columns[field] = self.outages[0].stations[field]
        return ResultTable(columns, _merged_notes([own.stations for own in self.outages]))

    @cached_property
    def repairs(self) -> ResultTable | None:
        """For the stations, what `recovery` says of each scenario."""
        if not (tables := [own.stations for own in self.recoveries]):
            return None
        wanted = {
            fields.ORDER: recovery_fields.ORDER,
            fields.GENERATOR: recovery_fields.GENERATOR,
            fields.BACK: recovery_fields.BACK,
        }
        said = self.power.notes if self.power else {}
        notes = {
            row: new
            for row, texts in _merged_notes(tables).items()
            if (new := [text for text in texts if text not in said.get(row, ())])
        }
        return ResultTable(self._by_scenario(tables, wanted), notes)

    @cached_property
    def lines(self) -> ResultTable | None:
        if not self.outages:
            return None
        tables = [own.lines for own in self.outages]
        columns = self._by_scenario(tables, {fields.LINE_STATE: outage_fields.STATE})
        return ResultTable({**columns, FEEDER: tables[0][FEEDER]}, _merged_notes(tables))

    @cached_property
    def switching(self) -> ResultTable | None:
        """The lists of all scenarios, one after the other."""
        if not self.outages:
            return None
        lists = [own.switching for own in self.outages]
        names = np.repeat(self.exposure.scenarios, [own.row_count for own in lists])
        columns = {own: np.concatenate([table[own] for table in lists]) for own in lists[0].fields}
        xy = np.concatenate([own.xy for own in lists if own.xy is not None])
        return ResultTable({fields.SCENARIO: names, **columns}, xy=xy, crs=lists[0].crs)

    @cached_property
    def figures(self) -> ResultTable:
        """A row for each scenario. The sums lack the stations of unknown state or number.

        Without a grid, nobody is known to be cut off, and only the failing stations count.
        """
        return self._figures(self.exposure.by_scenario, self.outages)

    @cached_property
    def figures_after(self) -> ResultTable | None:
        """The same once the plan's measures are built."""
        if self.plan is None:
            return None
        return self._figures(self.plan.exposure_after, self.outages_after)

    def _figures(self, exposures: Iterable[Floats], outages: Sequence[OutageResult]) -> ResultTable:
        rows = []
        for position, (scenario, exposure) in enumerate(zip(self.study.mildest_first, exposures)):
            failing, unknown = exposure >= LIKELY_TO_FAIL, np.isnan(exposure)
            dark, cut_off = failing, math.nan
            if outages:
                state = outages[position].stations[outage_fields.STATE]
                dark = failing | np.isin(state, [FAILED, CUT_OFF])
                unknown = (unknown | (state == "")) & ~dark
                cut_off = float(np.sum(dark & ~failing))
            has_map = not np.isnan(exposure).all()
            rows.append(
                {
                    fields.SCENARIO: scenario.name,
                    RETURN_PERIOD: scenario.return_period,
                    fields.FAILING: failing.sum() if has_map else math.nan,
                    fields.CUT_OFF: cut_off if has_map else math.nan,
                    fields.UNKNOWN: unknown.sum(),
                    fields.DARK_CUSTOMERS: _sum(self.customers, dark) if has_map else math.nan,
                    fields.DARK_FACILITIES: _sum(self.facilities, dark) if has_map else math.nan,
                }
            )
        return ResultTable.from_rows(list(rows[0]), rows)

    def _by_scenario(
        self, tables: Sequence[ResultTable], wanted: Mapping[ResultField, ResultField]
    ) -> dict[ResultField, Any]:
        return {
            family.numbered(number, scenario=name): table[field]
            for number, (name, table) in enumerate(zip(self.exposure.scenarios, tables), 1)
            for family, field in wanted.items()
        }


def _merged_notes(tables: Sequence[ResultTable]) -> dict[int, list[str]]:
    remarks = Remarks()
    merge_notes([own.notes for own in tables], remarks)
    return remarks.notes


def _sum(amounts: Floats | None, rows: Bools) -> float:
    if amounts is None or (rows.any() and np.isnan(amounts[rows]).all()):
        return math.nan
    return float(np.nansum(amounts[rows]))
