"""Notices scenarios and rasters that were given in another order, and names the right one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cmp_to_key

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import listing, quoted, tr
from ..remarks import Remarks

_NOISE = 0.01  # In the sum of all stations' exposures.
# Backwater can slow a greater flood in places, but hardly by a fifth and nearly everywhere.
_SLOWER, _NEARLY_ALL = 0.8, 0.8
_DEEPER = 1.1

# A lone letter counts only at the start of a name: the v of "flood_v2" is a version.
_VELOCITY_NAME = re.compile(r"veloc|geschw|speed|\b(vel|vmax)\b|^v\b(?! \d\b)")
_DEPTH_NAME = re.compile(r"depth|tiefe|wasserstand|\b(wt|hmax)\b|^h\b")


def warn_of_scenario_order(exposure: Floats, names: Sequence[str], remarks: Remarks) -> None:
    """`exposure` has a row for each scenario. Without `names` they go by their numbers."""
    shown = [quoted(name) for name in names] or [str(n + 1) for n in range(len(exposure))]

    def compare(one: int, other: int) -> int:
        """By the stations that are known in both."""
        excess = float(np.nansum(exposure[one] - exposure[other]))
        return (excess > _NOISE) - (excess < -_NOISE)

    positions = range(len(exposure))
    later = next((n for n in positions[1:] if compare(n, n - 1) < 0), None)
    if later is not None:
        remarks.warn(
            tr(
                "Scenario {later} is milder than scenario {earlier}, but the mildest must come "
                "first. By the stations' exposure, the order is {order}.",
                later=shown[later],
                earlier=shown[later - 1],
                order=listing(shown[n] for n in sorted(positions, key=cmp_to_key(compare))),
            )
        )


def warn_of_tiles(covered: Sequence[Bools], remarks: Remarks) -> None:
    """`covered` says for each scenario which stations lie on its map."""
    maps_by_station = np.sum(covered, axis=0)
    if len(covered) > 1 and 2 * np.sum(maps_by_station > 1) < np.sum(maps_by_station > 0):
        remarks.warn(
            tr(
                "The {count} depth maps cover different stations, so they seem to be tiles, but "
                "each was taken as a scenario. Give their folder or ZIP instead, or set “One "
                "scenario is” (BY_FOLDER) to “All maps of one folder”.",
                count=len(covered),
            )
        )


def warn_of_roles(depths: Sequence[str], velocities: Sequence[str], remarks: Remarks) -> None:
    """By the rasters' names, since the values of depths and velocities look alike."""

    def named_only(name: str, this: re.Pattern[str], other: re.Pattern[str]) -> bool:
        words = " ".join(_words(name))
        return bool(this.search(words)) and not other.search(words)

    if odd := [name for name in depths if named_only(name, _VELOCITY_NAME, _DEPTH_NAME)]:
        remarks.warn(
            tr(
                "Given as depths, but named like velocities: {rasters}. Depths belong in DEPTH, "
                "and velocities in VELOCITY.",
                rasters=listing(map(quoted, odd)),
            )
        )
    if odd := [name for name in velocities if named_only(name, _DEPTH_NAME, _VELOCITY_NAME)]:
        remarks.warn(
            tr(
                "Given as velocities, but named like depths: {rasters}. Depths belong in DEPTH, "
                "and velocities in VELOCITY.",
                rasters=listing(map(quoted, odd)),
            )
        )


def warn_of_velocity_order(
    *,
    depth_names: Sequence[str],
    velocity_names: Sequence[str],
    depth: Floats,
    velocity: Floats,
    remarks: Remarks,
) -> None:
    """`depth` and `velocity` are those at the stations, with a row for each raster, in any unit.

    The names decide if they pair up; else which stations are wet; else how fast the water is.
    """
    given = list(range(len(depth_names)))
    if len(given) < 2:
        return
    order = (
        _paired_by_names(depth_names, velocity_names)
        or _paired_by_extent(depth, velocity)
        or _paired_by_size(depth, velocity)
    )
    if order and order != given:
        remarks.warn(
            tr(
                "The velocity rasters seem to be in another order than the depth rasters, so the "
                "exposures may be wrong. To match {depths}, give them as {velocities}.",
                depths=listing(map(quoted, depth_names)),
                velocities=listing(quoted(velocity_names[n]) for n in order),
            )
        )


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", name.casefold())


def _paired_by_names(depths: Sequence[str], velocities: Sequence[str]) -> list[int]:
    """For each depth raster the position of its velocities; empty if the names do not tell."""

    def telling_words(names: Sequence[str]) -> list[frozenset[str]]:
        words = [frozenset(_words(name)) for name in names]
        common = frozenset.intersection(*words)
        return [own - common for own in words]

    of_depths, of_velocities = telling_words(depths), telling_words(velocities)
    if len(set(of_depths)) < len(depths) or set(of_depths) != set(of_velocities):
        return []
    return [of_velocities.index(words) for words in of_depths]


def _paired_by_extent(depth: Floats, velocity: Floats) -> list[int]:
    """Water flows only where there is some. Empty unless that rules out the order given."""
    from scipy.optimize import linear_sum_assignment

    misfits = np.array([np.sum((wet > 0) != (velocity > 0), axis=1) for wet in depth])
    rows, order = linear_sum_assignment(misfits)
    return order.tolist() if 2 * misfits[rows, order].sum() < np.trace(misfits) else []


def _paired_by_size(depth: Floats, velocity: Floats) -> list[int]:
    """The deeper flood is the faster. Empty unless the order given clearly says otherwise."""
    always = (depth > 0).all(axis=0) & (velocity > 0).all(axis=0)
    if not always.any():
        return []
    depth, velocity = depth[:, always], velocity[:, always]
    deep, fast = depth.sum(axis=1), velocity.sum(axis=1)
    contradicts = any(
        deep[one] > _DEEPER * deep[other]
        and np.mean(velocity[one] < _SLOWER * velocity[other]) >= _NEARLY_ALL
        for one, other in np.ndindex(len(deep), len(deep))
    )
    if not contradicts:
        return []
    place_by_depth = deep.argsort(kind="stable").argsort()
    return fast.argsort(kind="stable")[place_by_depth].tolist()
