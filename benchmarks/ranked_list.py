"""Scrolls, sorts and searches the panel's list of synthetic stations; prints the seconds as JSON.

Each time includes painting the table. The argument is the number of stations.
"""

from __future__ import annotations

import json
import os
import sys
import threading
import time
from collections.abc import Callable
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np
from checkout import import_as_gridrisk
from measure import best, seconds
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt

if TYPE_CHECKING:
    from gridrisk.core.study.ranked_list import RankedList


def synthetic_list(count: int) -> RankedList:
    from gridrisk.core.study.ranked_list import RankedList
    from gridrisk.core.study.station_names import StationNames
    from gridrisk.core.study.station_states import Fate, ScenarioStates

    rng = np.random.default_rng(0)
    depth_m = rng.uniform(0, 2, count) * (rng.random(count) < 0.3)
    fate = np.select([depth_m > 0.3, depth_m > 0], [Fate.FAILS, Fate.HOLDS], Fate.DRY)
    streets = cycle(["Mühlenstraße", "Am Markt", "Schulweg", "Gewerbegebiet Süd"])
    names = [f"{street} {number}" for street, number in zip(streets, rng.permutation(count))]
    return RankedList(
        names=StationNames(names, [f"ONS-{row}" for row in range(count)]),
        priority=rng.permutation(count) + 1.0,
        states=ScenarioStates(
            depth_m=depth_m,
            low_m=None,
            high_m=None,
            exposure=depth_m / 2,
            risk_class=rng.integers(1, 5, count).astype(float),
            fate=fate,
            own_fate=fate,
        ),
        chance=rng.random(count) / 30,
        loss_eur=rng.uniform(0, 9000, count),
    )


def preparing(prepare: Callable[[], object]) -> tuple[float, float]:
    """How long it takes in another thread, and the longest that it keeps this one waiting."""
    thread, ticks = threading.Thread(target=prepare), [time.perf_counter()]
    thread.start()
    while thread.is_alive():
        time.sleep(0.005)
        ticks.append(time.perf_counter())
    return ticks[-1] - ticks[0], float(np.diff(ticks).max(initial=0))


def measure(count: int) -> dict[str, float]:
    from gridrisk.core.study.ranked_list import ListColumn, ListQuery
    from gridrisk.ui.study.ranked_model import RankedModel
    from gridrisk.ui.study.session import StudySession
    from gridrisk.ui.study.station_table import StationTable

    ranked, model, session = synthetic_list(count), RankedModel(), StudySession()
    table = StationTable(model, session)
    table.resize(400, 400)
    table.show()
    model.show_list(ranked, ListQuery())
    session.select_station(count // 2)
    places = cycle(range(1, count, count // 7))
    orders = cycle([Qt.SortOrder.DescendingOrder, Qt.SortOrder.AscendingOrder])

    def painted(act: Callable[[], object]) -> Callable[[], float]:
        return lambda: seconds(lambda: (act(), table.grab()))

    def sorting(column: ListColumn) -> Callable[[], float]:
        return painted(lambda: model.sort(ranked.columns.index(column), next(orders)))

    searching = painted(lambda: model.show_list(ranked, ListQuery(search="muhlen 77")))
    preparing_s, stall_s = preparing(ranked.names.prepare)
    return {
        "preparing the names in the background": preparing_s,
        "the longest that the panel waits meanwhile": stall_s,
        "scrolling": best(painted(lambda: table.verticalScrollBar().setValue(next(places)))),
        "sorting by a figure": best(sorting(ListColumn.LOSS)),
        "the first sorting by name": sorting(ListColumn.NAME)(),
        "the first search": searching(),
    }


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], True)
    import_as_gridrisk()
    print(json.dumps(measure(int(sys.argv[1]))))
