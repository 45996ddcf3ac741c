"""The soil classes, and the constants that the models of pit depth have for each."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .input_fields import CONSTANT_FIELDS, SOIL_CLASS_FIELD, SOILS
from .usual_figures import SOIL_CONSTANTS

_LABELS = {
    **dict.fromkeys(("not aggressive", "nicht aggressiv"), 1.0),
    **dict.fromkeys(("weakly aggressive", "schwach aggressiv"), 2.0),
    **dict.fromkeys(("aggressive", "aggressiv"), 3.0),
    **dict.fromkeys(("heterogeneous", "heterogen"), 4.0),
    **dict.fromkeys(("strongly aggressive", "stark aggressiv"), 5.0),
}


def soil_constants(
    soils: Column, own: Table | None, needed: Sequence[str], remarks: Remarks
) -> dict[str, Floats]:
    """Each `needed` constant by its key, with a value for each section; NaN where it is unknown.

    They come from the user's `own` table, or else from `SOILS`.
    """
    soil = read_numbers(soils, remarks, labels=_LABELS).values
    if own is None:
        columns = np.array(SOILS, dtype=float).T
        constants = {field.key: values for field, values in zip(CONSTANT_FIELDS, columns)}
    else:
        constants = _read_constants(own, remarks)
    row_of_class = {
        number: row for row, number in enumerate(constants.pop(SOIL_CLASS_FIELD.key).tolist())
    }
    rows = np.array([row_of_class.get(number, -1) for number in soil.tolist()], dtype=np.int64)
    unknown = rows < 0
    remarks.note(unknown, tr("The soil class is unknown."))
    of_sections = {key: np.where(unknown, np.nan, constants[key][rows]) for key in needed}
    for key, values in of_sections.items():
        if (lacking := np.isnan(values) & ~unknown).any():
            remarks.note(lacking, tr("Its soil class has no constant {name}.", name=key))
            remarks.warn(
                tr(
                    "The soil constants have no {name} for these classes, so their pipes get no "
                    "result: {classes}. Fill it in.",
                    name=quoted(key),
                    classes=soils.tally(lacking),
                )
            )
        elif not unknown.all():
            SOIL_CONSTANTS[key].check(float(np.nanmax(values)), remarks, key)
    return of_sections


def _read_constants(table: Table, remarks: Remarks) -> dict[str, Floats]:
    faults = Remarks()
    constants = {
        key: read_numbers(column, faults, limits=(0, np.inf)).values
        for key, column in table.require(CONSTANT_FIELDS, remarks).items()
    }
    classes = constants[SOIL_CLASS_FIELD.key].tolist()
    for row, number in enumerate(classes):
        if row in faults.notes or np.isnan(number) or number in classes[:row]:
            reasons = faults.notes.get(row, [tr("It needs a soil class of its own.")])
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=table.row_number(row),
                    layer=quoted(table.name),
                    reason=" ".join(reasons),
                )
            )
    return constants
