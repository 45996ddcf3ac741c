"""What a study's documents say. How they look is left to the plugin."""
