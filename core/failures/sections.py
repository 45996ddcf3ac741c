"""From mains or cables to sections, each with its factors and its repairs."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import dropwhile, takewhile
from typing import Any

import numpy as np

from ..arrays import rows_in
from ..errors import InputError
from ..grid.fields import PROBLEM
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.fields import NOTE, ResultField
from ..tables.results import ResultTable
from ..tables.table import Shape, Table
from . import fields, usual_figures
from .attributes import read_years_laid, reference_year
from .factor_layers import read_factor
from .input_fields import DATE_FIELD, KEY_FIELD, LAID_FIELD, MATERIAL_FIELD
from .modes import ANY
from .no_effect import warn_if_chosen, warn_of_no_effect
from .repairs import RepairCounts, count_repairs, place_repairs, problem_titles
from .ruler import Engine, Ruler
from .settings import FactorLayer, SectionSettings

_MOST_SECTIONS = 5_000_000
_ROUNDING = 1e-9  # A line of just the greatest length stays whole.


@dataclass(frozen=True)
class RepairReview:
    """What became of the repairs.

    Attributes:
        total: How many were given.
        counted: How many count for a section.
        rejected: The problem of each that does not count in full, with the reason as its note.
        rejected_rows: Where these stand in the table of repairs.
    """

    total: int
    counted: int
    rejected: ResultTable
    rejected_rows: list[int]


@dataclass(frozen=True)
class SectionsResult:
    """The sections.

    Attributes:
        features: Their geometries, with the attributes of their assets.
        sections: Their number, length, age, factors and repairs, for the rows of `features`.
        properties: The fields of `sections` other than the counts of repairs.
        outdated: Fields of `features` with an earlier count of repairs, which no longer holds.
        repairs: None if none were given.
    """

    features: Table
    sections: ResultTable
    properties: list[ResultField]
    outdated: list[str]
    repairs: RepairReview | None
    remarks: Remarks


def prepare_sections(
    assets: Table,
    repairs: Table | None = None,
    factor_layers: Sequence[FactorLayer] = (),
    settings: SectionSettings = SectionSettings(),
    *,
    engine: Engine,
    progress: Progress = SILENT,
) -> SectionsResult:
    """Split lines into sections, and give each its factors and its repairs. Points stay whole.

    An empty table of repairs counts as none, and not as a record without failures.
    """
    remarks = Remarks()
    with remarks.kept_on_error():
        settings.warn_of_slips(remarks)
        _warn_of_idle_inputs(assets, repairs, settings, remarks)
        ruler = engine(assets, remarks, progress.part(0, 0.03))
        sections = _split(assets, ruler, settings.most_length_m, progress.part(0.03, 0.18))
        courses = ruler.measure(sections, progress.part(0.18, 0.25))
        remarks.note(~courses.placed, tr("The feature has no geometry."))

        year = reference_year(settings.year)
        laid = np.full(len(sections), np.nan)
        if (dates := sections.find(LAID_FIELD, remarks)) is not None:
            laid = read_years_laid(dates, year, remarks)
        # Not a dictionary yet, in which one factor would silently replace another of its name.
        columns: list[tuple[ResultField, Any]] = [
            (fields.SECTION_NUMBER, np.arange(1, len(sections) + 1))
        ]
        if sections.shape is Shape.LINE:
            columns.append((fields.LENGTH, courses.lengths_m()))
        if not np.isnan(laid).all():
            columns.append((fields.AGE, year - laid))
        for layer, part in progress.part(0.25, 0.75).split(factor_layers):
            taken = [*sections.field_names, *(field.name for field, _ in columns), NOTE.name]
            columns.append(
                read_factor(
                    layer, courses, ruler=ruler, taken=taken, remarks=remarks, progress=part
                )
            )
        properties = [field for field, _ in columns]

        review = None
        if repairs is not None and len(repairs):
            places = place_repairs(
                repairs,
                sections,
                courses,
                ruler=ruler,
                reach_m=settings.most_distance_m,
                remarks=remarks,
                progress=progress.part(0.75, 1),
            )
            if (
                not places.used_reach
                and settings.most_distance_m != SectionSettings.most_distance_m
            ):
                reason = tr("It is for repairs that have a place and no id, and there are none.")
                warn_of_no_effect(usual_figures.REPAIR_DISTANCE.label, reason, remarks)
            counts = count_repairs(
                repairs,
                sections,
                places,
                laid=laid,
                year=year,
                own_modes=settings.own_modes,
                remarks=remarks,
            )
            columns += [(fields.repair_count(mode), n) for mode, n in counts.by_mode.items()]
            review = _review(repairs, counts)

        names = [field.name for field, _ in columns]
        _require_distinct([*names, NOTE.name])
        were_split = len(sections) > len(assets)
        outdated = _remark_split(sections, names, remarks) if were_split else []
    return SectionsResult(
        features=sections,
        sections=ResultTable(dict(columns), remarks.notes),
        properties=properties,
        outdated=outdated,
        repairs=review,
        remarks=remarks,
    )


def _warn_of_idle_inputs(
    assets: Table, repairs: Table | None, settings: SectionSettings, remarks: Remarks
) -> None:
    splits = settings.most_length_m not in (0, SectionSettings.most_length_m)
    if splits and assets.shape is not Shape.LINE:
        warn_of_no_effect(usual_figures.SECTION_LENGTH.label, tr("Only lines are split."), remarks)
    if not repairs:
        for wanted in (KEY_FIELD, MATERIAL_FIELD):
            warn_if_chosen(assets, wanted, tr("It is used only with repairs."), remarks)
    has_dates = assets.find(LAID_FIELD, Remarks()) is not None
    if repairs and repairs.find(DATE_FIELD, Remarks()) is not None:
        has_dates = True
    if not has_dates and reference_year(settings.year) != reference_year(None):
        reason = tr("There is no field with the year laid or with the date of a repair.")
        warn_of_no_effect(usual_figures.YEAR.label, reason, remarks)


def _split(assets: Table, ruler: Ruler, most_length_m: float, progress: Progress) -> Table:
    """Each part of a line that is too long falls into equal pieces."""
    if assets.shape is not Shape.LINE or not most_length_m:
        return assets
    lines = ruler.measure(assets, progress.part(0, 0.3))
    lengths_m = lines.lengths_m()
    if np.nansum(lengths_m) / most_length_m > _MOST_SECTIONS:
        raise InputError(
            tr(
                "That would make more than {most} sections. Choose longer ones.",
                most=_MOST_SECTIONS,
            )
        )

    def pieces(length_m: float) -> int:
        return max(math.ceil(length_m / most_length_m - _ROUNDING), 1)

    too_long = rows_in(lengths_m > most_length_m * (1 + _ROUNDING))
    counts = {
        row: list(map(pieces, lines.part_lengths_m(row)))
        for row in progress.part(0.3, 0.4).each(too_long, len(too_long))
    }
    return ruler.cut(assets, counts, progress.part(0.4, 1))


def _review(repairs: Table, counts: RepairCounts) -> RepairReview:
    titles = problem_titles()
    problems = list(counts.problems.values())
    reasons = {row: [titles[problem]] for row, problem in enumerate(problems)}
    return RepairReview(
        total=len(repairs),
        counted=int(np.nansum(counts.by_mode[ANY])),
        rejected=ResultTable({PROBLEM: problems}, reasons),
        rejected_rows=list(counts.problems),
    )


def _require_distinct(names: Sequence[str]) -> None:
    for name, times in Counter(name.casefold() for name in names).items():
        if times > 1:
            raise InputError(
                tr("Two results would be named {field}. Rename the factor.", field=quoted(name))
            )


def _remark_split(sections: Table, result_names: Sequence[str], remarks: Remarks) -> list[str]:
    """Say what splitting does to the attributes, and give the fields that must go.

    Those hold an earlier run's repair counts, which would count again in every part of a line.
    """
    remarks.inform(
        tr(
            "Lines were split. Each part keeps the attributes of its whole line, so do not add "
            "up your own counts or lengths."
        )
    )
    # A run writes its counts side by side, from `n_any` on. Any other `n_…` is the user's own.
    first = fields.ALL_REPAIRS.name
    from_first = dropwhile(lambda name: name.casefold() != first, sections.field_names)
    earlier = takewhile(lambda name: name.casefold().startswith("n_"), from_first)
    replaced = {name.casefold() for name in result_names}
    outdated = [name for name in earlier if name.casefold() not in replaced]
    if outdated:
        remarks.warn(
            tr(
                "The repairs were counted before the lines were split. Give the repairs again, or "
                "set the greatest length to 0."
            )
        )
    return outdated
