"""Writes the plugin to dist/, as QGIS's "Install from ZIP" takes it. Needs only Python and git."""

from __future__ import annotations

import subprocess
import zipfile
from configparser import ConfigParser
from pathlib import Path

from checkout import ROOT

SHIPPED = (
    *("__init__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md"),
    *("core", "processing_provider", "ui", "resources", "i18n/*.qm", "docs"),
)


def make_zip(folder: Path = ROOT / "dist") -> Path:
    metadata = ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", *SHIPPED]
    names = subprocess.run(listing, cwd=ROOT, capture_output=True, check=True).stdout.decode()
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"gridrisk-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        for name in sorted(set(names.split("\0"))):
            if (ROOT / name).is_file():
                # A fixed date and mode, so that the same source gives the same zip.
                entry = zipfile.ZipInfo(f"gridrisk/{name}", (2020, 1, 1, 0, 0, 0))
                entry.external_attr = 0o100644 << 16
                archive.writestr(entry, (ROOT / name).read_bytes(), zipfile.ZIP_DEFLATED)
    return path


if __name__ == "__main__":
    print(make_zip())
