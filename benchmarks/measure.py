"""Time and peak memory of a call or of a whole process."""

from __future__ import annotations

import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

# Linux passes a process's peak memory on to its children, so a small one starts each command.
_STARTER = """
import resource, subprocess, sys, time
started = time.perf_counter()
code = subprocess.call(sys.argv[1:])
print("\\n", time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(code)
"""


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float
    output: str


def process(command: Sequence[object], environment: Mapping[str, str] | None = None) -> Cost:
    arguments = [sys.executable, "-S", "-c", _STARTER, *map(str, command)]
    result = subprocess.run(arguments, env=environment, capture_output=True, text=True, check=False)
    if result.returncode:
        sys.exit(f"{command} failed:\n{result.stdout}\n{result.stderr}")
    output, seconds, kilobytes = ("- " + result.stdout).rsplit(maxsplit=2)
    return Cost(float(seconds), int(kilobytes) / 1024, output[2:])


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def best(measure: Callable[[], float]) -> float:
    return best_in_turns(measure)[0]


def best_in_turns(*measures: Callable[[], float], runs: int = 5) -> list[float]:
    """Taking turns, so that a busy spell of the machine hits all alike."""
    return [
        min(times) for times in zip(*([measure() for measure in measures] for _ in range(runs)))
    ]
