from pathlib import Path

import numpy as np
import pytest
from pandapower_nets import solved_net, town_rows
from qgis import processing
from qgis.core import QgsProject

from gridrisk.core.sample.town import make_town
from gridrisk.ui.dialogs.flood_maps import depth_maps, velocity_maps
from gridrisk.ui.dialogs.roles import LayerRole, role_of
from support import error_of, rows_of, run


def test_the_town_is_complete_and_shows_every_class(flooded_town):
    result = run("assess", **flooded_town)
    rows = result.rows()
    assert len(rows) == 60
    assert all(value is not None for row in rows for name, value in row.items() if name != "note")
    assert {row[f"class_{n}"] for row in rows for n in (1, 2, 3)} == {1, 2, 3, 4}
    wet = [result[f"state_{n}"].count("wet") for n in (1, 2, 3)]
    assert 3 <= wet[0] < wet[1] < wet[2] <= 35
    risk, failed = np.array(result["risk_3"]), np.array(result["failed"]) == "ja"
    assert risk[failed].mean() > risk[~failed].mean() + 0.2


def test_the_seed_decides_the_town(town):
    stored = [row["residents"] for row in rows_of(town["STATIONS"])]
    assert make_town(1).stations.columns["residents"] == stored
    assert make_town(2).stations.columns["residents"] != stored


def test_the_grid_is_sound_and_only_one_tie_is_too_weak(town):
    lines, stations, sources = town_rows(town)

    def overloaded(open_at):
        """With these lines open at these stations, in place of the normally open points."""
        switched = [{**line, "open_at": open_at.get(line["line_id"])} for line in lines]
        net = solved_net(switched, stations, sources)
        assert net.res_bus["vm_pu"].dropna().between(1, 1.021).all()
        assert np.hypot(*net.res_ext_grid.iloc[0]) < sources[0]["rating_mva"]
        loadings = zip(lines, net.res_line["loading_percent"])
        return {line["line_id"]: round(percent) for line, percent in loadings if percent > 100}

    assert overloaded({line["line_id"]: line["open_at"] for line in lines}) == {}
    # Each ring is fed from one end alone, and then from the other.
    for heads in (("L-001", "L-016", "L-047"), ("L-010", "L-036", "L-057")):
        assert list(overloaded(dict.fromkeys(heads, "UW Tal"))) == ["L-005"]
    # The middle flood destroys Oberdorf 11. The tie then feeds two of the three stations before it.
    flooded = {"L-006": "Oberdorf 4", "L-026": "Mitte 14", "L-052": "Unterdorf 13"}
    assert overloaded(flooded) == {"L-005": 122}
    assert overloaded({**flooded, "L-014": "Oberdorf 10"}) == {}


def test_only_an_earlier_sample_is_replaced(tmp_path):
    (tmp_path / "stations.gpkg").write_text("mine")
    assert "not from a sample" in error_of("sampledata", OUTPUT=tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
    for seed in (1, 2):
        run("sampledata", OUTPUT=tmp_path / "new", SEED=seed)
    assert "from seed 2" in next((tmp_path / "new").glob("*.txt")).read_text()


@pytest.mark.usefixtures("qgis_new_project")
def test_the_toolbox_loads_it_styled():
    outputs = processing.runAndLoadResults("gridrisk:sampledata", {"OUTPUT": "TEMPORARY_OUTPUT"})
    assert Path(outputs["OUTPUT"]).is_absolute()
    renderers = {x.name(): x.renderer().type() for x in QgsProject.instance().mapLayers().values()}
    assert len(renderers) == 22
    assert (renderers["terrain"], renderers["depth_1_rare"]) == (
        "hillshade",
        "singlebandpseudocolor",
    )
    (group,) = QgsProject.instance().layerTreeRoot().children()
    shown = [node.name() for node in group.children() if node.isVisible()]
    assert shown == [
        "stations",
        "sources",
        "lines",
        "facilities",
        "connections",
        "depth_3_extreme",
        "terrain",
    ]


@pytest.mark.usefixtures("qgis_new_project", "german")
def test_in_german_the_layers_have_german_names_and_are_still_recognised():
    outputs = processing.runAndLoadResults("gridrisk:sampledata", {"OUTPUT": "TEMPORARY_OUTPUT"})
    layers = {Path(own.source()).stem: own for own in QgsProject.instance().mapLayers().values()}
    assert len(layers) == 22
    assert [own.name() for own in layers.values() if not own.name()[0].isupper()] == []
    assert layers["stations"].name() == "Ortsnetzstationen"
    for role in set(LayerRole) - {LayerRole.DEPTH, LayerRole.VELOCITY, LayerRole.LIST}:
        assert role_of(layers[role.name.lower()]) is role
    depths = depth_maps(layers.values())
    assert [own.source() for own in depths] == outputs["DEPTH"]
    assert [own.source() for own in velocity_maps(layers.values(), depths)] == outputs["VELOCITY"]
    folder = Path(outputs["OUTPUT"])
    assert "Alle Daten sind erfunden" in next(folder.glob("ABOUT*")).read_text(encoding="utf-8")
    assert "Seltenes Ereignis" in Path(outputs["STUDY"]).read_text(encoding="utf-8")
