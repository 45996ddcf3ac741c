"""Frozen dataclasses that cost nothing until they are used.

Generating the methods of two hundred of them would be half of what the plugin adds to every start
of QGIS, and a run needs only a few.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from threading import Lock
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from typing_extensions import Self, dataclass_transform
else:

    def dataclass_transform(**_: object) -> Any:
        return lambda cls: cls


_LOCK = Lock()
_READY: set[type] = set()


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Record:
    """A subclass becomes a `dataclass(frozen=True)` when its first instance is made."""

    def __new__(cls, *_: object, **__: object) -> Self:
        if cls not in _READY:
            with _LOCK:
                for kind in reversed(cls.__mro__):
                    if kind not in _READY and kind is not Record and issubclass(kind, Record):
                        _READY.add(dataclass(frozen=True)(kind))
        return super().__new__(cls)
