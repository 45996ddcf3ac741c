from string import Formatter

import pytest
from translations import read_ts, source_texts

from gridrisk.core.i18n import tr
from support import layer, point, raster, run


def placeholders(text):
    return sorted(name for _, name, _, _ in Formatter().parse(text) if name is not None)


def test_every_text_is_translated_with_its_placeholders():
    """On failure: `make translations`, fill in i18n/gridrisk_de.ts, and run it again."""
    translated = read_ts("de")
    assert [text for text in source_texts() if not translated.get(text)] == []
    assert translated.keys() == source_texts().keys()
    assert [en for en, de in translated.items() if placeholders(en) != placeholders(de)] == []


@pytest.mark.usefixtures("german")
def test_the_compiled_translation_is_current():
    for english, german in read_ts("de").items():
        values = {name: name for name in placeholders(english)}
        assert tr(english, **values) == german.format(**values)


@pytest.mark.usefixtures("german")
def test_words_are_german_and_the_interface_is_not(tmp_path):
    given = {"INPUT": layer([point(5, 5), point(99, 5)]), "REPORT": tmp_path / "r.html"}
    result = run("assess", DEPTH=[raster(tmp_path / "d.tif", [0.45])], **given)
    assert result["state_1"] == ["wet", "outside"]
    assert result["note"][1].startswith("[exposure] Außerhalb")
    assert '<html lang="de">' in result.report
    assert "0,77 hoch" in result.report


def test_qgis_process_follows_the_systems_language(profile):
    german = type(profile)(profile.home, {"LANG": "de_DE.UTF-8", "LC_ALL": "de_DE.UTF-8"})
    assert "Fehlende Pakete installieren" in german.call("list").stdout
