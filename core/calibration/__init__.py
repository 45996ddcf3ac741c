"""What a real flood teaches: the stations' thresholds, fitted to the failures that were seen."""
