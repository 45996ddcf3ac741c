"""Connectivity of a medium-voltage grid: who loses power after a failure, and for how long."""
