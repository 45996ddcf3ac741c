"""Hearing of GDAL's failures.

Whether GDAL raises exceptions is a switch for the whole process and not ours to set, and some
failures reach neither a return value nor QGIS: a shapefile on a full disk, a mosaic's missing file.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Collect the messages of what fails in GDAL in this thread, raised or not."""
    failures: list[str] = []

    def hear(severity: int, number: int, message: str) -> None:
        if severity >= gdal.CE_Failure and len(failures) < 10:
            failures.append(message)

    gdal.PushErrorHandler(hear)
    try:
        yield failures
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()


def close_dataset(dataset: Any) -> None:
    """Before GDAL 3.8 only dropping it closes it. Later, a failure would then go unheard."""
    if hasattr(dataset, "Close"):
        dataset.Close()
