"""A QGIS profile of its own with the plugin in it, driven through the real `qgis_process`."""

from __future__ import annotations

import os
import shutil
import subprocess
import zipfile
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Profile:
    home: Path
    variables: dict[str, str] = field(default_factory=dict)

    @property
    def folder(self) -> Path:
        return self.home / "profiles" / "default"

    @property
    def plugin(self) -> Path:
        return self.folder / "python" / "plugins" / "gridrisk"

    def install(self, archive: Path) -> None:
        shutil.rmtree(self.plugin, ignore_errors=True)
        with zipfile.ZipFile(archive) as files:
            files.extractall(self.plugin.parent)
        self.enable()

    def enable(self) -> None:
        self.call("plugins", "enable", "gridrisk")

    def command(self, *arguments: str) -> list[str]:
        # Debian 12's wrapper script passes an option that its own program does not know.
        return [shutil.which("qgis_process.bin") or "qgis_process", *arguments]

    def environment(self) -> dict[str, str]:
        """Without any virtual environment's Python, which QGIS would otherwise pick up."""
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("PYTHON", "QGIS_", "VIRTUAL_ENV"))
        }
        return {
            **inherited,
            "PATH": os.pathsep.join([os.defpath, inherited.get("PATH", "")]),
            "QGIS_CUSTOM_CONFIG_PATH": str(self.home),
            "QT_QPA_PLATFORM": "offscreen",
            "PYTHONNOUSERSITE": "1",
            **self.variables,
        }

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        """Run `qgis_process`; `stdout` of the result holds its errors too."""
        return subprocess.run(
            self.command(*arguments),
            env=self.environment(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            check=False,
        )

    def run(self, algorithm: str, **parameters: object) -> subprocess.CompletedProcess[str]:
        return self.call(*run_arguments(algorithm, **parameters))


def run_arguments(algorithm: str, **parameters: object) -> list[str]:
    """An algorithm of the plugin goes by its short name; a list repeats its parameter."""
    arguments = [
        f"{name}={item}"
        for name, value in parameters.items()
        for item in (value if isinstance(value, list) else [value])
    ]
    return ["run", f"gridrisk:{algorithm}" if algorithm.isalpha() else algorithm, "--", *arguments]
