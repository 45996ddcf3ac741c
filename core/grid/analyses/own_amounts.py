"""Amounts that each station, switch or line may have in place of a general setting."""

from __future__ import annotations

from ...arrays import Floats
from ...remarks import Remarks
from ...tables.amounts import warn_if_overridden
from ...tables.fields import InputField
from ...tables.table import Table
from ...usual import Usual
from ..loads import read_own_or_general


def read_checked(
    table: Table,
    wanted: InputField,
    unit: str,
    general: float | None,
    usual: Usual,
    remarks: Remarks,
) -> Floats:
    """Each row's own amount, else the general one; with a warning if the own ones are unusual."""
    values = read_own_or_general(table, wanted, unit, general, remarks)
    column = table.find(wanted, remarks)
    usual.check_field(column, values, remarks, general)
    warn_if_overridden(usual.label, column, general, remarks)
    return values
