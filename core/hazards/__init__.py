"""Storms, earthquakes and other events on a grid.

The method is that of the Laboratory for Safety Analysis of ETH Zurich. The analyses `footprint`,
`storm` and `earthquake`, each in the module of its name, take the same steps:

1. The grid and the ICT that hangs on it (`system`) are cut into `elements` that fail by themselves.
2. Each event gives each element an intensity (a raster, `wind` or `shaking`), and the `fragility`
   curve of its class turns that into a chance.
3. The `failures` are drawn, with any `hidden_failures` beside them, and the grid's engine finds
   their `consequences` in one of the `snapshots` of its load.
4. The `tally` of the events becomes chances or yearly frequencies (`statistics`, `results`).
"""
