"""How the factors of sections change: with the years, and where works are planned."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools
from ..errors import InputError
from ..i18n import listing, plural, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import matching_fields
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .input_fields import AGE_FIELD, WORKS_FIELD
from .no_effect import warn_of_no_effect
from .ruler import Engine
from .settings import WORKS_VALUE_LABEL
from .terms import FactorValues

_OLDEST = 1000  # A greater number is a year, not an age.


def aged(factors: FactorValues, sections: Table, years: int, remarks: Remarks) -> FactorValues:
    """The factors so many years later."""
    column = sections.find(AGE_FIELD, remarks)
    name = "" if column is None else _name_in_model(column, factors, remarks)
    if column is None or name in factors.labels:
        raise InputError(
            tr(
                "Choose the age field, which must be a number. The model has: {fields}.",
                fields=listing(factors.numbers),
            )
        )
    if not name:
        return factors
    ages = factors.numbers[name]
    if (ages > _OLDEST).mean() > 0.5:
        raise InputError(
            tr(
                "Field {field} holds years, not ages, so the years ahead cannot be added. Fit the "
                "model with the field “age” of “Prepare sections”.",
                field=quoted(column.name),
            )
        )
    return replace(
        factors,
        numbers={**factors.numbers, name: ages + years},
        years_ahead={name: np.full(len(ages), float(years))},
    )


def after_works(
    factors: FactorValues,
    sections: Table,
    works: Table,
    *,
    value: str,
    reach_m: float,
    engine: Engine,
    remarks: Remarks,
    progress: Progress,
) -> FactorValues:
    """The factors once one of them has taken this `value` in the sections that the works reach."""
    if (column := sections.find(WORKS_FIELD, remarks)) is None:
        raise InputError(tr("Choose the factor that the works change."))
    ruler = engine(sections, remarks, progress.part(0, 0.2))
    sites = ruler.measure(works, progress.part(0.2, 0.3))
    courses = ruler.measure(sections, progress.part(0.3, 0.5))
    rows = progress.part(0.5, 1).each(range(len(sections)), len(sections))
    reached: Bools = np.array([bool(sites.within(courses[row], reach_m)) for row in rows])
    remarks.inform(
        plural(
            int(reached.sum()),
            "The works reach one section.",
            "The works reach {spelled} sections.",
        )
    )
    if not reached.any():
        reason = tr("They reach no section. Check their reach and their CRS.")
        warn_of_no_effect(tr("Planned works"), reason, remarks)

    if not (name := _name_in_model(column, factors, remarks)):
        return factors
    if name in factors.labels:
        before = factors.labels[name].values
        labels = [value if is_reached else old for is_reached, old in zip(reached, before)]
        return replace(factors, labels={**factors.labels, name: Column(name, labels)})
    typed = Column(str(WORKS_VALUE_LABEL), [value], column.decimal_mark)
    (number,) = read_numbers(typed, Remarks()).values
    if np.isnan(number):
        raise InputError(
            tr(
                "{field} is a numeric factor, so give the works' value as a number.",
                field=quoted(name),
            )
        )
    numbers = np.where(reached, number, factors.numbers[name])
    years_ahead = dict(factors.years_ahead)
    if name in years_ahead:  # The works give a section its age anew.
        years_ahead[name] = np.where(reached, 0, years_ahead[name])
    return replace(factors, numbers={**factors.numbers, name: numbers}, years_ahead=years_ahead)


def _name_in_model(column: Column, factors: FactorValues, remarks: Remarks) -> str:
    """Empty, with a warning, if the field is none of the model's factors."""
    if found := matching_fields([column.name], [*factors.numbers, *factors.labels]):
        return found[0]
    remarks.warn(
        tr(
            "The model does not use {field}, so changing it has no effect.",
            field=quoted(column.name),
        )
    )
    return ""
