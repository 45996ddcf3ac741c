"""Gathers the XML files of a CGMES model, from ZIPs within ZIPs or from a folder."""

from __future__ import annotations

import re
import shutil
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ...errors import InputError
from ...files import decode
from ...i18n import listing, quoted, tr
from ...progress import Progress
from .pandapower_json import damaged_file, foreign_file

ZIP_START = b"PK"
_SUFFIXES = (".xml", ".rdf")
_HEAD_BYTES = 65_536
_DEEPEST_ZIP = 3
_VERSIONS = {"CIM-schema-cim16#": "2.4.15", "iec.ch/TC57/CIM100#": "3.0"}
_NEEDED = {"EQ": ("/EquipmentCore/", "/CoreEquipment-EU/"), "SSH": ("/SteadyStateHypothesis",)}
_FURTHER = ("/Equipment", "/Topology", "/StateVariables", "/GeographicalLocation")
_PROFILE = re.compile(r"Model\.profile>\s*([^<\s]+)")
_AUTHORITY = re.compile(r"Model\.modelingAuthoritySet>\s*([^<]*)")


@dataclass(frozen=True)
class ModelPart:
    """One XML file, under the `name` by which the user knows it. `version` is that of CGMES."""

    name: str
    path: Path
    version: str
    profiles: str
    authority: str

    def has(self, *signs: str) -> bool:
        return any(sign in self.profiles for sign in signs)


def gather_parts(path: Path, scratch: Path, progress: Progress) -> list[ModelPart]:
    """The files that pandapower needs. An XML file brings those beside it along."""
    with path.open("rb") as file:
        is_zip = file.read(len(ZIP_START)) == ZIP_START
    if is_zip:
        names = (scratch / f"{number}.xml" for number in count())
        found = list(_unpacked(path, path.name, names, progress))
    elif _part(path.name, path) is None:
        raise foreign_file(path.name)
    else:
        beside = (own for own in path.parent.iterdir() if own.suffix.lower() in _SUFFIXES)
        found = [(own.name, own) for own in sorted(beside) if own.is_file()]
    parts = [part for name, own in found if (part := _part(name, own))]
    if not parts:
        raise foreign_file(path.name)
    parts = [part for part in parts if part.has(*_FURTHER, *_NEEDED["EQ"], *_NEEDED["SSH"])]
    _check(parts, path.name)
    return parts


def _unpacked(
    path: Path, name: str, free: Iterator[Path], progress: Progress, depth: int = 1
) -> Iterator[tuple[str, Path]]:
    """Each XML file's name and its copy. The copies get `free` names, never the archive's own."""
    try:
        with zipfile.ZipFile(path) as archive:
            for member in sorted(archive.namelist()):
                progress(0)
                suffix = Path(member).suffix.lower()
                is_nested = suffix == ".zip" and depth < _DEEPEST_ZIP
                if member.startswith("__MACOSX") or not (is_nested or suffix in _SUFFIXES):
                    continue
                copy = next(free)
                with archive.open(member) as packed, copy.open("wb") as file:
                    shutil.copyfileobj(packed, file)
                if is_nested:
                    yield from _unpacked(copy, member, free, progress, depth + 1)
                else:
                    yield member, copy
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise damaged_file(name, error) from error
    except RuntimeError as error:  # A password, or a compression that Python lacks.
        raise InputError(
            tr(
                "Cannot unpack {file}: {reason}. Unpack it yourself, and choose one of its XML "
                "files.",
                file=quoted(name),
                reason=error,
            )
        ) from error


def _part(name: str, path: Path) -> ModelPart | None:
    """None for a file that is not CIM."""
    with path.open("rb") as file:
        head = decode(file.read(_HEAD_BYTES))
    if "iec.ch/TC57/" not in head or "RDF" not in head:
        return None
    version = next((own for sign, own in _VERSIONS.items() if sign in head), "")
    profiles = " ".join(_PROFILE.findall(head))
    if not version or not profiles:
        raise InputError(
            tr(
                "The file {file} is CIM, but not CGMES 2.4.15 or 3.0 with a model header. Export "
                "the grid in one of these versions.",
                file=quoted(name),
            )
        )
    authority = "".join(_AUTHORITY.findall(head)[:1]).strip()
    return ModelPart(name=name, path=path, version=version, profiles=profiles, authority=authority)


def _check(parts: list[ModelPart], name: str) -> None:
    if lacking := [key for key, own in _NEEDED.items() if not any(p.has(*own) for p in parts)]:
        raise InputError(
            tr(
                "The CGMES model of {file} lacks these profiles: {profiles}. Put all its files "
                "into one ZIP, or unpack them into one folder.",
                file=quoted(name),
                profiles=listing(lacking),
            )
        )
    states = Counter(part.authority for part in parts if part.has(*_NEEDED["SSH"]))
    if max(states.values()) > 1 or len({part.version for part in parts}) > 1:
        raise InputError(
            tr(
                "These files belong to several CGMES models or points in time: {files}. Put those "
                "of one into a folder or ZIP of their own.",
                files=listing(quoted(part.name) for part in parts),
            )
        )
