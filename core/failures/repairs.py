"""Which repairs count for which section and failure mode."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import plural, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import keys
from ..tables.table import Table
from ..tables.years import read_years
from .input_fields import DATE_FIELD, KEY_FIELD, MATERIAL_FIELD, MODE_FIELD, REPAIR_KEY_FIELD
from .materials import is_plausible, read_materials
from .modes import ANY, EXCLUDED, mode_labels, read_modes
from .no_effect import warn_if_chosen, warn_of_no_effect
from .ruler import Geometries, Ruler

TOO_FAR, UNKNOWN_KEY, AMBIGUOUS = "too_far", "unknown_key", "ambiguous"
BEFORE_LAYING, TOO_LATE, IMPLAUSIBLE = "before_laying", "too_late", "implausible"
_WITHOUT_SECTION = (TOO_FAR, UNKNOWN_KEY, AMBIGUOUS)


@dataclass(frozen=True)
class RepairPlaces:
    """By the row of a repair: its `section`, or else the `problem` for which it has none.

    Attributes:
        reachable: For each section, whether any of these repairs could have found it.
        used_reach: Whether any repair had to be placed by its distance alone.
    """

    section: dict[int, int]
    problem: dict[int, str]
    reachable: Bools
    used_reach: bool


@dataclass(frozen=True)
class RepairCounts:
    """The repairs of each section.

    Attributes:
        by_mode: A number for each section, under `ANY` and under each mode.
        problems: Why a repair does not count in full, by its row.
    """

    by_mode: dict[str, Floats]
    problems: dict[int, str]


def problem_titles() -> dict[str, str]:
    return {
        TOO_FAR: tr("No section is within reach."),
        UNKNOWN_KEY: tr("No asset has this id."),
        AMBIGUOUS: tr("Its asset has several sections, and it has no place of its own."),
        BEFORE_LAYING: tr("It is older than the section, so it was of an earlier one."),
        TOO_LATE: tr("It is later than the reference year."),
        EXCLUDED: tr("This kind of event is not counted."),
        IMPLAUSIBLE: tr("This mode is not known for the material. It counts only in n_any."),
    }


def place_repairs(
    repairs: Table,
    sections: Table,
    courses: Geometries,
    *,
    ruler: Ruler,
    reach_m: float,
    remarks: Remarks,
    progress: Progress,
) -> RepairPlaces:
    """The nearest section of the asset that a repair names, or else the nearest within reach.

    `courses` are the geometries of the sections.
    """
    asset_ids = sections.find(KEY_FIELD, remarks)
    named_ids = repairs.find(REPAIR_KEY_FIELD, remarks)
    have_ids = asset_ids is not None and named_ids is not None
    if not (repairs.has_geometry or have_ids):
        raise InputError(
            tr(
                "Layer {layer} has no geometry, so choose the id fields of both layers.",
                layer=quoted(repairs.name),
            )
        )
    if not have_ids:
        reason = tr("Repairs find their assets by id only if both layers have an id field.")
        warn_if_chosen(sections, KEY_FIELD, reason, remarks)
        warn_if_chosen(repairs, REPAIR_KEY_FIELD, reason, remarks)
    own_keys = keys(asset_ids, len(sections))
    sections_of: dict[str, list[int]] = {}
    for section, key in enumerate(own_keys.tolist()):
        sections_of.setdefault(key, []).append(section)
    named = keys(named_ids if have_ids else None, len(repairs)).tolist()
    sites = ruler.measure(repairs, progress.part(0, 0.2)) if repairs.has_geometry else None

    located = np.zeros(len(repairs), dtype=bool) if sites is None else sites.placed
    places = RepairPlaces(
        section={},
        problem={},
        reachable=(courses.placed & located.any()) | ((own_keys != "") & any(named)),
        used_reach=any(is_located and not key for is_located, key in zip(located, named)),
    )
    for row, key in enumerate(progress.part(0.2, 1).each(named, len(repairs))):
        site = sites[row] if sites is not None and sites.placed[row] else None
        if not key:
            distances = {} if site is None else courses.within(site, reach_m)
        elif key not in sections_of:
            distances = {}
        elif site is not None and (
            placed := [own for own in sections_of[key] if courses.placed[own]]
        ):
            distances = {own: courses.distance_m(own, site) for own in placed}
        elif len(sections_of[key]) == 1:
            distances = {sections_of[key][0]: 0.0}
        else:
            places.problem[row] = AMBIGUOUS
            continue
        if distances:
            places.section[row] = min(distances, key=distances.__getitem__)
        else:
            places.problem[row] = UNKNOWN_KEY if key else TOO_FAR
    return places


def count_repairs(
    repairs: Table,
    sections: Table,
    places: RepairPlaces,
    *,
    laid: Floats,
    year: float,
    own_modes: str,
    remarks: Remarks,
) -> RepairCounts:
    """Count the repairs between the year in which each section was `laid` and the given `year`."""
    dates = repairs.find(DATE_FIELD, remarks)
    years = read_years(dates, len(repairs), remarks.about_another_table()).tolist()
    labels = mode_labels(own_modes)
    counts = {ANY: np.zeros(len(sections))}
    modes: Sequence[str] = [""] * len(repairs)
    if (column := repairs.find(MODE_FIELD, remarks)) is not None:
        modes = read_modes(column, labels, remarks).tolist()
        counts.update({mode: np.zeros(len(sections)) for mode in labels if mode != EXCLUDED})
    else:
        reason = tr("The repairs have no field with the failure mode.")
        warn_if_chosen(sections, MATERIAL_FIELD, reason, remarks)
        if own_modes.strip():
            warn_of_no_effect(tr("Own failure modes"), reason, remarks)
    column = sections.find(MATERIAL_FIELD, remarks)
    materials = [""] * len(sections) if column is None else read_materials(column)

    problems = {}
    for row, (repaired, mode) in enumerate(zip(years, modes)):
        if mode == EXCLUDED:
            problems[row] = EXCLUDED
        elif (section := places.section.get(row)) is None:
            problems[row] = places.problem[row]
        elif repaired < laid[section]:
            problems[row] = BEFORE_LAYING
        elif repaired > year:
            problems[row] = TOO_LATE
        else:
            counts[ANY][section] += 1
            if not is_plausible(materials[section], mode):
                problems[row] = IMPLAUSIBLE
            elif mode:
                counts[mode][section] += 1
    if lost := sum(problem in _WITHOUT_SECTION for problem in problems.values()):
        remarks.warn(
            plural(
                lost,
                "One repair belongs to no section. Without it, the probabilities will be too low.",
                "{Spelled} repairs belong to no section. Without them, the probabilities will be "
                "too low.",
            )
        )
    remarks.note(
        ~places.reachable,
        tr("No repair could be matched to it by place or by id, so its repairs are unknown."),
    )
    for of_mode in counts.values():
        of_mode[~places.reachable] = np.nan
    return RepairCounts(by_mode=counts, problems=problems)
