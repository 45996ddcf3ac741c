"""Storms, earthquakes and other events on a grid, after the Laboratory for Safety Analysis of ETH
Zurich: event, local intensity, fragility, failures, connectivity, statistics."""
