"""A plate in a frame of ribs, at large deflection."""
