"""The list of what a file holds and the layers do not."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...i18n import Phrase, number, tr
from ...remarks import Remarks
from ...tables.fields import ResultField
from ...tables.results import ResultTable
from .. import import_fields as fields

_LEFT_OUT = Phrase("They are left out.")
_NOT_IN_THE_FLOW = Phrase("They are left out, so a load flow will differ from the file's.")
_NO_LINK = Phrase("They are left out, so parts of the grid may lack their supply.")
_AS_COUPLERS = Phrase(
    "They became couplers without impedance, so voltages behind them will differ."
)


@dataclass(frozen=True)
class Omission:
    """One kind. It is `grave`, and gets a warning, if it changes results on the imported level."""

    key: str
    what: Phrase
    treatment: Phrase
    grave: bool = False


def _grave(key: str, what: Phrase, treatment: Phrase) -> Omission:
    return Omission(key=key, what=what, treatment=treatment, grave=True)


OTHER_LINES = Omission("other_lines", Phrase("Lines at {voltage} kV"), _LEFT_OUT)
OTHER_TRANSFORMERS = Omission(
    "other_transformers", Phrase("Transformers between other voltage levels"), _LEFT_OUT
)
OTHER_LOADS = Omission("other_loads", Phrase("Loads that these lines do not supply"), _LEFT_OUT)
OTHER_GENERATORS = Omission(
    "other_generators", Phrase("Generators that do not feed into these lines"), _LEFT_OUT
)
LONE_BUSES = Omission("lone_buses", Phrase("Buses of this level without any line"), _LEFT_OUT)
IDLE_BUSES = Omission("idle_buses", Phrase("Buses out of service"), _LEFT_OUT)
IDLE_LOADS = Omission("idle_loads", Phrase("Loads out of service or scaled to zero"), _LEFT_OUT)
IDLE_GENERATORS = Omission(
    "idle_generators", Phrase("Generators out of service or scaled to zero"), _LEFT_OUT
)
IDLE_TRANSFORMERS = Omission(
    "idle_transformers",
    Phrase("Transformers that are switched off or out of service"),
    Phrase("They are left out, and are no reserve after a fault."),
)
SOURCE_TRANSFORMERS = Omission(
    "source_transformers",
    Phrase("Transformers that feed this level"),
    Phrase("They became sources, whose voltage does not change with the load."),
)
STATION_TRANSFORMERS = Omission(
    "station_transformers",
    Phrase("Transformers that this level feeds"),
    Phrase("All behind them is summed into their stations, without the losses."),
)
TRANSFORMER_SWITCHES = Omission(
    "transformer_switches",
    Phrase("Switches of transformers"),
    Phrase("They only decide whether their transformer counts."),
)
LINE_CONDUCTANCE = Omission(
    "line_conductance", Phrase("Lines with a conductance"), Phrase("Its losses are left out.")
)
VOLTAGE_DEPENDENT = _grave(
    "voltage_dependent", Phrase("Voltage-dependent loads"), Phrase("They became constant loads.")
)
UNBALANCED = _grave(
    "unbalanced",
    Phrase("Unbalanced loads and generators"),
    Phrase("Their three phases are summed."),
)
REACTIVE_GENERATORS = _grave(
    "reactive_generators",
    Phrase("Generators with reactive power or voltage control"),
    Phrase("Only their active power is kept."),
)
SHUNTS = _grave("shunts", Phrase("Capacitors, reactors and other compensators"), _NOT_IN_THE_FLOW)
STORAGE = _grave("storage", Phrase("Storage units"), _NOT_IN_THE_FLOW)
WARDS = _grave("wards", Phrase("Ward equivalents"), _NOT_IN_THE_FLOW)
DC_LINKS = _grave("dc_links", Phrase("DC lines and converters"), _NOT_IN_THE_FLOW)
IMPEDANCES = _grave("impedances", Phrase("Series impedances"), _AS_COUPLERS)
REGULATORS = _grave("regulators", Phrase("Transformers within this level"), _AS_COUPLERS)
SWITCH_IMPEDANCES = _grave("switch_impedances", Phrase("Switches with an impedance"), _AS_COUPLERS)
CROSS_LINKS = _grave(
    "cross_links", Phrase("Lines, switches and impedances to another voltage level"), _NO_LINK
)
SECOND_SUPPLIES = _grave(
    "second_supplies",
    Phrase("Transformers to a lower level that has another supply too"),
    _NOT_IN_THE_FLOW,
)
UNFED_TRANSFORMERS = _grave(
    "unfed_transformers",
    Phrase("Transformers from a higher level that has no supply"),
    Phrase("They are no sources. All behind them is summed into their stations."),
)
SHARED_GRIDS = _grave(
    "shared_grids",
    Phrase("Grids of other levels that several stations feed together"),
    Phrase("Each load and generator counts for the station that is the fewest lines away."),
)
DANGLING = _grave(
    "dangling", Phrase("Elements of the table {table} that refer to nothing in the file"), _NO_LINK
)
UNREAD = _grave("unread", Phrase("CGMES objects of the class {name}"), _NO_LINK)
NO_LENGTH = _grave(
    "no_length",
    Phrase("Lines without a length in the CGMES model"),
    Phrase("Each counts as 1 km with its whole impedance, which falsifies its failure rate."),
)


@dataclass
class Omissions:
    """Collects the list, and says each entry in the `remarks`."""

    remarks: Remarks
    _rows: list[dict[ResultField, Any]] = field(default_factory=list)

    def add(
        self, kind: Omission, count: Any, *, kw: Any = (), kvar: Any = (), **details: object
    ) -> None:
        """`count` may be flags, and `kw` and `kvar` the elements' own, which are summed."""
        count = int(np.sum(count))
        if not count:
            return
        what = str(kind.what.filled(**details))
        powers = {"kW": _total(kw), "kvar": _total(kvar)}
        self._rows.append(
            {
                fields.ELEMENT: kind.key,
                fields.WHAT: what,
                fields.COUNT: count,
                fields.POWER: powers["kW"],
                fields.REACTIVE_POWER: powers["kvar"],
                fields.TREATMENT: str(kind.treatment),
            }
        )
        amounts = [f"{number(own, 0)} {unit}" for unit, own in powers.items() if abs(own) >= 0.5]
        text = tr(
            "{what}: {count}. {treatment}",
            what=what,
            count=f"{count} ({', '.join(amounts)})" if amounts else count,
            treatment=kind.treatment,
        )
        (self.remarks.warn if kind.grave else self.remarks.inform)(text)

    def table(self) -> ResultTable:
        return ResultTable.from_rows(fields.OF_OMISSIONS, self._rows)


def _total(values: Any) -> float:
    return round(float(np.sum(values)), 6) if np.size(values) else math.nan
