"""libpysal's weights, straight from a sparse matrix.

libpysal's own conversion makes a Python object of every link, which for 600,000 stations takes
minutes and gigabytes. esda reads only the matrix, so here those lists wait until someone asks.
"""

from __future__ import annotations

from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..optional import require

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix


def as_libpysal(matrix: csr_matrix, transform: str) -> Any:
    """`transform` is libpysal's letter for what the matrix already is: R or B."""
    return _weights_class()(matrix, transform)


@cache
def _weights_class() -> type:
    base: Any = require("libpysal.weights").W

    class SparseWeights(base):
        def __init__(self, matrix: csr_matrix, transform: str) -> None:
            count = matrix.shape[0]
            self._sparse, self._n, self._transform = matrix, count, transform
            self._cache = {"sparse": matrix, "n": count}
            self._id_order, self._id_order_set = list(range(count)), True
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
