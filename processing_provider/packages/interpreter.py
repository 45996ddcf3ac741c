"""Finds and runs the Python that QGIS embeds. `sys.executable` is often QGIS itself."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...core.errors import GridRiskError
from ...core.i18n import listing, tr


@dataclass(frozen=True)
class Layout:
    """What the running Python says about itself."""

    windows: bool = os.name == "nt"
    executable: str = sys.executable or ""
    prefixes: tuple[str, ...] = (sys.prefix, sys.base_prefix)
    version: tuple[int, int] = sys.version_info[:2]

    def candidates(self) -> Iterator[Path]:
        """Where the interpreter may be, likeliest first. Never `PATH`, which may hold any."""
        executable = Path(self.executable)
        prefixes = [Path(prefix) for prefix in self.prefixes]
        if executable.name.lower().startswith("python"):
            yield executable
        if self.windows:
            # The installers and conda have it in the prefix; OSGeo4W also beside qgis-bin.exe.
            names = ["python.exe", "python3.exe"]
            folders = [*prefixes, executable.parent]
        else:
            names = ["python{}.{}".format(*self.version), "python3", "python"]
            # Linux and conda; vcpkg builds; macOS bundles, which nest qgis_process.app.
            folders = [prefix / sub for sub in ("bin", "tools/python3") for prefix in prefixes]
            bundles = [parent for parent in executable.parents if parent.name == "MacOS"]
            folders += [bundle / sub for bundle in bundles for sub in ("bin", "")]
        yield from (folder / name for folder in folders for name in names)


@dataclass(frozen=True)
class Finished:
    succeeded: bool
    output: str


@dataclass(frozen=True)
class Interpreter:
    """`tick` is called several times a second while a program runs, and raises to stop it."""

    program: Path
    tick: Callable[[], object]

    def import_path(self) -> list[str]:
        """That of QGIS, and what the program adds. On Linux, `PATH` can lead QGIS to another's."""
        result = self.run(["-c", "import sys; print(*sys.path, sep='\\n')"])
        return [line for line in result.output.splitlines() if Path(line).is_absolute()]

    def run(
        self,
        arguments: Sequence[str],
        *,
        first_on_path: Sequence[Path] = (),
        last_on_path: Sequence[Path] = (),
        variables: Mapping[str, str] | None = None,
        log: Callable[[str], object] = len,
    ) -> Finished:
        """Run with the import path of QGIS, so that it sees those packages first."""
        environment = QProcessEnvironment.systemEnvironment()
        own = [entry for entry in sys.path if entry and Path(entry).is_absolute()]
        path = map(str, [*first_on_path, *own, *last_on_path])
        environment.insert("PYTHONPATH", os.pathsep.join(path))
        environment.insert("PYTHONIOENCODING", "utf-8")
        environment.insert("PYTHONUNBUFFERED", "1")
        for name, value in (variables or {}).items():
            environment.insert(name, value)
        process = QProcess()
        process.setProcessEnvironment(environment)
        # Python puts the working folder on its path, and a user's own may hold anything.
        process.setWorkingDirectory(str(self.program.parent))
        process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        process.start(str(self.program), list(arguments))
        if not process.waitForStarted():
            return Finished(False, process.errorString())
        process.closeWriteChannel()
        lines = []
        try:
            while process.state() != QProcess.ProcessState.NotRunning or process.bytesAvailable():
                self.tick()
                process.waitForFinished(200)
                ended = process.state() == QProcess.ProcessState.NotRunning
                while process.canReadLine() or (ended and process.bytesAvailable()):
                    lines.append(bytes(process.readLine()).decode(errors="replace").rstrip())
                    log(lines[-1])
        finally:
            process.kill()
            process.waitForFinished()
        crashed = process.exitStatus() != QProcess.ExitStatus.NormalExit
        return Finished(not crashed and process.exitCode() == 0, "\n".join(lines))


def find_interpreter(tick: Callable[[], object], layout: Layout | None = None) -> Interpreter:
    layout = layout or Layout()
    candidates = list(dict.fromkeys(layout.candidates()))
    check = f"import sys; sys.exit(sys.version_info[:2] != {layout.version!r})"
    for program in filter(Path.is_file, candidates):
        interpreter = Interpreter(program, tick)
        if interpreter.run(["-c", check]).succeeded:
            return interpreter
    raise GridRiskError(
        tr(
            "The Python program of QGIS was not found, so nothing was installed. Install the "
            "packages with the package manager of your QGIS. Tried: {paths}",
            paths=listing(candidates, 30),
        )
    )
