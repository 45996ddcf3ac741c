"""GridRisk: which substations fail in which flood, who loses power, and what to protect first."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import GridRiskPlugin


def classFactory(iface: QgisInterface | None) -> GridRiskPlugin:
    """Entry point for QGIS. Imports late, so that `gridrisk.core` works without QGIS."""
    from .plugin import GridRiskPlugin

    return GridRiskPlugin(iface)
