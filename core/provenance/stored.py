"""Results as a table stores them, against the same results computed afresh."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..planning.assessment import TOLERANCE
from ..remarks import Remarks
from ..tables.numbers import read_numbers
from ..tables.table import Table


def stored_numbers(table: Table, name: str) -> Floats:
    return read_numbers(table.column(name), Remarks()).values


def stored_if_there(table: Table, name: str) -> Floats | None:
    is_there = name.casefold() in (own.casefold() for own in table.field_names)
    return stored_numbers(table, name) if is_there else None


def differs(stored: Floats, fresh: Floats) -> Bools:
    """Beyond the rounding of a file format. Two unknown values are the same."""
    return ~np.isclose(stored, fresh, rtol=0, atol=TOLERANCE, equal_nan=True)
