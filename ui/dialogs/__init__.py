"""What the plugin does for QGIS's own algorithm dialogs: the right layers, and enough room."""
