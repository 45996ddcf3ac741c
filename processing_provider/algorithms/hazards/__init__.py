"""Storms, earthquakes and single events on the grid."""
