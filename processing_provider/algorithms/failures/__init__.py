"""Failure models from the utility's own repair records."""
