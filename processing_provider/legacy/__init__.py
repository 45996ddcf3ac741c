"""The earlier framework, for the algorithms that do not yet call one function of `core`."""
