import re
from collections import defaultdict
from string import Formatter

import pytest
from translations import PluralText, read_ts, source_texts

from gridrisk.core.i18n import plural, tr
from support import layer, point, raster, run

COUNTS = {"count", "spelled", "Spelled"}
NAMED_BY_QGIS = {"Add Delimited Text Layer", "TIN interpolation", "Processing"}


def placeholders(text):
    """A language may write a count in words, and needs none for one."""
    if isinstance(text, PluralText):
        one, several = map(set, map(placeholders, text))
        return one - COUNTS, several - COUNTS, bool(several & COUNTS)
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
        if isinstance(english, PluralText):
            values = {name: name for form in (*english, *german) for name in placeholders(form)}
            for count, form in ((1, german.one), (0, german.several), (21, german.several)):
                assert plural(count, *english, **values) == form.format(**values)
        else:
            values = {name: name for name in placeholders(english)}
            assert tr(english, **values) == german.format(**values)


def without_unit(label):
    return re.sub(r" \([^)]*\)$", "", label)


def test_a_quoted_label_is_quoted_as_the_dialog_shows_it():
    translated = read_ts("de")
    labels = defaultdict(set)
    for english, german in translated.items():
        if isinstance(english, str):
            labels[without_unit(english)].add(without_unit(german))
    checked, misquoted = 0, []
    for english, german in translated.items():
        forms = zip(english, german) if isinstance(english, PluralText) else [(english, german)]
        for source, translation in forms:
            in_german = set(map(without_unit, re.findall("„(.*?)“", translation)))
            for label in map(without_unit, re.findall("“([A-Z].*?)”", source)):
                if label in NAMED_BY_QGIS:
                    continue
                checked += 1
                if not labels[label] & in_german:
                    misquoted.append((label, labels[label], translation))
    assert misquoted == []
    assert checked > 80


def test_the_german_keeps_to_the_glossary():
    """To a grid engineer, a “Feld” is a bay."""
    shunned = re.compile(r"\bFeld(er|ern|e?s)?\b|Schwellenwert|\b[Mm]ilde(r|st)|Schutzplan")
    assert [german for german in read_ts("de").values() if shunned.search(str(german))] == []


def test_plurals_have_one_key_each():
    keys = [text.several for text in source_texts() if isinstance(text, PluralText)]
    assert sorted(keys) == sorted(set(keys))


def cut_off(count):
    return plural(count, "One intact station is cut off.", "{Spelled} intact stations are cut off.")


def test_small_counts_are_words():
    assert [cut_off(count).split(" ")[0] for count in (1, 2, 12, 13, 1200)] == [
        "One",
        "Two",
        "Twelve",
        "13",
        "1\u202f200",
    ]


@pytest.mark.usefixtures("german")
def test_german_has_its_own_forms():
    assert cut_off(1).startswith("Eine intakte Station bleibt")
    assert cut_off(12).startswith("Zwölf intakte Stationen bleiben")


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
