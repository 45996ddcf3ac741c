"""Loading and saving model files."""

from __future__ import annotations

import os
from functools import cache
from pathlib import Path

from ..document import parse, render
from ..errors import ModelError
from ..files import decode, write_atomically
from ..i18n import tr
from .model import Model
from .model_reader import read_model
from .model_writer import model_data

DEFAULT_MODEL_PATH = Path(__file__).with_name("default_model.json")
MAX_FILE_BYTES = 2_000_000


@cache
def default_model() -> Model:
    """The published method (Staaden 2026), with GridRisk's own choices where it is silent."""
    return load_model(DEFAULT_MODEL_PATH)


def load_model(path: str | os.PathLike[str]) -> Model:
    """Read a model file, or raise a `ModelError` that lists every problem with its place."""
    heading = tr("The model file {path} cannot be used:", path=os.fspath(path))
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        problem = tr("{reason}. Check the path.", reason=error.strerror)
        raise ModelError(heading, [problem]) from error
    if len(data) > MAX_FILE_BYTES:
        problem = tr("A model file may have at most {size} MB.", size=MAX_FILE_BYTES / 1e6)
        raise ModelError(heading, [problem])
    return parse_model(decode(data), heading)


def save_model(model: Model, path: str | os.PathLike[str]) -> None:
    """Write a model file. An invalid model, or a failure to write, leaves the old file as it is."""
    write_atomically(Path(path), model_text(checked(model, tr("The model cannot be saved:"))))


def checked(model: Model, heading: str = "") -> Model:
    """The model as it would come back from its file, or a `ModelError` if it would not."""
    return parse_model(model_text(model), heading)


def model_text(model: Model) -> str:
    return render(model_data(model)) + "\n"


def parse_model(text: str, heading: str) -> Model:
    try:
        root = parse(text)
        model = read_model(root)
    except ModelError as error:
        raise ModelError(heading, [str(error)]) from None
    if root.problems:
        raise ModelError(heading, root.problems)
    return model
