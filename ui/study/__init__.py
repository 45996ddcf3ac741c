"""The study's panel. Its pages show a `StudySession` and edit through it; they hold no methods."""
