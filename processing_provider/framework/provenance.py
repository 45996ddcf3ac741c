"""What a run takes over from the record of an assessed layer, and what it says of that layer."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from ...core.i18n import listing, quoted, tr
from ...core.progress import Progress
from ...core.provenance.edits import remark_edits
from ...core.provenance.models import inherited_model, warn_of_other_model
from ...core.provenance.record import ReadOptions, StepRecord, UsedModel
from ...core.provenance.succession import Succession
from ...core.remarks import Notes, Remarks
from ...core.risk import default_model, load_model
from ..inputs.layer_table import LayerTable
from . import parameters as p
from .run import Run


def read_model(
    run: Run, stations: LayerTable, replacing: Collection[str] = (), *, builds_on: bool = False
) -> UsedModel:
    """The model file that is given, else the model of the results that the layer holds.

    Args:
        replacing: The steps that this run takes.
        builds_on: Whether it uses the results of the other steps.
    """
    remarks = Remarks()
    if path := run.path(p.MODEL):
        used = UsedModel(load_model(path), path)
        run.files.append((Path(path), ""))
        if builds_on:
            warn_of_other_model(used.model, stations.provenance.without(replacing), remarks)
    else:
        used = inherited_model(stations.provenance, replacing, remarks)
    run.log(remarks)
    is_inherited = not path and used != UsedModel(default_model())
    title = tr("{value}, from the layer", value=used.title) if is_inherited else used.title
    run.used[run.label(p.MODEL)] = title
    return used


def check_earlier_results(
    run: Run, table: LayerTable, replacing: Collection[str], progress: Progress
) -> Notes:
    """Warn if the fields that the run has read are out of date, and say for which rows."""
    aside = replace(table, fields_read=set())

    def as_read(reading: ReadOptions) -> LayerTable:
        return replace(aside, chosen=reading.chosen, decimal_mark=reading.decimal_mark)

    earlier = table.provenance.without(replacing)
    remarks = remark_edits(aside, earlier, table.fields_read, as_read, progress)
    run.log(remarks)
    return remarks.notes


def tell_of_succession(run: Run, succession: Succession) -> None:
    if succession.stale:
        run.warn(
            tr(
                "These results of an earlier run no longer hold, and were left out: {fields}. Run "
                "{algorithms} again on this output.",
                fields=listing((name for step in succession.stale for name in step.wrote), 30),
                algorithms=_titles(run, succession.stale),
            )
        )
    if succession.unchanged:
        run.warn(
            tr(
                "The results of {algorithms} come from an earlier run. They were kept, since this "
                "run has changed none of the values that they rest on.",
                algorithms=_titles(run, succession.unchanged),
            )
        )


def _titles(run: Run, steps: Sequence[StepRecord]) -> str:
    provider = run.algorithm.provider()
    known = [(step.name, provider and provider.algorithm(step.name)) for step in steps]
    return listing(quoted(own.displayName() if own else name) for name, own in known)
