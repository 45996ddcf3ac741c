"""What a release promises: the zip, the help, and names that scripts rely on."""

import inspect
import json
import re
import zipfile
from configparser import ConfigParser
from enum import Enum, EnumMeta
from importlib import import_module
from pathlib import Path

import pytest
from checkout import ROOT
from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant
from reference import PAGE, reference

from gridrisk.processing_provider.algorithms import ALGORITHMS
from support import layer, run, sinks_of

RESULT_FIELDS = json.loads((ROOT / "tests/data/result_fields.json").read_text(encoding="utf-8"))
TYPES = {QVariant.Int: "int", QVariant.Double: "float", QVariant.String: "text"}
PUBLIC_PACKAGES = ("risk", "stats", "grid", "planning")
LAST_INPUT = "last_input"


def interface(provider):
    return {
        algorithm.name(): {
            **{output.name(): "output" for output in algorithm.outputDefinitions()},
            **{
                p.name(): [p.type(), p.defaultValue(), *(p.options() if p.type() == "enum" else [])]
                for p in algorithm.parameterDefinitions()
            },
        }
        for algorithm in provider.algorithms()
    }


def test_released_parameters_defaults_and_choices_stay(plugin):
    """Add new names to tests/data/interface.json; never change or remove one."""
    released = json.loads((ROOT / "tests" / "data" / "interface.json").read_text(encoding="utf-8"))
    assert interface(plugin.provider) == released


def signature(public):
    """The parameters of a function or of settings with their defaults, or an enum's members."""
    if isinstance(public, EnumMeta):
        return [f"{member.name}={member.value!r}" for member in public]
    parameters = inspect.signature(getattr(public, "from_tables", public)).parameters.values()
    shown = []
    for parameter in parameters:
        text = (
            f"*{parameter.name}" if parameter.kind is parameter.VAR_POSITIONAL else parameter.name
        )
        if isinstance(parameter.default, Enum):
            text += f"={parameter.default.name}"
        elif isinstance(parameter.default, (int, float, str, tuple, type(None))):
            text += f"={parameter.default!r}"
        elif parameter.default is not parameter.empty:
            text += "=…"
        shown.append(f"{text} (by keyword)" if parameter.kind is parameter.KEYWORD_ONLY else text)
    return shown


def python_interface():
    packages = {name: import_module(f"gridrisk.core.{name}") for name in PUBLIC_PACKAGES}
    return {
        f"{package}.{name}": signature(getattr(module, name))
        for package, module in packages.items()
        for name in module.__all__
    }


def test_public_functions_and_their_defaults_stay():
    """Add to tests/data/python_interface.json; never change or remove what it holds."""
    path = ROOT / "tests" / "data" / "python_interface.json"
    assert python_interface() == json.loads(path.read_text(encoding="utf-8"))


def with_last_field(value):
    """A layer gets a field that shows where its own end, since a result may replace one of them."""
    if not str(value).endswith(".gpkg"):
        return value
    copy = QgsVectorLayer(value, Path(value).stem).materialize(QgsFeatureRequest())
    assert copy.dataProvider().addAttributes(layer(**{LAST_INPUT: [0]}).fields())
    copy.updateFields()
    return copy


def result_fields(name, parameters):
    inputs = {key: with_last_field(value) for key, value in parameters.items()}
    result = run(name, **inputs, **dict.fromkeys(sinks_of(name), "memory:"))
    found = dict.fromkeys(sinks_of(name))
    for sink in filter(result.outputs.get, found):
        fields = result.layer(sink).fields()
        added = fields.toList()[fields.indexOf(LAST_INPUT) + 1 :]
        found[sink] = [f"{own.name()}:{TYPES.get(own.type(), own.typeName())}" for own in added]
    return found


@pytest.mark.parametrize(
    ("name", "case"), [(name, case) for name, cases in RESULT_FIELDS.items() for case in cases]
)
def test_released_result_fields_stay(name, case, town_cases):
    """Add new fields to tests/data/result_fields.json; never change, move or remove one."""
    released = {**RESULT_FIELDS[name]["full"], **RESULT_FIELDS[name][case]}
    assert result_fields(name, town_cases[name, case]) == released


def test_every_output_has_its_fields_pinned(plugin):
    names = [algorithm.name() for algorithm in plugin.provider.algorithms()]
    pinned = {
        name: {sink for sink, fields in cases["full"].items() if fields}
        for name, cases in RESULT_FIELDS.items()
    }
    assert pinned == {name: set(sinks_of(name)) for name in names if sinks_of(name)}


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda algorithm: algorithm.ID)
def test_the_reference_lists_just_the_fields_that_are_written(algorithm):
    def family(field):
        return re.sub(r"_(\d+|N):", "_N:", field)

    kinds = {int: "int", float: "float", str: "text"}
    declared = {
        (sink, family(f"{field.name}:{kinds[field.kind]}"))
        for sink, fields in algorithm.RESULTS.items()
        for field in fields
        if field.name != "note"
    }
    written = {
        (sink, family(field))
        for sinks in RESULT_FIELDS.get(algorithm.ID, {}).values()
        for sink, fields in sinks.items()
        for field in fields or ()
        if field != "note:text"
    }
    # These take their names from the user's own layers and tables.
    own_names = ("near_cable", "load_kw", "n_digger", "soil_part", "ground", "soil")
    if algorithm.ID == "sections":
        written = {pair for pair in written if pair[1].partition(":")[0] not in own_names}
    assert declared == written


def test_result_fields_fit_a_shapefile():
    outputs = [sinks for cases in RESULT_FIELDS.values() for sinks in cases.values()]
    fields = {field for sinks in outputs for own in sinks.values() for field in own or ()}
    assert max(len(field.partition(":")[0]) for field in fields) == 10


@pytest.mark.parametrize(
    ("name", "most"),
    {
        "reliability": 18,
        "remoteswitches": 24,
        "variants": 22,
        "footprint": 18,
        "storm": 18,
        "earthquake": 19,
    }.items(),
)
def test_the_fullest_dialogs_grow_only_under_advanced(plugin, name, most):
    parameters = plugin.provider.algorithm(name).parameterDefinitions()
    assert sum(not own.flags() & own.FlagAdvanced for own in parameters) <= most


def test_every_parameter_has_help(plugin):
    parameters = [p for a in plugin.provider.algorithms() for p in a.parameterDefinitions()]
    assert parameters
    assert [p.name() for p in parameters if not p.help()] == []


def test_the_reference_is_current(plugin):
    assert PAGE.read_text(encoding="utf-8") == reference(plugin.provider), "run `make reference`"


def test_the_zip_follows_the_plugin_repositorys_rules(plugin_zip):
    with zipfile.ZipFile(plugin_zip) as archive:
        names = archive.namelist()
        metadata = ConfigParser(interpolation=None)
        metadata.read_string(archive.read("gridrisk/metadata.txt").decode())
    assert {"gridrisk/__init__.py", "gridrisk/LICENSE", "gridrisk/i18n/gridrisk_de.qm"} <= set(
        names
    )
    assert [n for n in names if re.search(r"/(tests|scripts)/|/\.|\.pyc$|^(?!gridrisk/)", n)] == []
    assert plugin_zip.stat().st_size < 25e6
    general = metadata["general"]
    assert all(general[key] for key in ("name", "author", "email", "tracker", "repository"))
    assert all(package in general["about"] for package in ("scikit-fuzzy", "libpysal", "esda"))
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()
