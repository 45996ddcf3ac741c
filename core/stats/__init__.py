"""Spatial autocorrelation and validation against observed outages."""
