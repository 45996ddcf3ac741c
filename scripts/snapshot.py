"""Writes down everything that a user gets from a run, in a form that can be compared."""

from __future__ import annotations

import hashlib
import re
import sqlite3
from base64 import b64decode
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from osgeo import gdal
from qgis.core import NULL, QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

_BLOCKS = "h1|h2|p|li|ul|tr|table|thead|tbody|section|div|figure|head|body|style"
_CHART = re.compile(r"data:image/svg\+xml;base64,([^\"]*)")
_DATE = re.compile(r"(\d{4}-\d\d-\d\d|\d\d\.\d\d\.\d{4})( \d\d:\d\d)?")
_SVG_ID = re.compile(r"(?:(?<=id=\")|(?<=#))(?:[a-z]+|C\w+_)[0-9a-f]{10}\b")
_UUID = re.compile(r"\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?")


@dataclass
class Snapshot:
    """Both parts go by labels that say what they hold, such as "OUTPUT aliases"."""

    values: dict[str, list[Any]] = field(default_factory=dict)
    """To be compared row by row."""
    texts: dict[str, list[str]] = field(default_factory=dict)
    """To be compared as lines. Where their order means nothing, they are sorted."""

    def add_file(self, label: str, path: Path) -> None:
        if not path.exists():
            self.texts[label] = ["not written"]
        elif path.is_dir():
            for file in sorted(path.iterdir()):
                self.add_file(file.name, file)
        elif path.suffix in (".gpkg", ".shp"):
            self._add_layer(label, path)
        elif path.suffix == ".tif":
            self._add_raster(label, path)
        elif path.suffix == ".html":
            self._add_report(label, path.read_text(encoding="utf-8"))
        else:
            self.texts[label] = path.read_bytes().decode().splitlines(keepends=True)

    def add_loaded(self, label: str, layer: QgsMapLayer) -> None:
        """How a layer looks in the project, which is all the style that most formats get."""
        manager = layer.styleManager()
        layer.exportNamedStyle(current := QDomDocument())
        styles = {name: manager.style(name).xmlData() for name in manager.styles()}
        styles[manager.currentStyle()] = current.toString()
        self.texts[f"{label} loaded as"] = [layer.name(), f"style: {manager.currentStyle()}"]
        self._add_styles(f"{label} loaded", styles)

    def _add_layer(self, label: str, path: Path) -> None:
        layer = QgsVectorLayer(str(path))
        features = list(layer.getFeatures())
        self.texts[f"{label} layer"] = [
            f"geometry type: {int(layer.wkbType())}",
            f"CRS: {layer.crs().authid() or layer.crs().toWkt()}",
            f"spatial index: {int(layer.hasSpatialIndex())}",
        ]
        self.texts[f"{label} fields"] = [
            f"{own.name()}: {own.typeName()}({own.length()}, {own.precision()})"
            for own in layer.fields()
        ]
        # QGIS's writer stores a missing geometry as an empty one.
        self.values[f"{label} geometries"] = [
            "" if f.geometry().isEmpty() else f.geometry().asWkt(17) for f in features
        ]
        rows = [feature.attributes() for feature in features]
        for position, name in enumerate(layer.fields().names()):
            self.values[f"{label} field {name}"] = [plain(row[position]) for row in rows]
        if path.suffix == ".gpkg":
            stored = _stored_styles(path)
            self.texts[f"{label} stored styles"] = [
                f"{name} (default)" if default else name for name, default, _ in stored
            ]
            self._add_styles(f"{label} stored", {name: qml for name, _, qml in stored})

    def _add_styles(self, label: str, styles: dict[str, str]) -> None:
        # A layer's styles agree in these parts, so a change in one is told only once.
        common = defaultdict(set)
        for name, qml in styles.items():
            root = ElementTree.fromstring(qml)
            drawing = (root.find(tag) for tag in ("renderer-v2", "labeling", "pipe"))
            self.texts[f"{label} style “{name}”"] = [
                line for part in drawing if part is not None for line in _xml_lines(part)
            ]
            common["aliases"].update(
                f"{alias.get('field')}: {alias.get('name')}" for alias in root.iter("alias")
            )
            common["map tip"].add(root.findtext("mapTip", ""))
            common["display field"].add(root.findtext("previewExpression", ""))
        for part, texts in common.items():
            self.texts[f"{label} {part}"] = sorted(texts)

    def _add_raster(self, label: str, path: Path) -> None:
        dataset = gdal.Open(str(path))
        cells = dataset.ReadAsArray()
        self.texts[label] = [
            f"CRS: {dataset.GetProjection()}",
            f"transform: {dataset.GetGeoTransform()}",
            f"no data: {dataset.GetRasterBand(1).GetNoDataValue()}",
            f"cells: {cells.shape} of {cells.dtype}, with the sum {cells.sum(dtype=float)}",
            f"hash: {hashlib.sha256(cells.tobytes()).hexdigest()}",
        ]

    def _add_report(self, label: str, page: str) -> None:
        for number, encoded in enumerate(_CHART.findall(page), 1):
            svg = _with_counted_ids(b64decode(encoded).decode())
            # matplotlib draws letters as paths, and puts the text before them as a comment.
            self.texts[f"{label} chart {number}, words"] = re.findall(r"<!-- (.*) -->", svg)
            self.texts[f"{label} chart {number}, drawing"] = [
                hashlib.sha256(svg.encode()).hexdigest()
            ]
        page = _DATE.sub("DATE", _CHART.sub("CHART", page))
        page, _, inputs = page.rpartition("<section>")
        self.texts[f"{label} model and inputs"] = sorted(_html_lines(inputs))
        if warnings := re.search(r'<div class="warnings">.*?</div>', page, re.DOTALL):
            self.texts[f"{label} warnings"] = sorted(_html_lines(warnings[0]))
            page = page.replace(warnings[0], "<div>WARNINGS</div>")
        self.texts[label] = _html_lines(page)


def plain(value: object) -> object:
    """A value as JSON can hold it."""
    if value is None or value == NULL:
        return None
    return value if isinstance(value, (bool, int, float, str)) else repr(value)


def _stored_styles(path: Path) -> list[tuple[str, int, str]]:
    with closing(sqlite3.connect(path)) as database:
        if not database.execute("PRAGMA table_info(layer_styles)").fetchall():
            return []
        query = "SELECT styleName, useAsDefault, styleQML FROM layer_styles ORDER BY id"
        return database.execute(query).fetchall()


def _xml_lines(element: ElementTree.Element) -> Iterator[str]:
    """Qt writes attributes in a random order, and QGIS gives symbols random ids."""
    attributes = " ".join(f"{name}={value}" for name, value in sorted(element.items()))
    yield _UUID.sub("ID", f"{element.tag} {attributes} {(element.text or '').strip()}".strip())
    for child in element:
        yield from _xml_lines(child)


def _with_counted_ids(svg: str) -> str:
    """matplotlib's ids are random."""
    numbers: dict[str, int] = {}
    return _SVG_ID.sub(lambda found: f"id{numbers.setdefault(found[0], len(numbers))}", svg)


def _html_lines(html: str) -> list[str]:
    """A line for each paragraph, heading and row of a table, with its markup."""
    html = re.sub(rf"<(?:{_BLOCKS})\b", r"\n\g<0>", html)
    html = re.sub(rf"</(?:{_BLOCKS})>", r"\g<0>\n", html)
    return [line for line in html.splitlines() if line]
