"""The switching that brings power back after a fault, within the limits if they are enforced."""
