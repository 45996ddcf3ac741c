"""What the user has said of how a map is to be read, and what its reading needs of the run."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field

from ....core.i18n import listing, quoted, tr
from ....core.maps.depth_classes import ClassDepth, ClassKey
from ....core.maps.names import Content, Variables, choice_error, content_of, find_variables
from ....core.maps.units import LengthUnit
from ....core.remarks import Remarks

# What a map may or may not have a use for.
VARIABLE, CLASSES, STEP_MINUTES = "variable", "classes", "step_minutes"


@dataclass(frozen=True)
class MapRequest:
    """For one map parameter.

    Attributes:
        closing: Closes what was opened, when the run ends.
        content: What to look for in a file that holds several things; None if it may be anything.
        parameter: The one with which the user can name that, for messages.
        variable: What the user has named.
        unit: That of a class's label which names none.
        has_terrain: The user gives the ground, so a file's own is not needed.
        used: Grows with those of the user's words that a map had a use for.
        source: The file or folder that is being read.
        with_velocities: Grows with the sources of depths that hold velocities too.
    """

    remarks: Remarks
    closing: ExitStack
    content: Content | None = None
    parameter: str = ""
    variable: str = ""
    classes: ClassKey | None = None
    counts_as: ClassDepth = ClassDepth.UPPER
    step_minutes: float | None = None
    unit: LengthUnit = LengthUnit.METRES
    has_terrain: bool = False
    source: str = ""
    used: set[str] = field(default_factory=set)
    with_velocities: set[str] = field(default_factory=set)

    @property
    def takes_classes(self) -> bool:
        return self.content is Content.DEPTH

    @property
    def class_key(self) -> ClassKey:
        return self.classes or ClassKey(unit=self.unit)

    def find(self, names: Sequence[str]) -> Variables | None:
        """Among the things that a file holds."""
        self.note_velocities(names)
        if self.content is None and not self.variable:
            return None
        return find_variables(names, self.content or Content.BED, self.variable)

    def choose(self, map_name: str, names: Sequence[str]) -> Variables:
        """As `find`, but it says what it has found, or asks."""
        if (found := self.find(names)) is None:
            raise choice_error(map_name, names, self.parameter, self.variable)
        self.tell(map_name, found.names)
        return found

    def note_velocities(self, names: Sequence[str]) -> None:
        if self.content is Content.DEPTH and Content.VELOCITY in map(content_of, names):
            self.with_velocities.add(self.source)

    def tell(self, map_name: str, names: Sequence[str]) -> None:
        self.used.add(VARIABLE)
        self.remarks.inform(
            tr("Read from {map}: {names}.", map=quoted(map_name), names=listing(map(quoted, names)))
        )
