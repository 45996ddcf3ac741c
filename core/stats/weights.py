"""Spatial weights: a sparse matrix of neighbours, and libpysal's weights straight from it.

libpysal's own conversion makes a Python object of every link, which for 600,000 stations takes
minutes and gigabytes. esda reads only the matrix, so here those lists wait until someone asks.
"""

from __future__ import annotations

from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Floats, Ints
from ..optional import require

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix


class SpatialWeights:
    """Stations that each have at least one neighbour.

    Attributes:
        links: 1 in row i and column j if j is a neighbour of i.
        counts: Each station's number of neighbours.
    """

    def __init__(self, links: csr_matrix) -> None:
        self.links = links
        self.counts: Ints = np.diff(links.indptr).astype(np.int64)

    def lag(self, values: Floats) -> Floats:
        """The mean of each station's neighbours."""
        return self.links @ values / self.counts

    @cached_property
    def row_standardised(self) -> Any:
        """For esda: each station's weights add up to 1."""
        matrix = self.links.copy()
        matrix.data = np.repeat(1 / self.counts, self.counts)
        return _libpysal_class()(matrix, transform="R")

    @cached_property
    def binary_with_self(self) -> Any:
        """For esda: a weight of 1 for each neighbour, and for the station itself."""
        from scipy.sparse import identity

        matrix = (self.links + identity(len(self.counts))).tocsr()
        return _libpysal_class()(matrix, transform="B")


@cache
def _libpysal_class() -> type:
    """Made on first use, since its base comes from a package that may be missing."""
    base: Any = require("libpysal.weights").W

    class SparseWeights(base):
        def __init__(self, matrix: csr_matrix, transform: str) -> None:
            """`transform` is libpysal's letter for what the matrix already is: R or B."""
            count = matrix.shape[0]
            self._sparse = matrix
            self._n = count
            self._transform = transform
            self._cache = {"sparse": matrix, "n": count}
            self._id_order = list(range(count))
            self._id_order_set = True
            self.silence_warnings = True

        @property
        def transform(self) -> str:
            return self._transform

        @transform.setter
        def transform(self, wanted: str) -> None:
            if wanted.upper() != self._transform:
                raise ValueError(f"These weights are {self._transform}, not {wanted}.")

        @cached_property
        def neighbors(self) -> dict[int, list[int]]:
            return self._by_row(self._sparse.indices)

        @cached_property
        def weights(self) -> dict[int, list[float]]:
            return self._by_row(self._sparse.data)

        def _by_row(self, values: Any) -> dict[int, list[Any]]:
            rows = np.split(values, self._sparse.indptr[1:-1])
            return {number: row.tolist() for number, row in enumerate(rows)}

    return SparseWeights
