"""What each algorithm on the sample town owes its users, beyond the right numbers."""

import html
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingException,
    QgsRenderContext,
    QgsVectorLayer,
)
from town_cases import cases
from town_inputs import MARKUP

from gridrisk.processing_provider.framework.run import Run
from support import Log, rows_of, run, sinks_of

# These have tests of their own: `setup` downloads, and the others have no REPORT.
APART = {"setup", "sampledata", "chain", "study"}
NAMES = sorted({case.algorithm for case in cases(Path())} - APART)
NAMING_STATIONS = {
    *("assess", "riskindex", "annualloss", "sensitivity", "protect"),
    *("outage", "reliability", "remoteswitches", "variants", "footprint", "storm", "earthquake"),
    *("loadflow", "clusters", "recovery"),
}
# Words that German shares with English, and names of methods, fields, layers, scenarios, measures.
SAME_IN_GERMAN = re.compile(
    r"Station|Name|Layer|Median|Tests?|Getis-Ord|Moran|\w+_\w+|^(lines|soil|ground|replace)$"
    r"|Hosmer-Lemeshow|Nagelkerke|Cox|Snell|min/a|\(min\)|^(rare|exceptional|extreme)$"
)

each = pytest.mark.parametrize("name", NAMES)


def files(name, folder):
    return {sink: str(folder / f"{sink}.gpkg") for sink in sinks_of(name)}


def test_no_algorithm_is_left_out(plugin):
    assert {algorithm.name() for algorithm in plugin.provider.algorithms()} == {*NAMES, *APART}


def drawn_by_their_value(layer):
    """How many features have a category other than the one for all the rest. All are drawn."""
    context, renderer = QgsRenderContext(), layer.renderer()
    context.setExpressionContext(layer.createExpressionContext())
    value_of = QgsExpression(renderer.classAttribute())
    known, count = {str(category.value()) for category in renderer.categories()[:-1]}, 0
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        assert renderer.willRenderFeature(feature, context)
        count += str(value_of.evaluate(context.expressionContext())) in known
    renderer.stopRender(context)
    return count


@each
def test_from_the_shell_layers_are_styled_and_names_stay_text(name, town_cases, profile, tmp_path):
    outputs = files(name, tmp_path)
    result = profile.run(name, **town_cases[name, "full"], **outputs, REPORT=tmp_path / "r.html")
    assert result.returncode == 0, result.stdout
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert MARKUP not in report
    if name in NAMING_STATIONS:
        assert html.escape(MARKUP) in report
    for path in outputs.values():
        layer = QgsVectorLayer(path)
        assert layer.isValid()
        if layer.isSpatial():
            with closing(sqlite3.connect(path)) as database:
                assert database.execute(
                    "SELECT sum(useAsDefault) FROM layer_styles"
                ).fetchone() == (1,)
            assert drawn_by_their_value(layer) or not layer.featureCount(), path


def words_and_numbers(name, parameters, folder):
    """The wording of a run's log, report and layers, and the numbers in its layers."""
    folder.mkdir()
    outputs = files(name, folder)
    result = run(name, **parameters, **outputs, REPORT=folder / "r.html")
    words = {*result.log.infos, *result.log.warnings}
    texts = re.findall(r"<(?:h1|h2|p|li|th|figcaption)\b[^>]*>([^<]+)", result.report)
    words.update(map(html.unescape, texts))
    inputs = [QgsVectorLayer(own) for own in parameters.values() if str(own).endswith(".gpkg")]
    passed_on = {field.alias() for layer in inputs for field in layer.fields()}
    numbers = []
    for path in outputs.values():
        layer = QgsVectorLayer(path)
        words.update({field.alias() for field in layer.fields()} - passed_on)
        if layer.isSpatial():
            words.update(item.label() for item in layer.renderer().legendSymbolItems())
        numbers += [v for row in rows_of(layer) for v in row.values() if not isinstance(v, str)]
    return words, numbers


@each
def test_german_changes_all_words_and_no_number(name, town_cases, tmp_path, request):
    english, numbers = words_and_numbers(name, town_cases[name, "full"], tmp_path / "en")
    request.getfixturevalue("german")
    german, german_numbers = words_and_numbers(name, town_cases[name, "full"], tmp_path / "de")
    assert "Modell und Eingaben" in german
    unchanged = (SAME_IN_GERMAN.sub("", text) for text in english & german)
    assert [text for text in unchanged if re.search("[a-z]{3}", text)] == []
    assert german_numbers == numbers


@each
def test_the_bar_moves_forwards_in_several_steps(name, town_cases, tmp_path):
    log, seen = Log(), [0]
    log.progressChanged.connect(seen.append)
    run(name, log, **town_cases[name, "full"], **files(name, tmp_path))
    steps = np.diff(seen)
    assert seen[-1] == 100
    assert steps.min() >= 0
    assert np.count_nonzero(steps >= 3) >= 3
    assert steps.max() <= 80


@each
def test_a_cancel_is_heard_and_leaves_no_file(name, town_cases, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: log.cancel() if percent > 20 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, log, **town_cases[name, "full"], **files(name, tmp_path))
    assert list(tmp_path.iterdir()) == []


@pytest.fixture
def message_log():
    """What QGIS, and GDAL through it, write to the panel "Log Messages"."""
    said = []

    def hear(text, tag, level):
        said.append(f"{tag}: {text}")

    QgsApplication.messageLog().messageReceived.connect(hear)
    yield said
    QgsApplication.messageLog().messageReceived.disconnect(hear)


@pytest.mark.parametrize(
    ("name", "suffix"),
    [
        *((name, suffix) for name in NAMES for suffix in ("", ".gpkg")),
        *(("assess", suffix) for suffix in (".shp", ".csv", ".xlsx", ".geojson", ".sqlite")),
    ],
)
def test_the_log_holds_nothing_but_the_plugins_own_words(
    name, suffix, town_cases, tmp_path, message_log, capfd, recwarn, monkeypatch
):
    own = []
    warn = Run.warn
    monkeypatch.setattr(Run, "warn", lambda run, text: (own.append(text), warn(run, text)))
    outputs = {
        sink: tmp_path / f"{sink}{suffix}" if suffix else "TEMPORARY_OUTPUT"
        for sink in sinks_of(name)
    }
    log = run(name, **town_cases[name, "full"], **outputs, REPORT=tmp_path / "r.html").log
    assert [text for text in log.warnings if text not in own] == []
    assert (log.errors, log.debug, message_log) == ([], [], [])
    assert [f"{own.filename}: {own.message}" for own in recwarn] == []
    assert capfd.readouterr() == ("", "")
