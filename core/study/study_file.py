"""Loading and saving studies, by the rules of the model file."""

from __future__ import annotations

import os
from functools import partial
from pathlib import Path

from ..document import MAX_FILE_BYTES, build, read_text, render
from ..errors import ModelError
from ..files import write_atomically
from ..i18n import tr
from .sources import absolute, is_missing_file, relative
from .study import Study
from .study_reader import read_study
from .study_writer import study_data


def load_study(path: str | os.PathLike[str]) -> Study:
    """It opens also if its inputs are missing; `missing_sources` says which.

    Raises:
        ModelError: If the file cannot be read or is invalid. It lists every problem with its place.
    """
    heading = tr("The study {path} cannot be used:", path=os.fspath(path))
    study = build(read_text(path, heading), heading, read_study)
    return study.moved(partial(absolute, folder=Path(path).absolute().parent))


def save_study(study: Study, path: str | os.PathLike[str]) -> None:
    """Only a study that would open again is written. After an error, an old file is as it was."""
    heading = tr("The study cannot be saved:")
    in_folder = study.moved(partial(relative, folder=Path(path).absolute().parent))
    text = render(study_data(in_folder)) + "\n"
    if len(text.encode("utf-8", "replace")) > MAX_FILE_BYTES:
        problem = tr("It has too many corrections. Put the thresholds into the stations' layer.")
        raise ModelError(heading, [problem])
    build(text, heading, read_study)
    write_atomically(Path(path), text)


def missing_sources(study: Study) -> list[str]:
    return [source for source in study.sources if is_missing_file(source)]
