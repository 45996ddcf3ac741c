"""The packages that a QGIS may lack, imported only when a method needs one."""

from __future__ import annotations

import importlib
import re
import traceback
from collections.abc import Iterable
from dataclasses import dataclass
from types import ModuleType

from .errors import MissingPackageError
from .i18n import listing, tr


@dataclass(frozen=True)
class Package:
    """All that the error messages, `gridrisk:setup` and its button know of a package.

    Attributes:
        name: As pip knows it.
        module: As Python knows it.
        oldest: The first version that may be installed.
        untested: The first that may not. Raise it only after the tests have passed with it.
        parts: Submodules that importing `module` leaves out, and that may be broken by themselves.
        needs: The others of `PACKAGES` that it imports.
        undeclared: What else it imports without telling pip.
        strict: Any other version is refused, even if it imports.
    """

    name: str
    module: str
    oldest: str
    untested: str
    parts: tuple[str, ...] = ()
    needs: tuple[Package, ...] = ()
    undeclared: tuple[str, ...] = ()
    strict: bool = False

    @property
    def requirement(self) -> str:
        return f"{self.name}>={self.oldest},<{self.untested}"

    @property
    def modules(self) -> list[str]:
        """If all of these import, the package works."""
        return [self.module, *(f"{self.module}.{part}" for part in self.parts)]

    def admits(self, version: str) -> bool:
        return _release(self.oldest) <= _release(version) < _release(self.untested)


SCIPY = Package(
    name="scipy",
    module="scipy",
    oldest="1.9",
    untested="1.19",
    parts=("cluster", "ndimage", "optimize", "sparse.csgraph", "spatial", "special", "stats"),
)
MATPLOTLIB = Package(
    name="matplotlib",
    module="matplotlib",
    oldest="3.6",
    untested="3.12",
    parts=("figure", "backends.backend_svg"),
)
SCIKIT_FUZZY = Package(
    name="scikit-fuzzy",
    module="skfuzzy",
    oldest="0.5",
    untested="0.6",
    needs=(SCIPY,),
    undeclared=("packaging",),
)
LIBPYSAL = Package(
    name="libpysal", module="libpysal", oldest="4.7", untested="4.16", needs=(SCIPY,)
)
# `stats.local` rescales esda's results, and would do so wrongly if a later version changed them.
ESDA = Package(
    name="esda", module="esda", oldest="2.4", untested="2.11", needs=(LIBPYSAL,), strict=True
)
POWER_GRID_MODEL = Package(
    name="power-grid-model", module="power_grid_model", oldest="1.10", untested="1.14"
)
PANDAPOWER = Package(
    name="pandapower",
    module="pandapower",
    oldest="3.1",
    untested="3.6",
    parts=("converter.cim.cim2pp.from_cim",),
    needs=(SCIPY,),
    undeclared=("lxml",),
)
OPENPYXL = Package(name="openpyxl", module="openpyxl", oldest="3.0.9", untested="3.2")
# The order is the order of the choices in `gridrisk:setup`: append only.
PACKAGES = (SCIKIT_FUZZY, LIBPYSAL, ESDA, SCIPY, MATPLOTLIB, POWER_GRID_MODEL, PANDAPOWER, OPENPYXL)


def require(module: str) -> ModuleType:
    """Import a module of one of `PACKAGES`, or say how to get it."""
    package = _package_of(module)
    if package is None:
        raise ValueError(f"{module} belongs to none of PACKAGES")
    try:
        top = importlib.import_module(package.module)
        found = importlib.import_module(module)
    except Exception as error:  # A package made for another Python or numpy may raise anything.
        raise missing_package(error) or _broken(package, error) from error
    if getattr(top, "__file__", None) is None:  # An empty folder, as an uninstallation may leave.
        raise _absent(package)
    version = getattr(top, "__version__", "?")
    if package.strict and not package.admits(version):
        problem = tr(
            "This needs the Python package {package}, and is not tested with its version "
            "{version}.",
            package=package.name,
            version=version,
        )
        raise _with_remedy(package, problem)
    return found


def missing_package(error: BaseException) -> MissingPackageError | None:
    """What to tell the user, if this error came of importing one of `PACKAGES`.

    Where one of them fails for want of another, it is the other that is named.
    """
    name = (error.name or "") if isinstance(error, ImportError) else ""
    importing = [
        frame.f_globals.get("__name__", "")
        for frame, _ in traceback.walk_tb(error.__traceback__)
        if frame.f_code.co_name == "<module>"
    ]
    for module in (name, *reversed(importing)):
        if package := _package_of(module):
            absent = isinstance(error, ModuleNotFoundError) and name == package.module
            return _absent(package) if absent else _broken(package, error)
    return None


def unusable(packages: Iterable[Package]) -> list[Package]:
    """What must be installed for these packages to work, found by importing them.

    One that fails only for want of another is left out, since it may well be sound.
    """
    names: set[str] = set()
    for package in packages:
        names.update(needed.name for needed in unusable(package.needs))
        try:
            for module in package.modules:
                require(module)
        except MissingPackageError as error:
            names.add(error.package)
    return [package for package in PACKAGES if package.name in names]


def lacking_text(names: Iterable[str]) -> str:
    return tr(
        "Python packages that are missing or do not work: {packages}.", packages=listing(names)
    )


def _package_of(module: str) -> Package | None:
    return next((own for own in PACKAGES if own.module == module.partition(".")[0]), None)


def _release(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version)[:3]))


def _absent(package: Package) -> MissingPackageError:
    problem = tr("This needs the Python package {package}, which is missing.", package=package.name)
    return _with_remedy(package, problem)


def _broken(package: Package, error: BaseException) -> MissingPackageError:
    problem = tr(
        "This needs the Python package {package}, which is installed but does not work ({reason}).",
        package=package.name,
        reason=f"{type(error).__name__}: {error}",
    )
    return _with_remedy(package, problem)


def _with_remedy(package: Package, problem: str) -> MissingPackageError:
    remedy = tr(
        "Run “Install missing packages” (gridrisk:setup) in the Processing Toolbox, then try "
        "again. To install only this one, give PACKAGES={choice}.",
        choice=PACKAGES.index(package),
    )
    return MissingPackageError(f"{problem} {remedy}", package.name)
