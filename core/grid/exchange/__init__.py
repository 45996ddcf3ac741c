"""Grids from the files of network calculation programs. `importing.py` joins the steps."""
