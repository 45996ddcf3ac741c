"""The triangles of a mesh under the footprints, found once and then read for each time step."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, flagged, group_max, split_into_runs
from ..geometry.footprints import Footprints
from ..progress import Progress
from .contacts import Contacts, find_contacts
from .mesh import Mesh
from .sampler import MAX_FOOTPRINT_CELLS

_FOOTPRINTS_AT_ONCE = 2000
_BATCH_WORK = 200_000  # Faces times the vertices of their footprints.
_MARGIN_M = 1e-4


@dataclass(frozen=True)
class _Batch:
    """For each pair of a footprint and a triangle: the footprint, the face and three vertices."""

    owner: Ints
    face: Ints
    vertices: Ints
    contacts: Contacts


@dataclass(frozen=True)
class MeshCover:
    """What of a mesh lies under some footprints.

    Attributes:
        faces, vertices: Those that are needed, in rising order. Values are given for just these.
        covered: The footprint shares area with the mesh.
        too_large: It was left out, as it meets too many faces.
    """

    faces: Ints
    vertices: Ints
    covered: Bools
    too_large: Bools
    _batches: Sequence[_Batch]

    @classmethod
    def of(cls, mesh: Mesh, footprints: Footprints, progress: Progress) -> MeshCover:
        low, high = footprints.widened(_MARGIN_M).bounds()
        too_large = np.zeros(len(footprints), dtype=bool)
        batches = []
        for first, share in progress.split(range(0, len(footprints), _FOOTPRINTS_AT_ONCE)):
            share(0)
            some = slice(first, first + _FOOTPRINTS_AT_ONCE)
            owner, face = mesh.index.meeting(low[some], high[some])
            owner += first
            work = np.diff(footprints.start)[owner]
            too_large |= np.bincount(owner, work, len(footprints)) > MAX_FOOTPRINT_CELLS
            pairs = np.flatnonzero(~too_large[owner])
            for part in split_into_runs(pairs, np.cumsum(work[pairs]) // _BATCH_WORK):
                share(part[0] / len(owner))
                batches.append(_batch(mesh, footprints, owner[part], face[part]))

        none = np.empty(0, dtype=np.int64)
        faces = np.unique(np.concatenate([none, *(own.face for own in batches)]))
        vertices = np.unique(np.concatenate([none, *(own.vertices.ravel() for own in batches)]))
        owners = np.concatenate([none, *(own.owner for own in batches)])
        renumbered = [
            _Batch(
                owner=own.owner,
                face=np.searchsorted(faces, own.face),
                vertices=np.searchsorted(vertices, own.vertices),
                contacts=own.contacts,
            )
            for own in batches
        ]
        return cls(
            faces=faces,
            vertices=vertices,
            covered=flagged(owners, len(footprints)),
            too_large=too_large,
            _batches=renumbered,
        )

    def maximum(self, on_vertices: Floats | None, on_faces: Floats | None, active: Bools) -> Floats:
        """For each footprint, the greatest of the sum of both; NaN where it has no value.

        A face that is not `active` is dry, and so is a blank vertex beside others with a value.
        """
        result = np.full(len(self.covered), np.nan)
        for batch in self._batches:
            values = np.zeros(len(batch.face)) if on_faces is None else on_faces[batch.face]
            if on_vertices is not None:
                at_corners = on_vertices[batch.vertices] + values[:, None]
                one, two, three = np.isnan(at_corners).T
                values = batch.contacts.maximum(np.nan_to_num(at_corners))
                values[one & two & three] = np.nan
            values = np.where(active[batch.face], values, 0)
            np.fmax(result, group_max(batch.owner, values, len(result)), out=result)
        return result


def _batch(mesh: Mesh, footprints: Footprints, owner: Ints, face: Ints) -> _Batch:
    """Only the triangles that share area with their footprint are kept."""
    pair, vertices = mesh.triangles(face)
    rows, own = np.unique(owner[pair], return_inverse=True)
    contacts = find_contacts(footprints.take(rows), own, mesh.xy[vertices])
    kept = contacts.shared
    return _Batch(
        owner=owner[pair][kept],
        face=face[pair][kept],
        vertices=vertices[kept],
        contacts=contacts.only_shared(),
    )
