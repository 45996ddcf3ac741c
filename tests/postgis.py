"""A real PostGIS server of the tests' own, on loopback."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import psycopg2
from qgis.core import QgsVectorLayer

USER, PASSWORD = "planner", "s3cr3t-w0rd"


@dataclass(frozen=True)
class Database:
    port: int

    @property
    def connection(self):
        return (
            f"dbname='postgres' host=127.0.0.1 port={self.port} user='{USER}' password='{PASSWORD}'"
        )

    def sql(self, statement):
        with closing(psycopg2.connect(self.connection)) as session, session:
            cursor = session.cursor()
            cursor.execute(statement)
            return cursor.fetchall() if cursor.description else None

    def tables(self):
        query = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
        return {name for (name,) in self.sql(query)} - {"spatial_ref_sys"}

    def uri(self, table, key="id", options=""):
        key = f"key='{key}'" if key else ""
        return f'{self.connection} {key} {options} table="public"."{table}" (geom)'

    def layer(self, table, **more):
        made = QgsVectorLayer(self.uri(table, **more), table, "postgres")
        assert made.isValid()
        return made

    def destination(self, table, key="", **more):
        """As the dialog's "Save to Database Table" writes it."""
        return f"postgres://{self.uri(table, key, **more)}"

    def empty(self):
        for table in self.tables():
            self.sql(f'DROP TABLE IF EXISTS "{table}" CASCADE')


@contextmanager
def server():
    # Not under pytest's folders, which only their owner may enter: PostgreSQL refuses to be root.
    folder = Path(tempfile.mkdtemp(prefix="postgis"))
    owner = "nobody" if os.geteuid() == 0 else None
    if owner:
        shutil.chown(folder, owner)
    (folder / "password").write_text(PASSWORD)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    def call(program, *arguments):
        debians = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{program}"))
        command = [debians[-1] if debians else program, "-D", folder / "data", *arguments]
        subprocess.run(command, cwd=folder, user=owner, check=True, stdout=subprocess.DEVNULL)

    call("initdb", "-U", USER, "--pwfile=password", "-A", "md5", "-E", "UTF8", "--locale=C", "-N")
    options = f"-h 127.0.0.1 -p {port} -k '' -F"
    call("pg_ctl", "-l", "log", "-o", options, "-w", "start")
    try:
        database = Database(port)
        database.sql("CREATE EXTENSION postgis")
        yield database
    finally:
        call("pg_ctl", "-m", "immediate", "stop")
        shutil.rmtree(folder)
