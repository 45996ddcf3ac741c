"""Amounts that each station, switch or line may have in place of a general setting."""

from __future__ import annotations

from ...arrays import Floats
from ...remarks import Remarks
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
    usual.check_field(table.find(wanted, remarks), values, remarks, general)
    return values
