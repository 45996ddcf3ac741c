"""Algorithms that get a planner started."""
