"""Rows into SQLite, with every value bound as a parameter."""

from __future__ import annotations

from collections.abc import Sequence
from sqlite3 import Connection
from typing import Any

_MOST_PARAMETERS = 999  # Up to SQLite 3.31.


def sql_name(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))


def insert(database: Connection, table: str, columns: dict[str, Sequence[Any]]) -> None:
    """Many rows to a statement, which takes a third less time than one each."""
    names = ", ".join(map(sql_name, columns))
    head = f"INSERT INTO {sql_name(table)} ({names}) VALUES "  # nosec B608
    row, width = f"({', '.join('?' * len(columns))})", len(columns)
    # Row after row. Filling by columns is quicker than `zip`, which makes a tuple for each row.
    values: list[Any] = [None] * sum(map(len, columns.values()))
    for position, column in enumerate(columns.values()):
        values[position::width] = column
    step = max(_MOST_PARAMETERS // width, 1) * width
    for start in range(0, len(values), step):
        part = values[start : start + step]
        database.execute(head + ", ".join([row] * (len(part) // width)), part)
