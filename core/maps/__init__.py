"""Flood maps in the forms in which they are delivered. Not public.

Each form is a `FloodMap`, which gauges the water at the stations' footprints: `raster_map` (also
for a `mosaic` of tiles), `class_raster`, `raster_series`, `polygon_map`, `mesh_map`, and `deepest`
of several. `gauging` asks them all, and `doubts` looks at a map that seems too harmless.
"""
