"""Settings in a study's file: each under its own name, by its own limits, and only if changed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import Enum
from typing import Any, TypeVar

from ..document import Node
from ..settings import Limits, Settings

S = TypeVar("S", bound=Settings)
E = TypeVar("E", bound=Enum)


def read_settings(node: Node, default: S, names: Sequence[str]) -> S:
    """The caller checks the keys. A value with a problem, which is recorded, stays the default."""
    changed = {}
    for name in names:
        if (own := node[name]).is_present:
            before = len(node.problems)
            value = _value(own, default, name)
            if len(node.problems) == before:
                changed[name] = value
    return replace(default, **changed)


def settings_data(settings: Settings, names: Sequence[str]) -> dict[str, Any]:
    default = type(settings)()
    values = {name: getattr(settings, name) for name in names}
    return {name: plain(own) for name, own in values.items() if own != getattr(default, name)}


def read_member(node: Node, default: E) -> E:
    """By its name in lower case."""
    members = {member.name.lower(): member for member in type(default)}
    return members.get(node.choice(list(members)), default) if node.is_present else default


def plain(value: object) -> Any:
    """Whole numbers are written without a point."""
    if isinstance(value, Enum):
        return value.name.lower()
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _value(node: Node, default: Settings, name: str) -> Any:
    usual = getattr(default, name)
    limits = default.__dataclass_fields__[name].metadata.get(Limits)
    if isinstance(usual, Enum):
        return read_member(node, usual)
    if limits is None:
        return node.flag()
    if isinstance(limits.default, int):
        node.whole()
    return node.number(limits.low, limits.high)
