"""One module for each analysis of the grid, with its settings and its result fields."""
