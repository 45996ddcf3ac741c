import sys

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QPushButton

from support import error_of, layer


def test_try_with_sample_data(menu, qtbot):
    menu.actions["sample"].trigger()
    bar = menu.iface.messageBar()
    qtbot.waitUntil(lambda: not menu.desktop.busy, timeout=120_000)
    assert "extreme scenario" in bar.currentItem().text()
    assert bar.currentItem().findChild(QPushButton).text() == "Open the report"
    results, town = QgsProject.instance().layerTreeRoot().children()
    (top,) = results.children()
    assert (top.name(), top.layer().featureCount(), len(town.children())) == ("Flood risk", 60, 22)
    assert top.layer().renderer().classAttribute() == "class_3"


def test_a_missing_package_brings_a_button_that_installs_just_it(menu, plugin, qtbot, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "skfuzzy", None)
        error_of("health", INPUT=layer(condition=[0], ageing=[0], material=[0]))
    bar = menu.iface.messageBar()
    assert "missing or do not work: scikit-fuzzy." in bar.currentItem().text()
    with qtbot.waitSignal(menu.desktop.packagesInstalled, timeout=60_000):
        bar.currentItem().findChild(QPushButton).click()
    assert "are installed" in bar.currentItem().text()
    assert plugin.provider.last_inputs["setup"] == {"PACKAGES": [0]}


def test_the_sample_asks_for_all_that_it_lacks_at_once(menu, monkeypatch):
    for module in ("skfuzzy", "matplotlib", "esda"):
        monkeypatch.setitem(sys.modules, module, None)
    menu.actions["sample"].trigger()
    assert menu.iface.messageBar().currentItem().text().endswith(": scikit-fuzzy, matplotlib.")
    assert not menu.desktop.busy
