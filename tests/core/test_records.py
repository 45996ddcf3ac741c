import copy
import dataclasses
import pickle
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

import gridrisk.ui.menu  # noqa: F401
from gridrisk.core.records import Record


class Station(Record):
    name: str
    notes: tuple = dataclasses.field(default_factory=tuple)


def test_a_record_is_a_frozen_dataclass():
    station = Station("Süd")
    assert repr(station) == "Station(name='Süd', notes=())"
    assert {station, copy.copy(station), pickle.loads(pickle.dumps(station))} == {Station("Süd")}
    assert dataclasses.replace(station, name="Nord") == Station(name="Nord") != station
    with pytest.raises(dataclasses.FrozenInstanceError):
        station.name = "Nord"
    with pytest.raises(TypeError, match="name"):
        Station()


def test_an_heir_may_be_used_before_its_base():
    class Line(Record):
        name: str

    class Cable(Line):
        depth_m: float = 0.8

    assert dataclasses.astuple(Cable("K1")) == ("K1", 0.8)
    assert dataclasses.astuple(Line("L1")) == ("L1",)


def test_threads_may_make_the_first_instance_together():
    start = Barrier(4)

    def make(kind):
        start.wait()
        return kind(1) == kind(1)

    with ThreadPoolExecutor(4) as pool:
        for _ in range(50):
            kind = type("Fresh", (Record,), {"__annotations__": {"value": int}})
            assert all(pool.map(make, [kind] * 4))


def test_every_record_of_the_plugin_is_a_valid_dataclass():
    kinds = [kind for kind in Record.__subclasses__() if kind.__module__.startswith("gridrisk.")]
    assert len(kinds) > 100
    for kind in kinds:
        assert dataclasses.is_dataclass(Record.__new__(kind))
