"""Reads CGMES through pandapower, and makes up for what its converter drops without a word."""

from __future__ import annotations

import logging
import re
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...i18n import listing, quoted, tr
from ...optional import require
from ...progress import Progress
from . import omissions as o
from .cgmes_files import ModelPart, gather_parts
from .circuit import SIDES
from .contents import FileContents, FileTable
from .pandapower_json import contents_of, damaged_file

ORIGIN = "origin_id"
# Switches that the converter does not know, and the type that each gets.
_FURTHER_SWITCHES = {
    "Fuse": "fuse",
    "Recloser": "CB",
    "DisconnectingCircuitBreaker": "CB",
    "Sectionaliser": "LBS",
    "Jumper": "DS",
}
# They have terminals, but carry no current in normal operation.
_PASSIVE = (
    *("BusbarSection", "Junction", "Ground", "GroundDisconnector"),
    *("GroundingImpedance", "PetersenCoil"),
)
_EPSG = re.compile(r"(?i)EPSG\b.*?(\d+)\s*$")

Profiles = Mapping[str, Mapping[str, FileTable]]
"""The model's objects, by profile and class. Their ids are CGMES's own."""


def read_cgmes(path: Path, omissions: o.Omissions, progress: Progress) -> FileContents:
    with tempfile.TemporaryDirectory() as scratch, _quiet_logging():
        parts = gather_parts(path, Path(scratch), progress.part(0, 0.05))
        load = partial(require, "pandapower.converter.cim.cim2pp.from_cim")
        converter = progress.part(0.05, 0.3).wait_for(load)
        parser = converter.cim_classes.CimParser(cgmes_version=parts[0].version)
        for part, step in progress.part(0.3, 0.6).split(parts):
            step(0)
            _parse(parser, part)
        profiles = _profiles(parser.get_cim_dict())
        convert = partial(_convert, converter, parser, path.name)
        contents = contents_of(progress.part(0.6, 1).wait_for(convert), f"CGMES {parts[0].version}")
    names = listing(quoted(part.name) for part in parts)
    omissions.remarks.inform(tr("The CGMES model was read from {files}.", files=names))
    _list_losses(contents, profiles, omissions)
    tables = _with_infeeds(_with_switch_types(contents, profiles))
    return replace(
        contents,
        tables=_with_service(_with_open_ends(tables, profiles), profiles),
        result_pu=_state_pu(contents["bus"], profiles),
        set_points=dict(_set_points(contents, profiles)),
        crs=_crs(profiles),
    )


@contextmanager
def _quiet_logging() -> Iterator[None]:
    """Without any handler, Python would print the converter's whole log to the console."""
    handler = logging.NullHandler()
    logging.getLogger().addHandler(handler)
    try:
        yield
    finally:
        logging.getLogger().removeHandler(handler)


def _parse(parser: Any, part: ModelPart) -> None:
    try:
        parser.parse_files([str(part.path)])
    except Exception as error:  # The parser raises plain exceptions.
        raise damaged_file(part.name, getattr(error, "msg", error)) from error


def _convert(converter: Any, parser: Any, name: str) -> dict[str, FileTable]:
    """Into pandapower's tables, so that both formats take the same way from here."""
    import pandas as pd

    try:
        for profile in ("eq", "ssh"):
            classes = parser.get_cim_dict()[profile]
            switches = [classes[own] for own in ("Switch", *_FURTHER_SWITCHES) if own in classes]
            classes["Switch"] = pd.concat(switches, ignore_index=True)
        parser.prepare_cim_net().set_cim_data_types()
        # pandapower 3.5 asks for a column that it has just dropped. `_with_service` has the truth.
        equipment = parser.get_cim_dict()["eq"]
        for kind in ("ACLineSegment", "DCLineSegment"):
            equipment[kind] = equipment[kind].assign(inService=True)
        net = converter.from_cim_dict(
            parser, cim_version=parser.cgmes_version, create_tap_controller=False
        )
    except Exception as error:
        raise InputError(
            tr(
                "pandapower cannot convert the CGMES model of {file} ({reason}). Check that it has "
                "the profiles EQ, SSH and TP and its boundary files.",
                file=quoted(name),
                reason=f"{type(error).__name__}: {error}",
            )
        ) from error
    # Not through `to_json`, which in pandapower 3.1 fails on Python 3.13.
    frames = {key: own for key, own in net.items() if isinstance(own, pd.DataFrame)}
    return {key: _table(key, own, own.index.tolist()) for key, own in frames.items()}


def _table(name: str, frame: Any, ids: Sequence[Any]) -> FileTable:
    cells = frame.astype(object).where(frame.notna(), None).to_numpy().T.tolist()
    columns = {
        column: [own.item() if isinstance(own, np.generic) else own for own in values]
        for column, values in zip(frame.columns, cells)
    }
    return FileTable(name, ids, columns)


def _profiles(parsed: Mapping[str, Mapping[str, Any]]) -> Profiles:
    """A copy as the files have it, before the converter drops classes and fills in defaults."""
    return {
        profile: {
            kind: _table(kind, frame, frame["rdfId"].tolist())
            for kind, frame in classes.items()
            if "rdfId" in frame
        }
        for profile, classes in parsed.items()
    }


def _attribute(profiles: Profiles, profile: str, kind: str, name: str) -> dict[str, str]:
    """As written, by the id of each object of that class."""
    table = profiles.get(profile, {}).get(kind, FileTable(kind))
    return dict(zip(table.ids, table.texts(name)))


def _list_losses(contents: FileContents, profiles: Profiles, omissions: o.Omissions) -> None:
    converted = {own for table in contents.tables.values() for own in table.texts(ORIGIN)}
    wired = set(_attribute(profiles, "eq", "Terminal", "ConductingEquipment").values())
    lost = wired - converted
    for kind, table in sorted(profiles["eq"].items()):
        if kind not in _PASSIVE:
            omissions.add(o.UNREAD, len(lost.intersection(table.ids)), name=kind)
    lengths = _attribute(profiles, "eq", "ACLineSegment", "length")
    omissions.add(o.NO_LENGTH, [not length for length in lengths.values()])


def _with_switch_types(contents: FileContents, profiles: Profiles) -> dict[str, FileTable]:
    types = {
        own: switch_type
        for kind, switch_type in _FURTHER_SWITCHES.items()
        for own in _attribute(profiles, "eq", kind, "name")
    }
    switches = contents["switch"]
    column = list(map(types.get, switches.texts(ORIGIN), switches.texts("type")))
    return {**contents.tables, "switch": switches.with_column("type", column)}


def _with_infeeds(tables: dict[str, FileTable]) -> dict[str, FileTable]:
    """The converter makes a mere generator of each external grid but the model's reference."""
    for name in ("gen", "sgen"):
        table = tables[name]
        is_grid = table.texts("origin_class") == "ExternalNetworkInjection"
        slack = table.flags("slack", default=False) | is_grid
        tables = {**tables, name: table.with_column("slack", slack.tolist())}
    return tables


def _with_open_ends(tables: dict[str, FileTable], profiles: Profiles) -> dict[str, FileTable]:
    """A line with one terminal disconnected is an open point, not a line out of service.

    That is how a bus-branch model, which has no switches, shows its ties.
    """
    connected = _attribute(profiles, "ssh", "Terminal", "connected")
    lines, switches = tables["line"], tables["switch"]
    works = lines.in_service.tolist()
    opened: list[dict[str, Any]] = []
    for row, terminals in enumerate(zip(lines.texts("terminal_from"), lines.texts("terminal_to"))):
        is_off = [_says_no(connected.get(own, "")) for own in terminals]
        if sum(is_off) == 1:
            works[row] = True
            end = is_off.index(True)
            bus = lines.values(("from_bus", "to_bus")[end])[row]
            switch = {"bus": bus, "element": lines.ids[row], "et": "l", "closed": False}
            opened.append({**switch, ORIGIN: terminals[end]})
    return {
        **tables,
        "line": lines.with_column("in_service", works),
        "switch": _with_rows(switches, opened),
    }


def _with_service(tables: dict[str, FileTable], profiles: Profiles) -> dict[str, FileTable]:
    """CGMES 3.0 can put equipment out of service although its terminals are connected."""
    idle = {
        own
        for kind in profiles["ssh"]
        for own, flag in _attribute(profiles, "ssh", kind, "inService").items()
        if _says_no(flag)
    }
    changed = dict(tables)
    for name, table in tables.items():
        works = np.array([own not in idle for own in table.texts(ORIGIN)], dtype=bool)
        if not works.all():
            column = "closed" if name == "switch" else "in_service"
            works &= table.flags(column, default=True)
            changed[name] = table.with_column(column, works.tolist())
    return changed


def _says_no(text: str) -> bool:
    return text.lower() == "false"


def _with_rows(table: FileTable, rows: Sequence[Mapping[str, Any]]) -> FileTable:
    first = max(table.ids, default=-1) + 1
    columns = {
        name: [*values, *(row.get(name) for row in rows)] for name, values in table.columns.items()
    }
    return FileTable(table.name, [*table.ids, *range(first, first + len(rows))], columns)


def _state_pu(buses: FileTable, profiles: Profiles) -> Floats:
    """From the profile of state variables. A dead node has 0 there."""
    nodes = _attribute(profiles, "sv", "SvVoltage", "TopologicalNode")
    kv = dict(zip(nodes.values(), _attribute(profiles, "sv", "SvVoltage", "v").values()))
    texts = (kv.get(own, "") for own in buses.texts("cim_topnode"))
    state_kv = np.array([_number(text) for text in texts], dtype=float)
    nominal_kv = buses.numbers("vn_kv")
    return np.where(state_kv > 0, state_kv, np.nan) / np.where(nominal_kv > 0, nominal_kv, np.nan)


def _set_points(
    contents: FileContents, profiles: Profiles
) -> Iterator[tuple[tuple[str, Any, str], float]]:
    """Not from the converter, which gives a discrete controller the bus's limits for its target."""
    of = partial(_attribute, profiles)
    units = of("eq", "PowerTransformerEnd", "PowerTransformer")
    ends = of("eq", "RatioTapChanger", "TransformerEnd")
    is_on = of("ssh", "RatioTapChanger", "controlEnabled")
    enabled = of("ssh", "TapChangerControl", "enabled")
    targets = of("ssh", "TapChangerControl", "targetValue")
    modes = of("eq", "TapChangerControl", "mode")
    target_kv = {
        units.get(ends[changer]): _number(targets.get(control, ""))
        for changer, control in of("eq", "RatioTapChanger", "TapChangerControl").items()
        if modes.get(control) == "voltage"
        and not _says_no(enabled.get(control, ""))
        and not _says_no(is_on.get(changer, ""))
    }
    bus_kv = np.r_[contents["bus"].numbers("vn_kv"), np.nan]
    for name, sides in SIDES.items():
        table = contents[name]
        nominal_kv = bus_kv[contents.buses_of(table, *(f"{side}_bus" for side in sides))]
        for own, origin, by_side in zip(table.ids, table.texts(ORIGIN), nominal_kv.tolist()):
            target = target_kv.get(origin, np.nan)
            # The target shows which side it is meant for.
            for side, kv in zip(sides, by_side):
                if abs(target - kv) < 0.2 * kv:
                    yield (name, own, side), target / kv


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan


def _crs(profiles: Profiles) -> str:
    """The one that the locations name; empty if they name none, or several."""
    urns = _attribute(profiles, "gl", "CoordinateSystem", "crsUrn")
    used = _attribute(profiles, "gl", "Location", "CoordinateSystem").values()
    codes = {found[1] for own in used if (found := _EPSG.search(urns.get(own, "")))}
    return f"EPSG:{next(iter(codes))}" if len(codes) == 1 else ""
