"""From a file of pandapower or CGMES to the tables of a grid."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...arrays import finite_rows
from ...errors import InputError
from ...files import decode
from ...geometry.crs import Crs
from ...geometry.proj import ProjCrs
from ...i18n import listing, plural, quoted, tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.results import ResultTable
from .. import import_fields as fields
from ..import_settings import ImportSettings
from .bays import fold_bays
from .cgmes import read_cgmes
from .cgmes_files import ZIP_START
from .circuit import read_circuit
from .contents import FileContents
from .injections import list_unfit, occupied_buses, read_injections, sum_up
from .layers import FLOW_HZ, LayerMaker
from .level import choose_voltage, cut_out
from .omissions import Omissions
from .pandapower_json import damaged_file, foreign_file, read_pandapower
from .placing import draw
from .sources import find_infeeds

_BUSBAR = "b"


@dataclass(frozen=True)
class ImportTotals:
    """`load_kw` and `gen_kw` lack the stations at which they are unknown."""

    file_format: str
    voltage_kv: float
    line_km: float
    load_kw: float
    gen_kw: float


@dataclass(frozen=True)
class ImportResult:
    lines: ResultTable
    stations: ResultTable
    sources: ResultTable
    switches: ResultTable
    omitted: ResultTable
    totals: ImportTotals
    remarks: Remarks

    @property
    def tables(self) -> dict[str, ResultTable]:
        """The keywords of `Grid.from_tables`. A file without switches gives no table of them."""
        tables = {"lines": self.lines, "stations": self.stations, "sources": self.sources}
        return {**tables, "switches": self.switches} if self.switches.row_count else tables


def import_grid(
    path: str | Path,
    settings: ImportSettings = ImportSettings(),
    *,
    define_crs: Callable[[str], Crs] = ProjCrs.named,
    progress: Progress = SILENT,
) -> ImportResult:
    """Read one voltage level of a grid from pandapower's JSON or from CGMES.

    Transformers from above and external grids become sources, and all behind a transformer to a
    lower level is summed into its station. Such files hold no failure rates and no customers.

    Args:
        path: The JSON of pandapower 2 or 3, which needs no pandapower and is never executed. Or
            CGMES 2.4.15 or 3.0, which does need it: a ZIP, or one of the XML files of a folder.
        settings: The voltage level, and the CRS of the coordinates.
        define_crs: Makes a CRS from its name. The plugin gives QGIS's, in place of pyproj's.

    Returns:
        `lines`, `stations`, `sources` and `switches`, which `tables` holds as the keywords of
        `Grid.from_tables`; `omitted`, a table of what was not carried over; `totals`, with
        `file_format`, `voltage_kv`, `line_km`, `load_kw` and `gen_kw`; and `remarks`.

    Raises:
        InputError: If the file is damaged or of another format, or nothing feeds the level.

    >>> from tempfile import TemporaryDirectory
    >>> from gridrisk.core.grid import Grid
    >>> from gridrisk.core.sample.pandapower_file import write_pandapower_sample
    >>> with TemporaryDirectory() as folder:
    ...     write_pandapower_sample(path := Path(folder, "grid.json"))
    ...     result = import_grid(path)
    >>> result.totals.voltage_kv, result.totals.load_kw
    (20.0, 1760.0)
    >>> result.sources["rating_mva"].tolist()
    [25.0]
    >>> grid = Grid.from_tables(**result.tables)
    """
    ImportSettings.refuse_other(settings)
    remarks = Remarks()
    omissions = Omissions(remarks)
    with remarks.kept_on_error():
        crs = define_crs(settings.crs) if settings.crs else None
        contents = _read(Path(path), omissions, progress.part(0, 0.6))
        crs = _file_crs(contents, crs, define_crs, remarks)
        keep = occupied_buses(contents) | (contents["bus"].texts("type") == _BUSBAR)
        circuit = fold_bays(read_circuit(contents, omissions), keep)
        progress(0.65)
        level = cut_out(circuit, choose_voltage(circuit, settings.voltage_kv, remarks), omissions)
        injections = read_injections(contents, omissions)
        totals = sum_up(injections, level.owner, omissions)
        list_unfit(contents, level.owner, omissions)
        progress(0.7)
        infeeds = find_infeeds(contents, circuit, level, injections, remarks)
        progress(0.8)
        sketch = draw(contents, circuit, level, infeeds.bus, crs, define_crs, remarks)
        progress(0.9)
        make = LayerMaker(
            contents=contents,
            circuit=circuit,
            level=level,
            infeeds=infeeds,
            sketch=sketch,
            omissions=omissions,
        )
        lines, stations, switches = make.lines(), make.stations(totals), make.switches()
    result = ImportResult(
        lines=lines,
        stations=stations,
        sources=make.sources(),
        switches=switches,
        omitted=omissions.table(),
        totals=ImportTotals(
            file_format=contents.description,
            voltage_kv=level.kv,
            line_km=float(np.nansum(lines[fields.LENGTH])),
            load_kw=float(np.nansum(stations[fields.PEAK])),
            gen_kw=float(np.nansum(stations[fields.GENERATION])),
        ),
        remarks=remarks,
    )
    _advise(result, contents.frequency_hz)
    return result


def _read(path: Path, omissions: Omissions, progress: Progress) -> FileContents:
    """By what the file holds, whatever it is called."""
    progress(0)
    try:
        with path.open("rb") as file:
            head = file.read(1024)
        start = decode(head).lstrip()
        if start.startswith("{"):
            contents = read_pandapower(decode(path.read_bytes()), path.name, progress)
        elif start.startswith("<") or head.startswith(ZIP_START):
            contents = read_cgmes(path, omissions, progress)
        else:
            raise foreign_file(path.name) if start else damaged_file(path.name, tr("it is empty"))
    except OSError as error:
        raise InputError(
            tr(
                "Cannot read {path}: {reason}. Choose a JSON, ZIP or XML file.",
                path=error.filename or path,
                reason=error.strerror,
            )
        ) from error
    if not len(contents["bus"]):
        raise InputError(tr("The grid in {file} has no buses.", file=quoted(path.name)))
    return contents


def _file_crs(
    contents: FileContents, given: Crs | None, define_crs: Callable[[str], Crs], remarks: Remarks
) -> Crs | None:
    if given is None:
        return define_crs(contents.crs) if contents.crs else None
    if contents.crs and contents.crs != given.name:
        remarks.warn(
            tr(
                "The file says that its coordinates are in {own}. They were read as {chosen}, as "
                "you chose, and not transformed.",
                own=contents.crs,
                chosen=given.name,
            )
        )
    return given


def _advise(result: ImportResult, frequency_hz: float) -> None:
    """What the planner has to know or add before the analyses."""
    remarks, stations = result.remarks, result.stations
    names = stations[fields.NAME]
    if frequency_hz != FLOW_HZ:
        remarks.warn(
            tr(
                "The file's grid runs at {frequency} Hz. The capacitances were converted, so that "
                "the load flow at 50 Hz gives the same charging currents.",
                frequency=frequency_hz,
            )
        )
    if stations.xy is not None and len(unplaced := names[~finite_rows(stations.xy)]):
        remarks.warn(
            tr(
                "These stations have no coordinates in the file, and so no geometry: {stations}.",
                stations=listing(map(quoted, unplaced)),
            )
        )
    powers = stations[fields.PEAK] + stations[fields.REACTIVE] + stations[fields.GENERATION]
    if len(unknown := names[np.isnan(powers)]):
        remarks.warn(
            tr(
                "At these stations the file lacks a power, so the sum is left empty: {stations}.",
                stations=listing(map(quoted, unknown)),
            )
        )
    if idle := int(np.sum(result.lines[fields.IN_SERVICE] == 0)):
        remarks.warn(
            plural(
                idle,
                "One line is out of service, and the analyses leave it out. For a normally open "
                "tie, set in_service to 1 and give the line an open switch.",
                "{Spelled} lines are out of service, and the analyses leave them out. For a "
                "normally open tie, set in_service to 1 and give the line an open switch.",
            )
        )
    switches = result.switches
    if not np.any((switches[fields.OPEN] == 0) & (switches[fields.LINE] != "")):
        remarks.warn(
            tr(
                "The file has no closed switch on any line of this level. In the analyses, set "
                "“Assume disconnectors in station bays” to “Always”."
            )
        )
    remarks.inform(
        tr(
            "The file holds one load case, which is in both peak_kw and load_kw. If it is the "
            "peak, enter the mean load in load_kw, or the energy not supplied will be too high."
        )
    )
    remarks.inform(
        tr(
            "Such files hold no failure rates, customers or remote control. Add the fields rate, "
            "repair_h, customers and remote where an analysis needs them."
        )
    )
