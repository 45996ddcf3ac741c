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
    """The published method (Staaden 2026), with GridRisk's own choices where it is silent.

    Returns:
        The model that the indices use unless they are given another.

    >>> default_model().name
    'GridRisk default'
    """
    return load_model(DEFAULT_MODEL_PATH)


def load_model(path: str | os.PathLike[str]) -> Model:
    """Read a model file.

    Args:
        path: A JSON file from the model editor or from `save_model`.

    Returns:
        A model, which the indices take as `model=`.

    Raises:
        ModelError: If the file cannot be read or is invalid. It lists every problem with its place.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save_model(default_model(), f"{folder}/model.json")
    ...     model = load_model(f"{folder}/model.json")
    >>> model == default_model()
    True
    """
    heading = tr("The model file {path} cannot be used:", path=os.fspath(path))
    return parse_model(read_text(path, heading), heading)


def save_model(model: Model, path: str | os.PathLike[str]) -> None:
    """Write a model file, to be edited by hand or in the model editor.

    Args:
        model: From `default_model` or `load_model`.
        path: The file to make or replace. After an error, an old one is left as it was.

    Raises:
        GridRiskError: If the file cannot be written; a `ModelError` if the model is invalid.

    >>> import json, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "model.json")
    ...     save_model(default_model(), path)
    ...     json.loads(path.read_text(encoding="utf-8"))["risk"]["weights"]
    {'exposure': 0.6, 'health': 0.2, 'criticality': 0.2}
    """
    write_atomically(Path(path), model_text(checked(model, tr("The model cannot be saved:"))))


def checked(model: Model, heading: str = "") -> Model:
    """The model as it would come back from its file, or a `ModelError` if it would not."""
    return parse_model(model_text(model), heading)


def model_text(model: Model) -> str:
    return render(model_data(model)) + "\n"


def parse_model(text: str, heading: str) -> Model:
    return build(text, heading, read_model)
