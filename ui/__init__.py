"""The menu, and the dialogs that Processing does not make by itself."""
