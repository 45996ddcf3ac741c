"""Which repairs count for which section and failure mode."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Labels
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import normalise, read_labels
from .materials import CRACK, HOLE, JOINT, is_plausible

ANY, EXCLUDED = "any", "excluded"
# "Rohrbruch" and "break" are not among them: utilities write those for a failure of any mode.
_MODES = {
    JOINT: ("Verbindung undicht", "Verbindung", "Muffe", "Muffe undicht", "leaking joint"),
    HOLE: ("Korrosionsloch", "Korrosion", "Loch", "Lochfraß", "corrosion", "corrosion hole"),
    CRACK: (
        "Riss",
        "Rundriss",
        "Querriss",
        "Längsriss",
        "Scherbenbruch",
        "Bruch",
        "blow-out",
    ),
    EXCLUDED: (
        "Verformung",
        "Armatur",
        "Schieber",
        "Hydrant",
        "Anbohrschelle",
        "deformation",
        "valve",
        "fitting",
    ),
}


@dataclass(frozen=True)
class Repairs:
    """By repair. `section` is -1 where none was found, and `unplaced` then says why."""

    section: Ints
    unplaced: Mapping[int, str]
    year: Floats
    mode: Labels


@dataclass(frozen=True)
class Counted:
    """`counts` are by mode and section; `problems` gives some repairs a kind and a reason."""

    counts: dict[str, Floats]
    problems: dict[int, tuple[str, str]]


def problem_titles() -> dict[str, str]:
    return {
        "too_far": tr("No section is within reach."),
        "unknown_key": tr("No asset has this id."),
        "ambiguous": tr("Its asset has several sections, and it has no place of its own."),
        "before_laying": tr("It is older than the section, so it was of an earlier one."),
        "too_late": tr("It is later than the reference year."),
        EXCLUDED: tr("This kind of event is not counted."),
        "implausible": tr("This mode is not known for the material. It counts only in n_any."),
    }


def mode_labels(text: str) -> dict[str, list[str]]:
    """The usual ones, and the user's own from `name = label | label; name = …`."""
    modes = {name: [name, *labels] for name, labels in _MODES.items()}
    for entry in filter(str.strip, text.split(";")):
        name, _, labels = (part.strip() for part in entry.partition("="))
        if not re.fullmatch("[a-z][a-z0-9]{0,7}", name.lower()) or name.lower() == ANY:
            raise InputError(
                tr(
                    "Write each mode as name = label | label, with a name of up to eight letters. "
                    "Found {text}.",
                    text=quoted(entry),
                )
            )
        own = [name, *filter(None, map(str.strip, labels.split("|")))]
        taken = set(map(normalise, own))
        modes = {
            mode: [x for x in known if normalise(x) not in taken or x == mode]
            for mode, known in modes.items()
        }
        modes.setdefault(name.lower(), []).extend(own)
    return modes


def read_modes(
    column: Column | None, count: int, modes: Mapping[str, Sequence[str]], remarks: Remarks
) -> Labels:
    """Empty where the mode is not known."""
    if column is None:
        return np.full(count, "")
    labels = {label: number for number, own in enumerate(modes.values()) for label in own}
    numbers = read_labels(column, labels, own := Remarks())
    if own.notes:
        unknown = column.tally(np.isin(np.arange(count), list(own.notes)))
        remarks.warn(
            tr("Repairs of an unknown mode count only in n_any: {labels}.", labels=unknown)
        )
    return np.array([*modes, ""])[np.nan_to_num(numbers, nan=-1).astype(np.int64)]


def count_repairs(
    repairs: Repairs, modes: Sequence[str], laid: Floats, materials: Sequence[str], year: float
) -> Counted:
    counts = {mode: np.zeros(len(laid)) for mode in (ANY, *modes)}
    problems = {}
    titles = problem_titles()
    for row, (section, when, mode) in enumerate(
        zip(repairs.section.tolist(), repairs.year.tolist(), repairs.mode.tolist())
    ):
        checks = {
            EXCLUDED: mode == EXCLUDED,
            repairs.unplaced.get(row, ""): section < 0,
            "before_laying": when < laid[section],
            "too_late": when > year,
            "implausible": not is_plausible(materials[section], mode),
        }
        if kind := next((kind for kind, holds in checks.items() if holds), ""):
            problems[row] = kind, titles[kind]
        if kind in ("", "implausible"):
            counts[ANY][section] += 1
        if not kind and mode:
            counts[mode][section] += 1
    return Counted(counts, problems)
