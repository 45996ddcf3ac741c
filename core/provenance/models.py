"""Which model a step takes: the one that it is given, else that of the results in the table."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from ..i18n import listing, tr
from ..remarks import Remarks
from ..risk.model import Model
from ..risk.model_file import default_model
from . import record
from .record import Provenance, UsedModel

# The part of a model that decides each step's results.
_PARTS = {
    record.EXPOSURE: "exposure",
    record.HEALTH: "health",
    record.CRITICALITY: "criticality",
    record.RISK: "risk",
}


def inherited_model(
    provenance: Provenance, replacing: Collection[str], remarks: Remarks
) -> UsedModel:
    """For a run without a model, which takes the `replacing` steps anew.

    It is the model of the results that stay. If none stays, the run starts afresh.
    """
    if kept := _models_by_step(provenance.without(replacing)):
        used = _joined(kept)
        if used.model != default_model():
            remarks.inform(
                tr(
                    "The layer was assessed with the model {model}, so it is used.",
                    model=used.title,
                )
            )
        return used
    earlier = [own for own in _models_by_step(provenance).values() if own.model != default_model()]
    if earlier:
        remarks.warn(
            tr(
                "The results that this run replaces were made with the model {model}. No model "
                "file was given now, so the built-in one was used.",
                model=earlier[-1].title,
            )
        )
    return UsedModel(default_model())


def warn_of_other_model(given: Model, provenance: Provenance, remarks: Remarks) -> None:
    """For a run that builds on the results of these steps."""
    for name, used in _models_by_step(provenance).items():
        step = provenance.step(name)
        if step is not None and _part(given, name) != _part(used.model, name):
            remarks.warn(
                tr(
                    "The fields {fields} were made with the model {model}, which differs for them "
                    "from the one given. To use yours there too, assess the stations again.",
                    fields=listing(step.wrote, 4),
                    model=used.title,
                )
            )


def _models_by_step(provenance: Provenance) -> dict[str, UsedModel]:
    steps = (step for step in provenance.steps if step.name in _PARTS)
    return {step.name: step.basis.model for step in steps if step.basis.model is not None}


def _joined(by_step: dict[str, UsedModel]) -> UsedModel:
    """The latest, but with each other step's own part where that step had another model."""
    latest = list(by_step.values())[-1]
    others = {
        name: used
        for name, used in by_step.items()
        if _part(used.model, name) != _part(latest.model, name)
    }
    if not others:
        return latest
    sources = list(dict.fromkeys([*others.values(), latest]))
    parts = {_PARTS[name]: _part(used.model, name) for name, used in others.items()}
    return UsedModel(
        model=replace(latest.model, name=" + ".join(own.model.name for own in sources), **parts),
        file=" + ".join(own.file or tr("built in") for own in sources),
    )


def _part(model: Model, step: str) -> Any:
    return getattr(model, _PARTS[step])
