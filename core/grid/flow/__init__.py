"""The load flow: the grid as a circuit, its solution, and the limits that it is held to."""
