"""What a release promises: the zip, the help, and names that scripts rely on."""

import json
import re
import zipfile
from configparser import ConfigParser

from checkout import ROOT
from reference import PAGE, reference

from gridrisk.core import risk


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
    assert released.pop("core.risk") == risk.__all__
    assert interface(plugin.provider) == released


def test_every_parameter_has_help(plugin):
    parameters = [p for a in plugin.provider.algorithms() for p in a.parameterDefinitions()]
    assert parameters
    assert [p.name() for p in parameters if not p.help()] == []


def test_the_reference_is_current(plugin):
    assert PAGE.read_text(encoding="utf-8") == reference(plugin.provider), "run `make reference`"


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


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
