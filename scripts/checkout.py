"""Makes the checkout importable as `gridrisk`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.core import QgsProcessingProvider

ROOT = Path(__file__).resolve().parents[1]


def import_as_gridrisk() -> None:
    spec = importlib.util.spec_from_file_location(
        "gridrisk", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["gridrisk"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["gridrisk"])


@contextmanager
def headless_provider(*, has_widgets: bool = False) -> Iterator[QgsProcessingProvider]:
    """The plugin's provider in a QGIS without windows, speaking English."""
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication

    application = QgsApplication([], has_widgets)
    application.initQgis()
    application.processingRegistry().addProvider(QgsNativeAlgorithms())
    import_as_gridrisk()
    from gridrisk.processing_provider.provider import GridRiskProvider

    provider = GridRiskProvider()
    provider.register()
    yield provider
    application.exitQgis()
