"""Synthetic networks whose true rates of failure are known, with two periods of records."""

from dataclasses import dataclass

import numpy as np

from gridrisk.core.failures.fitting import fit_failures
from gridrisk.core.failures.settings import FitSettings
from gridrisk.core.tables.frames import FrameTable


@dataclass(frozen=True)
class Network:
    """`mean` is the true number of failures that each section can expect in a period.

    `chance` is that of at least one.
    """

    columns: dict
    mean: np.ndarray
    chance: np.ndarray
    later: np.ndarray

    def table(self, numeric=("age",), categories=("material",), without=()):
        kept = {name: own for name, own in self.columns.items() if name not in without}
        made = FrameTable("sections", kept)
        made.chosen = {
            "failures_field": ["n_any"],
            "numeric_fields": list(numeric),
            "category_fields": list(categories),
        }
        return made


def network(seed, count=3000, *, level=0.03, power=1, hump=False, frailty=0.7, yes_no=False):
    """A third of the sections are stubs under 3 m, and ten noise fields tell nothing.

    A new section of 100 m in PE expects `level` failures. That grows by 2 % a year of age, or peaks
    at 50 years, and cast iron has three times as many. Each section has a lasting weakness of its
    own, with the variance `frailty`.
    """
    rng = np.random.default_rng(seed)
    is_stub = rng.random(count) < 1 / 3
    length_m = np.where(is_stub, rng.uniform(0.2, 3, count), rng.uniform(10, 300, count))
    age = rng.uniform(0, 100, count)
    material = rng.choice(["PE", "GG"], count, p=[0.7, 0.3])
    of_age = 2 - ((age - 50) / 25) ** 2 if hump else 0.02 * age
    mean = level * np.exp(of_age) * np.where(material == "GG", 3, 1) * (length_m / 100) ** power
    weakness = rng.gamma(1 / frailty, frailty, count) if frailty else 1
    recorded, later = rng.poisson(mean * weakness, (2, count))
    if yes_no:
        recorded, later = np.minimum([recorded, later], 1)
    columns = {"age": age, "material": material, "length_m": length_m, "n_any": recorded}
    columns.update({name: rng.normal(size=count) for name in NOISE})
    chance = 1 - ((1 + frailty * mean) ** (-1 / frailty) if frailty else np.exp(-mean))
    return Network(columns=columns, mean=mean, chance=chance, later=later)


NOISE = [f"noise{n}" for n in range(10)]


def quick_fit(table, **settings):
    """With one sample for the score, on which the rate does not depend."""
    return fit_failures(table, FitSettings(**{"samples": 1, "folds": 0, **settings}))
