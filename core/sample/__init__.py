"""A synthetic valley town to try everything on. Nothing in it is real."""
