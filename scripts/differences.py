"""Says in words how two snapshots of a run differ."""

from __future__ import annotations

import math
from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import Any

_SHOWN_LINES, _SHOWN_LETTERS = 12, 220


def differences(before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    """Both are a `snapshot.Snapshot` as a dictionary."""
    found = []
    for part, describe in (("texts", _of_lines), ("values", _of_values)):
        old, new = before[part], after[part]
        for label in {**old, **new}:
            if label not in new:
                found.append(f"{label}: is gone")
            elif label not in old:
                found.append(f"{label}: is new")
            elif text := describe(old[label], new[label]):
                found.append(f"{label}:{text}")
    return found


def _of_values(old: Sequence[Any], new: Sequence[Any]) -> str:
    if len(old) != len(new):
        return f" {len(old)} rows became {len(new)}"
    rows = [row for row, pair in enumerate(zip(old, new)) if not _same(*pair)]
    if not rows:
        return ""
    first = rows[0]
    text = " {} became {}".format(*_excerpts(repr(old[first]), repr(new[first])))
    if len(old) > 1:
        text = f" {len(rows)} of {len(old)} rows differ; in row {first + 1},{text}"
    numbers = [
        (old[row], new[row]) for row in rows if _is_finite(old[row]) and _is_finite(new[row])
    ]
    if changes := [(abs(a - b), max(abs(a), abs(b))) for a, b in numbers if a != b]:
        absolute = max(change for change, _ in changes)
        relative = max(change / size for change, size in changes)
        text += f" (by at most {absolute:.3g}, relatively {relative:.3g})"
    return text


def _same(old: object, new: object) -> bool:
    if type(old) is not type(new):
        return False
    return old == new or (isinstance(old, float) and math.isnan(old) and math.isnan(new))


def _is_finite(value: object) -> bool:
    return isinstance(value, (int, float)) and math.isfinite(value)


def _of_lines(old: Sequence[str], new: Sequence[str]) -> str:
    if old == new:
        return ""
    lines = []
    for change, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if change == "equal":
            continue
        gone, come = old[start:end], new[new_start:new_end]
        if len(gone) == len(come):
            for pair in zip(gone, come):
                was, now = _excerpts(*pair)
                lines += [f"- {was}", f"+ {now}"]
        else:
            lines += [f"- {_excerpt(line)}" for line in gone]
            lines += [f"+ {_excerpt(line)}" for line in come]
    if len(lines) > _SHOWN_LINES:
        lines[_SHOWN_LINES:] = [f"and {len(lines) - _SHOWN_LINES} more lines"]
    return "".join(f"\n    {line}" for line in lines)


def _excerpts(old: str, new: str) -> tuple[str, str]:
    """Long texts are cut so that the place where they part is shown."""
    unequal = (position for position, (a, b) in enumerate(zip(old, new)) if a != b)
    start = max(0, next(unequal, min(len(old), len(new))) - _SHOWN_LETTERS // 2)
    return _excerpt(old, start), _excerpt(new, start)


def _excerpt(text: str, start: int = 0) -> str:
    end = start + _SHOWN_LETTERS
    return ("…" if start else "") + text[start:end].rstrip("\n") + ("…" if end < len(text) else "")
