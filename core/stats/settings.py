"""The settings of the statistics. The members of an enum stand in the order of the dialog's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from numbers import Integral

from ..errors import InputError
from ..i18n import Phrase, quoted, tr
from ..settings import Settings, random_seed, within
from ..usual import KILOMETRES_FOR_METRES, Slip, Usual

USUAL_ALPHA = 0.05
MAX_PERMUTATIONS = 999_999


MAX_FIELDS = 99  # So that `moran_p_99` still fits a shapefile.

_DISTANCE_M = Usual(Phrase("Distance band (m)"), low=10, high=1e7, slips=[KILOMETRES_FOR_METRES])
_ALPHA = Usual(
    Phrase("Significance level"),
    low=0,
    high=0.2,
    slips=[Slip(Phrase("Is it a percentage instead of a share?"), 0.01)],
)


class Correction(IntEnum):
    """What to do about testing many stations, of which some look significant by chance.

    Attributes:
        FDR: Of the labelled stations, at most the share alpha is expected to be false.
        NONE: Each station has the chance alpha of a false label.
        BONFERRONI: The chance of any false label at all is at most alpha.
    """

    FDR = 0
    NONE = 1
    BONFERRONI = 2


class NeighbourRule(IntEnum):
    """Who counts as a station's neighbour.

    Attributes:
        NEAREST: The `k` nearest stations.
        DISTANCE_BAND: All stations within `distance_m`.
        QUEEN: The polygons that share a vertex with its own.
    """

    NEAREST = 0
    DISTANCE_BAND = 1
    QUEEN = 2


class Inference(IntEnum):
    """Where the p-values of local Moran and Gi* come from. Local Geary's are always by permutation.

    Attributes:
        PERMUTATION: Each station keeps its value and draws its neighbours from the others.
        CONDITIONAL: A normal distribution with the mean and the variance of those draws.
        TOTAL: The same if the station's own value were drawn too. For Gi*, that is no different.
    """

    PERMUTATION = 0
    CONDITIONAL = 1
    TOTAL = 2


@dataclass(frozen=True)
class ClusterSettings(Settings):
    """How `clusters` finds neighbours, and what it calls significant.

    Attributes:
        neighbours: Who counts as a station's neighbour.
        k: The number of neighbours, under `NeighbourRule.NEAREST`.
        distance_m: The band, under `NeighbourRule.DISTANCE_BAND`. 0 takes the shortest that leaves
            no station alone.
        inference: Where the p-values come from.
        permutations: A lone station among n can pass a correction only with 2n / alpha − 1.
        correction: For testing all stations at once, applied to each field and statistic.
        alpha: A station is labelled where its corrected p-value is at most this.
        seed: The same seed always gives the same result.
    """

    neighbours: NeighbourRule = NeighbourRule.NEAREST
    k: int = within(1, 10**6, default=8)
    distance_m: float = within(0, 1e7, default=0.0, usual=_DISTANCE_M)
    inference: Inference = Inference.PERMUTATION
    permutations: int = within(1, MAX_PERMUTATIONS, default=9999)
    correction: Correction = Correction.FDR
    alpha: float = within(1e-6, 0.5, default=USUAL_ALPHA, usual=_ALPHA)
    seed: int = random_seed()


@dataclass(frozen=True)
class MoranSettings(Settings):
    """How `moran` tests.

    Attributes:
        k_values: The numbers of nearest neighbours to try. One that is repeated counts once.
        permutations: How often the values are shuffled for `p_perm`; 0 leaves that unknown.
        seed: The same seed always gives the same result.
        plotted_fields: For how many fields, from the first, to keep the points of the Moran plots.
    """

    k_values: Sequence[int] = (4, 6, 8, 10)
    permutations: int = within(0, MAX_PERMUTATIONS, default=999)
    seed: int = random_seed()
    plotted_fields: int = within(0, MAX_FIELDS, default=0)

    def __post_init__(self) -> None:
        super().__post_init__()
        given = list(self.k_values) if isinstance(self.k_values, Iterable) else [self.k_values]
        if not given or not all(map(_is_count, given)):
            raise k_values_error(self.k_values)
        object.__setattr__(self, "k_values", tuple(dict.fromkeys(map(int, given))))


@dataclass(frozen=True)
class ValidationSettings(Settings):
    """How `validate` sorts the stations into its confusion table.

    Attributes:
        limit: A risk above it counts as a foreseen failure. The tests do not depend on it.
    """

    limit: float = within(-1e12, 1e12, default=0.5)


def k_values_error(given: object) -> InputError:
    return InputError(
        tr(
            "The numbers of neighbours must be whole numbers from 1, such as 4,6,8; found {text}.",
            text=quoted(given),
        )
    )


def _is_count(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool) and int(value) >= 1
