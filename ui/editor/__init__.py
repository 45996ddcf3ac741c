"""The model editor: one file a page, around a `Draft` that is always a valid model."""
