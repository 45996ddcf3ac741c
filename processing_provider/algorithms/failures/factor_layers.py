"""The factors that `sections` takes from other layers."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsProcessing, QgsProcessingParameterString

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.i18n import quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.column import Column
from ....core.tables.labels import normalise, read_labels
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy.layer_table import LayerTable
from ...legacy.neighbourhood import Metres, Neighbourhood
from ...legacy.run import Run
from ...legacy.writer import ResultColumn

SLOTS = range(1, 6)
_PRESENCE, _WORST, _MAXIMUM = range(3)
_PLAIN_SLOTS = 2


def factor_parameters() -> list[p.Parameter]:
    parameters: list[p.Parameter] = []
    for n in SLOTS:
        name, rules = f"FACTOR_{n}", [tr("Present or not"), tr("Worst class"), tr("Greatest value")]
        more = tr(
            "Soil, trees, roads, other mains. For more than five, run this again on its result."
        )
        order = tr(
            "From best to worst, separated by semicolons. Empty: the highest number is the worst."
        )
        plain = [
            p.source(
                name,
                tr("Factor {n}: layer", n=n),
                more,
                [QgsProcessing.SourceType.TypeVectorAnyGeometry],
                optional=True,
            ),
            p.choice(
                f"{name}_RULE",
                tr("Factor {n}: rule", n=n),
                tr("With no feature within the distance, a class is empty and a value is 0."),
                rules,
            ),
            p.field(
                f"{name}_FIELD",
                tr("Factor {n}: field", n=n),
                tr("With the class or the value."),
                parent=name,
            ),
            p.number(
                f"{name}_DISTANCE",
                tr("Factor {n}: distance (m)", n=n),
                tr("0 takes what a section touches."),
                0.0,
                (0, 1e5),
            ),
        ]
        texts = [
            (f"{name}_ORDER", tr("Factor {n}: classes", n=n), order),
            (
                f"{name}_NAME",
                tr("Factor {n}: result field", n=n),
                tr("Empty: named after the field or the layer."),
            ),
        ]
        parameters += plain if n <= _PLAIN_SLOTS else map(p.advanced, plain)
        parameters += [
            p.advanced(p.helped(QgsProcessingParameterString(key, label, optional=True), help_text))
            for key, label, help_text in texts
        ]
    return parameters


def factor_columns(
    run: Run,
    metres: Metres,
    sections: Sequence[QgsGeometry],
    taken: Sequence[str],
    remarks: Remarks,
    progress: Progress,
) -> list[ResultColumn]:
    """`taken` are the field names that a factor gets only if the user says so."""
    columns: list[ResultColumn] = []
    for n, part in progress.split([n for n in SLOTS if run.parameters.get(f"FACTOR_{n}")]):
        table, rule = run.table(f"FACTOR_{n}", part.part(0, 0.2)), run.choice(f"FACTOR_{n}_RULE")
        column = None if rule == _PRESENCE else run.column(table, f"FACTOR_{n}_FIELD")
        if rule != _PRESENCE and column is None:
            raise InputError(
                tr(
                    "Choose {field}, or the rule “Present or not”.",
                    field=quoted(run.label(f"FACTOR_{n}_FIELD")),
                )
            )
        order = [
            word.strip() for word in run.text(f"FACTOR_{n}_ORDER").split(";") if word.strip()
        ] * (rule == _WORST)
        values = _values(run, table, column, order)
        around = Neighbourhood(metres.geometries(table, part.part(0.2, 0.3)))
        distance = run.number(f"FACTOR_{n}_DISTANCE")
        near = [
            list(around.within(own, distance))
            for own in part.part(0.3, 1).each(sections, len(sections))
        ]
        if not any(near):
            run.warn(
                tr(
                    "No feature of {layer} is near a section. Check the distance and the CRS.",
                    layer=quoted(table.name),
                )
            )
        nothing = np.nan if rule == _WORST else 0.0
        found = np.array([values[rows].max() if rows else nothing for rows in near])
        found[[own.isEmpty() for own in sections]] = np.nan
        title = column.name if column else table.name
        remarks.note(np.isnan(found), tr("{field}: no value.", field=title))
        name = run.text(f"FACTOR_{n}_NAME") or _field_name(
            title, n, [*taken, *(c.name for c in columns)]
        )
        if order:
            columns.append(
                ResultColumn(
                    name,
                    title,
                    np.array([*order, ""])[np.nan_to_num(found, nan=-1).astype(int)],
                    str,
                )
            )
        else:
            columns.append(ResultColumn(name, title, found, int if rule == _PRESENCE else float))
    return columns


def _values(run: Run, table: LayerTable, column: Column | None, order: Sequence[str]) -> Floats:
    if column is None:
        return np.ones(len(table))
    remarks = Remarks()
    if order:
        values = read_labels(column, {label: rank for rank, label in enumerate(order)}, remarks)
    else:
        values = read_numbers(column, remarks).values
    if np.isnan(values).all():
        raise InputError(
            tr(
                "Field {field} of {layer} has no usable value. For classes that are words, give "
                "their order under the advanced parameters.",
                field=quoted(column.name),
                layer=quoted(table.name),
            )
        )
    run.log(remarks)
    return values


def _field_name(title: str, number: int, taken: Sequence[str]) -> str:
    name = re.sub("[^a-z0-9]+", "_", "_".join(map(normalise, re.split(r"[\s_]+", title))))[
        :10
    ].strip("_")
    usable = name[:1].isalpha() and name not in map(str.casefold, taken)
    return (
        name
        if usable
        else next(
            n for i in range(number, 999) if (n := f"factor{i}") not in map(str.casefold, taken)
        )
    )
