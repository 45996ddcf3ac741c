"""Remembers each step's last result, with all that it was made from."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Kept(Generic[T]):
    """It equals only itself, so a step whose key holds it runs again just when this one has."""

    value: T
    key: object
    also: object


def _nothing_more(value: object) -> None:
    """Most results rest on their key alone."""


class Memo:
    """`worked` names the steps that had to run since `begin`."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, Kept[Any]] = {}
        self._asked: set[Hashable] = set()
        self.worked: list[Hashable] = []

    def begin(self) -> None:
        self._asked.clear()
        self.worked = []

    def step(
        self,
        name: Hashable,
        key: object,
        work: Callable[[], T],
        also: Callable[[T], object] = _nothing_more,
    ) -> Kept[T]:
        """`also` gives what else a result rests on, where that shows only in the result.

        Work that fails or is cancelled leaves what was kept, which is still right for its own key.
        """
        self._asked.add(name)
        kept = self._kept.get(name)
        if kept is None or kept.key != key or kept.also != also(kept.value):
            value = work()
            kept = self._kept[name] = Kept(value, key, also(value))
            self.worked.append(name)
        return kept

    def drop_unasked(self) -> None:
        """Free what the study no longer has, such as the water of a scenario that was removed."""
        self._kept = {name: kept for name, kept in self._kept.items() if name in self._asked}
