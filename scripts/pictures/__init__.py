"""The manual's pictures, which `make_pictures.py` writes."""
