"""What a load flow needs to know of lines, stations and sources. Unknown is NaN throughout."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats


@dataclass(frozen=True)
class LineData:
    """By line, for its whole length and with all its parallel circuits together."""

    r_ohm: Floats
    x_ohm: Floats
    c_nf: Floats
    max_a: Floats


@dataclass(frozen=True)
class StationData:
    """By station, at peak load. `gen_kw` is what it feeds in then, and 0 where it has none."""

    kw: Floats
    kvar: Floats
    gen_kw: Floats


@dataclass(frozen=True)
class SourceData:
    """By source: a stiff busbar, held at `vm_pu` times its nominal `voltage_kv`."""

    voltage_kv: Floats
    vm_pu: Floats
    rating_mva: Floats


@dataclass(frozen=True)
class Electrical:
    lines: LineData
    stations: StationData
    sources: SourceData
