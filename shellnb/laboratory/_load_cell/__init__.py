"""A hydraulic load cell sealed by a folded diaphragm."""
