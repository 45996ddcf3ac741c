"""What all drafts have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod

from ....core.errors import InputError
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks


class OutputDraft(ABC):
    """One output on its way.

    Attributes:
        place: What messages call the place where it will be.
        sink: The destination to write the draft to.
        source: What QGIS's sink calls it, once it is written.
    """

    place: str
    sink: str
    source: str = ""

    def holds(self, count: int) -> bool:
        """Whether as many rows can be read back. A sink does not report every failure."""
        return True

    @abstractmethod
    def publish(self, remarks: Remarks, progress: Progress) -> str:
        """Put it in its place, and say where that is."""

    @abstractmethod
    def discard(self) -> None:
        """Remove what is left of it, published or not. It never fails."""


def not_written(place: object, details: object = "") -> InputError:
    return InputError(
        tr(
            "The result could not be written whole to {path}, so what was there is unchanged. "
            "Check the free disk space, and that the format can hold these geometries and fields. "
            "{details}",
            path=place,
            details=details,
        )
    )


def kept_beside_text(place: object, beside: object) -> str:
    return tr(
        "{place} is in use or protected, and still holds the OLD result. The new one is in "
        "{beside}. To replace the old one, close it in QGIS and other programs before the run.",
        place=place,
        beside=beside,
    )
