"""A free plate heated at its rim."""
