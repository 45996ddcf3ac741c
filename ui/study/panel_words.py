"""Messages name the parameters of the dialogs. In the panel they name its controls instead."""

from __future__ import annotations

import re

from ...core.i18n import quoted, tr
from ...core.tables.fields import X_FIELD, Y_FIELD

# Whatever is quoted is passed over, since a field or a file may have such a name too.
_PARTS = re.compile(
    r"(?P<quoted>“[^”]*”|„[^“]*“)(?: \((?P<after_label>[A-Z_]+)\))?"
    r"|\((?P<in_brackets>[A-Z_]+(?:, [A-Z_]+)?)\)"
    r"|(?<![\w./\\-])(?P<bare>BUFFER|[XY]_FIELD|(?:depth|velocity)_variable)(?![\w/\\-]|\.\w)"
)
_ADVANCED = re.compile(
    r" (under the advanced parameters|(in|unter) den (fortgeschrittenen|erweiterten) Parametern)"
)


def for_the_panel(message: str) -> str:
    """Such as “Extra buffer” (Data > Model and assumptions) for “Extra buffer” (BUFFER)."""
    if _PARTS.search(message) is None:
        return message
    controls = _controls()

    def replaced(found: re.Match[str]) -> str:
        if found["bare"]:
            return quoted(controls[found["bare"].upper()][0])
        name = (found["after_label"] or found["in_brackets"] or "").split(",")[0]
        if name not in controls:
            return found[0]
        label, place = controls[name]
        if found["quoted"]:
            return f"{found['quoted']} ({place})"
        return f"({place})" if "," in found[0] else f"({place} > {label})"

    return _ADVANCED.sub("", _PARTS.sub(replaced, message))


def _controls() -> dict[str, tuple[str, str]]:
    """By their parameters: each one's label, and where it is."""

    def within(part: str) -> str:
        return f"{tr('Data')} > {part}"

    scenario = within(tr("Flood scenarios"))
    more, fields = f"{scenario} > {tr('More settings')}", within(tr("Fields"))
    model, grid = within(tr("Model and assumptions")), within(tr("Grid"))
    return {
        "DEPTH": (tr("Depth"), scenario),
        "VELOCITY": (tr("Velocity"), scenario),
        "DEPTH_UNIT": (tr("Unit of depths"), tr("beside {box}", box=quoted(tr("Depth")))),
        "VELOCITY_UNIT": (tr("Unit of velocities"), tr("beside {box}", box=quoted(tr("Velocity")))),
        "CLASSES": (tr("Depth classes"), scenario),
        "CLASS_DEPTH": (tr("A class counts as"), more),
        "TERRAIN": (tr("Terrain"), more),
        "STEP_MINUTES": (tr("Time step"), more),
        "DEPTH_VARIABLE": (tr("Variable of the depth"), more),
        "VELOCITY_VARIABLE": (tr("Variable of the velocity"), more),
        "TABLE_CRS": (tr("CRS of the coordinates"), fields),
        "X_FIELD": (str(X_FIELD.label), fields),
        "Y_FIELD": (str(Y_FIELD.label), fields),
        "BUFFER": (tr("Extra buffer"), model),
        "MISSING": (tr("Missing values"), model),
        "DECIMAL_MARK": (tr("Decimal mark in text fields"), model),
        "SNAP": (tr("Snapping tolerance (m)"), grid),
    }
