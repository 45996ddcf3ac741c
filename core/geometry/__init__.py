"""Where things lie: footprints, the courses of lines, and metres on the ground."""
