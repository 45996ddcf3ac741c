"""The study: all inputs of one question in one file, and only as much work as a change needs."""
