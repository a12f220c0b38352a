"""Plane stress on a rectangle, which the deep beam and the heated plate share."""
