"""Runs the algorithms on the sample town with the working tree and with an earlier commit.

Prints every difference in what a user gets, and exits with 1 if there is any.
"""

from __future__ import annotations

import argparse
import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from importlib import metadata
from pathlib import Path

from checkout import ROOT
from differences import differences
from town_cases import Case, cases

RELEASE = "6be3913"
SCRIPTS = ROOT / "scripts"
_DECIDING_SCRIPTS = ("town_cases.py", "town_inputs.py", "record.py", "snapshot.py")


def _git(*arguments: str) -> bytes:
    done = subprocess.run(["git", *arguments], cwd=ROOT, stdout=subprocess.PIPE, check=False)
    if done.returncode:
        sys.exit(f"git {' '.join(arguments)} failed.")
    return done.stdout


def _fingerprint() -> str:
    """Of all that decides a commit's snapshots: the cases, and the libraries that run them."""
    from qgis.core import Qgis

    libraries = sorted(f"{found.name} {found.version}" for found in metadata.distributions())
    digest = hashlib.sha256(repr([Qgis.version(), sys.version, libraries]).encode())
    for name in _DECIDING_SCRIPTS:
        digest.update((SCRIPTS / name).read_bytes())
    return digest.hexdigest()[:12]


def _make_once(folder: Path, fill: Callable[[Path], object]) -> None:
    """Fill it under another name, so that an interrupted run leaves nothing half made."""
    if folder.exists():
        return
    folder.parent.mkdir(parents=True, exist_ok=True)
    draft = Path(tempfile.mkdtemp(dir=folder.parent))
    try:
        fill(draft)
        if not folder.exists():
            draft.rename(folder)
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _export(commit: str, folder: Path) -> None:
    with tarfile.open(fileobj=io.BytesIO(_git("archive", "--prefix=gridrisk/", commit))) as archive:
        archive.extractall(folder)


def _has_algorithm(code: Path, name: str) -> bool:
    """Of the algorithms, only the shipped model has no file of its name."""
    folder = code / "gridrisk" / "processing_provider" / "algorithms"
    return name == "chain" or any(folder.glob(f"*/{name}.py"))


def _record(*jobs: Sequence[object]) -> None:
    """Run `record.py` with each of these lists of arguments, side by side."""
    with tempfile.TemporaryDirectory() as profile:
        variables = {
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": profile,
            "OPENBLAS_NUM_THREADS": "1",  # The two sides would only wait for each other's threads.
        }
        processes = [
            subprocess.Popen(
                [sys.executable, "-X", "faulthandler", SCRIPTS / "record.py", *map(str, job)],
                env={"XDG_RUNTIME_DIR": profile, **os.environ, **variables},
            )
            for job in jobs
        ]
        codes = [process.wait() for process in processes]
    if any(codes):
        sys.exit(f"The cases could not be run; the exit codes were {codes}.")


def _findings(chosen: Sequence[Case], earlier: Path, now: Path) -> dict[str, list[str]]:
    """Each difference, with the names of the cases that show it. All are of one algorithm."""
    before, after = (
        json.loads((folder / f"{chosen[0].algorithm}.json").read_text(encoding="utf-8"))
        for folder in (earlier, now)
    )
    found = defaultdict(list)
    for case in chosen:
        errors_before = before[case.name]["texts"]["log errors"]
        errors_after = after[case.name]["texts"]["log errors"]
        if bool(errors_before) != case.refused:
            # Two runs that fail alike would otherwise pass for a comparison of results.
            texts = [f"the case does not do what it is meant to; its errors: {errors_before}"]
        elif errors_after and not errors_before:
            texts = ["the run now fails: " + "\n".join(errors_after)]
        else:
            texts = differences(before[case.name], after[case.name])
        for text in texts:
            found[text].append(case.name)
    return found


def _arguments(known: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("algorithms", nargs="*", help="ids such as outage; by default all")
    parser.add_argument("--base", default=RELEASE, help="the earlier commit (%(default)s)")
    parser.add_argument(
        "--cache",
        type=Path,
        default=ROOT / ".build" / "compare",
        help="where its code and results are kept; checkouts can share one",
    )
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.algorithms if name not in known]:
        parser.error(f"no cases for {', '.join(unknown)}; choose from {', '.join(known)}")
    return arguments


def main() -> int:
    by_algorithm = defaultdict(list)
    for case in cases(Path()):
        by_algorithm[case.algorithm].append(case)
    arguments = _arguments(list(by_algorithm))
    algorithms = arguments.algorithms or list(by_algorithm)
    commit = _git("rev-parse", "--short=12", f"{arguments.base}^{{commit}}").decode().strip()
    home = arguments.cache.resolve() / commit
    code, earlier = home / "code", home / _fingerprint()
    inputs = earlier / "inputs"
    _make_once(code, lambda folder: _export(commit, folder))
    if new := [name for name in algorithms if not _has_algorithm(code, name)]:
        print(f"Not in {arguments.base}, so not compared: {', '.join(new)}.")
        algorithms = [name for name in algorithms if name not in new]
    if not algorithms:
        return 0
    _make_once(inputs, lambda folder: _record([code, folder]))

    count = 0
    with tempfile.TemporaryDirectory() as now:
        (Path(now) / "gridrisk").symlink_to(ROOT)
        jobs = [[now, inputs, *algorithms, "--into", now]]
        if uncached := [name for name in algorithms if not (earlier / f"{name}.json").exists()]:
            jobs.append([code, inputs, *uncached, "--into", earlier])
        _record(*jobs)
        for algorithm in algorithms:
            for text, names in _findings(by_algorithm[algorithm], earlier, Path(now)).items():
                print(f"{algorithm} ({', '.join(names)}): {text}")
                count += 1
    runs = sum(len(by_algorithm[name]) for name in algorithms)
    print(f"Differences from {arguments.base} in {runs} cases: {count or 'none'}.")
    return 1 if count else 0


if __name__ == "__main__":
    sys.exit(main())
