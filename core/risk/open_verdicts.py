"""A class of 0 to 0.5 m does not say whether a station fails that does so at 0.3 m."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Optional

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..tables.numbers import read_numbers
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields


@dataclass(frozen=True)
class ClassVerdicts:
    """For one scenario of depth classes: how each station's class lies to its threshold."""

    surely_fails: Bools
    is_open: Bools
    surely_holds: Bools


ByScenario = Sequence[Optional[ClassVerdicts]]
"""None for a scenario of depths."""


def verdicts_in_results(results: ResultTable, exposure_fields: Sequence[str]) -> ByScenario:
    return _verdicts(exposure_fields, results.get)


def verdicts_in_table(table: Table, exposure_fields: Sequence[str]) -> ByScenario:
    """From the fields that the exposure step has written."""
    present = {name.casefold() for name in table.field_names}

    def numbers(name: str) -> Floats | None:
        return read_numbers(table.column(name), Remarks()).values if name in present else None

    return _verdicts(exposure_fields, numbers)


def note_open_verdicts(verdicts: ByScenario, scenarios: Sequence[str], remarks: Remarks) -> None:
    is_open = {name: own.is_open for name, own in zip(scenarios, verdicts) if own is not None}
    if is_open:
        remarks.note(
            np.logical_or.reduce(list(is_open.values())),
            lambda row: tr(
                "The depth class leaves it open whether the water reaches the threshold: "
                "{scenarios}.",
                scenarios=listing(quoted(name) for name, own in is_open.items() if own[row]),
            ),
        )


def warn_of_open_verdicts(verdicts: ByScenario, remarks: Remarks) -> None:
    """For the steps that go on from one depth for each class."""
    is_open = [own.is_open for own in verdicts if own is not None]
    if count := int(np.logical_or.reduce(is_open).sum()):
        remarks.warn(
            plural(
                count,
                "At one station the depth class leaves it open whether it fails; see the field "
                "“note”. These results take one depth for each class. To see how much turns on "
                "that, assess again with another choice of “A class counts as” (CLASS_DEPTH).",
                "At {spelled} stations the depth class leaves it open whether they fail; see the "
                "field “note”. These results take one depth for each class. To see how much turns "
                "on that, assess again with another choice of “A class counts as” (CLASS_DEPTH).",
            )
        )


def _verdicts(
    exposure_fields: Sequence[str], numbers: Callable[[str], Floats | None]
) -> ByScenario:
    def of_scenario(exposure_field: str) -> ClassVerdicts | None:
        if not (found := re.fullmatch(rf"{fields.EXPOSURE.stem}_(\d+)", exposure_field.casefold())):
            return None
        low_m = numbers(fields.LEAST_DEPTH.numbered(int(found[1])).name)
        high_m = numbers(fields.MOST_DEPTH.numbered(int(found[1])).name)
        if (
            low_m is None
            or high_m is None
            or (threshold_m := numbers(fields.THRESHOLD.name)) is None
        ):
            return None
        # An open top class has no upper limit, and an unknown one has neither.
        surely_holds = high_m < threshold_m
        return ClassVerdicts(
            surely_fails=low_m >= threshold_m,
            is_open=(low_m < threshold_m) & ~surely_holds,
            surely_holds=surely_holds,
        )

    return [of_scenario(name) for name in exposure_fields]
