"""Installing, and finding again, the Python packages that do not come with QGIS."""
