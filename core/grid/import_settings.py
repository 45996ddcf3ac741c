"""The settings of importing a grid from another program's file."""

from __future__ import annotations

from dataclasses import dataclass

from ..settings import Settings, within


@dataclass(frozen=True)
class ImportSettings(Settings):
    """Which part of a file to take, and where it lies.

    Attributes:
        voltage_kv: The level to import. By default the medium-voltage level with the most lines.
        crs: That of the file's coordinates, such as "EPSG:31467". By default the one that the
            file names; else WGS 84, if the coordinates read as degrees fit the lines' lengths.
    """

    voltage_kv: float | None = within(0, 1500, default=None)
    crs: str = ""
