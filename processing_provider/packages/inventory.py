"""Tells pip which of the packages of QGIS to keep as they are, and which to overlook."""

from __future__ import annotations

import re
from collections.abc import Collection
from importlib import metadata
from pathlib import Path

_NAME = re.compile(r"[a-z0-9]([a-z0-9-]*[a-z0-9])?")
_VERSION = re.compile(r"(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-z0-9.]+)?")
_UNKNOWN_VERSION = "0.0.0"  # As Debian 12 gives for kiwisolver, which matplotlib needs.


def describe(held: Path, masks: Path, replaced: Collection[str]) -> None:
    """Write a file of constraints, and a folder that belongs first on pip's import path.

    Left alone, pip upgrades what it likes. A newer pyproj, for one, brings its own PROJ, which
    makes `qgis_process` abort at exit. So every package is held, except those to be `replaced`.
    """
    pins = []
    for name, version in _versions().items():
        if name in replaced or version == _UNKNOWN_VERSION:
            _mask(name, masks)
        elif _NAME.fullmatch(name) and _VERSION.fullmatch(version):
            pins.append(f"{name}=={version}")
    held.write_text("\n".join(pins), encoding="ascii")


def name_of(distribution: metadata.Distribution) -> str:
    """In the one spelling by which pip compares names."""
    return re.sub(r"[-_.]+", "-", distribution.metadata["Name"]).lower()


def _versions() -> dict[str, str]:
    """Of several copies, the one that comes first on the import path counts."""
    versions: dict[str, str] = {}
    for distribution in metadata.distributions():
        about = distribution.metadata
        if about and "Name" in about and "Version" in about:
            versions.setdefault(name_of(distribution), about["Version"])
    return versions


def _mask(name: str, masks: Path) -> None:
    """Hide a package behind an empty one of version 0, which pip is welcome to uninstall.

    pip would either be content with the real one, or delete it from QGIS's own folders.
    """
    info = masks / f"{name.replace('-', '_')}-0.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {name}\nVersion: 0\n", "utf-8")
    (info / "RECORD").write_text(f"{info.name}/METADATA,,\n{info.name}/RECORD,,\n", "utf-8")
