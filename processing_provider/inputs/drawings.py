"""The stations in a CAD drawing: its closed lines and its points, named by its labels."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsSpatialIndex

from ...core.errors import InputError
from ...core.i18n import listing, plural, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.labels import matching_fields
from .fields import make_field
from .layer_table import LayerTable
from .outlines import POINT, POLYGON, outline_of, with_shapes

# GDAL's fields for a drawing.
_TEXT, _CAD_LAYER, _ON_PAPER = "Text", "Layer", "PaperSpace"
_NAME = "name"
_LABEL_REACH_M = 10
_SAME_AREA = 0.99

_Label = tuple[QgsGeometry, str]


def stations_in_drawing(table: LayerTable, remarks: Remarks, progress: Progress) -> LayerTable:
    shapes, labels, left_out = _sorted_out(table, progress.part(0, 0.6))
    if labels and not shapes:
        remarks.warn(
            tr(
                "{layer} has labels, but no closed lines or points. Each label was taken as a "
                "station, although a label mostly stands beside its station.",
                layer=quoted(table.name),
            )
        )
        shapes = {row: place for row, (place, _) in labels.items()}
    elif not shapes:
        raise InputError(
            tr(
                "The drawing {layer} has no closed lines or points. Close the stations' outlines.",
                layer=quoted(table.name),
            )
        )
    if left_out:
        remarks.warn(
            plural(
                left_out,
                "One open line was left out of {layer}. If it is a station's outline, close it.",
                "{Spelled} open lines were left out of {layer}. If one is a station's outline, "
                "close it.",
                layer=quoted(table.name),
            )
        )
    shapes = _without_repeats(shapes, table.name, remarks, progress.part(0.6, 0.8))
    names = _names(shapes, list(labels.values()), progress.part(0.8, 1))
    stations = with_shapes(table.only(list(shapes)), list(shapes.values()), remarks)
    _tell_of_stations(stations, len(names), remarks)
    if not names or matching_fields([_NAME], table.field_names):
        return stations
    fields = QgsFields(stations.fields)
    fields.append(make_field(_NAME, str))
    for row, feature in zip(shapes, stations.features):
        attributes = [*feature.attributes(), names.get(row)]
        feature.setFields(fields, False)
        feature.setAttributes(attributes)
    return replace(stations, fields=fields)


def _values(table: LayerTable, name: str) -> Sequence[object]:
    return table.column(name).values if name in table.field_names else [None] * len(table)


def _sorted_out(
    table: LayerTable, progress: Progress
) -> tuple[dict[int, QgsGeometry], dict[int, _Label], int]:
    """The stations and the labels by their rows, and the number of open lines."""
    shapes, labels, open_lines = {}, {}, 0
    texts, on_paper = _values(table, _TEXT), _values(table, _ON_PAPER)
    for row, feature in enumerate(progress.each(table.features, len(table))):
        shape = feature.geometry()
        if on_paper[row] or shape.isEmpty():  # A print's frame and title block are not on the map.
            continue
        if shape.type() == POINT and texts[row] is not None:
            labels[row] = (shape, " ".join(str(texts[row]).split()))
        elif shape.type() == POINT:
            shapes[row] = shape
        elif not (outline := outline_of(shape)).isEmpty():
            shapes[row] = outline
        else:
            open_lines += 1
    return shapes, labels, open_lines


def _index(shapes: dict[int, QgsGeometry]) -> QgsSpatialIndex:
    index = QgsSpatialIndex()
    for row, shape in shapes.items():
        feature = QgsFeature(row)
        feature.setGeometry(shape)
        index.addFeature(feature)
    return index


def _without_repeats(
    shapes: dict[int, QgsGeometry], layer: str, remarks: Remarks, progress: Progress
) -> dict[int, QgsGeometry]:
    """A hatch repeats its outline. What lies within another outline stays, with a warning."""
    index = _index(shapes)
    kept = dict(shapes)
    around = 0
    for row, shape in progress.each(shapes.items(), len(shapes)):
        if row not in kept or shape.type() != POLYGON:
            continue
        holds_others = False
        for other in index.intersects(shape.boundingBox()):
            if other == row or other not in kept:
                continue
            larger = max(shape.area(), shapes[other].area())
            if shape.intersection(shapes[other]).area() > _SAME_AREA * larger:
                del kept[other]
            elif shape.contains(shapes[other]):
                holds_others = True
        around += holds_others
    if around:
        remarks.warn(
            plural(
                around,
                "One outline of {layer} encloses other stations. If it is a fence, a plot or a "
                "frame, filter the drawing by its field “Layer”.",
                "{Spelled} outlines of {layer} enclose other stations. If they are fences, plots "
                "or a frame, filter the drawing by its field “Layer”.",
                layer=quoted(layer),
            )
        )
    return kept


def _names(
    shapes: dict[int, QgsGeometry], labels: Sequence[_Label], progress: Progress
) -> dict[int, str]:
    """A label names the station that it clearly belongs to, unless another does so too."""
    index = _index(shapes)
    within: dict[int, set[str]] = defaultdict(set)
    beside: dict[int, set[str]] = defaultdict(set)
    for place, text in progress.each(labels, len(labels)):
        near = index.intersects(place.boundingBox().buffered(2 * _LABEL_REACH_M))
        if not (text and near):
            continue
        (distance, row), *others = sorted((shapes[row].distance(place), row) for row in near)
        if distance <= _LABEL_REACH_M and all(other > 2 * distance for other, _ in others):
            (beside if distance else within)[row].add(text)
    return {row: min(texts) for row, texts in {**beside, **within}.items() if len(texts) == 1}


def _tell_of_stations(stations: LayerTable, named: int, remarks: Remarks) -> None:
    """A drawing may show much else that is closed, such as houses."""
    counts = Counter(_values(stations, _CAD_LAYER))
    say = remarks.warn if len(counts) > 1 else remarks.inform
    say(
        tr(
            "{layer}: the stations were taken from these CAD layers: {layers}. Named by a label: "
            "{named}. To leave a CAD layer out, filter the drawing by its field “Layer”.",
            layer=quoted(stations.name),
            layers=listing(f"{quoted(name)} ({count}×)" for name, count in counts.most_common()),
            named=named,
        )
    )
