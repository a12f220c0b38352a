"""Marking what the students return, without running any of it."""
