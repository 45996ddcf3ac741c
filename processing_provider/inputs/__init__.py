"""From layers and files to tables and rasters. Nothing here knows of a run."""
