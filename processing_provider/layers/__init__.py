"""Layers in and out: attributes, geometries, rasters, and the one writer."""
