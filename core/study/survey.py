"""Reads a filled-in survey list: the thresholds that were measured at the stations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import Phrase, listing, plural, quoted, tr
from ..remarks import Remarks
from ..risk.model import ABSURD_THRESHOLD_M
from ..tables.column import Column, is_missing
from ..tables.fields import InputField
from ..tables.labels import as_key, as_text
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .station_keys import StationKeys
from .study import Study

# A list may come back to a QGIS in another language, so these are all that were ever written.
SHEET_NAMES = ("Survey list", "Aufmaßliste")
KEY_FIELD = InputField("survey_key", ("Key", "Kennung"), Phrase("Key"))
MEASURED_FIELD = InputField(
    "survey_measured",
    ("Measured threshold (cm)", "Gemessene Schwelle (cm)"),
    Phrase("Measured threshold (cm)"),
)
_LEAST_M = 0.01  # What a sill at ground level counts as, since a threshold is above 0.
_DOUBTFUL_BELOW_CM = 3


@dataclass(frozen=True)
class Measurements:
    """`thresholds_m` go by the stations' keys, as those are written in their layer."""

    thresholds_m: Mapping[str, float]
    remarks: Remarks

    def applied_to(self, study: Study) -> Study:
        """A measurement takes the place of an earlier correction; all others stay."""
        measured = set(map(as_key, self.thresholds_m))
        kept = {key: own for key, own in study.thresholds_m.items() if as_key(key) not in measured}
        return replace(study, thresholds_m={**kept, **self.thresholds_m})

    @property
    def summary(self) -> str:
        if not self.thresholds_m:
            return tr("The survey list gave no measured threshold.")
        return plural(
            len(self.thresholds_m),
            "The survey list gave the threshold of one station.",
            "The survey list gave the thresholds of {spelled} stations.",
        )


def read_survey(table: Table, keys: StationKeys) -> Measurements:
    """An empty cell changes nothing. What is doubtful is left out, with a warning."""
    remarks = Remarks()
    key_column, column = (_required(table, own) for own in (KEY_FIELD, MEASURED_FIELD))
    numbers = read_numbers(column, Remarks(), unit="m")
    centimetres = (100 * numbers.values).round(6)
    looks_like_metres = numbers.bare & (centimetres > 0) & (centimetres < _DOUBTFUL_BELOW_CM)
    is_usable = (numbers.values >= 0) & (numbers.values < ABSURD_THRESHOLD_M) & ~looks_like_metres

    found: dict[str | None, set[float]] = {}
    written, refused = {}, []
    for row, (value, key) in enumerate(zip(column.values, key_column.stored)):
        if is_missing(value):
            continue
        text = "" if is_missing(key) else as_text(key).strip()
        if text and is_usable[row]:
            written[as_key(text)] = text
            found.setdefault(as_key(text), set()).add(max(centimetres[row] / 100, _LEAST_M))
        else:
            label = text or tr("row {number}", number=table.row_number(row))
            refused.append(f"{quoted(label)}: {quoted(value)}")
    if refused:
        remarks.warn(
            tr(
                "These entries of the survey list were not applied: {entries}. Each needs its "
                "station's key, and a height in centimetres, such as 45; below 3 with its "
                "unit, such as 2 cm.",
                entries=listing(refused),
            )
        )
    if twice := [written[key] for key, values in found.items() if len(values) > 1]:
        remarks.warn(
            tr(
                "The survey list has several different heights for these stations, so none was "
                "applied: {keys}.",
                keys=listing(map(quoted, twice)),
            )
        )
    single = {written[key]: float(*values) for key, values in found.items() if len(values) == 1}
    by_row = keys.by_row(single, tr("Survey list"), remarks)
    if np.any(is_usable & (numbers.values < _LEAST_M)):
        remarks.inform(tr("A sill at ground level counts as 1 cm high."))
    return Measurements({keys.keys[row]: own for row, own in by_row.items()}, remarks)


def _required(table: Table, wanted: InputField) -> Column:
    if (column := table.find(wanted, Remarks())) is None:
        raise InputError(
            tr(
                "{layer} has no column {column}. Give the survey list of the study's workbook, "
                "with its headings as they were.",
                layer=quoted(table.name),
                column=quoted(str(wanted.label)),
            )
        )
    return column
