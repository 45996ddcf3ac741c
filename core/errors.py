"""The one exception family. Every message is written for the planner and names a remedy."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .remarks import Remarks


class GridRiskError(Exception):
    """A run cannot go on. `remarks` holds what had been noticed by then, which may explain why."""

    remarks: Remarks | None = None


class InputError(GridRiskError):
    """A layer, field or value cannot be used."""


class ModelError(InputError):
    """A model is invalid. `problems` holds every fault found, each with its place."""

    def __init__(self, heading: str, problems: Sequence[str] = ()) -> None:
        super().__init__("\n- ".join([heading, *problems]))
        self.heading = heading
        self.problems = tuple(problems)


class MissingPackageError(GridRiskError):
    """A Python package is needed, and is absent or does not work. `package` is its name for pip."""

    def __init__(self, message: str, package: str) -> None:
        super().__init__(message)
        self.package = package


class CancelledError(GridRiskError):
    """The user stopped the run."""
