"""The factors of a failure model, as read from fields, and the design matrix made of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import as_key, as_text, normalise
from ..tables.numbers import read_numbers

MAX_FACTORS, MAX_LEVELS = 60, 50


@dataclass(frozen=True)
class Metric:
    name: str
    values: Floats


@dataclass(frozen=True)
class Nominal:
    """`level` numbers each row's among `levels`, the commonest first. No value is the level ""."""

    name: str
    levels: list[str]
    level: Ints


@dataclass(frozen=True)
class Design:
    """The intercept, the standardised metric factors, and a dummy for each level but the first.

    By column: its `factor`, counting the metric ones first, and how its values were scaled.
    """

    metric: Sequence[Metric]
    nominal: Sequence[Nominal]
    x: Floats
    factor: Ints
    centre: Floats
    scale: Floats

    @classmethod
    def of(cls, metric: Sequence[Metric], nominal: Sequence[Nominal], count: int) -> Design:
        values = [np.ones(count), *(own.values for own in metric)]
        factor = list(range(-1, len(metric)))
        for number, own in enumerate(nominal, len(metric)):
            values += [own.level == level for level in range(1, len(own.levels))]
            factor += [number] * (len(own.levels) - 1)
        centre, scale = np.zeros(len(values)), np.ones(len(values))
        for position, one in enumerate(metric, 1):
            centre[position], scale[position] = np.nanmean(one.values), np.nanstd(one.values)
        return cls(
            metric,
            nominal,
            (np.column_stack(values) - centre) / scale,
            np.array(factor),
            centre,
            scale,
        )

    @property
    def names(self) -> list[str]:
        return [*(own.name for own in self.metric), *(own.name for own in self.nominal)]

    @property
    def dummies(self) -> Bools:
        return self.factor >= len(self.metric)

    @property
    def complete(self) -> Bools:
        return ~np.isnan(self.x.sum(axis=1))


def level_key(value: object) -> str:
    """The form in which `GGG 1` and `ggg-1`, or `2` and `2.0`, are one level."""
    return normalise(as_key(value) or "")


def level_keys(column: Column) -> Labels:
    texts = [None if value is None else as_text(value) for value in column.values]
    known = {text: level_key(text) for text in set(texts)}
    return np.array([known[text] for text in texts], dtype=str)


def read_metric(column: Column, remarks: Remarks) -> Metric:
    numbers = read_numbers(column, remarks)
    remarks.note(numbers.missing, tr("{field}: no value.", field=column.name))
    return Metric(column.name, numbers.values)


def read_nominal(column: Column) -> Nominal:
    keys, first, level, counts = np.unique(
        level_keys(column), return_index=True, return_inverse=True, return_counts=True
    )
    if len(keys) > MAX_LEVELS:
        raise InputError(
            tr(
                "Field {field} has {count} categories, and at most {most} can be fitted. Merge "
                "some, or give it as a numeric field.",
                field=quoted(column.name),
                count=len(keys),
                most=MAX_LEVELS,
            )
        )
    order = np.argsort(-counts, kind="stable")
    names = [as_text(column.values[first[n]]).strip() if keys[n] else "" for n in order]
    return Nominal(column.name, names, np.argsort(order)[level])


def read_design(
    metric: Sequence[Column], nominal: Sequence[Column], count: int, remarks: Remarks
) -> Design:
    names = [column.name for column in (*metric, *nominal)]
    if not 0 < len(set(names)) == len(names) <= MAX_FACTORS:
        raise InputError(
            tr(
                "Choose from 1 to {most} factors, each either numeric or a category.",
                most=MAX_FACTORS,
            )
        )
    numbers = []
    for column in metric:
        found = read_metric(column, own := Remarks())
        if len(np.unique(found.values[~np.isnan(found.values)])) > 1:
            numbers.append(found)
            remarks.extend(own)
    levels = [found for found in map(read_nominal, nominal) if len(found.levels) > 1]
    design = Design.of(numbers, levels, count)
    for name in names:
        if name not in design.names:
            remarks.warn(
                tr(
                    "Field {field} was left out: it is empty, constant, or not numbers.",
                    field=quoted(name),
                )
            )
    if not design.names:
        raise InputError(" ".join(remarks.warnings))
    return design
