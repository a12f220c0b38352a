"""A deep beam in plane stress."""
