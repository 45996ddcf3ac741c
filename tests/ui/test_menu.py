import sys

from qgis.PyQt.QtWidgets import QPushButton

from support import error_of, layer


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
