"""Makes the checkout importable as `gridrisk`, whatever its folder is called."""

from __future__ import annotations

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def import_as_gridrisk() -> None:
    spec = importlib.util.spec_from_file_location(
        "gridrisk", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["gridrisk"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["gridrisk"])
