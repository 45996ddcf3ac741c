"""Outages and reliability of the medium-voltage grid."""
