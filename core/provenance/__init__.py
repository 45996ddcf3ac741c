"""Where an assessed table's results came from, and whether they still hold. Not public."""
