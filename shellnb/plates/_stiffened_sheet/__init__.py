"""A bar bonded to the edge of a large sheet."""
