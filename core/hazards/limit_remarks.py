"""Says where the results of a hazard rest on a grid that is beyond its limits."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..grid.analyses.checking import commonest_breach
from ..grid.checks import status_of
from ..grid.flow_fields import NOT_CHECKED
from ..grid.limit_fields import VIOLATED
from ..grid.restoring.planner import Plan
from ..i18n import listing, plural, quoted, tr
from ..progress import Progress
from .consequences import Response
from .elements import Elements
from .failures import DrawnFailures
from .system import System

# A check takes far longer than connectivity, so a large grid gets fewer.
_SEGMENTS_CHECKED, _FEWEST_CHECKED, _MOST_CHECKED = 200_000, 10, 100


def check_some_events(
    system: System, elements: Elements, failures: DrawnFailures, found_in: Ints, progress: Progress
) -> None:
    """A random sample of them. `found_in` is the number of each event's snapshot."""
    snapshots = system.operation.snapshots
    if snapshots[0].restoration.limits is None or not len(failures):
        return
    affordable = _SEGMENTS_CHECKED // len(system.grid.topology.network)
    count = min(int(np.clip(affordable, _FEWEST_CHECKED, _MOST_CHECKED)), len(failures))
    sample = np.random.default_rng(0).choice(len(failures), count, replace=False)
    plans: list[Plan] = []
    for number, part in progress.split(range(len(snapshots))):
        if cases := failures.elements_of(sample[found_in[sample] == number]):
            plans += Response(system, elements, snapshots[number]).plans(cases, part)
    _remark(system, plans)


def warn_of_tripped_sources(system: System, events: Floats) -> None:
    """Sources get no layer of results. `events` says in how many each has tripped."""
    names = system.grid.topology.drawing.sources.names
    tripped = [row for row in np.argsort(-events, kind="stable").tolist() if events[row]]
    if tripped:
        system.remarks.warn(
            tr(
                "These sources tripped by overload, each in so many simulated events: {names}. "
                "Their busbars then count as off.",
                names=listing(f"{quoted(names[row])} ({int(events[row])})" for row in tripped),
            )
        )


def _remark(system: System, plans: list[Plan]) -> None:
    remarks, operation = system.remarks, system.operation
    statuses = [status_of(plan) for plan in plans]
    if violated := statuses.count(VIOLATED):
        sentences = [
            plural(
                violated,
                "In {count} of {total} damaging events that were checked, the grid ends up beyond "
                "a limit of voltage or loading.",
                "In {count} of {total} damaging events that were checked, the grid ends up beyond "
                "a limit of voltage or loading.",
                total=len(plans),
            ),
            commonest_breach(plan.verdict.breach for plan in plans),
            tr("The results take that to work, so the losses may be too low."),
        ]
        has_ties = system.grid.topology.network.open.any()
        if has_ties and not operation.snapshots[0].restoration.enforces:
            sentences.append(tr("“Switch only within the limits” counts what is then left off."))
        if operation.meshed.any() and not operation.has_cascade:
            sentences.append(tr("In meshes, “Overload cascade” follows the lines that trip."))
        remarks.warn(" ".join(sentences))
    if not_checked := statuses.count(NOT_CHECKED):
        remarks.warn(
            plural(
                not_checked,
                "In {count} of {total} damaging events, the limits could not be checked for want "
                "of data. The results take them to hold.",
                "In {count} of {total} damaging events, the limits could not be checked for want "
                "of data. The results take them to hold.",
                total=len(plans),
            )
        )
    if not violated and not not_checked:
        remarks.inform(
            plural(
                len(plans),
                "One damaging event was checked, and the grid stays within its limits in it.",
                "{Spelled} damaging events were checked, and the grid stays within its limits in "
                "them. That does not rule out a violation in others.",
            )
        )
