"""The choice of a plan by its benefit in the grid, entered through `chooser.py`."""
