"""The report of a run."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from ...core.arrays import Floats
from ...core.files import write_atomically
from ..framework import parameters as p
from ..inputs.locations import refuse_overwriting
from ..outputs.reports.maps import Places
from ..outputs.reports.page import Section, inputs_section, page
from .crs import Crs, Plane
from .run import Run


def wants_report(run: Run) -> bool:
    return bool(run.parameters.get(p.REPORT))


def write_report(run: Run, finding: str, sections: Sequence[Section]) -> dict[str, str]:
    """Log the finding, and write the report if one was asked for."""
    run.feedback.pushInfo(finding)
    path = run.algorithm.parameterAsFileOutput(run.parameters, p.REPORT, run.context)
    if not path:
        return {}
    refuse_overwriting((Path(path), ""), run.files)
    sections = [*sections, inputs_section(run.used, run.infos)]
    write_atomically(Path(path), page(run.algorithm.displayName(), finding, run.warnings, sections))
    return {p.REPORT: path}


def places_of(xy: Floats, crs: Crs, labels: Mapping[int, str] | None = None) -> Places:
    return Places(Plane.around(xy, crs).flat(xy), labels or {})
