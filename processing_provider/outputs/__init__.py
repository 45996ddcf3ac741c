"""From result tables to layers, styles and reports. Nothing here knows of a run."""
