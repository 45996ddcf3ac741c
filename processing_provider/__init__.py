"""The Processing algorithms: they read layers, call `core`, and write the results."""
