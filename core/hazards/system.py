"""What a hazard strikes: a grid, what its stations supply, and the ICT that hangs on it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..grid import Damage, Grid
from ..grid.electrical_fields import GENERATION_FIELD
from ..grid.loads import read_customers, read_mean_load
from ..grid.usual_figures import GENERATION_KW
from ..i18n import tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.column import Column
from ..tables.fields import InputField
from ..tables.frames import TableLike, as_optional_table
from ..tables.labels import matching_fields
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .caveats import caveats
from .elements import Role
from .fields import TRANSFORMER_COUNT_FIELD
from .ict import Ict, read_ict
from .settings import HazardSettings
from .snapshots import OperatingStates, Supplied, read_operating_states

_MOST_TRANSFORMERS = 20  # At one source. More are likely a rating.


@dataclass(frozen=True)
class System:
    """`customers` are by station, and `source_transformers` by source.

    The notes of `remarks` are those of the stations.
    """

    grid: Grid
    ict: Ict | None
    damage: Damage
    customers: Floats
    source_transformers: Ints
    operation: OperatingStates
    hidden_failure: float
    remarks: Remarks
    line_remarks: Remarks
    node_remarks: Remarks

    def count(self, role: Role) -> int:
        """The number of assets of this kind."""
        counts = {
            Role.STATION: len(self.grid.stations),
            Role.SOURCE: len(self.grid.sources),
            Role.LINE: len(self.grid.lines),
            Role.NODE: len(self.ict.nodes) if self.ict else 0,
            Role.LINK: len(self.ict.links) if self.ict else 0,
            Role.PLANT: len(self.grid.stations),
            Role.RELAY: len(self.grid.lines),
        }
        return counts[role]

    def like_stations(self, table: Table, wanted: InputField) -> Column | None:
        """The field of another table that is named like this one of the stations."""
        names = [self.grid.stations.choice(wanted), *wanted.names]
        found = matching_fields(names, table.field_names)
        return table.column(found[0]) if found else None


def read_system(
    grid: Grid,
    ict_nodes: TableLike | None,
    ict_links: TableLike | None,
    load_cases: TableLike | None,
    settings: HazardSettings,
    remarks: Remarks,
    progress: Progress,
) -> System:
    """`remarks` are a copy of the grid's. A table of nodes without rows counts as none."""
    settings.warn_of_slips(remarks)
    for text in caveats():
        remarks.inform(text)
    nodes = as_optional_table(ict_nodes, "ict_nodes")
    links = as_optional_table(ict_links, "ict_links")
    node_remarks = remarks.about_another_table()
    ict = None
    if nodes is not None and len(nodes):
        ict = read_ict(
            grid, nodes, links, settings.backup_failure, node_remarks, progress.part(0, 0.5)
        )
    elif links is not None:
        raise InputError(tr("ICT links need the ICT nodes too."))
    stations = grid.stations
    generation = stations.find(GENERATION_FIELD, remarks)
    generation_kw = amounts(generation, len(stations), remarks, "kW")
    GENERATION_KW.check_field(generation, generation_kw, remarks)
    supplied = Supplied(
        customers=read_customers(stations, remarks),
        load_kw=read_mean_load(stations, remarks),
        generation_kw=generation_kw,
    )
    line_remarks = remarks.about_another_table(grid.line_notes)
    return System(
        grid=grid,
        ict=ict,
        damage=settings.damage,
        customers=supplied.customers,
        source_transformers=_count_transformers(grid.sources, remarks.about_another_table()),
        operation=read_operating_states(
            grid, supplied, load_cases, settings, remarks, line_remarks, progress.part(0.5, 1)
        ),
        hidden_failure=settings.hidden_failure,
        remarks=remarks,
        line_remarks=line_remarks,
        node_remarks=node_remarks,
    )


def _count_transformers(sources: Table, remarks: Remarks) -> Ints:
    """One where it is not known."""
    if (column := sources.find(TRANSFORMER_COUNT_FIELD, remarks)) is None:
        return np.ones(len(sources), dtype=np.int64)
    counts = read_numbers(column, remarks, limits=(0, _MOST_TRANSFORMERS)).values
    return np.nan_to_num(counts, nan=1).round().astype(np.int64)
