"""Tells pip which of the packages of QGIS to keep as they are, and which to overlook."""

from __future__ import annotations

import re
import sys
from collections.abc import Collection, Sequence
from importlib import metadata
from pathlib import Path

_NAME = re.compile(r"[a-z0-9]([a-z0-9-]*[a-z0-9])?")
_VERSION = re.compile(r"(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-z0-9.]+)?")
_UNKNOWN_VERSION = "0.0.0"  # As Debian 12 gives for kiwisolver, which matplotlib needs.


def describe(held: Path, masks: Path, replaced: Collection[str], pip_path: Sequence[str]) -> None:
    """Write a file of constraints, and a folder that belongs first on pip's import path.

    Left alone, pip upgrades what it likes, and deletes the old version wherever it lies. A newer
    pyproj, for one, brings its own PROJ, which makes `qgis_process` abort at exit. So every package
    is either held or masked. `pip_path` is the import path of the Python that runs pip: what only
    that has is of no use to QGIS, and must count as missing.
    """
    in_qgis = _versions(sys.path)
    constraints = []
    for name, version in {**_versions(pip_path), **in_qgis}.items():
        if not _NAME.fullmatch(name):
            continue
        if name not in in_qgis:
            _mask(name, masks)
            constraints.append(f"{name}>0")
        elif name in replaced or version == _UNKNOWN_VERSION or not _VERSION.fullmatch(version):
            _mask(name, masks)
        else:
            constraints.append(f"{name}=={version}")
    held.write_text("\n".join(constraints), encoding="ascii")


def name_of(distribution: metadata.Distribution) -> str:
    """In the one spelling by which pip compares names."""
    return re.sub(r"[-_.]+", "-", distribution.metadata["Name"]).lower()


def _versions(path: Sequence[str]) -> dict[str, str]:
    """Of several copies, the one that comes first on the import path counts."""
    versions: dict[str, str] = {}
    for distribution in metadata.distributions(path=list(path)):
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
