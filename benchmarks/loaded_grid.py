"""A synthetic 20 kV grid that is sound as it stands, but cannot feed everything back."""

from __future__ import annotations

from typing import Any

import numpy as np

STATIONS_A_FEEDER, FEEDERS_A_SOURCE = 40, 5
_CABLE = {"r_ohm_km": 0.206, "x_ohm_km": 0.116, "c_nf_km": 250.0, "max_i_a": 319.0}
_FAULTS = {"rate": 0.02, "repair_h": 12.0}


def tables(feeders: int) -> dict[str, dict[str, list[Any]]]:
    """Each feeder has a quarter of its stations on spurs, and a tie to either neighbour.

    Every line has a switch at both ends, and the peak loads come to about 60 % of a cable's rating.
    """
    rng = np.random.default_rng(1)
    places: dict[str, tuple[float, float]] = {}
    lines, trunks = [], []
    for feeder in range(feeders):
        source = f"S{feeder // FEEDERS_A_SOURCE}"
        places.setdefault(source, (0.0, 3000.0 * feeder))
        trunk, last = [source], source
        for number in range(STATIONS_A_FEEDER):
            node = f"N{feeder}.{number}"
            on_spur = number > 2 and rng.random() < 0.25
            lines.append((last if on_spur else trunk[-1], node, False))
            places[node] = 400.0 * (number + 1), 3000.0 * feeder + 200 * on_spur
            if not on_spur:
                trunk.append(node)
            last = node
        trunks.append(trunk)
    for own, other in zip(trunks, trunks[1:] + trunks[:1]):
        lines.append((own[-1], other[len(other) * 2 // 3], True))

    stations = [node for node in places if node.startswith("N")]
    sources = [node for node in places if node.startswith("S")]
    peak_kw = rng.uniform(40, 290, len(stations))
    bays = [(row, node) for row, line in enumerate(lines) for node in line[:2]]
    return {
        "lines": {
            "line_id": [f"L{row}" for row in range(len(lines))],
            "from_node": [one for one, _, _ in lines],
            "to_node": [other for _, other, _ in lines],
            "length_km": rng.uniform(0.2, 0.7, len(lines)).tolist(),
            **{name: [value] * len(lines) for name, value in {**_CABLE, **_FAULTS}.items()},
            "geometry": [[places[one], places[other]] for one, other, _ in lines],
        },
        "stations": {
            "node_id": stations,
            "customers": np.ceil(peak_kw * rng.uniform(0.1, 0.6, len(stations))).tolist(),
            "load_kw": (0.4 * peak_kw).tolist(),
            "peak_kw": peak_kw.tolist(),
            "peak_kvar": (0.3 * peak_kw).tolist(),
            "geometry": [places[node] for node in stations],
        },
        "sources": {
            "node_id": sources,
            "voltage_kv": [20.0] * len(sources),
            "vm_pu": [1.02] * len(sources),
            "rating_mva": [50.0] * len(sources),
            "geometry": [places[node] for node in sources],
        },
        "switches": {
            "name": [f"L{row}@{node}" for row, node in bays],
            "line_id": [f"L{row}" for row, _ in bays],
            "node_id": [node for _, node in bays],
            "kind": ["breaker" if node in sources else "disconnector" for _, node in bays],
            "open": [lines[row][2] and node == lines[row][1] for row, node in bays],
            "geometry": [places[node] for _, node in bays],
        },
    }
