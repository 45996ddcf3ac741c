"""Loading and saving model files."""

from __future__ import annotations

import os
from functools import cache
from pathlib import Path

from ..document import build, read_text, render
from ..files import write_atomically
from ..i18n import tr
from .model import Model
from .model_reader import read_model
from .model_writer import model_data

DEFAULT_MODEL_PATH = Path(__file__).with_name("default_model.json")


@cache
def default_model() -> Model:
    """The published method (Staaden 2026), with GridRisk's own choices where it is silent."""
    return load_model(DEFAULT_MODEL_PATH)


def load_model(path: str | os.PathLike[str]) -> Model:
    """Read a model file, or raise a `ModelError` that lists every problem with its place."""
    heading = tr("The model file {path} cannot be used:", path=os.fspath(path))
    return parse_model(read_text(path, heading), heading)


def save_model(model: Model, path: str | os.PathLike[str]) -> None:
    """Write a model file. An invalid model, or a failure to write, leaves the old file as it is."""
    write_atomically(Path(path), model_text(checked(model, tr("The model cannot be saved:"))))


def checked(model: Model, heading: str = "") -> Model:
    """The model as it would come back from its file, or a `ModelError` if it would not."""
    return parse_model(model_text(model), heading)


def model_text(model: Model) -> str:
    return render(model_data(model)) + "\n"


def parse_model(text: str, heading: str) -> Model:
    return build(text, heading, read_model)
