"""Which sheet or layer of a file is meant, where a parameter names only the file.

QGIS would take the first, even a hidden one or a cover sheet.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from osgeo import gdal, ogr
from qgis.core import QgsProcessing

from ...core.i18n import listing, quoted, tr
from ...core.remarks import Remarks
from ...core.tables.coordinate_fields import field_pairs
from ...core.tables.fields import X_FIELD
from ...core.tables.labels import matching_fields
from ...core.tables.sheet import field_names, find_header
from .gdal_errors import gdal_failures
from .origin import TEXT_SUFFIXES, Origin
from .spreadsheets import head_of, open_workbook
from .usual_names import usual_fields

_OF_ONE_LAYER = (*TEXT_SUFFIXES, ".shp", ".dbf", ".geojson", ".json", ".fgb")
_BOOKKEEPING = re.compile(r"layer_styles|qgis_projects|(gpkg|rtree|sqlite|gdb)_.*", re.IGNORECASE)
_SOURCE_TYPES = {
    "POINT": QgsProcessing.SourceType.TypeVectorPoint,
    "LINE": QgsProcessing.SourceType.TypeVectorLine,
    "CURVE": QgsProcessing.SourceType.TypeVectorLine,
    "STRING": QgsProcessing.SourceType.TypeVectorLine,
    "POLYGON": QgsProcessing.SourceType.TypeVectorPolygon,
    "SURFACE": QgsProcessing.SourceType.TypeVectorPolygon,
}


@dataclass(frozen=True)
class Wishes:
    """What a parameter asks of its table.

    Attributes:
        types: Processing's source types.
        fields: For each of its field parameters, by its key, the fields that the user has chosen.
    """

    types: Collection[int]
    fields: Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class LayerChoice:
    """The sheet or layer to read.

    Attributes:
        others: The file's other ones, where the user did not choose among them.
        rivals: Those of them that would fit too.
        is_open: Nothing tells it from its rivals, so the user must choose.
    """

    name: str = ""
    is_hidden: bool = False
    others: Sequence[str] = ()
    rivals: Sequence[str] = ()
    is_open: bool = False

    def question(self, origin: Origin) -> str:
        return tr(
            "{file} has several sheets or layers that could be meant: {names}. Add the right one "
            "to the project and choose it, or name it as in {example}",
            file=quoted(origin.path.name if origin.path else origin.title),
            names=listing(map(quoted, [self.name, *self.rivals]), 40),
            example=f"{origin.path}|layername={self.name}",
        )

    def remark(self, origin: Origin, remarks: Remarks) -> None:
        file, name = quoted(origin.path.name if origin.path else origin.title), quoted(self.name)
        if self.is_hidden:
            remarks.warn(
                tr(
                    "{file}: the sheet {name} was read, although it is hidden.",
                    file=file,
                    name=name,
                )
            )
        if self.others:
            say = remarks.warn if self.rivals else remarks.inform
            others = listing(map(quoted, self.others))
            say(
                tr(
                    "{file}: {name} was read, and not {others}.",
                    file=file,
                    name=name,
                    others=others,
                )
            )


def choose_layer(origin: Origin, wishes: Wishes, *, is_free: bool) -> LayerChoice:
    """`is_free` says that the user has not seen which one QGIS has opened."""
    choice = LayerChoice(origin.layer_name)
    if origin.provider != "ogr" or origin.path is None or origin.suffix in _OF_ONE_LAYER:
        return choice
    workbook = open_workbook(origin)
    hidden = workbook.hidden_sheets() if workbook else set()
    if "|layername=" in origin.uri:
        return LayerChoice(origin.layer_name, is_hidden=origin.layer_name in hidden)
    number = re.search(r"\|layerid=(\d+)", origin.uri)
    with gdal_failures():
        dataset = gdal.OpenEx(str(origin.path), gdal.OF_VECTOR)
        count = dataset.GetLayerCount() if dataset else 0
        layers = [_Candidate(dataset.GetLayer(n), wishes, origin.is_workbook) for n in range(count)]
        real = [own for own in layers if not _BOOKKEEPING.fullmatch(own.name)]
        if is_free and not number and len(real) > 1:
            best, near = _fitting(real, hidden)
        else:
            best = near = layers[int(number[1]) if number else 0 :][:1]
        if best:
            name = best[0].name
            choice = LayerChoice(
                name=name,
                is_hidden=name in hidden,
                others=[own.name for own in real if own.name != name and not number],
                rivals=[own.name for own in (best if len(best) > 1 else near) if own.name != name],
                is_open=len(best) > 1,
            )
    return choice


class _Candidate:
    """GDAL reads a whole sheet at the first question about it, so each is asked only if need be."""

    def __init__(self, layer: ogr.Layer, wishes: Wishes, is_sheet: bool) -> None:
        self.name: str = layer.GetName()
        self.is_sheet = is_sheet
        self._layer = layer
        self._wishes = wishes

    @cached_property
    def _first(self) -> list[ogr.Feature]:
        self._layer.ResetReading()
        return list(islice(self._layer, 20))

    @cached_property
    def _names(self) -> list[str]:
        if not self.is_sheet:
            return [field.name for field in self._layer.schema]
        rows = list(head_of(self._layer).values())
        return field_names(rows[find_header(rows)])

    def has_rows(self) -> bool:
        return bool(self._first)

    def is_a_table(self) -> bool:
        return not self.is_sheet or len(self._names) > 1

    def has_the_geometry(self) -> bool:
        types = set(self._wishes.types)
        if types <= {QgsProcessing.SourceType.TypeVector}:
            return True
        shapes = (feature.GetGeometryRef() for feature in self._first)
        names = {shape.GetGeometryName() for shape in shapes if shape is not None}
        own = {
            kind for word, kind in _SOURCE_TYPES.items() for name in names if name.endswith(word)
        }
        return bool(own if QgsProcessing.SourceType.TypeVectorAnyGeometry in types else own & types)

    def has_coordinates(self) -> bool:
        """True also where none are needed."""
        is_list = self.is_sheet and X_FIELD.key in self._wishes.fields
        return not is_list or bool(field_pairs(self._names))

    def has_the_chosen_fields(self) -> bool:
        chosen = (name for names in self._wishes.fields.values() for name in names)
        return all(matching_fields([name], self._names) for name in chosen)

    @cached_property
    def known_fields(self) -> int:
        """How many of its fields the algorithm would read."""
        found = set()
        for key, chosen in self._wishes.fields.items():
            found.update(matching_fields(chosen, self._names))
            for own in usual_fields().get(key, ()):
                found.update(matching_fields(own.names, self._names, own.wanted_unit)[:1])
        return len(found)


def _fitting(
    layers: list[_Candidate], hidden: Collection[str]
) -> tuple[list[_Candidate], list[_Candidate]]:
    """Those that fit best, and those that cannot be ruled out."""
    tests: Sequence[Callable[[_Candidate], bool]] = (
        lambda own: own.name not in hidden,
        _Candidate.has_rows,
        _Candidate.has_the_geometry,
        _Candidate.has_the_chosen_fields,
        _Candidate.has_coordinates,
        lambda own: not own.is_sheet or own.known_fields > 0,
        _Candidate.is_a_table,
    )
    for test in tests:
        if len(layers) > 1:
            # Where none passes, the analysis will say what is lacking.
            layers = list(filter(test, layers)) or layers
    if len(layers) == 1:
        return layers, layers
    most = max(own.known_fields for own in layers)
    return [own for own in layers if most < 2 or own.known_fields > most / 2], layers
