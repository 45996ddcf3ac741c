"""Tables in and out: finding fields, reading untidy values, and named results."""
