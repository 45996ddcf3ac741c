"""Screening iron and steel pipes for corrosion, where there are no repair records."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import Phrase, listing, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.column import Column
from ..tables.fields import InputField
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields, pits, usual_figures
from .attributes import read_failures, read_years_laid, reference_year
from .caveats import poor_record_text
from .factors import level_key, level_keys
from .input_fields import (
    FAILURES_FIELD,
    LAID_FIELD,
    MATERIAL_FIELD,
    RATE_FIELD,
    RESISTIVITY_FIELD,
    SOIL_FIELD,
    WALL_FIELD,
)
from .materials import FERROUS, read_materials
from .no_effect import warn_if_chosen, warn_of_no_effect
from .performance import hit_rates
from .settings import (
    RATE_LABEL,
    RESISTIVITY_LABEL,
    ROSSUM_CONSTANT_LABEL,
    CorrosionSettings,
    PitModel,
)
from .soils import soil_constants

_ROUNDING_YEARS = 1e-9  # A pit that is through after just 20 years must not count as 21.


@dataclass(frozen=True)
class CorrosionTotals:
    """The numbers of pipes, and how well `perforated` matches the recorded failures."""

    assessed: int
    perforated: int
    hit_rate: float
    false_alarm_rate: float


@dataclass(frozen=True)
class CorrosionResult:
    """`has_walls` and `has_failures` say whether the table gave wall thicknesses, and failures."""

    sections: ResultTable
    totals: CorrosionTotals
    has_walls: bool
    has_failures: bool
    remarks: Remarks


def screen_corrosion(
    sections: Table,
    soils: Table | None = None,
    settings: CorrosionSettings = CorrosionSettings(),
    *,
    progress: Progress = SILENT,
) -> CorrosionResult:
    """Estimate each pipe's deepest pit from its age and soil, and hold it against the wall.

    `soils` has the constants by soil class, in place of the source's.

    >>> from gridrisk.core.tables.frames import as_table
    >>> pipe = {"year_laid": [1980], "material": ["GG"], "wall_mm": [9]}
    >>> settings = CorrosionSettings(model=PitModel.LINEAR, year=2020, rate_mm_a=0.1)
    >>> result = screen_corrosion(as_table(pipe, "pipes"), settings=settings)
    >>> result.sections["wall_left"].tolist(), result.sections["hole_year"].tolist()
    ([5.0], [2070.0])
    """
    remarks = Remarks()
    with remarks.kept_on_error():
        settings.warn_of_slips(remarks)
        _warn_of_other_models_fields(sections, settings.model, remarks)
        year = reference_year(settings.year)
        laid = _years_laid(sections, year, remarks)
        pit = _pit_depth(sections, soils, settings, remarks)
        progress(0.4)
        walls = sections.find(WALL_FIELD, remarks)
        wall_mm = amounts(walls, len(sections), remarks, "mm")
        usual_figures.WALL.check_field(walls, wall_mm, remarks)
        wall_mm = np.where(wall_mm > 0, wall_mm, np.nan)
        ferrous = _is_ferrous(sections, settings.ferrous_labels, remarks)
        laid = np.where(ferrous, laid, np.nan)
        remarks.note(ferrous & np.isnan(wall_mm), tr("The wall thickness is unknown."))
        progress(0.7)

        pit_mm = pit(year - laid)
        perforated = np.heaviside(pit_mm - wall_mm, 1)
        assessed = ~np.isnan(perforated)
        hole_year = laid + np.ceil(pits.years_to(pit, wall_mm) - _ROUNDING_YEARS)
        never = np.isinf(hole_year)
        remarks.note(never, tr("The pit never gets through the wall."))
        remarks.warn(poor_record_text())

        failures = np.full(len(sections), np.nan)
        if (recorded := sections.find(FAILURES_FIELD, remarks)) is not None:
            failures = read_failures(recorded, remarks)
            if np.isnan(wall_mm).all():
                reason = tr("Without a wall thickness, no pipe can count as perforated.")
                warn_of_no_effect(FAILURES_FIELD.label, reason, remarks)
        rates = hit_rates(perforated[assessed] == 1, failures[assessed])
    columns = {
        fields.PIT_DEPTH: pit_mm,
        fields.WALL_LEFT: np.maximum(wall_mm - pit_mm, 0),
        fields.WALL_LOSS: np.minimum(100 * pit_mm / wall_mm, 100),
        fields.PERFORATED: perforated,
        fields.HOLE_YEAR: np.where(never, np.nan, hole_year),
    }
    return CorrosionResult(
        sections=ResultTable(columns, remarks.notes),
        totals=CorrosionTotals(
            assessed=int(assessed.sum()),
            perforated=int(np.nansum(perforated)),
            hit_rate=rates.hit,
            false_alarm_rate=rates.false_alarm,
        ),
        has_walls=not np.isnan(wall_mm).all(),
        has_failures=recorded is not None,
        remarks=remarks,
    )


def _warn_of_other_models_fields(sections: Table, model: PitModel, remarks: Remarks) -> None:
    reason = tr("The chosen model of pit depth does not use it.")
    if model is PitModel.LINEAR:
        warn_if_chosen(sections, SOIL_FIELD, reason, remarks)
    else:
        warn_if_chosen(sections, RATE_FIELD, reason, remarks)
    if model is not PitModel.ROSSUM:
        warn_if_chosen(sections, RESISTIVITY_FIELD, reason, remarks)


def _years_laid(sections: Table, year: float, remarks: Remarks) -> Floats:
    column = _needed(sections, LAID_FIELD, remarks)
    laid = read_years_laid(column, year, remarks)
    if np.isnan(laid).all():
        raise InputError(
            tr(
                "Field {field} of {layer} has no year up to {year}. It has: {values}.",
                field=quoted(column.name),
                layer=quoted(sections.name),
                year=f"{year:.0f}",
                values=column.tally(np.isnan(laid)),
            )
        )
    return laid


def _pit_depth(
    sections: Table, soils: Table | None, settings: CorrosionSettings, remarks: Remarks
) -> pits.PitDepth:
    def positive(wanted: InputField, otherwise: float | None, label: Phrase) -> Floats:
        """Each pipe's own value, or else the setting's."""
        default = math.nan if otherwise is None else otherwise
        column = sections.find(wanted, remarks)
        values = amounts(column, len(sections), remarks, default=default)
        if not (values > 0).any():
            raise _lacks(sections, label)
        remarks.note(~(values > 0), tr("{parameter}: no value above 0.", parameter=label))
        if wanted is RATE_FIELD:
            usual_figures.PIT_RATE.check_field(column, values, remarks, general=otherwise)
        return np.where(values > 0, values, np.nan)

    if settings.model is PitModel.LINEAR:
        return pits.linear(positive(RATE_FIELD, settings.rate_mm_a, RATE_LABEL))
    classes = _needed(sections, SOIL_FIELD, remarks)
    if settings.model is PitModel.RAJANI:
        return pits.rajani(**soil_constants(classes, soils, ("a", "b", "c"), remarks))
    of_soil = soil_constants(classes, soils, ("ph", "n"), remarks)
    if not settings.rossum_constant:
        raise _lacks(sections, ROSSUM_CONSTANT_LABEL)
    return pits.rossum(
        constant=settings.rossum_constant,
        ph=of_soil["ph"],
        n=of_soil["n"],
        resistivity=positive(RESISTIVITY_FIELD, settings.resistivity, RESISTIVITY_LABEL),
    )


def _is_ferrous(sections: Table, further_labels: Sequence[str], remarks: Remarks) -> Bools:
    column = sections.find(MATERIAL_FIELD, remarks)
    present = set() if column is None else set(level_keys(column).tolist())
    if absent := [label for label in further_labels if level_key(label) not in present]:
        remarks.warn(
            tr(
                "No pipe has these labels of iron and steel: {labels}.",
                labels=listing(map(quoted, absent)),
            )
        )
    if column is None:
        remarks.warn(tr("There is no material field, so all pipes count as iron or steel."))
        return np.ones(len(sections), dtype=bool)
    material = np.array(read_materials(column))
    further = [key for key in map(level_key, further_labels) if key]
    ferrous = np.isin(material, FERROUS) | np.isin(level_keys(column), further)
    remarks.note(~ferrous & (material != ""), tr("Not iron or steel."))
    if (unknown := ~ferrous & (material == "")).any():
        remarks.note(unknown, tr("The material is unknown."))
        remarks.warn(
            tr(
                "Unknown materials, which get no result: {values}. Name those that are iron or "
                "steel.",
                values=column.tally(unknown),
            )
        )
    return ferrous


def _needed(sections: Table, wanted: InputField, remarks: Remarks) -> Column:
    if (column := sections.find(wanted, remarks)) is None:
        raise _lacks(sections, wanted.label)
    return column


def _lacks(sections: Table, label: Phrase | str) -> InputError:
    return InputError(
        tr(
            "This model needs {parameter}. Layer {layer} has: {fields}.",
            parameter=quoted(label),
            layer=quoted(sections.name),
            fields=listing(sections.field_names, 40),
        )
    )
