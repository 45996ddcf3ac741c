"""Whatever is wrong within a pandapower file, the import works or says why it cannot."""

import json
import random

import pytest

from gridrisk.core.errors import InputError
from gridrisk.core.grid import import_grid
from gridrisk.core.sample.pandapower_file import write_pandapower_sample

ODD_VALUES = [None, 0, -1, 1, 2, 9, 0.4, 1e12, True, False, "", "b", "t", [1], {"a": 1}]


def damage(table, chance):
    row, column = (chance.randrange(len(table[key])) for key in ("index", "columns"))
    kind = chance.random()
    if kind < 0.1:
        table["columns"][column] += "_old"
    elif kind < 0.15:
        table["index"], table["data"] = [], []
    elif kind < 0.25:
        del table["index"][row], table["data"][row]
    else:
        value = chance.choice(ODD_VALUES)
        for cells in table["data"] if kind < 0.45 else [table["data"][row]]:
            cells[column] = value


@pytest.mark.parametrize("seed", range(2))
def test_a_damaged_table_never_ends_in_a_traceback(tmp_path, seed):
    write_pandapower_sample(path := tmp_path / "net.json")
    sound = path.read_text(encoding="utf-8")
    chance = random.Random(seed)
    imported = 0
    for _ in range(100):
        document = json.loads(sound)
        frames = [own for own in document["_object"].values() if isinstance(own, dict)]
        for frame in chance.sample(frames, chance.choice([1, 1, 2])):
            damage(table := json.loads(frame["_object"]), chance)
            frame["_object"] = json.dumps(table)
        path.write_text(json.dumps(document), encoding="utf-8")
        try:
            result = import_grid(path)
        except InputError:
            continue
        imported += 1
        ends = {*result.lines["from_node"], *result.lines["to_node"]}
        assert set(result.switches["node_id"]) <= {"", *ends}
        assert set(result.switches["line_id"]) <= {"", *result.lines["line_id"]}
    assert 30 < imported < 90
