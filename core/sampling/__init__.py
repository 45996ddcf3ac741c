"""Footprints on rasters, for floods and the other hazards alike."""
