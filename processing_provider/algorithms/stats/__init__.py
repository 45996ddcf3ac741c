"""Spatial statistics and validation, for any numeric fields."""
