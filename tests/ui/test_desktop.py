"""The real QGIS desktop: from a fresh profile to a map, then unload and reload."""

import numpy as np
import pytest
from qgis_profile import Profile
from real_desktop import run_desktop

from broken_packages import broken_scikit_fuzzy


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def seen(home, plugin_zip):
    """What desktop_script.py saw, in a QGIS whose scikit-fuzzy does not import."""
    profile = Profile(home)
    profile.install(plugin_zip)
    broken_scikit_fuzzy(profile.folder / "python")
    return run_desktop(profile, "desktop_script.py")


def test_the_button_installs_only_what_is_needed_and_the_tour_goes_on(seen, home):
    assert (
        seen["first message"]
        == "Fehlende oder defekte Python-Pakete: scikit-fuzzy, power-grid-model."
    )
    installed = [path.name for path in home.rglob("gridrisk/py*/**/*.dist-info")]
    names = sorted(name.partition("-")[0] for name in installed)
    assert names == ["power_grid_model", "scikit_fuzzy"]


def test_the_tour_ends_in_the_panel_with_one_flood_on_the_map(seen):
    study = seen["tour's study"]
    assert (study["error"], study["page"], study["has plan"]) == ("", "Ergebnisse", True)
    assert study["shown"][:3] == ["Stationen", "Leitungen", "Wassertiefe: Extremes Ereignis"]
    assert not [name for name in study["shown"] if name.startswith("Wassertiefe 3")]
    assert study["width"][0] < 460 and study["width"][1] == 1366


@pytest.mark.parametrize("way", ["tour", "toolbox"])
def test_the_sample_opens_on_the_town(seen, way):
    (view_low, view_high), (town_low, town_high) = np.reshape(seen[way], (2, 2, 2))
    assert (view_low < town_low).all() and (town_high < view_high).all()
    assert ((town_high - town_low) / (view_high - view_low)).max() > 0.7


def test_no_dialog_scrolls_sideways_in_german(seen):
    dialogs = seen["dialogs"]
    assert {"outage", "loadflow", "importgrid", "reliability", "chain"} <= set(dialogs)
    assert [name for name, own in dialogs.items() if own["scrolls"]] == []
    assert [name for name, own in dialogs.items() if own.get("table scrolls")] == []
    assert dialogs["protect"]["table scrolls"] == 0, "the last column holds the costs"
    assert all(0 <= own["edges"][0] < own["edges"][1] < 1366 for own in dialogs.values())


def test_a_dialog_opens_with_the_tours_result(seen):
    assert seen["dialogs"]["outage"]["layers"] == ["Stationen", "Einspeisungen"]


def test_the_help_opens_from_the_zip_in_german(seen):
    from_menu, from_panel, from_dialog = seen["help"]
    assert from_menu == from_panel
    assert '<h1 id="anleitung">' in from_menu
    assert "url=docs/algorithms.html#outage" in from_dialog


def test_first_use_unload_and_reload(seen):
    assert seen["unloaded in mid-run"]
    algorithm, model = seen["assess"]
    assert (algorithm, model["exposure"]["default_threshold_m"]) == ("gridrisk:assess", 1)
    assert model["name"] == "GridRisk default, mit ungespeicherten Änderungen"
    assert len(seen["depths"]) == 3, "the study's flood maps are filled in"
    assert (seen["loaded"]["windows"], seen["loaded"]["messages"]) == (1, 1)
    absent = [name for name, trace in seen["loaded"].items() if not trace]
    assert absent == ["warning hook"], "what must be gone after unloading was there before"
    assert not any(seen["unloaded"].values()), seen["unloaded"]
    assert seen["reloaded"]["provider"]
    for part in ("actions", "menus"):
        assert seen["reloaded"][part] == seen["loaded"][part] != seen["unloaded"][part]
