"""Holds the claims of `predictfailures` against later breaks, and prints the table of the docs.

Give it the path of Kitchener's mains.csv, with the fields age, dn, material, length_m, n_any and
n_later. No fit and no list sees n_later.
"""

from __future__ import annotations

import csv
import sys
from pathlib import Path

import numpy as np
from checkout import import_as_gridrisk

BUDGETS_KM = (10, 55)
FACTORS = (
    (["age", "dn"], ["material"]),
    (["age", "dn", "length_m"], ["material"]),
    (["age"], ["material"]),
    (["age"], []),
    ([], ["material"]),
)


def main(path: Path) -> None:
    import_as_gridrisk()
    from gridrisk.core.failures.fitting import fit_failures
    from gridrisk.core.failures.inspection import inspection_order, within_budget
    from gridrisk.core.failures.prediction import predict_failures
    from gridrisk.core.failures.settings import PredictionSettings
    from gridrisk.core.tables.frames import FrameTable

    with path.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    later = np.array(columns.pop("n_later"), dtype=float)
    age, length_m = (np.array(columns[name], dtype=float) for name in ("age", "length_m"))
    mains = FrameTable("mains", columns)

    def came_true(chosen: np.ndarray) -> str:
        return f"{100 * later[chosen == 1].sum() / later.sum():.1f} %"

    print("| List |" + "".join(f" {km} km: claimed | came true |" for km in BUDGETS_KM))
    print("|---|" + "---|---|" * len(BUDGETS_KM))
    for numeric, categories in FACTORS:
        mains.chosen = {
            "failures_field": ["n_any"],
            "numeric_fields": numeric,
            "category_fields": categories,
        }
        model = fit_failures(mains).model
        cells = [f"By {', '.join([*numeric, *categories])}"]
        for km in BUDGETS_KM:
            result = predict_failures(mains, model, settings=PredictionSettings(budget_km=km))
            share = 100 * result.totals.inspected_share
            low, high = (100 * limit for limit in result.totals.share_range)
            claim = f"{share:.1f} % ({low:.1f} to {high:.1f})"
            cells += [claim, came_true(result.sections["inspect"])]
        print(f"| {' | '.join(cells)} |")
    oldest_first = inspection_order(age, length_m)
    shares = [came_true(within_budget(oldest_first, length_m, 1000 * km)) for km in BUDGETS_KM]
    print("| Oldest first |" + "".join(f" | {share} |" for share in shares))
    shares = [f"{100_000 * km / length_m.sum():.1f} %" for km in BUDGETS_KM]
    print("| At random, on average |" + "".join(f" | {share} |" for share in shares))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
