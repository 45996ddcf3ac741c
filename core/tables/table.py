"""What an analysis reads from: named columns of raw values, and perhaps where the rows lie."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from enum import Enum, auto

from ..arrays import Bools, Floats
from ..errors import InputError
from ..geometry.crs import Crs
from ..geometry.footprints import Footprints
from ..geometry.routes import Vertices
from ..i18n import listing, plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import FieldUse, Remarks
from .column import Column, is_missing
from .fields import NAME, InputField, ResultField
from .label_fields import find_label_field, label_field, labels_beside
from .labels import as_text, matching_fields, similar_fields, with_labels
from .sheet import UNNAMED
from .units import heading_units, parse_unit, unit_named

_UNIT = r"(unit|uom|(ma(ß|ss)|mengen)?einheit|me|währung|currency)([_.]\d+)?"
_OF_UNITS = re.compile(rf"(?i)(.*[\s_])?{_UNIT}")
_SAYS_NOTHING = re.compile(
    r"(?i)(f|ogc_f|object)?id|(lfd\.? ?)?n[ro]\.?|(note|remark|comment|source|unit)s?|description"
    r"|(bemerkung|anmerkung|beschreibung|quelle|einheit)(en|n)?|kommentar|hinweis|notiz"
)


class Shape(Enum):
    NONE = auto()
    POINT = auto()
    LINE = auto()
    POLYGON = auto()
    MIXED = auto()


class Table(ABC):
    """A QGIS layer, a data frame or a mapping of columns, as the analyses see it.

    Attributes:
        name: What messages call it.
        chosen: The fields that the user has chosen, by the key of their `InputField`.
        restrictions: Each filter, selection or limit that has kept rows out of it, in words.
        is_from_coordinates: Its points were made from two of its fields.
        off_map_advice: What to do if no row lies on the map, where its CRS is in doubt.
    """

    name: str
    chosen: Mapping[str, Sequence[str]]
    restrictions: Sequence[str] = ()
    is_from_coordinates: bool = False
    off_map_advice: str = ""

    @abstractmethod
    def __len__(self) -> int:
        """The number of rows."""

    @property
    @abstractmethod
    def field_names(self) -> list[str]: ...

    @property
    @abstractmethod
    def shape(self) -> Shape: ...

    @property
    @abstractmethod
    def crs(self) -> Crs | None: ...

    @abstractmethod
    def _column(self, name: str) -> Column:
        """The field of just this name."""

    @abstractmethod
    def _points(self, progress: Progress) -> Floats: ...

    @abstractmethod
    def _vertices(self, progress: Progress) -> Vertices: ...

    @abstractmethod
    def _footprints(self, remarks: Remarks, progress: Progress) -> Footprints: ...

    def row_number(self, position: int) -> int:
        """The number by which the user finds a row."""
        return position + 1

    def field_name(self, name: str) -> str:
        """The field's name as the table spells it."""
        names = self.field_names
        found = [name] if name in names else matching_fields([name], names)
        if not found:
            raise InputError(
                tr(
                    "Layer {layer} has no field {field}. Choose one of: {fields}.",
                    layer=quoted(self.name),
                    field=quoted(name),
                    fields=listing(names, 40),
                )
            )
        return found[0]

    def column(self, name: str) -> Column:
        return self._column(self.field_name(name))

    def choice(self, wanted: InputField) -> str:
        """The field that the user has chosen for this purpose; empty if none."""
        return next(iter(self.chosen.get(wanted.key, ())), "")

    def find(
        self, wanted: InputField, remarks: Remarks, *, like: Table | None = None
    ) -> Column | None:
        """The field that the user has chosen, else the first that goes by a usual name.

        With `like`, the choice was made for that other table, and is here just the likeliest name.
        """
        purpose = str(wanted.label) or f"{self.name}: {wanted.key}"
        names = wanted.names
        if like is not None:
            purpose = f"{self.name}: {purpose}"
            names = (like.choice(wanted), *names)
        elif given := self.choice(wanted):
            column = self._understood(self.field_name(given), wanted, remarks)
            remarks.used[purpose] = _use_of(column, by_name=False)
            return column
        if not (found := matching_fields(names, self.field_names, wanted.wanted_unit)):
            self._remark_namesakes(wanted, purpose, remarks)
            return None
        best, *others = found
        column = self._understood(best, wanted, remarks)
        remarks.used[purpose] = _use_of(column, by_name=True)
        if others:
            remarks.warn(
                tr(
                    "{purpose}: {field} was used, although {others} would fit too. Choose the "
                    "field yourself if that is wrong.",
                    purpose=purpose,
                    field=quoted(best),
                    others=listing(map(quoted, others)),
                )
            )
        return column

    def _understood(self, name: str, wanted: InputField, remarks: Remarks) -> Column:
        """The field with the labels of its codes, or the units of its alias or another field."""
        column = self._column(name)
        labels = self.labels_of(name)
        if not labels and (beside := find_label_field(name, self.field_names)):
            labels = labels_beside(column, self._column(beside), remarks)
        if labels:
            return with_labels(column, labels)
        after = self.field_names[self.field_names.index(name) + 1 :]
        if after and _OF_UNITS.fullmatch(after[0]):
            units = self._texts(after[0])
            if any(map(parse_unit, set(units))):
                return replace(column, cell_units=units)
        if not wanted.wanted_unit or column.unit or column.cell_units or heading_units(name):
            return column
        needed = unit_named(wanted.wanted_unit)
        for said in heading_units(self.alias_of(name)):
            if said.unit.measures_like(needed):
                return replace(column, unit=said.unit.text)
        # Elsewhere, or without a heading, only its content ties a field of units to this one.
        of_this = re.compile(rf"(?i)({re.escape(name)}s?[\s_-]?)?{_UNIT}")
        unnamed = filter(UNNAMED.fullmatch, after[:1])
        for other in (*unnamed, *filter(of_this.fullmatch, self.field_names)):
            units = self._texts(other)
            if {unit_named(own).kind for own in set(units) if own} == {needed.kind}:
                return replace(column, cell_units=units)
        return column

    def _texts(self, name: str) -> list[str]:
        return ["" if is_missing(own) else str(own) for own in self._column(name).values]

    def _remark_namesakes(self, wanted: InputField, purpose: str, remarks: Remarks) -> None:
        """Without a word, `Reparaturkosten 2024` would give way to the general figure."""
        if similar := similar_fields(wanted.names, self.field_names, wanted.wanted_unit):
            remarks.warn(
                tr(
                    "{purpose}: no field has a usual name, and {field} was not read. If it is "
                    "meant, choose it or name it {name}.",
                    purpose=purpose,
                    field=quoted(similar[0]),
                    name=quoted(wanted.names[0]),
                )
            )

    def alias_of(self, name: str) -> str:
        """The heading that the user sees in place of the field's name; empty if none."""
        return ""

    def title_of(self, name: str) -> str:
        """What legends and reports call a field."""
        return self.alias_of(name) or name

    def labels_of(self, name: str) -> Mapping[str, str]:
        """What a coded field shows, by the `as_key` of each code."""
        return {}

    def label_fields(self, without: Collection[str]) -> dict[ResultField, Sequence[object]]:
        """What the coded fields show, to be written beside them. `without` is in lower case."""
        coded = {name: own for name in self.field_names if (own := self.labels_of(name))}
        columns = (with_labels(self._column(name), labels) for name, labels in coded.items())
        return {
            label_field(own.name): own.values
            for own in columns
            if own.codes is not None and own.name.casefold() not in without
        }

    def scenario_names(self, exposure_fields: Sequence[str]) -> list[str]:
        """What the assessment called the scenarios of these fields; none unless all are known."""
        return []

    def find_several(
        self, wanted: InputField, usual: Sequence[str], remarks: Remarks
    ) -> list[Column]:
        """The fields that the user has chosen, else all the `usual` ones."""
        given = self.chosen.get(wanted.key, ())
        columns = [self.column(name) for name in given or usual]
        if columns:
            names = listing((column.name for column in columns), 100)
            remarks.used[str(wanted.label)] = FieldUse(names, by_name=not given)
        return columns

    def require(
        self, wanted: Sequence[InputField], remarks: Remarks, optional: Collection[InputField] = ()
    ) -> dict[str, Column]:
        """These fields by their keys; an error that names all that are lacking."""
        found = {own: self.find(own, remarks) for own in wanted}
        if lacking := [own.key for own in wanted if found[own] is None and own not in optional]:
            raise InputError(
                tr(
                    "Layer {layer} lacks the fields {lacking}. It has: {fields}.",
                    layer=quoted(self.name),
                    lacking=listing(lacking),
                    fields=listing(self.field_names, 40),
                )
            )
        columns = {own.key: column for own, column in found.items() if column is not None}
        if absent := [own.key for own in optional if found[own] is None]:
            self._remark_unread({column.name for column in columns.values()}, absent, remarks)
        return columns

    def _remark_unread(self, read: set[str], absent: Sequence[str], remarks: Remarks) -> None:
        """One of the other fields may be an absent one under a name of the user's own."""
        unread = [
            name
            for name in self.field_names
            if name not in read
            and not _SAYS_NOTHING.fullmatch(name)
            and not all(map(is_missing, self._column(name).values))
        ]
        if unread:
            remarks.warn(
                tr(
                    "These fields of {layer} were not read: {fields}. If one of them stands for "
                    "{absent}, give it that name.",
                    layer=quoted(self.name),
                    fields=listing(map(quoted, unread)),
                    absent=listing(absent),
                )
            )

    def numbered(self, family: ResultField | str, first: int = 1) -> list[str]:
        """The names of the fields such as `depth_N`, from number `first` up to the first gap."""
        stem = family if isinstance(family, str) else family.stem
        names = {name.casefold(): name for name in self.field_names}
        found: list[str] = []
        while name := names.get(f"{stem}_{first + len(found)}"):
            found.append(name)
        return found

    def name_field(self) -> str:
        """The field that names the rows; empty if there is none."""
        if given := self.choice(NAME):
            return self.field_name(given)
        fields = matching_fields(NAME.names, self.field_names)
        fields += [name for name in self.field_names if name.casefold().endswith("_id")]
        return next(iter(fields), "")

    def row_names(self, field: str = "", progress: Progress = SILENT) -> list[str]:
        """What to call each row: its value in `field` or the name field, else its number."""
        field = field or self.name_field()
        values = self.column(field).values if field else [None] * len(self)
        unnamed = tr("No. {number}", number="{}")
        return [
            unnamed.format(number) if is_missing(value) else as_text(value)
            for number, value in enumerate(progress.each(values, len(values)), 1)
        ]

    @property
    def has_geometry(self) -> bool:
        return self.shape is not Shape.NONE

    def require_geometry(self) -> None:
        if not self.has_geometry:
            raise InputError(
                tr(
                    "Layer {layer} has no geometry. If it has coordinates, save it as CSV without "
                    "thousands separators, and load that with “Add Delimited Text Layer”, which "
                    "has an option for decimal commas.",
                    layer=quoted(self.name),
                )
            )

    def points(self, progress: Progress = SILENT) -> Floats:
        """Each row's point or centroid in the table's CRS; NaN without a geometry."""
        self.require_geometry()
        return self._points(progress)

    def vertices(self, progress: Progress = SILENT) -> Vertices:
        """The lines in the table's CRS. A row of another shape has no part."""
        self.require_geometry()
        return self._vertices(progress)

    def footprints(self, remarks: Remarks, progress: Progress = SILENT) -> Footprints:
        """The points and polygons in the table's CRS, not yet with any reach."""
        self.require_geometry()
        if self.shape is Shape.LINE:
            raise InputError(
                tr("Layer {layer} holds lines. Use points or polygons.", layer=quoted(self.name))
            )
        footprints = self._footprints(remarks, progress)
        self.remark_unplaced(~footprints.filled, remarks)
        return footprints

    def remark_unplaced(self, unplaced: Bools, remarks: Remarks) -> None:
        if unplaced.any() and self.is_from_coordinates:
            remarks.note(unplaced, tr("The row has no usable coordinates."))
            remarks.warn(
                plural(
                    int(unplaced.sum()),
                    "One row of {layer} has no usable coordinates. Its results are empty.",
                    "{Spelled} rows of {layer} have no usable coordinates. Their results are "
                    "empty.",
                    layer=quoted(self.name),
                )
            )
        elif unplaced.any():
            remarks.note(unplaced, tr("The feature has no geometry."))
            remarks.warn(
                plural(
                    int(unplaced.sum()),
                    "One feature of {layer} has no geometry. Its results are empty.",
                    "{Spelled} features of {layer} have no geometry. Their results are empty.",
                    layer=quoted(self.name),
                )
            )


def _use_of(column: Column, *, by_name: bool) -> FieldUse:
    units = sorted({column.unit, *column.cell_units} - {""})
    return FieldUse(
        fields=column.name, by_name=by_name, unit=listing(units), coded=column.codes is not None
    )
