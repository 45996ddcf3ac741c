"""What algorithms are built from: the base class, the run, shared parameters, and delivery."""
