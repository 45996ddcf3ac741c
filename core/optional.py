"""The packages that do not come with QGIS, imported only when a method needs one."""

from __future__ import annotations

import importlib
from dataclasses import dataclass
from types import ModuleType

from .errors import MissingPackageError
from .i18n import tr


@dataclass(frozen=True)
class Package:
    name: str
    module: str
    oldest: str


SCIKIT_FUZZY = Package("scikit-fuzzy", "skfuzzy", "0.5")
# The order is the order of the choices in `gridrisk:setup`: append only.
PACKAGES = (
    SCIKIT_FUZZY,
    Package("libpysal", "libpysal", "4.7"),
    Package("esda", "esda", "2.4"),
)


def require(module: str) -> ModuleType:
    """Import a module of one of `PACKAGES`, or say how to get it."""
    package = next(p for p in PACKAGES if p.module == module.partition(".")[0])
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MissingPackageError(
            tr(
                "This needs the Python package {package}, which is missing. Run “Install missing "
                "packages” (gridrisk:setup) in the Processing Toolbox once, then try again. "
                "Details: {details}",
                package=package.name,
                details=error,
            ),
            package.name,
        ) from error
