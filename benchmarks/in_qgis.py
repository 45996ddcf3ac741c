"""Runs algorithms in turns in one QGIS, and prints the best time of each, without the start.

The argument is JSON: a list of jobs, each a list of pairs of an algorithm's id and its parameters.
"""

from __future__ import annotations

import json
import sys
from functools import partial

from checkout import headless_provider
from measure import best_in_turns, seconds
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


def run(job: list[tuple[str, dict]]) -> None:
    for name, parameters in job:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
        feedback = QgsProcessingFeedback()
        if not algorithm.run(parameters, QgsProcessingContext(), feedback)[1]:
            sys.exit(feedback.textLog())


if __name__ == "__main__":
    with headless_provider():
        jobs = json.loads(sys.argv[1])
        print(*best_in_turns(*(partial(seconds, partial(run, job)) for job in jobs)))
