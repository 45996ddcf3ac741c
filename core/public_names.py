"""Lets a package import each of its public names when that is first asked for (PEP 562).

Importing `grid.fields` runs `grid/__init__.py`. With plain imports there, QGIS would load every
analysis at its start, only to show their parameters.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module


def on_first_use(
    package: str, names_by_module: Mapping[str, Sequence[str]]
) -> tuple[Callable[[str], object], Callable[[], list[str]]]:
    """The package's `__getattr__` and `__dir__`. The modules' names are relative to it.

    No public name may be that of a module in the package, which would hide it once imported.
    """
    modules = {name: module for module, names in names_by_module.items() for name in names}

    def attribute(name: str) -> object:
        if name not in modules:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return getattr(import_module(modules[name], package), name)

    def attribute_names() -> list[str]:
        return sorted({*vars(sys.modules[package]), *modules})

    return attribute, attribute_names
