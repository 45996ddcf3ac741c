"""Flood risk: the single steps, and `assess`, which runs them all."""
