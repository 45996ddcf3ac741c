"""The chance of failure, learned from repair records, after Friedl (2012)."""
