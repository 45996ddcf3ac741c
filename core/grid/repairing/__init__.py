"""The order of repair after many stations have failed at once, and where the generators go."""
