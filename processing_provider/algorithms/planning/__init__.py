"""From a risk map to a decision."""
