"""From the tally of a simulation to its result tables and totals."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..remarks import Remarks
from ..tables.fields import EVENT_COUNT, RETURN_PERIOD, ResultField
from ..tables.results import ResultTable
from . import fields
from .doubts import Doubts
from .elements import Role
from .fields import Outcome
from .statistics import Frequency, Repetitions, risk_curve
from .system import System
from .tally import Tally


@dataclass(frozen=True)
class HazardTotals:
    """Of the whole grid, without what depends on assets whose chance of failing is unknown.

    Attributes:
        mean_lines: The lines that fail a year, or in one event.
        mean_customers: The customers who lose power a year, or in one event.
        outages: The simulated events in which any customer lost power.
        customers_per_outage: How many did in those, on average; NaN if there was none.
        customers_low: Fewer lose power in only 5 % of the draws of one event; NaN for years.
        customers_high: More do in only 5 %.
        unknown_stations: The stations without a result.
        mean_indirect: The part of `mean_customers` that a cascade or the limits add; NaN if
            neither was calculated.
        mean_tripped: The lines that trip in a cascade, a year or in one event; NaN without one.
        unstable_events: The simulated events in which stations were lost to instability.
    """

    mean_lines: float
    mean_customers: float
    outages: int
    customers_per_outage: float
    customers_low: float
    customers_high: float
    unknown_stations: int
    mean_indirect: float
    mean_tripped: float
    unstable_events: int


@dataclass(frozen=True)
class HazardResult:
    """What the analyses of all hazards give.

    The fields hold chances, such as `p_dark`, for one event, and otherwise frequencies a year, such
    as `dark_freq`.

    Attributes:
        stations: How often each fails, is cut off, and is dark for either reason; with a cascade
            or enforced limits, also how often only for those.
        lines: How often each fails, and is cut off; with a cascade, also how often it trips.
        ict_nodes: How often each is out, by cause; None without ICT.
        curves: For each `measure` of damage, how often a `size` is reached.
        repetitions: What the results rest on.
        node_names: What to call the ICT nodes.
    """

    stations: ResultTable
    lines: ResultTable
    ict_nodes: ResultTable | None
    curves: ResultTable
    totals: HazardTotals
    remarks: Remarks
    repetitions: Repetitions
    node_names: Sequence[str]


def summarise(
    system: System,
    tally: Tally,
    repetitions: Repetitions,
    doubts: Doubts,
    *,
    exact: Mapping[Role, Floats] | None = None,
    of_stations: Mapping[ResultField, Floats] | None = None,
    transformers: Floats | None = None,
) -> HazardResult:
    """`exact` has the chances of failing that need no sampling; `of_stations` further columns.

    `transformers` is how often each station's fails, if any can.
    """
    exact = exact or {}
    further = dict(of_stations or {})
    if transformers is not None:
        field = fields.TRANSFORMER_FAILS.field(repetitions.yearly)
        further[field] = _blanked(transformers, doubts.failing[Role.STATION])
    tables = _Tables(system, tally, repetitions, doubts)
    return HazardResult(
        stations=tables.stations(exact.get(Role.STATION)).with_columns(further),
        lines=tables.lines(exact.get(Role.LINE)),
        ict_nodes=tables.nodes(),
        curves=tables.curves(),
        totals=_totals(tally, repetitions, tables.unknown_stations),
        remarks=system.remarks,
        repetitions=repetitions,
        node_names=system.ict.nodes.names if system.ict else (),
    )


class _Tables:
    """Turns counts of events into columns, which are empty for the assets without a result."""

    def __init__(
        self, system: System, tally: Tally, repetitions: Repetitions, doubts: Doubts
    ) -> None:
        self._system = system
        self._tally = tally
        self._repetitions = repetitions
        self._doubts = doubts
        self.unknown_stations = doubts.stations | ~system.grid.topology.station_supplied

    def stations(self, exact: Floats | None) -> ResultTable:
        failed = self._tally.failed[Role.STATION]
        cut = self._tally.stations_cut
        dark = self._repetitions.frequency(failed + cut)
        failing = self._rate(failed)
        if exact is not None:  # Then only the chance of being cut off is sampled.
            sampled = self._repetitions.frequency(cut)
            failing = exact
            dark = replace(
                dark,
                value=np.minimum(sampled.value + exact, 1),
                low=np.minimum(sampled.low + exact, 1),
                high=np.minimum(sampled.high + exact, 1),
            )
        columns = {
            self._field(fields.FAILS): _blanked(failing, self._doubts.failing[Role.STATION]),
            self._field(fields.CUT_OFF): _blanked(self._rate(cut), self.unknown_stations),
            **self._with_limits(fields.DARK, dark, self.unknown_stations),
        }
        operation = self._system.operation
        if operation.has_indirect_losses:
            columns[self._field(fields.INDIRECTLY)] = _blanked(
                self._rate(self._tally.indirect), self.unknown_stations | operation.unknown_stations
            )
        return ResultTable(columns, self._system.remarks.notes)

    def lines(self, exact: Floats | None) -> ResultTable:
        topology = self._system.grid.topology
        unknown = self._doubts.failing[Role.LINE] | (topology.main_segments() < 0)
        if exact is None:
            sampled = self._repetitions.frequency(self._tally.failed[Role.LINE])
            columns = self._with_limits(fields.FAILS, sampled, unknown)
        else:
            columns = {self._field(fields.FAILS): _blanked(exact, unknown)}
        failing = columns[self._field(fields.FAILS)]
        never_live = topology.line_share(topology.supplied) == 0
        cut = self._rate(self._tally.lines_cut)
        columns[self._field(fields.CUT_OFF)] = _blanked(cut, self._doubts.lines | never_live)
        columns[fields.FAILURE_SHARE] = failing / (np.nansum(failing) or 1)
        operation = self._system.operation
        if operation.has_cascade:
            unknown = self._doubts.lines | never_live | operation.unknown_lines
            for cause, events in (
                (fields.OVERLOADED, self._tally.overloaded),
                (fields.MISTRIPPED, self._tally.mistripped),
            ):
                columns[self._field(cause)] = _blanked(self._rate(events), unknown)
        return ResultTable(columns, self._system.line_remarks.notes)

    def nodes(self) -> ResultTable | None:
        ict = self._system.ict
        tally = self._tally
        if ict is None:
            return None
        unknown = self._doubts.nodes | ~ict.working
        by_cause = {
            fields.DAMAGED: tally.failed[Role.NODE],
            fields.POWERLESS: tally.nodes_powerless,
            fields.UNCONNECTED: tally.nodes_unconnected,
        }
        columns = {
            self._field(cause): _blanked(self._rate(events), unknown)
            for cause, events in by_cause.items()
        }
        down = self._repetitions.frequency(np.sum(list(by_cause.values()), axis=0))
        columns.update(self._with_limits(fields.DOWN, down, unknown))
        return ResultTable(columns, self._system.node_remarks.notes)

    def curves(self) -> ResultTable:
        measures: list[str] = []
        sizes, events = [], []
        for measure, of_events in self._tally.sizes.items():
            steps, reaching = risk_curve(of_events)
            measures += [measure.name] * len(steps)
            sizes.append(steps)
            events.append(reaching)
        reached = self._repetitions.frequency(np.concatenate(events))
        columns = {
            fields.MEASURE: measures,
            fields.SIZE: np.concatenate(sizes),
            EVENT_COUNT: reached.events,
            **self._with_limits(fields.REACHED, reached, unknown=False),
        }
        if self._repetitions.yearly:
            columns[RETURN_PERIOD] = 1 / reached.value
        return ResultTable(columns)

    def _field(self, outcome: Outcome) -> ResultField:
        return outcome.field(self._repetitions.yearly)

    def _rate(self, events: Floats) -> Floats:
        return events / self._repetitions.count

    def _with_limits(
        self, outcome: Outcome, found: Frequency, unknown: Bools | bool
    ) -> dict[ResultField, Floats]:
        low, high = outcome.limits(self._repetitions.yearly)
        return {
            self._field(outcome): _blanked(found.value, unknown),
            low: _blanked(found.low, unknown),
            high: _blanked(found.high, unknown),
            fields.FEW: _blanked(found.few, unknown),
        }


def _blanked(values: Floats | Bools, unknown: Bools | bool) -> Floats:
    return np.where(unknown, np.nan, values)


def _totals(tally: Tally, repetitions: Repetitions, unknown_stations: Bools) -> HazardTotals:
    def mean(measure: ResultField) -> float:
        return float(np.sum(tally.sizes.get(measure, math.nan)) / repetitions.count)

    customers = tally.sizes[fields.CUSTOMERS]
    in_outages = customers[customers > 0]
    low = high = math.nan
    if not repetitions.yearly:
        harmless = np.zeros(repetitions.count - len(in_outages))
        ordered = np.r_[harmless, np.sort(in_outages)]
        tail = repetitions.count // 20
        low = float(ordered[tail])
        high = float(ordered[-1 - tail])
    return HazardTotals(
        mean_lines=mean(fields.LINES),
        mean_customers=mean(fields.CUSTOMERS),
        outages=len(in_outages),
        customers_per_outage=float(in_outages.mean()) if len(in_outages) else math.nan,
        customers_low=low,
        customers_high=high,
        unknown_stations=int(unknown_stations.sum()),
        mean_indirect=mean(fields.CUSTOMERS_BY_CAUSE.indirect),
        mean_tripped=mean(fields.LINES_BY_CAUSE.indirect),
        unstable_events=int(np.count_nonzero(tally.sizes.get(fields.UNSTABLE, 0))),
    )
