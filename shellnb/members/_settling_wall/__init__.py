"""A wall on uneven ground."""
