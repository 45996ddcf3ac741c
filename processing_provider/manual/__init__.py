"""The manual in docs/, as pages for the browser that need no internet."""
