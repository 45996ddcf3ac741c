"""Prints how long a whole study takes, and how long its figures take after each kind of change."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from checkout import headless_provider
from in_qgis import run
from measure import best_in_turns, seconds
from qgis.core import QgsCoordinateTransformContext


def measure(path: Path) -> dict[str, float]:
    from gridrisk.core.risk import default_model
    from gridrisk.core.study.evaluator import Evaluator
    from gridrisk.core.study.study_file import load_study
    from gridrisk.processing_provider.inputs.study_files import StudyFiles

    study, model = load_study(path), default_model()
    files = StudyFiles(QgsCoordinateTransformContext())
    kept = Evaluator(files)
    first = kept.results(study)
    key = first.keys.keys[int(first.plan.stations["benefit"].argmax())]
    weighted = replace(model, risk=replace(model.risk, weights=(0.8, 0.1, 0.1)))
    other_floods = (replace(study.scenarios[0], return_period=10), *study.scenarios[1:])

    def after(changed: Any, *, with_plan: bool) -> Callable[[], float]:
        def timed() -> float:
            kept.results(study)
            return seconds(lambda: kept.results(changed, with_plan=with_plan).figures)

        return timed

    outputs = {"STUDY": str(path), "OUTPUT": str(path.with_name("study_results"))}
    jobs = {
        "whole": partial(seconds, partial(run, [("gridrisk:study", outputs)])),
        "calculation": partial(seconds, lambda: Evaluator(files).results(study)),
        "A measure excluded": after(
            replace(study, plan=replace(study.plan, excluded={key: ()})), with_plan=True
        ),
    }
    changes = {
        "A threshold corrected": replace(study, thresholds_m={key: 2.0}),
        "Other weights": replace(study, model=weighted),
        "Another return period": replace(study, scenarios=other_floods),
    }
    for name, changed in changes.items():
        jobs[f"{name}: list and key figures"] = after(changed, with_plan=False)
        jobs[f"{name}: the plan too"] = after(changed, with_plan=True)
    return dict(zip(jobs, best_in_turns(*jobs.values(), runs=2)))


if __name__ == "__main__":
    with headless_provider():
        print(json.dumps(measure(Path(sys.argv[1]))))
