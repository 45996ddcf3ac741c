"""Footprints on rasters, for floods and the other hazards alike.

`sampler` divides the stations into batches. For each, `coverage` finds the cells under the
footprints, `tile_index` finds where those lie in the tiles, `tiles` fetches their numbers, `raster`
says which of these are values, and `readings` takes each footprint's maximum.
"""
